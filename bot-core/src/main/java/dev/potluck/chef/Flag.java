package dev.potluck.chef;

import dev.potluck.restrictions.Restriction;

/**
 * An ingredient that could not be cleared for an allergy or a diet: it is not recognised, or depends on the brand.
 *
 * @param ingredient its index in the recipe
 * @param reason a sentence that names the restriction, and so is not for a group to see
 */
public record Flag(int ingredient, String reason, Restriction restriction) {}
