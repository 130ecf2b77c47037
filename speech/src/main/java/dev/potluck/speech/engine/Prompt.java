package dev.potluck.speech.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text that Whisper takes to have come just before an English note. It sets the subject and the habit of putting
 * commas in lists. It stays short, since every token adds to the time of every note.
 */
final class Prompt {
    static final List<String> SENTENCES = List.of(
            "Kitchen voice note.", "We've got onions, parsley, tofu, zucchini, chickpeas, yogurt and some coffee.");

    static final String TEXT = String.join(" ", SENTENCES);

    private Prompt() {}

    /** Detection ignores the prompt, and a note that the bot can act on is English. */
    static boolean suits(@Nullable String language) {
        return language == null || language.equals(Languages.ENGLISH);
    }
}
