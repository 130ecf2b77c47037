/** Turns Discord's messages and interactions into events, and replies into its messages. */
@NullMarked
package dev.potluck.discord;

import org.jspecify.annotations.NullMarked;
