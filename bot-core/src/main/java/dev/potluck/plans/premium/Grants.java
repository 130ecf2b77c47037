package dev.potluck.plans.premium;

import dev.potluck.storage.Sql;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Premium by the operator's word, kept among the purchases. */
public final class Grants {
    public static final String SOURCE = "operator";

    private Grants() {}

    /** Takes the place of the account's earlier grant. The account need not have met the bot. */
    public static void grant(Sql sql, Account account, @Nullable Instant until, Instant now) {
        sql.update(
                "INSERT INTO purchases (source, id, holder, ends_at, renews, refunded, recorded_at)"
                        + " VALUES (?, ?, ?, ?, 0, 0, ?) ON CONFLICT (source, id) DO UPDATE SET ends_at = excluded.ends_at",
                SOURCE,
                account.digest(),
                account.digest(),
                until,
                now);
    }

    /** Ends the grants of the account and of those linked to it, and tells whether there were any. */
    public static boolean revoke(Sql sql, Account account) {
        int revoked = 0;
        for (Account linked : account.withLinked(sql)) {
            revoked += sql.update("DELETE FROM purchases WHERE source = ? AND holder = ?", SOURCE, linked.digest());
        }
        return revoked > 0;
    }
}
