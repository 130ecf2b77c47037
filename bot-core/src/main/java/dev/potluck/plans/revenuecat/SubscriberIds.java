package dev.potluck.plans.revenuecat;

import dev.potluck.plans.premium.Account;
import dev.potluck.storage.Sql;
import dev.potluck.storage.Tokens;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The ids under which RevenueCat knows accounts. An API caller's is used as given. A chat user's is random, and is made
 * when they first ask for the purchase page, so those who never did are never looked up.
 */
public final class SubscriberIds {
    private static final int LONGEST = 100;

    private SubscriberIds() {}

    /** The id that was made for this account, if one was. */
    public static Optional<String> issued(Sql sql, Account account) {
        return sql.text("SELECT subscriber FROM revenuecat_ids WHERE holder = ?", account.digest());
    }

    static Optional<String> find(Sql sql, Account account) {
        return account.platform().equals(Account.API) && isValid(account.id())
                ? Optional.of(account.id())
                : issued(sql, account);
    }

    static String findOrIssue(Sql sql, Account account) {
        return find(sql, account).orElseGet(() -> {
            sql.update(
                    "INSERT INTO revenuecat_ids (holder, subscriber) VALUES (?, ?) ON CONFLICT DO NOTHING",
                    account.digest(),
                    Tokens.random());
            return issued(sql, account).orElseThrow();
        });
    }

    /** Whether RevenueCat takes the id, and it stays one segment of a path. */
    static boolean isValid(String id) {
        return !id.isBlank() && id.length() <= LONGEST && !id.contains("/") && !id.equals(".") && !id.equals("..");
    }

    static String inPath(String id) {
        return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
    }
}
