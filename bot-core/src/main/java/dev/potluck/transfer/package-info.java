/** A person's data coming and going: files sent to the bot, /export and its way back, and /forget. */
@NullMarked
package dev.potluck.transfer;

import org.jspecify.annotations.NullMarked;
