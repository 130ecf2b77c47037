package dev.potluck.restrictions;

import dev.potluck.food.Allergen;
import dev.potluck.food.Catalogue;
import dev.potluck.food.Diet;
import dev.potluck.food.Food;
import dev.potluck.food.Names;
import dev.potluck.restrictions.Restriction.Kind;
import dev.potluck.understanding.lines.IngredientReader;
import dev.potluck.understanding.lines.Term;
import dev.potluck.understanding.lines.Token;
import dev.potluck.understanding.lines.Tokenizer;
import dev.potluck.understanding.lines.WordFile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads restrictions as people spell them: "dairy-free", "coeliac", "no pork or shellfish". Safe to share. */
public final class Restrictions {
    private static final Map<String, List<String>> WORDS = WordFile.read("/restrictions/words.txt");
    private static final Set<String> FRAME = Set.copyOf(WORDS.getOrDefault("frame", List.of()));
    private static final Set<String> DISLIKING = Set.copyOf(WORDS.getOrDefault("disliking", List.of()));
    private static final Map<String, List<String>> IDS_BY_SPELLING = spellings();
    private static final String NOTHING = "nothing";
    private static final int LONGEST_NAME = 6;

    private final IngredientReader reader;
    private final Catalogue catalogue;

    public Restrictions(Catalogue catalogue) {
        this(new IngredientReader(catalogue));
    }

    public Restrictions(IngredientReader reader) {
        this.reader = reader;
        this.catalogue = reader.catalogue();
    }

    /** The restrictions in a text. A food counts as an allergy, the safer reading, unless it is said to be disliked. */
    public List<Restriction> parse(String text) {
        boolean disliked = Tokenizer.tokenize(text).stream().anyMatch(token -> DISLIKING.contains(token.word()));
        return parse(text, disliked ? Kind.DISLIKE : Kind.ALLERGY);
    }

    /** The restrictions in a text, with allergens and foods of the given kind. A diet is always a diet. */
    public List<Restriction> parse(String text, Kind kind) {
        Set<String> ids = new LinkedHashSet<>();
        List<String> words = new ArrayList<>();
        for (Token token : Tokenizer.tokenize(text)) {
            if (token.kind() != Token.Kind.MARK && token.kind() != Token.Kind.BREAK) {
                words.add(token.word().replace("'", ""));
            } else if (!token.is("-") && !token.is("_")) {
                read(words, ids);
                words.clear();
            }
        }
        read(words, ids);
        ids.remove(NOTHING);
        return ids.stream()
                .map(id -> new Restriction(id, Diet.byId(id).isPresent() ? Kind.DIET : kind))
                .toList();
    }

    /** The restrictions of several texts, each once. */
    public List<Restriction> parseAll(Collection<String> texts) {
        return texts.stream().flatMap(text -> parse(text).stream()).distinct().toList();
    }

    /** Whether it is an allergen, a diet or a catalogue food, as against words that can only be searched for. */
    public boolean isKnown(Restriction restriction) {
        return isKnown(restriction.id());
    }

    private boolean isKnown(String id) {
        return Allergen.byId(id).isPresent()
                || Diet.byId(id).isPresent()
                || catalogue.byId(id).isPresent();
    }

    private void read(List<String> words, Set<String> ids) {
        List<String> strange = new ArrayList<>();
        int at = 0;
        while (at < words.size()) {
            int end = Math.min(words.size(), at + LONGEST_NAME);
            while (end > at && meaning(words.subList(at, end)).isEmpty()) {
                end--;
            }
            String word = words.get(at);
            if (end == at && !FRAME.contains(word) && !DISLIKING.contains(word)) {
                strange.add(word);
            } else {
                readStrange(strange, ids, end > at);
                ids.addAll(meaning(words.subList(at, end)));
            }
            at = Math.max(end, at + 1);
        }
        readStrange(strange, ids, false);
    }

    private List<String> meaning(List<String> words) {
        String name = String.join(" ", words);
        List<String> ids = IDS_BY_SPELLING.get(spellingKey(name));
        if (ids != null) {
            return ids.stream().map(this::currentId).toList();
        }
        boolean frame = words.size() == 1 && FRAME.contains(name);
        // "Gluten-free bread" names a food, but here the words are about the gluten.
        if (frame || words.contains("free")) {
            return List.of();
        }
        return catalogue.named(name).map(food -> List.of(food.id())).orElse(List.of());
    }

    private String currentId(String id) {
        return isKnown(id) ? id : catalogue.named(id).map(Food::id).orElse(id);
    }

    /** Mends a typo or keeps the words; the "raw" of "raw onion" only describes the food after it. */
    private void readStrange(List<String> strange, Set<String> ids, boolean beforeFood) {
        if (strange.isEmpty()) {
            return;
        }
        String words = String.join(" ", strange);
        strange.clear();
        List<Term> terms = reader.terms(words);
        if (terms.stream().allMatch(term -> term.food() != null)) {
            terms.forEach(term -> ids.addAll(meaning(List.of(term.key()))));
        } else if (!beforeFood || terms.stream().anyMatch(term -> term.role().isNoun())) {
            ids.add(words);
        }
    }

    private static String spellingKey(String spelling) {
        String key = Names.key(spelling).replace(" ", "");
        return key.endsWith("free") ? key.substring(0, key.length() - "free".length()) : key;
    }

    private static Map<String, List<String>> spellings() {
        Map<String, List<String>> ids = new HashMap<>();
        WordFile.read("/restrictions/spellings.txt").forEach((meaning, spellings) -> {
            for (String spelling : spellings) {
                ids.put(spellingKey(spelling), List.of(meaning.split(" ", -1)));
            }
        });
        return ids;
    }
}
