package dev.potluck.speech.audio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.speech.Recordings;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class VoiceFinderTest {
    private static final DoubleUnaryOperator VOICE = Recordings.signal(Recordings.PANTRY);

    private final Random random = new Random(6);
    private double rumble;

    @Test
    void silenceAndKitchenNoisesHoldNoVoice() {
        assertThat(speechIn(2, time -> 0)).as("silence").isEmpty();
        assertThat(speechIn(0.01, time -> 0.5)).as("a click").isEmpty();
        assertThat(speechIn(5, time -> hiss(0.2))).as("a tap").isEmpty();
        assertThat(speechIn(5, time -> time % 2 > 1 ? hiss(0.2) : 0))
                .as("a tap on and off")
                .isEmpty();
        assertThat(speechIn(5, time -> rumble = 0.99 * rumble + hiss(0.02)))
                .as("a fan")
                .isEmpty();
        assertThat(speechIn(5, time -> 0.3 * sine(100, time) + hiss(0.01)))
                .as("a fridge")
                .isEmpty();
        assertThat(speechIn(5, time -> Math.exp(-30 * (time % 0.7)) * sine(3_100, time) * 0.5 + hiss(0.01)))
                .as("cutlery")
                .isEmpty();
    }

    @Test
    void aVoiceIsKeptWholeWhenFaintOrInNoise() {
        Duration whole = speechIn(4, VOICE).orElseThrow().duration();

        assertThat(speechIn(4, time -> VOICE.applyAsDouble(time) / 50)
                        .orElseThrow()
                        .duration())
                .isCloseTo(whole, Duration.ofMillis(300));
        assertThat(speechIn(4, time -> VOICE.applyAsDouble(time) + hiss(0.03))
                        .orElseThrow()
                        .duration())
                .isCloseTo(whole, Duration.ofMillis(300));
    }

    @Test
    void longPausesAreLeftOut() {
        Duration once = speechIn(4, VOICE).orElseThrow().duration();

        Sound twice = speechIn(30, time -> VOICE.applyAsDouble(time - 5) + VOICE.applyAsDouble(time - 20) + hiss(0.002))
                .orElseThrow();

        assertThat(twice.duration()).isCloseTo(once.multipliedBy(2), Duration.ofMillis(600));
    }

    @Test
    void aLongSoundIsCutInItsPausesAndLosesNothing() {
        Sound sound = Recordings.sound(Recordings.wav(Sound.RATE, 25, time -> time % 4 > 3.7 ? 0 : hiss(0.2)));

        List<Sound> pieces = sound.pieces(Duration.ofSeconds(10));

        assertThat(pieces.stream().mapToInt(Sound::length).sum()).isEqualTo(sound.length());
        assertThat(pieces).hasSize(3).allMatch(piece -> piece.length() <= 10 * Sound.RATE);
        assertThat(pieces.subList(1, 3)).allMatch(piece -> piece.samples()[0] == 0);
    }

    private static Optional<Sound> speechIn(double seconds, DoubleUnaryOperator signal) {
        return VoiceFinder.speechIn(Recordings.sound(Recordings.wav(Sound.RATE, seconds, signal)));
    }

    private double hiss(double level) {
        return random.nextGaussian() * level;
    }

    private static double sine(int hertz, double time) {
        return Math.sin(2 * Math.PI * hertz * time);
    }
}
