package dev.potluck.speech.audio;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Mono samples between -1 and 1, at the rate that Whisper was trained on. */
public final class Sound {
    public static final int RATE = 16_000;

    /** Longer than the closure of a "p" or a "t", so that a cut falls between words. */
    private static final int PAUSE = RATE / 5;

    private static final int SEARCH_STEP = RATE / 50;

    private final float[] samples;

    Sound(float[] samples) {
        this.samples = samples;
    }

    public int length() {
        return samples.length;
    }

    public Duration duration() {
        return Duration.ofMillis(samples.length * 1000L / RATE);
    }

    /** A copy of the samples, followed by as much silence as makes it the given length. */
    public float[] paddedTo(int length) {
        return Arrays.copyOf(samples, Math.max(length, samples.length));
    }

    /** Pieces of at most the given length, cut where it is quietest. */
    public List<Sound> pieces(Duration longest) {
        int most = (int) (longest.toMillis() * RATE / 1000);
        List<Sound> pieces = new ArrayList<>();
        int start = 0;
        while (samples.length - start > most) {
            int latest = Math.min(start + most, samples.length - most / 4);
            int cut = quietest(start + most / 2, latest);
            pieces.add(slice(start, cut));
            start = cut;
        }
        pieces.add(slice(start, samples.length));
        return pieces;
    }

    /** Two pieces, cut at the quietest place near the middle. */
    public List<Sound> halves() {
        int cut = quietest(samples.length / 3, samples.length * 2 / 3);
        return List.of(slice(0, cut), slice(cut, samples.length));
    }

    float[] samples() {
        return samples;
    }

    private Sound slice(int from, int to) {
        return new Sound(Arrays.copyOfRange(samples, from, to));
    }

    private int quietest(int from, int to) {
        int best = to;
        double least = Double.MAX_VALUE;
        for (int centre = to; centre >= from; centre -= SEARCH_STEP) {
            double energy = 0;
            int end = Math.min(samples.length, centre + PAUSE / 2);
            for (int i = Math.max(0, centre - PAUSE / 2); i < end; i++) {
                energy += samples[i] * samples[i];
            }
            if (energy < least) {
                least = energy;
                best = centre;
            }
        }
        return best;
    }
}
