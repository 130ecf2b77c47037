/** The transcriber that the app wires in: its options, its queues and its choice of engine. */
@NullMarked
package dev.potluck.speech;

import org.jspecify.annotations.NullMarked;
