package dev.potluck.voice;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Food;
import dev.potluck.food.Names;
import dev.potluck.food.Trait;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The catalogue's names by their sound. */
final class SpokenFoods {
    /** A name, and how far it is from what was heard; a rarer name counts as further. */
    record Match(String name, int cost) {}

    /** An allowance of this much finds exact homophones only, however rare the food. */
    static final int HOMOPHONE = 3;

    private static final int UNCOMMON_FOOD = 2;

    /** Another region's name for a food, or the plural of one that is not counted. */
    private static final int UNUSUAL_NAME = 5;

    private static final int MOST_WORDS = 3;

    private record Spoken(String name, String key, String sound, int rarity) {}

    private final Pronouncer pronouncer = new Pronouncer();
    private final List<Spoken> all = new ArrayList<>();

    SpokenFoods(Catalogue catalogue) {
        Map<String, List<String>> known = new HashMap<>();
        for (Food food : catalogue.all()) {
            if (food.is(Trait.NON_FOOD)) {
                continue;
            }
            for (String name : inBothNumbers(food)) {
                List<String> words = List.of(name.split(" "));
                if (words.size() <= MOST_WORDS && words.stream().allMatch(SpokenFoods::isPlain)) {
                    String key = Names.key(name);
                    int rarity = rarity(food, name);
                    sounds(words, word -> known.computeIfAbsent(word, pronouncer::sounds))
                            .forEach(sound -> all.add(new Spoken(name, key, sound, rarity)));
                }
            }
        }
    }

    static boolean isPlain(String word) {
        return !word.isEmpty() && word.chars().allMatch(letter -> letter >= 'a' && letter <= 'z');
    }

    /** The sound of plain words said in a row. */
    String sound(List<String> words) {
        return sounds(words, pronouncer::sounds).get(0);
    }

    /** The one name nearest to a sound; empty when none is within the allowance, or two are equally near. */
    Optional<Match> nearest(String sound, int allowance) {
        Spoken nearest = null;
        int least = allowance;
        boolean tied = false;
        for (Spoken spoken : all) {
            int distance = SoundDistance.between(sound, spoken.sound(), least);
            int cost = distance == 0 ? Math.min(HOMOPHONE, spoken.rarity()) : distance + spoken.rarity();
            if (cost < least || (cost == least && nearest == null)) {
                nearest = spoken;
                least = cost;
                tied = false;
            } else if (cost == least && nearest != null) {
                tied |= !spoken.key().equals(nearest.key()) && !spoken.sound().equals(nearest.sound());
            }
        }
        return nearest == null || tied ? Optional.empty() : Optional.of(new Match(nearest.name(), least));
    }

    private static Set<String> inBothNumbers(Food food) {
        Set<String> names = new LinkedHashSet<>();
        names.add(Names.normalise(food.name()));
        for (String name : food.names()) {
            int last = name.lastIndexOf(' ') + 1;
            names.add(name);
            names.add(name.substring(0, last) + Names.singular(name.substring(last)));
            names.add(name.substring(0, last) + Names.plural(name.substring(last)));
        }
        String usual = Names.normalise(food.name());
        names.removeIf(name -> name.contains(" ") && name.replace(" ", "").equals(usual));
        return names;
    }

    private static int rarity(Food food, String name) {
        String usual = Names.normalise(food.name());
        boolean usualName = name.equals(usual) || name.equals(Names.key(usual));
        return (food.is(Trait.COMMON) ? 0 : UNCOMMON_FOOD) + (usualName ? 0 : UNUSUAL_NAME);
    }

    private static List<String> sounds(List<String> words, Function<String, List<String>> pronounce) {
        List<String> phrases = List.of("");
        for (String word : words) {
            List<String> longer = new ArrayList<>();
            for (String phrase : phrases) {
                pronounce.apply(word).forEach(sound -> longer.add(phrase + sound));
            }
            phrases = longer;
        }
        return phrases;
    }
}
