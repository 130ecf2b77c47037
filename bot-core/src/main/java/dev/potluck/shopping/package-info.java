/** The shopping list: adding to it, ticking it off into the pantry, and the messages that keep showing it. */
@NullMarked
package dev.potluck.shopping;

import org.jspecify.annotations.NullMarked;
