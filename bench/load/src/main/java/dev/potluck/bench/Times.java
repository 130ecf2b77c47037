package dev.potluck.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/** Measured durations, and their percentiles. */
final class Times {
    private final List<Long> nanos = new ArrayList<>();

    synchronized void add(long duration) {
        nanos.add(duration);
    }

    <T> T time(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        add(System.nanoTime() - start);
        return result;
    }

    synchronized double millisAt(double percentile) {
        Collections.sort(nanos);
        return nanos.get((int) Math.ceil(percentile / 100 * nanos.size()) - 1) / 1e6;
    }

    @Override
    public synchronized String toString() {
        return String.format(
                Locale.ROOT,
                "median %.1f ms, p99 %.1f ms, slowest %.1f ms of %,d",
                millisAt(50),
                millisAt(99),
                millisAt(100),
                nanos.size());
    }
}
