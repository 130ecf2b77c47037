/** Puts the subjects together into one bot. Nothing else in the core depends on this package. */
@NullMarked
package dev.potluck.bot;

import org.jspecify.annotations.NullMarked;
