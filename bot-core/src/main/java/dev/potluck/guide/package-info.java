/** The welcome, the help, small talk, and what to say to a message that was not understood. */
@NullMarked
package dev.potluck.guide;

import org.jspecify.annotations.NullMarked;
