package dev.potluck.understanding;

import dev.potluck.restrictions.Restriction;
import dev.potluck.restrictions.Restriction.Kind;
import dev.potluck.understanding.phrases.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules of restrictions.txt. */
final class RestrictionMeanings {
    private static final Phrase THIS_ONE = English.phrase("this-one");
    private static final Phrase ELSEWHERE = English.phrase("elsewhere");
    private static final Phrase ALLERGY = English.phrase("allergy");
    private static final Phrase NO_STATEMENT = English.phrase("no-statement");
    private static final Phrase FURTHER = English.phrase("further");
    private static final Phrase GRAMMAR = English.phrase("grammar-word");
    private static final Phrase FOR_ME = English.phrase("for-me");
    private static final Phrase FOR_NOW = English.phrase("for-now");

    private final RestrictionSlots slots;

    RestrictionMeanings(RestrictionSlots slots) {
        this.slots = slots;
    }

    void addTo(Meanings meanings) {
        meanings.always("unrestrict.all", new Intent.Unrestrict(List.of()));
        meanings.one("unrestrict", match -> unrestrict(slots.allergies(match.slot("foods"))));
        meanings.one("unrestrict.food", match -> unrestrict(slots.foods(match.slot("foods"), Kind.DISLIKE)));
        meanings.one("unrestrict.diet", match -> unrestrict(slots.diets(match.slot("diets"))));
        meanings.one("restrict.allergy", this::allergy);
        meanings.one("restrict.framed", match -> isStatement(match) ? allergy(match) : Optional.empty());
        meanings.one("restrict.only", match -> deniesAnother(match) ? allergy(match) : Optional.empty());
        meanings.one("restrict.further", match -> goesOn(match) ? allergy(match) : Optional.empty());
        meanings.many(
                "restrict.two-people",
                match -> Stream.of("foods", "others")
                        .flatMap(slot -> Meanings.some(slots.allergies(match.slot(slot))).stream())
                        .<Intent>map(Intent.Restrict::new)
                        .toList());
        meanings.many("restrict.with-stock", this::withStock);
        meanings.one(
                "restrict.for-me", match -> match.scene().says(FOR_ME) ? avoid(match, Kind.DIET) : Optional.empty());
        meanings.one("restrict.medical", match -> avoid(match, Kind.ALLERGY));
        meanings.one("restrict.avoid", match -> avoid(match, Kind.DIET));
        meanings.one("restrict.dislike", match -> avoid(match, Kind.DISLIKE));
        meanings.one("restrict.diet", match -> restrict(match, slots.diets(match.slot("diets"))));
        meanings.one("restrict.visitor", this::visitor);
    }

    private static Optional<Intent> unrestrict(List<Restriction> restrictions) {
        return Meanings.some(restrictions).map(Intent.Unrestrict::new);
    }

    /** "Heads up" leaves a statement one, and "what if" does not. "My sister's" belongs to the subject. */
    private static boolean isStatement(Match match) {
        Clause frame = match.slot("frame");
        return !frame.has(NO_STATEMENT)
                && !frame.namesFood()
                && !frame.words().get(frame.size() - 1).endsWith("'s")
                && !match.clause().endsInQuestionMark();
    }

    /** "I'm allergic to peanuts. And sesame." */
    private static boolean goesOn(Match match) {
        return match.scene().previous().orElse(Meanings.NOTHING) instanceof Intent.Restrict earlier
                && earlier.restrictions().stream().allMatch(found -> found.kind() == Kind.ALLERGY)
                && match.clause().follows(FURTHER)
                && !match.clause().hasOutsideNames(GRAMMAR)
                && match.listing("foods").chatter() == 0
                && match.clause().namesFood();
    }

    private static boolean deniesAnother(Match match) {
        return match.scene().previous().orElse(Meanings.NOTHING) instanceof Intent.Unrestrict denied
                && denied.restrictions().stream().anyMatch(found -> found.kind() == Kind.ALLERGY);
    }

    private Optional<Intent> allergy(Match match) {
        List<Restriction> allergies = match.refersBack("foods")
                ? slots.allergies(match.scene().topic().edible())
                : slots.allergies(match.slot("foods"));
        return Meanings.some(allergies).map(Intent.Restrict::new);
    }

    /** "I have rice and a soy allergy". */
    private List<Intent> withStock(Match match) {
        if (match.slot("stock").has(ALLERGY)) {
            return List.of();
        }
        List<Intent> intents = new ArrayList<>();
        allergy(match).ifPresent(intents::add);
        Listing stock = match.listing("stock");
        if (stock.hasFood()) {
            intents.add(new Intent.PantryAdd(stock.edible(), Arrival.IN_STOCK, null));
        }
        return intents;
    }

    private Optional<Intent> avoid(Match match, Kind kind) {
        Clause slot = match.slot("foods");
        if (THIS_ONE.startsAt(slot.words(), 0) || match.clause().hasOutsideNames(ELSEWHERE)) {
            return Optional.empty();
        }
        return restrict(match, slots.foods(slot, kind));
    }

    /** "We're vegetarian tonight" is a wish and not a lasting setting. */
    private static Optional<Intent> restrict(Match match, List<Restriction> restrictions) {
        return Meanings.some(restrictions)
                .map(found -> match.clause().has(FOR_NOW)
                        ? new Intent.Refine(Wishes.NONE.withRestrictions(found))
                        : new Intent.Restrict(found));
    }

    private Optional<Intent> visitor(Match match) {
        List<Restriction> needs = slots.known(match.slot("foods"));
        match.scene().welcome(Wishes.NONE.withRestrictions(needs));
        return needs.isEmpty() ? Optional.empty() : Optional.of(Meanings.NOTHING);
    }
}
