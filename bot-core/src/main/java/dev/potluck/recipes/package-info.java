/** What a hungry person sees of recipes: suggestions, the full card, favourites, history and cooking from them. */
@NullMarked
package dev.potluck.recipes;

import org.jspecify.annotations.NullMarked;
