package dev.potluck.understanding;

import dev.potluck.food.Catalogue;
import dev.potluck.food.Item;
import dev.potluck.restrictions.Restrictions;
import dev.potluck.understanding.lines.IngredientReader;
import dev.potluck.understanding.lines.Token;
import dev.potluck.understanding.lines.Tokenizer;
import dev.potluck.understanding.phrases.Pattern;
import dev.potluck.understanding.phrases.PatternIndex;
import dev.potluck.understanding.phrases.Phrase;
import dev.potluck.understanding.phrases.Phrasebook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Turns a chat message into intents, with no model. It keeps no state, so threads can share one.
 *
 * <p>The stages are {@link Tidier}, {@link ClauseSplitter}, the rules of the phrase files with their {@link Meanings},
 * and {@link Discourse}. Text longer than {@link IngredientReader#MAX_CHARACTERS} is refused at once with a
 * {@link dev.potluck.understanding.lines.TextTooLongException}.
 */
public final class MessageReader {
    private static final Phrase KITCHEN = English.phrase("kitchen-word");
    private static final Phrase ELSEWHERE = English.phrase("elsewhere");
    private static final Phrase FOREIGN = English.phrase("foreign");
    private static final Phrase ENGLISH = English.phrase("english-word");
    private static final PatternIndex INDEX = new PatternIndex(
            English.rules().stream().map(Phrasebook.Rule::pattern).toList());
    private static final int SHORTEST_SENTENCE = 4;

    private record Rule(Pattern pattern, Function<Match, List<Intent>> meaning) {}

    private final IngredientReader ingredients;
    private final Tidier tidier;
    private final FoodSlots foods;
    private final List<Rule> rules;

    public MessageReader(Catalogue catalogue) {
        this(new IngredientReader(catalogue));
    }

    public MessageReader(IngredientReader ingredients) {
        this.ingredients = ingredients;
        tidier = new Tidier(ingredients);
        foods = new FoodSlots(ingredients);
        RestrictionSlots restrictions = new RestrictionSlots(new Restrictions(ingredients), foods);
        WishReader wishes = new WishReader(foods, restrictions);
        Meanings meanings = new Meanings();
        ChatMeanings.addTo(meanings, wishes);
        ScreenMeanings.addTo(meanings, ingredients);
        ListMeanings.addTo(meanings);
        SettingMeanings.addTo(meanings, wishes);
        new RestrictionMeanings(restrictions).addTo(meanings);
        QuestionMeanings.addTo(meanings, restrictions);
        new RequestMeanings(wishes).addTo(meanings);
        PantryMeanings.addTo(meanings);
        Guesses.addTo(meanings, wishes);
        rules = English.rules().stream()
                .map(rule -> new Rule(rule.pattern(), meanings.of(rule.meaning())))
                .toList();
    }

    public Reading read(String text) {
        Passage typed = new Passage(Tokenizer.tokenize(text), ingredients);
        Optional<Intent> recipe = PastedRecipes.find(text, typed);
        return recipe.isPresent() ? new Reading(List.of(recipe.get()), false) : read(typed);
    }

    /**
     * The foods that the text says are there: "I have eggs but no milk" gives eggs. A recipe line or a plain list
     * reads exactly as {@link IngredientReader#read} reads it.
     */
    public List<Item> foods(String text) {
        Passage typed = new Passage(Tokenizer.tokenize(text), ingredients);
        return Stocktake.isSpeech(typed) ? Stocktake.of(read(typed).intents()) : ingredients.read(text);
    }

    private Reading read(Passage typed) {
        Passage tidy = tidier.tidy(typed);
        Clause whole = Clause.of(tidy, 0, tidy.size());
        Scene scene = new Scene(Clause.of(typed, 0, typed.size()), whole);
        List<Intent> said = new ArrayList<>();
        boolean understoodAll = true;
        boolean missedFood = false;
        for (Clause clause : ClauseSplitter.split(tidy)) {
            Clause core = ClauseSplitter.core(clause);
            List<Intent> intents = meaning(core, scene);
            if ((intents.isEmpty() || intents.contains(Meanings.NOTHING)) && scene.isListing()) {
                intents = ClauseSplitter.afterRemark(core)
                        .map(rest -> meaning(rest, scene))
                        .orElse(intents);
            }
            if (intents.isEmpty() && !ClauseSplitter.isPadding(core)) {
                understoodAll = false;
                missedFood |= core.namesFood() || core.has(KITCHEN);
            }
            if (intents.isEmpty() || intents.contains(Meanings.NOTHING)) {
                scene.talkAbout(foods.mentioned(core), false);
            }
            scene.follow(intents);
            said.addAll(intents);
        }
        List<Intent> intents = Discourse.join(said, scene.guests(), understoodAll);
        boolean guessing = !intents.isEmpty() && intents.stream().allMatch(Intent.MaybeFoods.class::isInstance);
        boolean aboutFood = (missedFood || guessing) && !scene.says(ELSEWHERE);
        return new Reading(intents, aboutFood || (!understoodAll && isForeign(whole)));
    }

    private List<Intent> meaning(Clause clause, Scene scene) {
        BitSet candidates = INDEX.candidates(clause.words());
        for (int place = candidates.nextSetBit(0); place >= 0; place = candidates.nextSetBit(place + 1)) {
            Rule rule = rules.get(place);
            List<Intent> intents = rule.pattern()
                    .match(clause.words())
                    .map(slots -> rule.meaning().apply(new Match(clause, slots, scene, foods)))
                    .orElse(List.of());
            if (!intents.isEmpty()) {
                return intents;
            }
        }
        return List.of();
    }

    private static boolean isForeign(Clause clause) {
        return clause.hasOutsideNames(FOREIGN)
                || (clause.size() >= SHORTEST_SENTENCE && !clause.has(ENGLISH))
                || clause.tokens().stream()
                        .filter(token -> token.kind() == Token.Kind.WORD)
                        .anyMatch(token ->
                                token.text().chars().anyMatch(letter -> Character.isLetter(letter) && letter > 'z'));
    }
}
