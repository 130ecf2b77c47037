/** Allergies, diets and dislikes: their usual spellings, and the one check that guards every recipe. */
@NullMarked
package dev.potluck.restrictions;

import org.jspecify.annotations.NullMarked;
