package dev.potluck.understanding.phrases;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Values and their wordings, such as 2 for "two" and "a couple". */
public final class Table {
    record Row(String value, Phrase phrase) {}

    /** A value, and the words that gave it; {@code to} is exclusive. */
    public record Hit(String value, int from, int to) {}

    private final List<Row> rows;
    private final Phrase anyRow;
    private final PatternIndex index;

    Table(List<Row> rows, Phrase anyRow) {
        this.rows = List.copyOf(rows);
        this.anyRow = anyRow;
        this.index = new PatternIndex(rows.stream()
                .map(row -> new Pattern(List.of(new Pattern.Part(null, row.phrase(), 0))))
                .toList());
    }

    /** The longest wording that starts here; of equals, the first row's. */
    public Optional<Hit> at(List<String> words, int at) {
        int end = anyRow.endFrom(words, at);
        if (end == Phrase.NOWHERE) {
            return Optional.empty();
        }
        BitSet candidates = index.candidates(words.subList(at, end));
        for (int row = candidates.nextSetBit(0); row >= 0; row = candidates.nextSetBit(row + 1)) {
            if (rows.get(row).phrase().endFrom(words, at) == end) {
                return Optional.of(new Hit(rows.get(row).value(), at, end));
            }
        }
        return Optional.empty();
    }

    /** The value of the first wording anywhere in the words. */
    public Optional<String> find(List<String> words) {
        int at = anyRow.indexIn(words);
        return at == Phrase.NOWHERE ? Optional.empty() : at(words, at).map(Hit::value);
    }
}
