package dev.potluck.understanding.lines;

import dev.potluck.food.Item;

/**
 * One ingredient of a recipe.
 *
 * @param optional marked "optional", "if you like" or the like
 * @param garnish only for garnishing or serving
 */
public record RecipeLine(Item item, boolean optional, boolean garnish) {}
