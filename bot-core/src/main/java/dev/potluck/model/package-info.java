/** The way to a language model on any OpenAI-compatible server: paid for, bounded, timed and counted. */
@NullMarked
package dev.potluck.model;

import org.jspecify.annotations.NullMarked;
