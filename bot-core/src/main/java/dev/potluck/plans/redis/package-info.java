/** The connection to Redis, which fails quickly and mends itself. */
@NullMarked
package dev.potluck.plans.redis;

import org.jspecify.annotations.NullMarked;
