package dev.potluck.transfer.files;

import dev.potluck.text.Words;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What was assumed or skipped in a file, gathered into one sentence for each kind. */
public final class Notes {
    private static final Words WORDS = Words.of("transfer");
    private static final int NAMED = 8;
    private static final int QUOTED = 40;

    private final Map<String, Set<String>> cases = new LinkedHashMap<>();

    public void add(String kind, String subject) {
        cases.computeIfAbsent(kind, key -> new LinkedHashSet<>()).add(subject);
    }

    void add(String kind, int line, String text) {
        add(kind, WORDS.say("note.line", line, shortened(text)));
    }

    public List<String> sentences() {
        return cases.entrySet().stream()
                .map(kind -> WORDS.say("note." + kind.getKey(), Words.some(List.copyOf(kind.getValue()), NAMED)))
                .toList();
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= QUOTED
                ? text
                : text.substring(0, text.offsetByCodePoints(0, QUOTED)) + "…";
    }
}
