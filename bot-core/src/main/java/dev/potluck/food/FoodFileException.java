package dev.potluck.food;

import java.util.List;

/** Food files with mistakes. The message has one line for each, with its file, line and fix. */
public final class FoodFileException extends RuntimeException {
    private static final long serialVersionUID = 1;

    FoodFileException(List<String> problems) {
        super(String.join("\n", problems));
    }

    FoodFileException(String problem, Throwable cause) {
        super(problem, cause);
    }
}
