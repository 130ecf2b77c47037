/** Voice notes: what the bot asks of a transcriber, and how it mends and answers what was heard. */
@NullMarked
package dev.potluck.voice;

import org.jspecify.annotations.NullMarked;
