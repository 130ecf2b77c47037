/**
 * What the bot knows about food: the {@link dev.potluck.food.Catalogue}, allergens and diets, and
 * amounts as a cook writes them. Depends on no other part of Potluck.
 */
@NullMarked
package dev.potluck.food;

import org.jspecify.annotations.NullMarked;
