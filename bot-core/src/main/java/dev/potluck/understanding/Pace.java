package dev.potluck.understanding;

/** How much time the cook wants to spend. */
public enum Pace {
    QUICK,
    NORMAL,
    ELABORATE
}
