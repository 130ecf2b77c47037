package dev.potluck.speech.audio;

import dev.potluck.voice.Transcript;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The formats that no library here reads. */
public final class Ffmpeg {
    private final String program;
    private final Duration deadline;

    public Ffmpeg(String program, Duration deadline) {
        this.program = program;
        this.deadline = deadline;
    }

    public boolean isInstalled() {
        try {
            return run(List.of(program, "-version"));
        } catch (IOException e) {
            return false;
        }
    }

    /** Goes through files: an MP4's index is often at its end, where a pipe cannot seek. */
    Sound decode(byte[] file, Container container, Duration limit) throws UnreadableAudioException {
        try {
            Path folder = Files.createTempDirectory("potluck-audio");
            Path input = folder.resolve("input");
            Path output = folder.resolve("output");
            try {
                Files.write(input, file);
                convert(command(input, container, limit, output));
                byte[] pcm = Files.readAllBytes(output);
                short[] samples = Wav.shorts(pcm, pcm.length);
                MonoTrack sound = new MonoTrack(Sound.RATE, limit);
                sound.add(samples, 0, samples.length, 1);
                return sound.finish();
            } finally {
                Files.deleteIfExists(input);
                Files.deleteIfExists(output);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void convert(List<String> command) throws UnreadableAudioException {
        try {
            if (!run(command)) {
                throw UnreadableAudioException.damaged("ffmpeg failed or ran out of time");
            }
        } catch (IOException e) {
            throw new UnreadableAudioException(Transcript.Missed.NEEDS_FFMPEG, "cannot start " + program);
        }
    }

    /** The demuxer is named, so that a file cannot pass as a playlist and have ffmpeg open other files or addresses. */
    private List<String> command(Path input, Container container, Duration limit, Path output) {
        long justTooManyBytes = (limit.toSeconds() + 2) * Sound.RATE * Short.BYTES;
        return Stream.of(
                        List.of(program, "-nostdin", "-loglevel", "quiet", "-threads", "1"),
                        List.of("-protocol_whitelist", "file", "-f", container.demuxer(), "-i", "file:" + input),
                        List.of("-map", "0:a:0", "-ac", "1", "-ar", String.valueOf(Sound.RATE)),
                        List.of("-fs", String.valueOf(justTooManyBytes), "-f", "s16le", "file:" + output))
                .flatMap(List::stream)
                .toList();
    }

    private boolean run(List<String> command) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            return process.waitFor(deadline.toMillis(), TimeUnit.MILLISECONDS) && process.exitValue() == 0;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } finally {
            process.destroyForcibly();
        }
    }
}
