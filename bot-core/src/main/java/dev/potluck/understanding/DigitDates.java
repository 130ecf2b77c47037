package dev.potluck.understanding;

import dev.potluck.understanding.lines.Token;
import dev.potluck.understanding.phrases.Phrase;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Spells out a date in digits where one is expected, before it can be taken for a fraction. */
final class DigitDates {
    private static final Phrase CUE = English.phrase("date-cue");
    private static final Pattern DATE = Pattern.compile("(\\d{1,2})[/.-](\\d{1,2})(?:[/.-](\\d{4}|\\d{2}))?");
    private static final int LONGEST_DATE = "14/03/2027".length();
    private static final int FULL_YEAR = 4;

    /** Stands for a date such as 3/4, which means different days in different countries. */
    private static final String UNCLEAR = "someday";

    private DigitDates() {}

    static List<Token> spelledOut(Passage said) {
        List<Token> tokens = new ArrayList<>();
        int expected = Phrase.NOWHERE;
        int at = 0;
        while (at < said.size()) {
            int end = at == expected ? endOfDigits(said, at) : at;
            Matcher date = end > at ? DATE.matcher(joined(said.tokens(at, end))) : null;
            if (date != null && date.matches()) {
                for (String word : words(date.group(1), date.group(2), date.group(3))) {
                    tokens.add(token(said.token(at), word));
                }
                at = end;
            } else {
                expected = Math.max(expected, CUE.endFrom(said.words(), at));
                tokens.add(said.token(at++));
            }
        }
        return tokens;
    }

    /** The end of the last number in the run of touching tokens that starts here. */
    private static int endOfDigits(Passage said, int from) {
        int end = from;
        for (int at = from; at < Math.min(said.size(), from + LONGEST_DATE); at++) {
            if (at > from && said.token(at - 1).end() != said.token(at).start()) {
                break;
            }
            end = said.token(at).kind() == Token.Kind.NUMBER ? at + 1 : end;
        }
        return end;
    }

    private static String joined(List<Token> tokens) {
        return String.join("", tokens.stream().map(Token::text).toList());
    }

    /** A year of two digits is left out: the next such day is nearly always the one meant. */
    private static List<String> words(String first, String second, @Nullable String year) {
        int month = Math.min(Integer.parseInt(first), Integer.parseInt(second));
        int day = Math.max(Integer.parseInt(first), Integer.parseInt(second));
        int months = Month.values().length;
        if (month < 1 || month > months || (day <= months && day != month)) {
            return List.of(UNCLEAR);
        }
        return year != null && year.length() == FULL_YEAR
                ? List.of(year, Integer.toString(month), Integer.toString(day))
                : List.of(Integer.toString(day), Month.of(month).name().toLowerCase(Locale.ROOT));
    }

    private static Token token(Token old, String word) {
        Token.Kind kind = Character.isDigit(word.charAt(0)) ? Token.Kind.NUMBER : Token.Kind.WORD;
        return new Token(kind, word, word, old.start(), old.end());
    }
}
