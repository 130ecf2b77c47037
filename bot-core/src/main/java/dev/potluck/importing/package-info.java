/** Brings in recipes from links, pages and pasted text. */
@NullMarked
package dev.potluck.importing;

import org.jspecify.annotations.NullMarked;
