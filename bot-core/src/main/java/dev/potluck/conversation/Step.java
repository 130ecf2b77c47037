package dev.potluck.conversation;

/** Something to do in a turn, inside its transaction. */
@FunctionalInterface
public interface Step {
    void apply(Turn turn);
}
