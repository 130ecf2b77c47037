/**
 * The {@link dev.potluck.cookbook.Recipe} type, the built-in {@link dev.potluck.cookbook.Cookbook}, and the {@link
 * dev.potluck.cookbook.Ranking} of recipes for what a kitchen has in {@link dev.potluck.cookbook.Stock}.
 */
@NullMarked
package dev.potluck.cookbook;

import org.jspecify.annotations.NullMarked;
