/** The terminal as one more chat platform. */
@NullMarked
package dev.potluck.app.terminal;

import org.jspecify.annotations.NullMarked;
