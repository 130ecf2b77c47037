package dev.potluck.understanding.lines;

import dev.potluck.food.Names;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the food word that a misspelling stands for. Likely slips cost less than other edits, a short word affords
 * only one likely slip, and a tie between two foods mends nothing.
 */
final class Typos {
    private static final int SHORTEST = 3;
    private static final int LONGEST = 24;

    private static final int DOUBLING = 2;
    private static final int SLIP = 3;
    private static final int VOWEL_SWAP = 4;
    private static final int EDIT = 5;
    private static final int OTHER_LETTER = 6;

    /** Added for a food that few kitchens have: "china" is likelier a word than a slip for "chana". */
    private static final int RARITY = 2;

    private static final int SHORTEST_SURE = 7;

    /** What a word may cost, by its length; longer words have the last. */
    private static final int[] BUDGETS = {0, 0, 0, 2, 3, 4, 5, 6, 7, 7, 8};

    private static final String VOWELS = "aeiouy";
    private static final String SOUND_ALIKE = "ck kc cs sc sz zs gj jg mn nm iy yi";

    private record Candidate(String word, int letters, int rarity) {}

    private final Map<Character, List<Candidate>> byInitial = new HashMap<>();

    Typos(Collection<String> spellings, Set<String> everyday) {
        for (String word : spellings) {
            if (word.length() >= SHORTEST) {
                byInitial
                        .computeIfAbsent(word.charAt(0), initial -> new ArrayList<>())
                        .add(new Candidate(
                                word, lettersOf(word), everyday.contains(Names.singular(word)) ? 0 : RARITY));
            }
        }
    }

    static boolean mayBeTypo(String word) {
        return word.length() >= SHORTEST && word.length() <= LONGEST;
    }

    static Spelling sureness(String typed, String meant) {
        // Another last letter often makes another word: a pandora is a fish, and a pandoro a cake.
        boolean otherEnding = typed.regionMatches(0, meant, 0, typed.length() - 1) && typed.length() == meant.length();
        boolean sure = typed.length() >= SHORTEST_SURE && !otherEnding && cost(typed, meant, VOWEL_SWAP) <= VOWEL_SWAP;
        return sure ? Spelling.MENDED : Spelling.GUESSED;
    }

    @Nullable
    String mend(String typed) {
        String singular = Names.singular(typed);
        String mended = nearest(typed);
        if (mended == null && !singular.equals(typed)) {
            String stem = nearest(singular);
            return stem == null ? null : Names.plural(stem);
        }
        return mended;
    }

    private @Nullable String nearest(String typed) {
        int letters = lettersOf(typed);
        int least = BUDGETS[Math.min(typed.length(), BUDGETS.length - 1)] + 1;
        String nearest = null;
        boolean tied = false;
        for (Candidate candidate : byInitial.getOrDefault(typed.charAt(0), List.of())) {
            String word = candidate.word();
            // No edit changes the length or the set of letters for less than this, so most words need no costing.
            int apart =
                    Math.max(Math.abs(word.length() - typed.length()), Integer.bitCount(letters ^ candidate.letters()));
            if (apart * DOUBLING + candidate.rarity() > least) {
                continue;
            }
            int cost = cost(typed, word, least) + candidate.rarity();
            if (cost < least) {
                least = cost;
                nearest = word;
                tied = false;
            } else if (cost == least && nearest != null) {
                tied |= !Names.singular(word).equals(Names.singular(nearest));
                nearest = word.length() < nearest.length() ? word : nearest;
            }
        }
        return tied ? null : nearest;
    }

    /** The Damerau-Levenshtein distance, weighted by how often people make each edit; past the limit, any higher figure. */
    private static int cost(String typed, String word, int limit) {
        int width = word.length() + 1;
        int[] costs = new int[(typed.length() + 1) * width];
        for (int j = 1; j < width; j++) {
            costs[j] = j * EDIT;
        }
        int leastAbove = 0;
        for (int i = 1; i <= typed.length(); i++) {
            int row = i * width;
            costs[row] = i * EDIT;
            int least = costs[row];
            char letter = typed.charAt(i - 1);
            for (int j = 1; j < width; j++) {
                char meant = word.charAt(j - 1);
                int cost = costs[row - width + j - 1] + replacing(letter, meant);
                cost = Math.min(cost, costs[row - width + j] + adding(typed, i - 1));
                cost = Math.min(cost, costs[row + j - 1] + missing(word, j - 1));
                if (i > 1 && j > 1 && letter == word.charAt(j - 2) && typed.charAt(i - 2) == meant) {
                    cost = Math.min(cost, costs[row - 2 * width + j - 2] + SLIP);
                }
                costs[row + j] = cost;
                least = Math.min(least, cost);
            }
            // Swapped letters skip a row, so the row above counts too.
            if (Math.min(least, leastAbove + SLIP) > limit) {
                return limit + 1;
            }
            leastAbove = least;
        }
        return costs[costs.length - 1];
    }

    private static int replacing(char typed, char meant) {
        if (typed == meant) {
            return 0;
        }
        if (isVowel(typed) && isVowel(meant)) {
            return VOWEL_SWAP;
        }
        for (int i = 0; i < SOUND_ALIKE.length(); i += "ck ".length()) {
            if (SOUND_ALIKE.charAt(i) == typed && SOUND_ALIKE.charAt(i + 1) == meant) {
                return VOWEL_SWAP;
            }
        }
        return OTHER_LETTER;
    }

    private static int adding(String typed, int at) {
        if (isDoubled(typed, at)) {
            return DOUBLING;
        }
        return isVowel(typed.charAt(at)) ? VOWEL_SWAP : EDIT;
    }

    private static int missing(String word, int at) {
        if (isDoubled(word, at)) {
            return DOUBLING;
        }
        return isVowel(word.charAt(at)) ? SLIP : VOWEL_SWAP;
    }

    private static boolean isDoubled(String word, int at) {
        return at > 0 && word.charAt(at) == word.charAt(at - 1);
    }

    private static boolean isVowel(char letter) {
        return VOWELS.indexOf(letter) >= 0;
    }

    private static int lettersOf(String word) {
        int letters = 0;
        for (int i = 0; i < word.length(); i++) {
            letters |= 1 << (word.charAt(i) % Integer.SIZE);
        }
        return letters;
    }
}
