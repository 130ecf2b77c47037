package dev.potluck.telegram;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A run of text in one style. Markup is added last, line by line, so no split can unbalance it.
 *
 * @param gap the line breaks before it
 */
record Line(String gap, String text, Style style) {
    /** The tags round a line. A heading stays with the line below it. */
    record Style(String open, String close, boolean heading) {
        static final Style PLAIN = new Style("", "", false);
        static final Style HEADING = new Style("<b>", "</b>", true);
        static final Style ASIDE = new Style("<i>", "</i>", false);

        static Style linkTo(String url) {
            return new Style("<a href=\"" + escape(url).replace("\"", "&quot;") + "\">", "</a>", false);
        }
    }

    String html() {
        return style.open() + escape(text) + style.close();
    }

    /** Telegram counts only the text. Counting the tags too keeps a message of many links from growing unbounded. */
    int size() {
        return gap.length() + style.open().length() + text.length();
    }

    /** This line as pieces of at most that size. */
    List<Line> cutTo(int most) {
        int room = most - (size() - text.length());
        List<Line> pieces = new ArrayList<>();
        int start = 0;
        while (start < text.length()) {
            int end = text.length() - start <= room ? text.length() : start + cut(text.substring(start, start + room + 1));
            pieces.add(new Line(start == 0 ? gap : "", text.substring(start, end), style));
            start = end;
        }
        return pieces;
    }

    /** Where to end a text that is one too long: after a line, or else a word, or else a whole character. */
    static int cut(String text) {
        int room = text.length() - 1;
        for (char separator : new char[] {'\n', ' '}) {
            int end = text.lastIndexOf(separator, room - 1) + 1;
            if (end > room / 2) {
                return end;
            }
        }
        int whole = Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room;
        BreakIterator characters = BreakIterator.getCharacterInstance(Locale.ROOT);
        characters.setText(text);
        int end = characters.isBoundary(whole) ? whole : characters.preceding(whole);
        return end > room / 2 && !Character.isLowSurrogate(text.charAt(end)) ? end : whole;
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
