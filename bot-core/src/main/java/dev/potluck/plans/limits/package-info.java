/** Counting uses and tokens, in the store and in Redis. It knows nothing of people or tiers. */
@NullMarked
package dev.potluck.plans.limits;

import org.jspecify.annotations.NullMarked;
