package dev.potluck.pantry;

import dev.potluck.food.Item;
import java.util.List;

/**
 * Announced when someone has said what they have, which is the cue to suggest dishes.
 *
 * @param recount whether it only gave amounts of foods that were there already
 */
public record Stocked(List<Item> items, boolean recount) {}
