package dev.potluck.speech.audio;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Keeps the parts of a recording where someone speaks. Whisper invents sentences for silence and noise, and its time
 * grows with the length of its input, so the rest is best left out.
 *
 * <p>A voice has a pitch and rises above the background. A fan or a tap has no pitch, a hum never rises, and a dropped
 * pan is over too soon.
 */
public final class VoiceFinder {
    /** Pitch and the first formant lie under 2 kHz; most clatter and hiss lie above. */
    private static final int RATE = 4_000;

    private static final int FRAMES_PER_SECOND = 50;
    private static final int HOP = RATE / FRAMES_PER_SECOND;
    private static final int WINDOW = RATE * 30 / 1000;
    private static final int SHORTEST_PERIOD = RATE / 400;
    private static final int LONGEST_PERIOD = RATE / 60;
    private static final float PRE_EMPHASIS = 0.9f;

    private static final double BACKGROUND_PERCENTILE = 0.1;
    private static final double SILENCE_POWER = 1e-8;
    private static final double DYNAMIC_RANGE = 1e5;
    private static final double POWER_OVER_BACKGROUND = 3;
    private static final double LEAST_PERIODICITY = 0.5;

    private static final int FRAMES_IN_A_VOWEL = 3;
    private static final int FRAMES_IN_A_WORD = 5;

    /** A sound this close to a vowel may be a soft or creaky word. */
    private static final int FRAMES_NEAR_A_VOWEL = 40;

    private static final int FRAMES_BEFORE = 10;
    private static final int FRAMES_AFTER = 14;
    private static final float PEAK = 0.7f;

    private VoiceFinder() {}

    /** The speech at an even volume, with its long pauses shortened; empty when nobody speaks. */
    public static Optional<Sound> speechIn(Sound sound) {
        float[] band = emphasised(Resampler.convert(sound.samples(), Sound.RATE, RATE));
        int frames = (band.length - WINDOW - LONGEST_PERIOD) / HOP;
        if (frames < FRAMES_IN_A_WORD) {
            return Optional.empty();
        }
        BitSet loud = loudFrames(band, frames);
        BitSet vowels = vowels(band, loud);
        if (vowels.cardinality() < FRAMES_IN_A_WORD) {
            return Optional.empty();
        }
        loud.and(widened(vowels, FRAMES_NEAR_A_VOWEL, FRAMES_NEAR_A_VOWEL));
        return Optional.of(levelled(keep(sound.samples(), widened(loud, FRAMES_BEFORE, FRAMES_AFTER))));
    }

    /** Flattens rumble, which would otherwise pass for a low pitch. */
    private static float[] emphasised(float[] samples) {
        for (int i = samples.length - 1; i > 0; i--) {
            samples[i] -= PRE_EMPHASIS * samples[i - 1];
        }
        return samples;
    }

    private static BitSet loudFrames(float[] band, int frames) {
        double[] power = new double[frames];
        Arrays.setAll(power, frame -> product(band, frame * HOP, frame * HOP) / WINDOW);
        double[] sorted = power.clone();
        Arrays.sort(sorted);
        double floor = Math.max(SILENCE_POWER, sorted[frames - 1] / DYNAMIC_RANGE);
        double background = Math.max(floor, sorted[(int) (frames * BACKGROUND_PERCENTILE)]);
        BitSet loud = new BitSet();
        for (int frame = 0; frame < frames; frame++) {
            loud.set(frame, power[frame] > background * POWER_OVER_BACKGROUND);
        }
        return loud;
    }

    private static BitSet vowels(float[] band, BitSet loud) {
        BitSet vowels = new BitSet();
        int run = 0;
        for (int frame = 0; frame < loud.length(); frame++) {
            run = loud.get(frame) && hasPitch(band, frame * HOP) ? run + 1 : 0;
            if (run >= FRAMES_IN_A_VOWEL) {
                vowels.set(frame + 1 - FRAMES_IN_A_VOWEL, frame + 1);
            }
        }
        return vowels;
    }

    private static boolean hasPitch(float[] band, int at) {
        double power = product(band, at, at);
        for (int period = SHORTEST_PERIOD; period <= LONGEST_PERIOD; period++) {
            double laterPower = product(band, at + period, at + period);
            if (product(band, at, at + period) > LEAST_PERIODICITY * Math.sqrt(power * laterPower)) {
                return true;
            }
        }
        return false;
    }

    private static double product(float[] band, int first, int second) {
        double sum = 0;
        for (int i = 0; i < WINDOW; i++) {
            sum += band[first + i] * band[second + i];
        }
        return sum;
    }

    private static BitSet widened(BitSet frames, int before, int after) {
        BitSet wide = new BitSet();
        frames.stream().forEach(frame -> wide.set(Math.max(0, frame - before), frame + after + 1));
        return wide;
    }

    private static float[] keep(float[] samples, BitSet frames) {
        int frameLength = Sound.RATE / FRAMES_PER_SECOND;
        int[] kept = frames.stream()
                .filter(frame -> frame < samples.length / frameLength)
                .toArray();
        float[] speech = new float[kept.length * frameLength];
        for (int i = 0; i < kept.length; i++) {
            System.arraycopy(samples, kept[i] * frameLength, speech, i * frameLength, frameLength);
        }
        return speech;
    }

    private static Sound levelled(float[] samples) {
        float peak = Float.MIN_NORMAL;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= PEAK / peak;
        }
        return new Sound(samples);
    }
}
