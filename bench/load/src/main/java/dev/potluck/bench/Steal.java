package dev.potluck.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A reading of the processor time that a virtual machine's host has withheld, which lengthens the slowest turns. */
record Steal(long stolen, long total) {
    private static final int STOLEN_COLUMN = 7;

    /** Zero where the system does not say. */
    static Steal now() {
        try {
            String[] line = Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +");
            long[] ticks = Arrays.stream(line, 1, STOLEN_COLUMN + 2)
                    .mapToLong(Long::parseLong)
                    .toArray();
            return new Steal(ticks[STOLEN_COLUMN], Arrays.stream(ticks).sum());
        } catch (IOException e) {
            return new Steal(0, 0);
        }
    }

    /** The share of all processor time since this reading. */
    String since() {
        Steal later = now();
        return 100 * (later.stolen - stolen) / Math.max(1, later.total - total) + "% stolen by the host";
    }
}
