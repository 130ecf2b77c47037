package dev.potluck.text;

import java.text.BreakIterator;
import java.util.Locale;

/** Where to break a text that is too long for a platform. Lengths are in UTF-16 units, and limits at least 3. */
public final class Breaks {
    public static final String ELLIPSIS = "…";

    private Breaks() {}

    /** Where to end the text so that it fits: after a line, or else a word, or else a whole character. */
    public static int end(String text, int most) {
        if (text.length() <= most) {
            return text.length();
        }
        String head = text.substring(0, most);
        for (char separator : new char[] {'\n', ' '}) {
            int end = head.lastIndexOf(separator) + 1;
            if (end > most / 2) {
                return end;
            }
        }
        int whole = Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most;
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        int end = characters.isBoundary(whole) ? whole : characters.preceding(whole);
        return end > most / 2 ? end : whole;
    }

    /** The text itself, or as much of it as fits before an ellipsis. */
    public static String shorten(String text, int most) {
        return text.length() <= most
                ? text
                : text.substring(0, end(text, most - ELLIPSIS.length())).stripTrailing() + ELLIPSIS;
    }
}
