/** What adapters and the core say to each other: events in, structured replies out. No markup and no platform types. */
@NullMarked
package dev.potluck.messages;

import org.jspecify.annotations.NullMarked;
