/** What a kitchen has: adding, using up, looking and clearing. */
@NullMarked
package dev.potluck.pantry;

import org.jspecify.annotations.NullMarked;
