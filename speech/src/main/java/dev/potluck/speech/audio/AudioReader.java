package dev.potluck.speech.audio;

import java.time.Duration;
import java.util.Optional;

/** Decodes a file of any known kind. The limit is on what it decodes to, whatever its header claims. */
public final class AudioReader {
    private final Ffmpeg ffmpeg;
    private final Duration limit;

    public AudioReader(Ffmpeg ffmpeg, Duration limit) {
        this.ffmpeg = ffmpeg;
        this.limit = limit;
    }

    public Sound read(byte[] file) throws UnreadableAudioException {
        Container container =
                Container.of(file).orElseThrow(() -> UnreadableAudioException.damaged("not a known kind of audio"));
        Optional<Sound> sound = inProcess(file, container);
        return sound.isPresent() ? sound.get() : ffmpeg.decode(file, container, limit);
    }

    private Optional<Sound> inProcess(byte[] file, Container container) throws UnreadableAudioException {
        try {
            return switch (container) {
                case OGG -> OggOpus.decode(file, limit);
                case WAV -> Wav.decode(file, limit);
                case MP3 -> Optional.of(Mp3.decode(file, limit));
                default -> Optional.empty();
            };
        } catch (RuntimeException e) {
            // The decoders trust their input, and index out of bounds on a broken file.
            throw UnreadableAudioException.damaged(container + ": " + e);
        }
    }
}
