package dev.potluck.plans.premium;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A recorded purchase or grant, as its holder may see it. */
public record Receipt(
        String source,
        String id,
        Instant recordedAt,
        @Nullable Instant until,
        boolean refunded) {}
