package dev.potluck.importing;

import dev.potluck.text.Words;

/** A recipe that could not be brought in. The message is a sentence for the person, and says what to do. */
public final class ImportException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Words WORDS = Words.of("importing");

    ImportException(String sentence, Object... values) {
        super(WORDS.say(sentence, values), null, false, false);
    }
}
