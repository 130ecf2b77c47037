package dev.potluck.understanding.lines;

import dev.potluck.food.Food;
import dev.potluck.food.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one line, deciding for each segment whether it is the next item ("eggs, milk"), a note on the last one
 * ("rosemary, leaves only"), or the start of a name that a later segment ends ("red and green peppers").
 */
final class ListGrammar {
    /** How many segments ahead a shared noun or a closing "or" is looked for. */
    private static final int REACH = 5;

    /** What the notes on the last item have become, from the least to the most apt to take in what follows. */
    private enum Notes {
        NONE,
        REMARKS,
        /** "Soaked in milk": an "and" goes on with it. */
        METHOD,
        /** "Such as cod": a comma goes on with it too. */
        EXAMPLES
    }

    private final Compounds compounds;
    private final List<Segment> segments;
    private final List<List<Phrase>> parsed = new ArrayList<>();
    private final List<Phrase> items = new ArrayList<>();
    private final List<List<Term>> unused = new ArrayList<>();
    private Notes notes = Notes.NONE;
    private int at;

    ListGrammar(Compounds compounds, List<Term> line) {
        this.compounds = compounds;
        this.segments = Segment.cut(line);
        for (Segment segment : segments) {
            parsed.add(PhraseSplitter.split(compounds, segment, parsed.isEmpty()));
        }
        for (at = 0; at < segments.size(); at++) {
            read(segments.get(at), first(at));
        }
    }

    List<Phrase> items() {
        return items;
    }

    /** The stretches that belong to no item. */
    List<List<Term>> unused() {
        return unused;
    }

    private void read(Segment segment, Phrase phrase) {
        Phrase last = items.isEmpty() ? null : items.get(items.size() - 1);
        if (last != null && isNote(segment, phrase, last) && !startsVarieties(segment, phrase)) {
            addNote(segment, phrase, last);
        } else if (isHeading(phrase)) {
            unused.add(segment.terms());
        } else if (!phrase.hasNoun() || isPartOfNext(phrase)) {
            completeFromLater(segment, phrase, last);
        } else {
            accept(at);
            readAlternatives();
        }
    }

    private boolean isNote(Segment segment, Phrase phrase, Phrase last) {
        Role joint = segment.joint();
        boolean ownAmount = phrase.hasAmount() && phrase.lastFood() != null && !phrase.isOnlyParts();
        if (!phrase.hasNoun()) {
            return !phrase.hasAmount() || !phrase.names(Role.DESCRIPTION) || notes != Notes.NONE;
        }
        if (joint == Role.OR || (joint == Role.COLON && last.hasAmount())) {
            return true;
        }
        if (joint == Role.WITH) {
            return last.hasUnit() || notes != Notes.NONE || phrase.isOnlyParts() || phrase.lastFood() == null;
        }
        boolean sameFood = compounds.related(last.lastFood(), phrase.lastFood());
        boolean qualified = notes != Notes.NONE || !phrase.note.isEmpty();
        if (joint == Role.PLUS && last.hasAmount() && (sameFood || qualified)) {
            return true;
        }
        if (notes == Notes.EXAMPLES || (notes == Notes.METHOD && joint != Role.COMMA)) {
            return !ownAmount || joint != Role.COMMA;
        }
        if (ownAmount) {
            return sameFood && (phrase.inSentence || phrase.notes(Role.NOTE) || isEstimate(segment));
        }
        boolean remark = segment.has(Role.REMARK) || phrase.notes(Role.PREPARATION);
        if (phrase.isOnlyParts()) {
            boolean bare = segment.terms().size() == 1 && notes == Notes.NONE;
            return phrase.lastFood() == null || !bare || compounds.isCitrus(last.lastFood());
        }
        boolean recipeLine = last.hasAmount() && items.size() == 1;
        if (phrase.lastFood() == null) {
            boolean wordy = !phrase.note.isEmpty() || !phrase.names(Role.UNKNOWN);
            return remark || (recipeLine && (wordy || notes != Notes.NONE));
        }
        boolean goesOn = notes != Notes.NONE && (remark || sameFood);
        boolean strength = phrase.name.get(0).key().endsWith("%");
        return segment.has(Role.REMARK)
                || (recipeLine && (phrase.inSentence || goesOn || strength))
                || (recipeLine && (isChoice(last, phrase) || isKind(last, phrase)));
    }

    /** "500 g potatoes, Maris Piper". */
    private boolean isKind(Phrase last, Phrase phrase) {
        return last.hasUnit()
                && (segments.get(at).joint() == Role.COMMA || notes != Notes.NONE)
                && compounds.isKind(phrase.lastFood(), last.lastFood());
    }

    /** "2 tbsp parsley, basil or mint". */
    private boolean isChoice(Phrase last, Phrase phrase) {
        Food first = last.lastFood();
        Food second = phrase.lastFood();
        boolean alike = first == null || second == null || first.aisle() == second.aisle();
        return alike && last.hasUnit() && segments.get(at).joint() == Role.COMMA && closingOr(at) >= 0;
    }

    private static boolean isEstimate(Segment segment) {
        return segment.terms().get(0).is(Role.FILLER);
    }

    private void addNote(Segment segment, Phrase phrase, Phrase last) {
        if (!last.hasAmount() && !phrase.hasNoun() && notes == Notes.NONE && segment.joint() != Role.OR) {
            last.amountTerm = phrase.amountTerm;
        }
        if (segment.joint() == Role.WITH && notes == Notes.NONE && last.gloss.isEmpty()) {
            last.gloss = Glosses.with(segment.terms());
        }
        last.note.addAll(segment.terms());
        last.note.addAll(segment.aside());
        boolean prepared = notes != Notes.NONE || segment.has(Role.PREPARATION) || last.hasUnit();
        boolean method = prepared && (segment.has(Role.NOTE) || segment.joint() == Role.WITH);
        boolean offers = last.hasAmount() && (segment.joint() == Role.OR || segment.joint() == Role.COLON);
        raise(segment.has(Role.EXAMPLE) || (offers && last.hasUnit()) ? Notes.EXAMPLES : Notes.REMARKS);
        raise(method ? Notes.METHOD : Notes.REMARKS);
    }

    private void raise(Notes reached) {
        notes = reached.compareTo(notes) > 0 ? reached : notes;
    }

    private void accept(int index) {
        items.addAll(parsed.get(index));
        Phrase last = items.get(items.size() - 1);
        List<Term> aside = segments.get(index).aside();
        notes = last.notes(Role.PREPARATION) ? Notes.REMARKS : Notes.NONE;
        if (last.notes(Role.EXAMPLE)) {
            notes = Notes.EXAMPLES;
        } else if (last.notes(Role.NOTE) && (notes == Notes.REMARKS || last.hasUnit())) {
            notes = Notes.METHOD;
        }
        last.gloss = last.gloss.isEmpty() ? Glosses.bracketed(aside) : last.gloss;
        last.note.addAll(aside);
        for (Term term : aside) {
            if (!term.is(Role.FILLER)) {
                last.amountTerm = !last.hasAmount() && term.is(Role.AMOUNT) ? term : last.amountTerm;
                break;
            }
        }
    }

    /** Gives the first of "chicken, beef or vegetable stock" its last word. */
    private void readAlternatives() {
        int or = closingOr(at + 1);
        Phrase item = items.get(items.size() - 1);
        Term noun = item.lastNoun();
        Term other = or < 0 || first(or).hasAmount() ? null : first(or).lastNoun();
        if (noun == null || other == null || !item.note.isEmpty()) {
            return;
        }
        String head = Compounds.lastWord(other.text());
        boolean modified = !head.equals(other.text()) || first(or).name.size() > 1;
        boolean alone = or == at + 1 || (items.size() == 1 && noun.food() != null);
        if (modified && alone && compounds.sharesHead(noun, other, head)) {
            item.name.add(other.lastWord());
            for (; at < or; at++) {
                item.note.addAll(segments.get(at + 1).terms());
                item.note.addAll(segments.get(at + 1).aside());
            }
        }
    }

    /** The place of the "or" that ends a run of bare names from here, or -1. */
    private int closingOr(int from) {
        for (int i = from; i < Math.min(from + REACH, segments.size()); i++) {
            Role joint = segments.get(i).joint();
            if (joint == Role.OR) {
                return i;
            }
            if (joint != Role.COMMA || first(i).hasAmount() || !first(i).hasNoun()) {
                break;
            }
        }
        return -1;
    }

    /** Gives "2 cups fresh" the noun of "or canned stock". */
    private void completeFromLater(Segment segment, Phrase start, @Nullable Phrase last) {
        int end = nounSegment();
        boolean empty = start.name.isEmpty() && !start.hasAmount();
        if (end < 0 || empty) {
            (last == null ? newUnused() : last.note).addAll(segment.terms());
            (last == null ? newUnused() : last.note).addAll(segment.aside());
            return;
        }
        Phrase whole = first(end);
        Role joint = segments.get(end).joint();
        if (isVariety(start) && joint == Role.AND) {
            for (; at < end; at++) {
                first(at).name.addAll(whole.withoutVariety());
                items.add(first(at));
            }
        } else {
            if (joint == Role.OR && isVariety(start)) {
                List<Term> shared = whole.withoutVariety();
                whole.name.clear();
                whole.name.addAll(shared);
            }
            whole.name.addAll(0, start.hasNoun() ? List.of() : start.name);
            whole.note.addAll(segment.aside());
            whole.amountTerm = start.hasAmount() ? start.amountTerm : whole.amountTerm;
            at = end;
        }
        accept(end);
        readAlternatives();
    }

    private int nounSegment() {
        for (int i = at + 1; i < Math.min(at + REACH, segments.size()); i++) {
            if (first(i).hasNoun() && !first(i).isOnlyParts()) {
                return i;
            }
        }
        return at + 1 < segments.size() && first(at + 1).hasNoun() ? at + 1 : -1;
    }

    private boolean startsVarieties(Segment segment, Phrase phrase) {
        int end = isVariety(phrase) && segment.joint() != Role.OR && notes == Notes.NONE ? nounSegment() : -1;
        return end >= 0
                && segments.get(end).joint() != Role.COMMA
                && first(end).lastFood() != null
                && !first(end).isOnlyParts();
    }

    private static boolean isVariety(Phrase phrase) {
        return !phrase.hasNoun()
                && !phrase.name.isEmpty()
                && phrase.name.get(phrase.name.size() - 1).is(Role.VARIETY);
    }

    /** The "zest" of "zest and juice of 1 lemon". */
    private boolean isPartOfNext(Phrase phrase) {
        return phrase.isOnlyParts()
                && at + 1 < segments.size()
                && segments.get(at + 1).has(Role.OF)
                && first(at + 1).hasNoun();
    }

    /** "Dairy: milk, cheese" and "For the sauce: 2 tomatoes". */
    private boolean isHeading(Phrase phrase) {
        boolean opensList = at + 1 < segments.size()
                && segments.get(at + 1).joint() == Role.COLON
                && first(at + 1).lastFood() != null
                && !first(at + 1).isOnlyParts();
        Food food = phrase.lastFood();
        boolean general = food == null || food.is(Trait.GROUP) || phrase.notes(Role.NOTE);
        return opensList && !phrase.hasAmount() && (general || compounds.isKind(first(at + 1).lastFood(), food));
    }

    private List<Term> newUnused() {
        List<Term> terms = new ArrayList<>();
        unused.add(terms);
        return terms;
    }

    private Phrase first(int index) {
        return parsed.get(index).get(0);
    }
}
