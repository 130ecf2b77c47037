/** Turns an event into a turn: routes it to the subjects, keeps conversation state, and runs slow work between transactions. */
@NullMarked
package dev.potluck.conversation;

import org.jspecify.annotations.NullMarked;
