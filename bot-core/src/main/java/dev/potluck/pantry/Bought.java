package dev.potluck.pantry;

import dev.potluck.food.Item;
import java.util.List;

/** Announced when someone has said that they bought these, so that they need buying no more. */
public record Bought(List<Item> items) {}
