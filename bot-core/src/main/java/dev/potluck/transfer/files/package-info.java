/** Reads a pantry from a text or CSV file as people save them, and reports whatever it assumed or skipped. */
@NullMarked
package dev.potluck.transfer.files;

import org.jspecify.annotations.NullMarked;
