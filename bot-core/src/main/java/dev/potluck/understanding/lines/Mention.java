package dev.potluck.understanding.lines;

import dev.potluck.food.Food;

/**
 * A food named in a text.
 *
 * @param from the index of its first token
 * @param to the index after its last token
 */
public record Mention(Food food, int from, int to) {}
