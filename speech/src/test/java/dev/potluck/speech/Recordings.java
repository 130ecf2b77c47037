package dev.potluck.speech;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.potluck.speech.audio.AudioReader;
import dev.potluck.speech.audio.Ffmpeg;
import dev.potluck.speech.audio.Sound;
import dev.potluck.speech.audio.UnreadableAudioException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.DoubleUnaryOperator;

/** Audio for tests: the files that {@code audio/make.sh} makes, and signals made on the spot. */
public final class Recordings {
    /** Says "I have eggs, butter and carrots." */
    public static final String PANTRY = "pantry.ogg";

    public static final Ffmpeg NO_FFMPEG = new Ffmpeg("ffmpeg-that-is-not-installed", Duration.ofMinutes(1));
    public static final AudioReader READER = new AudioReader(NO_FFMPEG, Duration.ofMinutes(2));

    private Recordings() {}

    /** The path in {@code WHISPER_MODEL}. Without it the calling test is reported as skipped. */
    public static Path realModel() {
        String model = System.getenv("WHISPER_MODEL");
        assumeTrue(model != null && Files.isRegularFile(Path.of(model)), "WHISPER_MODEL is not the path of a model");
        return Path.of(model);
    }

    public static byte[] file(String name) {
        try (InputStream in = Recordings.class.getResourceAsStream("/audio/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Sound sound(byte[] file) {
        try {
            return READER.read(file);
        } catch (UnreadableAudioException e) {
            throw new AssertionError(e);
        }
    }

    public static byte[] silence(double seconds) {
        return wav(Sound.RATE, seconds, time -> 0);
    }

    /** A 16-bit mono file of a signal that is given as a function of seconds. */
    public static byte[] wav(int rate, double seconds, DoubleUnaryOperator signal) {
        int length = (int) (rate * seconds);
        ByteBuffer file = ByteBuffer.allocate(44 + 2 * length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(36 + 2 * length).put(ascii("WAVEfmt ")).putInt(16);
        file.putShort((short) 1).putShort((short) 1).putInt(rate).putInt(2 * rate);
        file.putShort((short) 2).putShort((short) 16).put(ascii("data")).putInt(2 * length);
        for (int i = 0; i < length; i++) {
            double sample = signal.applyAsDouble((double) i / rate);
            file.putShort((short) (Math.max(-1, Math.min(1, sample)) * Short.MAX_VALUE));
        }
        return file.array();
    }

    /** A recording as a function of seconds, silent outside its length. */
    public static DoubleUnaryOperator signal(String name) {
        float[] samples = sound(file(name)).paddedTo(0);
        return time -> {
            long at = Math.round(time * Sound.RATE);
            return at >= 0 && at < samples.length ? samples[(int) at] : 0;
        };
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
