package dev.potluck.cookbook;

/** A line of a recipe file that cannot be read. The message says how to mend it. */
final class Mistake extends Exception {
    private static final long serialVersionUID = 1;

    Mistake(String fix) {
        super(fix, null, false, false);
    }
}
