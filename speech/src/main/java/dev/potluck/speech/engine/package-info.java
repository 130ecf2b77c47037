/** From samples to words: Whisper in process, its model file, and the hosted service. */
@NullMarked
package dev.potluck.speech.engine;

import org.jspecify.annotations.NullMarked;
