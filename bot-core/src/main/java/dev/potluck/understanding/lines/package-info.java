/**
 * Reads lists of food and recipe lines. {@link dev.potluck.understanding.lines.IngredientReader} runs the stages:
 *
 * <ol>
 *   <li>{@code Tokenizer} cuts text into tokens;
 *   <li>{@code Tagger} mends typos and groups the tokens into terms: foods, amounts and other words;
 *   <li>{@code Segment} cuts the terms at commas and conjunctions, and {@code PhraseSplitter} between foods;
 *   <li>{@code ListGrammar} tells the next item from a note on the last one;
 *   <li>{@code Naming} gives each item its name and its food.
 * </ol>
 */
@NullMarked
package dev.potluck.understanding.lines;

import org.jspecify.annotations.NullMarked;
