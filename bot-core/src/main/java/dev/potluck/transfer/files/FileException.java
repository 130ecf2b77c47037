package dev.potluck.transfer.files;

import dev.potluck.text.Words;
import java.util.List;

/** A file from which nothing was taken. The message is a sentence for the person, and says what to do. */
public final class FileException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Words WORDS = Words.of("transfer");

    private final transient List<Hint> choices;

    public FileException(String sentence, Object... values) {
        this(List.of(), sentence, values);
    }

    FileException(List<Hint> choices, String sentence, Object... values) {
        super(WORDS.say(sentence, values), null, false, false);
        this.choices = choices;
    }

    /** The hints of which any one would settle it; empty if the file itself has to change. */
    public List<Hint> choices() {
        return choices;
    }
}
