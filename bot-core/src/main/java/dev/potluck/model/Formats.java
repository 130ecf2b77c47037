package dev.potluck.model;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Remembers which way of asking for JSON the server takes. It tries the surest again now and then, as servers get upgraded. */
final class Formats {
    private static final Logger LOG = LoggerFactory.getLogger(Formats.class);
    private static final Duration REMEMBERED = Duration.ofHours(6);

    private final Clock clock;
    private Format working = Format.SCHEMA;
    private Instant until = Instant.MAX;
    private boolean proven;

    Formats(Clock clock) {
        this.clock = clock;
    }

    /** Some servers that lack schemas give a bare 500, so the last attempt does without one that has never worked. */
    synchronized Format choose(boolean lastAttempt) {
        if (clock.instant().isAfter(until)) {
            working = Format.SCHEMA;
            until = Instant.MAX;
            proven = false;
        }
        return lastAttempt && !proven && working == Format.SCHEMA ? Format.JSON : working;
    }

    synchronized void worked(Format format) {
        if (format != working && !proven) {
            LOG.info("The model's server does not take strict JSON schemas; asking for plain JSON instead");
            until = clock.instant().plus(REMEMBERED);
            working = format;
        }
        proven = true;
    }
}
