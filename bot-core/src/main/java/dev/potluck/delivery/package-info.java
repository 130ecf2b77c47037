/** The inbox and the outbox: every event is stored once and applied in order, and every reply is sent, paced and retried. */
@NullMarked
package dev.potluck.delivery;

import org.jspecify.annotations.NullMarked;
