package dev.potluck.voice;

import java.util.Arrays;

/** An edit distance between two strings of {@link Pronouncer}'s sounds, in which likely mishearings cost less. */
final class SoundDistance {
    /** The cost of the likeliest mishearing: "b" for "p", or one short vowel for another. */
    static final int SLIP = 4;

    /** The cost of the next likeliest: "k" for "p", or a faint sound lost. */
    static final int NEAR = 6;

    private static final int FAR = 10;

    private static final String VOWELS = "aeiouAEIOUWYR";
    private static final String FAINT = "hwyr";

    /** Sounds that differ only in voicing, and vowels that accents trade. */
    private static final String SLIPS = "pb td kg fv sz CJ SC mnN aeiou iE eA oO uU uR";

    /** Sounds made the same way in another part of the mouth, or much the same way in the same part. */
    private static final String NEARS = "ptk bdg fTs vT vb Tt Td sS Ct CtS Jd lrw wU wO yE Rr " + VOWELS;

    private static final int SOUNDS = 128;
    private static final byte[][] SWAPS = swaps();

    private SoundDistance() {}

    static boolean isVowel(char sound) {
        return VOWELS.indexOf(sound) >= 0;
    }

    /** The distance, or any larger number than {@code most} once it is sure to be larger. Both are ASCII. */
    static int between(String heard, String meant, int most) {
        if (Math.abs(heard.length() - meant.length()) * NEAR > most) {
            return most + 1;
        }
        int[] row = new int[meant.length() + 1];
        for (int j = 1; j < row.length; j++) {
            row[j] = row[j - 1] + gap(meant.charAt(j - 1));
        }
        for (int i = 0; i < heard.length(); i++) {
            char sound = heard.charAt(i);
            int extra = gap(sound);
            int diagonal = row[0];
            row[0] += extra;
            int least = row[0];
            for (int j = 1; j < row.length; j++) {
                char other = meant.charAt(j - 1);
                int swapped = diagonal + SWAPS[sound][other];
                diagonal = row[j];
                row[j] = Math.min(swapped, Math.min(row[j] + extra, row[j - 1] + gap(other)));
                least = Math.min(least, row[j]);
            }
            if (least > most) {
                return least;
            }
        }
        return row[meant.length()];
    }

    private static int gap(char sound) {
        return sound == 'u' || FAINT.indexOf(sound) >= 0 ? NEAR : FAR;
    }

    private static byte[][] swaps() {
        byte[][] costs = new byte[SOUNDS][SOUNDS];
        for (byte[] row : costs) {
            Arrays.fill(row, (byte) FAR);
        }
        price(costs, NEARS, NEAR);
        price(costs, SLIPS, SLIP);
        for (int sound = 0; sound < SOUNDS; sound++) {
            costs[sound][sound] = 0;
        }
        return costs;
    }

    private static void price(byte[][] costs, String groups, int cost) {
        for (String group : groups.split(" ")) {
            group.chars().forEach(one -> group.chars().forEach(other -> costs[one][other] = (byte) cost));
        }
    }
}
