/**
 * A small notation for phrases, and its matcher. It knows words, not food. {@link Phrasebook} describes the notation.
 */
@NullMarked
package dev.potluck.understanding.phrases;

import org.jspecify.annotations.NullMarked;
