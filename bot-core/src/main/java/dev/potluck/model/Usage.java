package dev.potluck.model;

/**
 * The tokens of one call.
 *
 * @param cached the part of the input that the provider had cached
 */
record Usage(long input, long cached, long output) {
    private static final int CHARACTERS_A_TOKEN = 4;

    /** A stream that is cut short never reports its tokens, yet they are billed. */
    static Usage estimate(int inputCharacters, int outputCharacters) {
        return new Usage(inputCharacters / CHARACTERS_A_TOKEN, 0, outputCharacters / CHARACTERS_A_TOKEN);
    }

    long total() {
        return input + output;
    }
}
