package dev.potluck.understanding;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** What each rule of the phrase files means. A meaning that gives no intents declines, and the next rule is tried. */
final class Meanings {
    /** For a clause that is understood to ask for nothing, such as "I wish I had steak". */
    static final Intent NOTHING = new Intent.Unknown();

    private final Map<String, Function<Match, List<Intent>>> byRule = new HashMap<>();

    void always(String rule, Intent intent) {
        many(rule, match -> List.of(intent));
    }

    void one(String rule, Function<Match, Optional<? extends Intent>> meaning) {
        many(rule, match -> meaning.apply(match).map(List::<Intent>of).orElse(List.of()));
    }

    void many(String rule, Function<Match, List<Intent>> meaning) {
        byRule.put(rule, meaning);
    }

    Function<Match, List<Intent>> of(String rule) {
        Function<Match, List<Intent>> meaning = byRule.get(rule);
        if (meaning == null) {
            throw new IllegalStateException("The phrase files have a rule " + rule + " that has no meaning");
        }
        return meaning;
    }

    static <T> Optional<List<T>> some(List<T> list) {
        return list.isEmpty() ? Optional.empty() : Optional.of(list);
    }
}
