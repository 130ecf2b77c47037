/** Reads a chat message into typed intents, locally and with no model. Start at {@link Intent}. */
@NullMarked
package dev.potluck.understanding;

import org.jspecify.annotations.NullMarked;
