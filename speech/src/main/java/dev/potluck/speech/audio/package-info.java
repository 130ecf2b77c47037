/** From a file's bytes to 16 kHz mono samples, and from those to the parts that hold a voice. */
@NullMarked
package dev.potluck.speech.audio;

import org.jspecify.annotations.NullMarked;
