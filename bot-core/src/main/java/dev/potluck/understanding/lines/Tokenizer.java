package dev.potluck.understanding.lines;

import dev.potluck.food.Names;
import dev.potluck.understanding.lines.Token.Kind;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Cuts text into words, numbers, punctuation, emoji and line ends, in one pass. */
public final class Tokenizer {
    private static final String APOSTROPHES = "'’‘`´ʼ";
    private static final String FRACTION_SIGNS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞";
    private static final int LINE_SEPARATOR = 0x2028;
    private static final int FIRST_PICTOGRAPH = 0x2300;
    private static final int LAST_ASCII = 0x7f;

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;

    private Tokenizer(String text) {
        this.text = text;
    }

    /**
     * The tokens of a text, in order.
     *
     * @throws TextTooLongException past {@link IngredientReader#MAX_CHARACTERS}
     */
    public static List<Token> tokenize(String text) {
        if (text.length() > IngredientReader.MAX_CHARACTERS) {
            throw new TextTooLongException(text.length());
        }
        Tokenizer tokenizer = new Tokenizer(text);
        while (tokenizer.at < text.length()) {
            tokenizer.next();
        }
        return tokenizer.tokens;
    }

    private void next() {
        int start = at;
        int c = text.codePointAt(at);
        at += Character.charCount(c);
        if (c == '\n' || c == '\r' || c == LINE_SEPARATOR) {
            add(Kind.BREAK, start, "\n");
        } else if (Character.isLetter(c)) {
            word(start);
        } else if (Character.isDigit(c) || (c == '.' && startsDecimal(start))) {
            number(start);
        } else if (FRACTION_SIGNS.indexOf(c) >= 0) {
            add(Kind.NUMBER, start, compatible(text.substring(start, at)).replace('⁄', '/'));
        } else if (c >= FIRST_PICTOGRAPH && Character.getType(c) == Character.OTHER_SYMBOL) {
            add(Kind.EMOJI, start, text.substring(start, at));
        } else if (!isBlank(c)) {
            add(Kind.MARK, start, plainMark(c));
        }
    }

    private void word(int start) {
        boolean apostrophes = false;
        while (at < text.length()) {
            int c = text.codePointAt(at);
            if (APOSTROPHES.indexOf(c) >= 0 && at + 1 < text.length() && Character.isLetter(text.charAt(at + 1))) {
                apostrophes = true;
            } else if (!Character.isLetter(c) && !isAccent(c)) {
                break;
            }
            at += Character.charCount(c);
        }
        String typed = text.substring(start, at);
        tokens.add(new Token(Kind.WORD, typed, apostrophes ? foldAroundApostrophes(typed) : fold(typed), start, at));
    }

    private void number(int start) {
        boolean separated = text.charAt(start) == '.';
        while (at < text.length()) {
            char c = text.charAt(at);
            if (!separated && (c == '.' || c == ',') && isDigitAt(at + 1)) {
                separated = true;
            } else if (!Character.isDigit(c)) {
                break;
            }
            at++;
        }
        add(Kind.NUMBER, start, compatible(text.substring(start, at)));
    }

    private boolean startsDecimal(int dot) {
        return isDigitAt(dot + 1) && (dot == 0 || !Character.isLetterOrDigit(text.charAt(dot - 1)));
    }

    private boolean isDigitAt(int index) {
        return index < text.length() && Character.isDigit(text.charAt(index));
    }

    private void add(Kind kind, int start, String word) {
        tokens.add(new Token(kind, text.substring(start, at), word, start, at));
    }

    private static String foldAroundApostrophes(String typed) {
        StringBuilder word = new StringBuilder();
        int from = 0;
        for (int i = 0; i < typed.length(); i++) {
            if (APOSTROPHES.indexOf(typed.charAt(i)) >= 0) {
                word.append(fold(typed.substring(from, i))).append('\'');
                from = i + 1;
            }
        }
        return word.append(fold(typed.substring(from))).toString();
    }

    private static String fold(String typed) {
        return Names.normalise(compatible(typed));
    }

    /** Undoes ligatures and full-width forms, as in text copied from a PDF. */
    private static String compatible(String typed) {
        for (int i = 0; i < typed.length(); i++) {
            if (typed.charAt(i) > LAST_ASCII) {
                return Normalizer.normalize(typed, Normalizer.Form.NFKC);
            }
        }
        return typed;
    }

    private static String plainMark(int c) {
        if (Character.getType(c) == Character.DASH_PUNCTUATION || c == '−') {
            return "-";
        }
        return switch (c) {
            case '⁄', '∕' -> "/";
            case '×' -> "x";
            case '、' -> ",";
            case '…' -> ".";
            default -> APOSTROPHES.indexOf(c) >= 0 ? "'" : compatible(Character.toString(c));
        };
    }

    private static boolean isAccent(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static boolean isBlank(int c) {
        return switch (Character.getType(c)) {
            case Character.SPACE_SEPARATOR,
                    Character.CONTROL,
                    Character.FORMAT,
                    Character.NON_SPACING_MARK,
                    Character.ENCLOSING_MARK -> true;
            default -> false;
        };
    }
}
