/** The command line, the settings and the wiring. */
@NullMarked
package dev.potluck.app;

import org.jspecify.annotations.NullMarked;
