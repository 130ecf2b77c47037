/** The one way to get recipes: the model proposes, the rules here check, and the cookbook fills up. */
@NullMarked
package dev.potluck.chef;

import org.jspecify.annotations.NullMarked;
