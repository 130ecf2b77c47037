package dev.potluck.voice;

import java.time.Duration;

/** What came of listening to one recording. */
public sealed interface Transcript {
    /** The words, on one line and never blank. */
    record Heard(String text) implements Transcript {}

    record TooLong(Duration limit) implements Transcript {}

    record TooLarge(int limitBytes) implements Transcript {}

    /** The reasons for having no words that need no detail. */
    enum Missed implements Transcript {
        /** Silence or noise. */
        NOTHING,
        /** The platform did not hand over the file. */
        NOT_FETCHED,
        /** Empty, broken, or not a recording at all. */
        DAMAGED,
        /** A format that only ffmpeg reads, and it is not installed. */
        NEEDS_FFMPEG,
        /** Too many notes are waiting. */
        BUSY,
        /** The model is still being downloaded. */
        NOT_READY,
        /** There is no model, or it failed. */
        UNAVAILABLE
    }
}
