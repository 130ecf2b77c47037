package dev.potluck.plans.premium;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One reason why someone has Premium now.
 *
 * @param until null if it has no end
 * @param manageUrl where its holder can change or cancel it
 */
public record Pass(
        String source, @Nullable Instant until, @Nullable String manageUrl) {}
