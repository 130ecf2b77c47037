package dev.potluck.understanding;

import dev.potluck.food.Item;
import dev.potluck.restrictions.Restriction;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one request asks for beyond the person's preferences. Null or empty leaves the preference standing.
 *
 * @param minutes the most time that the dish may take
 * @param count how many recipes, as said: the handler holds it to its limits
 * @param cuisine in lower case, as an adjective where one is known ("italian" for "from Italy")
 * @param use foods to cook with, which the person has not said they own
 */
public record Wishes(
        @Nullable Meal meal,
        @Nullable Pace pace,
        @Nullable Integer minutes,
        @Nullable Spice spice,
        @Nullable Boolean fancy,
        @Nullable Boolean allowMissing,
        @Nullable Integer count,
        @Nullable Integer servings,
        @Nullable String cuisine,
        List<Restriction> restrictions,
        List<Item> use,
        List<Item> leaveOut) {
    public static final Wishes NONE =
            new Wishes(null, null, null, null, null, null, null, null, null, List.of(), List.of(), List.of());

    public Wishes {
        restrictions = List.copyOf(restrictions);
        use = List.copyOf(use);
        leaveOut = List.copyOf(leaveOut);
    }

    /** These wishes followed by later ones: a later choice wins, and lists add up. */
    public Wishes and(Wishes later) {
        return new Wishes(
                later.meal == null ? meal : later.meal,
                later.pace == null ? pace : later.pace,
                later.minutes == null ? minutes : later.minutes,
                later.spice == null ? spice : later.spice,
                later.fancy == null ? fancy : later.fancy,
                later.allowMissing == null ? allowMissing : later.allowMissing,
                later.count == null ? count : later.count,
                later.servings == null ? servings : later.servings,
                later.cuisine == null ? cuisine : later.cuisine,
                both(restrictions, later.restrictions),
                both(use, later.use),
                both(leaveOut, later.leaveOut));
    }

    public Wishes withMeal(@Nullable Meal meal) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withPace(@Nullable Pace pace) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withMinutes(@Nullable Integer minutes) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withSpice(@Nullable Spice spice) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withFancy(@Nullable Boolean fancy) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withAllowMissing(@Nullable Boolean allowMissing) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withCount(@Nullable Integer count) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withServings(@Nullable Integer servings) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withCuisine(@Nullable String cuisine) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withRestrictions(List<Restriction> restrictions) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withUse(List<Item> use) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    public Wishes withLeaveOut(List<Item> leaveOut) {
        return new Wishes(
                meal, pace, minutes, spice, fancy, allowMissing, count, servings, cuisine, restrictions, use, leaveOut);
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
