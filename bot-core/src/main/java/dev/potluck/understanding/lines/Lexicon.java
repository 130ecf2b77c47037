package dev.potluck.understanding.lines;

import dev.potluck.food.Catalogue;
import dev.potluck.understanding.lines.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words known for one catalogue, and the mending of those that are not. */
final class Lexicon {
    private final Catalogue catalogue;
    private final FoodIndex foods;
    private volatile @Nullable Typos typos;

    Lexicon(Catalogue catalogue) {
        this.catalogue = catalogue;
        this.foods = new FoodIndex(catalogue);
    }

    Catalogue catalogue() {
        return catalogue;
    }

    FoodIndex foods() {
        return foods;
    }

    /** Mends each word that is neither food nor English, where that makes it part of a food's name. */
    List<Word> mend(List<Word> typed) {
        List<Word> words = new ArrayList<>(typed);
        for (int i = 0; i < words.size(); i++) {
            Word word = words.get(i);
            String spelling = isStrange(word) ? typos().mend(word.plain()) : null;
            if (spelling != null) {
                words.set(i, word.mendedTo(spelling));
            }
        }
        int namedUntil = 0;
        for (int i = 0; i < words.size(); i++) {
            FoodIndex.Match food = foods.longestAt(words, i);
            namedUntil = food == null ? namedUntil : Math.max(namedUntil, food.end());
            if (i >= namedUntil) {
                words.set(i, typed.get(i));
            }
        }
        return words;
    }

    private boolean isStrange(Word word) {
        return word.kind() == Kind.WORD
                && Typos.mayBeTypo(word.plain())
                && !foods.uses(word)
                && Vocabulary.roleOf(word.stem()) == Role.UNKNOWN
                && Units.of(word) == null
                && !Numbers.isNumberWord(word.stem())
                && Vocabulary.roleOfInflected(word.stem()) == Role.UNKNOWN;
    }

    /** Built on first use to keep start-up short. Two threads may both build it, which does no harm. */
    private Typos typos() {
        Typos built = typos;
        if (built == null) {
            built = new Typos(foods.spellings());
            typos = built;
        }
        return built;
    }
}
