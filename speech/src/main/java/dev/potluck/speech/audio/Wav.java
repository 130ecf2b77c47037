package dev.potluck.speech.audio;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Optional;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import javax.sound.sampled.UnsupportedAudioFileException;

/** WAV through Java Sound: integer, float, A-law and µ-law samples. */
public final class Wav {
    private static final int MOST_CHANNELS = 8;
    private static final int FRAMES_PER_READ = 4096;

    private Wav() {}

    /** The sound as a 16-bit file. */
    public static byte[] encode(Sound sound) throws IOException {
        ByteBuffer pcm = ByteBuffer.allocate(sound.length() * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (float sample : sound.samples()) {
            pcm.putShort((short) (Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (AudioInputStream stream =
                new AudioInputStream(new ByteArrayInputStream(pcm.array()), pcm16(Sound.RATE, 1), sound.length())) {
            AudioSystem.write(stream, AudioFileFormat.Type.WAVE, file);
        }
        return file.toByteArray();
    }

    /** Empty for a codec that Java Sound lacks, such as ADPCM. */
    static Optional<Sound> decode(byte[] file, Duration limit) throws UnreadableAudioException {
        try (AudioInputStream source = AudioSystem.getAudioInputStream(new ByteArrayInputStream(file))) {
            AudioFormat format = source.getFormat();
            int channels = format.getChannels();
            if (channels < 1 || channels > MOST_CHANNELS || format.getSampleSizeInBits() > Double.SIZE) {
                throw UnreadableAudioException.damaged("an impossible WAV format");
            }
            MonoTrack sound = new MonoTrack((int) format.getSampleRate(), limit);
            try (AudioInputStream pcm =
                    AudioSystem.getAudioInputStream(pcm16(format.getSampleRate(), channels), source)) {
                byte[] bytes = new byte[FRAMES_PER_READ * channels * Short.BYTES];
                for (int read = pcm.read(bytes); read > 0; read = pcm.read(bytes)) {
                    short[] samples = shorts(bytes, read);
                    sound.add(samples, 0, samples.length, channels);
                }
            }
            return Optional.of(sound.finish());
        } catch (UnsupportedAudioFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw UnreadableAudioException.damaged("WAV: " + e.getMessage());
        }
    }

    /** The first {@code length} bytes as little-endian samples. */
    static short[] shorts(byte[] bytes, int length) {
        short[] samples = new short[length / Short.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer().get(samples);
        return samples;
    }

    private static AudioFormat pcm16(float rate, int channels) {
        return new AudioFormat(rate, Short.SIZE, channels, /* signed= */ true, /* bigEndian= */ false);
    }
}
