package dev.potluck.cookbook;

import java.util.List;

/** A recipe of the cookbook, with the other names that people ask for it by. */
record Page(Recipe recipe, List<String> otherNames) {}
