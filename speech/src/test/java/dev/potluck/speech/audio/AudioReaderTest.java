package dev.potluck.speech.audio;

import static dev.potluck.speech.Recordings.READER;
import static dev.potluck.speech.Recordings.file;
import static dev.potluck.speech.Recordings.wav;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.potluck.speech.Recordings;
import dev.potluck.voice.Transcript;
import dev.potluck.voice.Transcript.Missed;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AudioReaderTest {
    private static final Ffmpeg FFMPEG = new Ffmpeg("ffmpeg", Duration.ofMinutes(1));
    private static final Duration HALF_A_SECOND = Duration.ofMillis(500);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "tone-silk.ogg",
                "tone-celt.ogg",
                "tone-mpeg1.mp3",
                "tone-mpeg2.mp3",
                "tone-mulaw.wav",
                "tone-24bit.wav",
                "tone-float.wav"
            })
    void voiceNoteFormatsNeedNoFfmpeg(String name) throws UnreadableAudioException {
        assertIsTheTone(READER.read(file(name)));
        assertThat(refusal(new AudioReader(Recordings.NO_FFMPEG, HALF_A_SECOND), file(name)))
                .isEqualTo(new Transcript.TooLong(HALF_A_SECOND));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tone.m4a", "tone.webm", "tone-vorbis.ogg", "tone-adpcm.wav", "tone-video.mp4"})
    void otherFormatsUseFfmpegOrSayThatItIsMissing(String name) throws UnreadableAudioException {
        assertThat(refusal(READER, file(name))).isEqualTo(Missed.NEEDS_FFMPEG);

        assumeTrue(FFMPEG.isInstalled(), "ffmpeg is not installed");
        assertIsTheTone(new AudioReader(FFMPEG, Duration.ofSeconds(5)).read(file(name)));
    }

    @Test
    void ffmpegIsHeldToTheLimitAndItsDeadline() {
        assumeTrue(FFMPEG.isInstalled(), "ffmpeg is not installed");
        byte[] m4a = file("tone.m4a");
        AudioReader reader = new AudioReader(FFMPEG, HALF_A_SECOND);

        assertThat(refusal(reader, m4a)).isEqualTo(new Transcript.TooLong(HALF_A_SECOND));
        assertThat(refusal(reader, Arrays.copyOf(m4a, 100))).isEqualTo(Missed.DAMAGED);
        assertThat(refusal(new AudioReader(new Ffmpeg("ffmpeg", Duration.ZERO), Duration.ofMinutes(1)), m4a))
                .isEqualTo(Missed.DAMAGED);
    }

    @ParameterizedTest
    @ValueSource(ints = {22_050, 44_100, 48_000})
    void resamplingKeepsSpeechAndDoesNotFoldHighNotesIntoIt(int rate) throws UnreadableAudioException {
        Sound sound = READER.read(wav(rate, 1, time -> 0.4 * sine(3_000, time) + 0.4 * sine(10_000, time)));

        assertThat(amplitude(sound, 3_000)).isCloseTo(0.4, within(0.005));
        assertThat(amplitude(sound, 6_000)).isLessThan(0.001);
    }

    @Test
    void lengthIsWhatTheFileHoldsAndNotWhatItClaims() throws UnreadableAudioException {
        byte[] streamed = wav(16_000, 1, time -> 0.5 * sine(440, time));
        ByteBuffer.wrap(streamed).order(ByteOrder.LITTLE_ENDIAN).putInt(4, -1).putInt(40, -1);

        assertIsTheTone(READER.read(streamed));
    }

    @Test
    void emptyForeignAndBrokenFilesAreDamaged() {
        byte[] ogg = file(Recordings.PANTRY);
        byte[] flipped = ogg.clone();
        flipped[ogg.length / 2] ^= 1;
        byte[] playlist = "#EXTM3U\n#EXTINF:1,\nnote.ogg\n".getBytes(UTF_8);
        byte[] hugeTag = {'I', 'D', '3', 4, 0, 0, 0x7f, 0x7f, 0x7f, 0x7f, 1};

        for (byte[] bad : new byte[][] {
            {}, playlist, hugeTag, flipped, Arrays.copyOf(ogg, 200), Recordings.silence(0), wav(1, 50, time -> 0)
        }) {
            assertThat(refusal(READER, bad)).isEqualTo(Missed.DAMAGED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tone-celt.ogg", "tone-mpeg1.mp3", "tone-mpeg2.mp3", "tone-24bit.wav", "tone-float.wav"})
    void aMangledFileGivesSoundOrARefusalAndNothingElse(String name) {
        Random random = new Random(6);
        for (int round = 0; round < 40; round++) {
            byte[] whole = file(name);
            byte[] mangled = Arrays.copyOf(whole, 100 + random.nextInt(whole.length - 100));
            for (int change = 0; change < 3; change++) {
                mangled[random.nextInt(round % 2 == 0 ? 100 : mangled.length)] = (byte) random.nextInt();
            }
            try {
                assertThat(READER.read(mangled).duration()).isLessThan(Duration.ofSeconds(121));
            } catch (UnreadableAudioException e) {
                assertThat(e.answer()).isIn(Missed.DAMAGED, Missed.NEEDS_FFMPEG);
            }
        }
    }

    private static Transcript refusal(AudioReader reader, byte[] file) {
        return catchThrowableOfType(UnreadableAudioException.class, () -> reader.read(file))
                .answer();
    }

    private static void assertIsTheTone(Sound sound) {
        assertThat(sound.duration()).isBetween(Duration.ofMillis(990), Duration.ofMillis(1150));
        assertThat(amplitude(sound, 440)).isCloseTo(0.5, within(0.06));
    }

    /** Of one frequency, over the middle half of the first second. */
    private static double amplitude(Sound sound, int hertz) {
        double sines = 0;
        double cosines = 0;
        for (int i = Sound.RATE / 4; i < Sound.RATE * 3 / 4; i++) {
            double angle = 2 * Math.PI * hertz * i / Sound.RATE;
            sines += sound.samples()[i] * Math.sin(angle);
            cosines += sound.samples()[i] * Math.cos(angle);
        }
        return 4 * Math.hypot(sines, cosines) / Sound.RATE;
    }

    private static double sine(int hertz, double time) {
        return Math.sin(2 * Math.PI * hertz * time);
    }
}
