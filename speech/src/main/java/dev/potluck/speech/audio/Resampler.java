package dev.potluck.speech.audio;

/**
 * Changes the sample rate with a Blackman-windowed sinc filter, so that what lies above the new Nyquist frequency is
 * removed and does not fold back into the speech.
 */
final class Resampler {
    private static final int ZERO_CROSSINGS = 16;

    /** How many places between two input samples get a filter of their own. */
    private static final int PHASES = 512;

    /** The share of the lower rate's band that passes, leaving room for the filter's slope. */
    private static final double PASSBAND = 0.92;

    private Resampler() {}

    static float[] convert(float[] input, int fromRate, int toRate) {
        if (fromRate == toRate) {
            return input;
        }
        double cutoff = PASSBAND * Math.min(1.0, (double) toRate / fromRate);
        int reach = (int) Math.ceil(ZERO_CROSSINGS / cutoff);
        float[][] filters = new float[PHASES][];
        float[] output = new float[(int) ((long) input.length * toRate / fromRate)];
        for (int out = 0; out < output.length; out++) {
            long place = (long) out * fromRate * PHASES / toRate;
            int phase = (int) (place % PHASES);
            if (filters[phase] == null) {
                filters[phase] = filter(cutoff, reach, (double) phase / PHASES);
            }
            output[out] = apply(filters[phase], input, (int) (place / PHASES) - reach + 1);
        }
        return output;
    }

    private static float apply(float[] filter, float[] input, int start) {
        int end = Math.min(filter.length, input.length - start);
        float sum = 0;
        for (int tap = Math.max(0, -start); tap < end; tap++) {
            sum += filter[tap] * input[start + tap];
        }
        return sum;
    }

    private static float[] filter(double cutoff, int reach, double offset) {
        float[] filter = new float[2 * reach];
        for (int tap = 0; tap < filter.length; tap++) {
            double angle = Math.PI * (tap - reach + 1 - offset);
            double sinc = angle == 0 ? cutoff : Math.sin(angle * cutoff) / angle;
            double window = 0.42 + 0.5 * Math.cos(angle / reach) + 0.08 * Math.cos(2 * angle / reach);
            filter[tap] = (float) (sinc * window);
        }
        return filter;
    }
}
