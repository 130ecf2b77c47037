/** Turns Telegram's updates into events, and replies into its messages. {@link dev.potluck.telegram.Telegram} is the way in. */
@NullMarked
package dev.potluck.telegram;

import org.jspecify.annotations.NullMarked;
