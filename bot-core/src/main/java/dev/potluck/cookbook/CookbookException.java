package dev.potluck.cookbook;

import java.util.List;

/** Recipe files with mistakes. The message has one line for each, with its file, line and fix. */
public final class CookbookException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_SHOWN = 50;

    CookbookException(List<String> problems) {
        super(describe(problems));
    }

    CookbookException(String problem, Throwable cause) {
        super(problem, cause);
    }

    private static String describe(List<String> problems) {
        if (problems.size() <= MOST_SHOWN) {
            return String.join("\n", problems);
        }
        return String.join("\n", problems.subList(0, MOST_SHOWN)) + "\nand " + (problems.size() - MOST_SHOWN) + " more";
    }
}
