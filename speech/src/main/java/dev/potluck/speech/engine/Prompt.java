package dev.potluck.speech.engine;

import java.util.List;

/**
 * The text that Whisper takes to have come just before an English note. It sets the subject and the habit of putting
 * commas in lists. It stays short, since every token adds to the time of every note.
 */
final class Prompt {
    static final List<String> SENTENCES = List.of(
            "Kitchen voice note.", "We've got onions, parsley, tofu, zucchini, chickpeas, yogurt and some coffee.");

    static final String TEXT = String.join(" ", SENTENCES);

    private Prompt() {}
}
