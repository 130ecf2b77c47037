package dev.potluck.people;

import org.jspecify.annotations.Nullable;

/**
 * Someone the bot knows.
 *
 * @param id unguessable, and the same on every platform that they have linked
 * @param household the group chat whose pantry and list they use in private too, if any
 */
public record Person(String id, @Nullable String household) {
    /** The kitchen that they work on outside groups. Their own has their id. */
    public String kitchen() {
        return household == null ? id : household;
    }
}
