package dev.potluck.plans;

import dev.potluck.messages.Event;
import dev.potluck.plans.premium.Account;
import org.jspecify.annotations.Nullable;

/**
 * Whom a request is charged to.
 *
 * @param payer what new identities from one place have in common, such as a visitor's network
 */
public record Customer(Account account, @Nullable String payer) {
    /** The key in an event's origin under which an adapter names the payer. */
    public static final String PAYER = "payer";

    public static Customer of(Event event) {
        return new Customer(Account.of(event), event.origin().get(PAYER));
    }

    public static Customer api(String userId) {
        return new Customer(new Account(Account.API, userId), null);
    }
}
