/** Who may use the bot at all. */
@NullMarked
package dev.potluck.access;

import org.jspecify.annotations.NullMarked;
