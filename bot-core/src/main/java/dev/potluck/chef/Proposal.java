package dev.potluck.chef;

import dev.potluck.cookbook.Recipe;

/**
 * A recipe of the model's, before any check.
 *
 * @param shown in the cook's language
 * @param english the same line for line; equal to the other for a cook who reads English
 */
record Proposal(Recipe shown, Recipe english) {}
