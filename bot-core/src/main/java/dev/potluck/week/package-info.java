/** Plans several dinners that share their ingredients, and one shopping list for them all. */
@NullMarked
package dev.potluck.week;

import org.jspecify.annotations.NullMarked;
