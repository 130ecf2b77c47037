package dev.potluck.understanding.lines;

import dev.potluck.food.Item;
import java.util.List;

/**
 * All that was read from a list, so that no part of it is lost unseen.
 *
 * @param skipped stretches that made no entry, and foods named only in a note or as a second choice
 * @param terms every term that was read, whether or not it made an entry
 */
public record FoodList(List<Entry> entries, List<String> skipped, List<Term> terms) {
    /** How sure it is that an entry is food. */
    public enum Certainty {
        KNOWN,
        /** Known once a typo was mended. */
        MENDED,
        /** Neither in the catalogue nor everyday English; kept in the writer's words. */
        UNKNOWN,
        /** Everyday English: "a headache", "an apple watch". */
        NOT_FOOD
    }

    /**
     * One item and where it stands.
     *
     * @param from the index of its first token
     * @param to the index after its last token
     */
    public record Entry(Item item, Certainty certainty, int from, int to) {
        public boolean isKnown() {
            return certainty == Certainty.KNOWN || certainty == Certainty.MENDED;
        }
    }

    public FoodList {
        entries = List.copyOf(entries);
        skipped = List.copyOf(skipped);
    }

    /** Every entry that is or may be food. */
    public List<Item> items() {
        return entries.stream()
                .filter(entry -> entry.certainty() != Certainty.NOT_FOOD)
                .map(Entry::item)
                .toList();
    }

    /** The entries that the catalogue lacks. */
    public List<Entry> doubtful() {
        return entries.stream().filter(entry -> !entry.isKnown()).toList();
    }

    /** Whether there is a known food, and known foods are at least half of the entries. */
    public boolean plainlyFood() {
        int doubtful = doubtful().size();
        int known = entries.size() - doubtful;
        return known > 0 && known >= doubtful;
    }
}
