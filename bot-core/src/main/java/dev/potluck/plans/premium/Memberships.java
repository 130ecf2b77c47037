package dev.potluck.plans.premium;

import dev.potluck.delivery.Hub;
import dev.potluck.people.People;
import dev.potluck.people.Person;
import dev.potluck.storage.Sql;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Finds where someone stands over all their linked accounts: first in the store, then at each outside source. */
public final class Memberships {
    private final Hub hub;
    private final List<PremiumSource> outside;

    private record Stored(@Nullable String person, List<Account> accounts, List<Pass> passes) {}

    public Memberships(Hub hub, List<PremiumSource> outside) {
        this.hub = hub;
        this.outside = List.copyOf(outside);
    }

    public CompletableFuture<Membership> of(Account account, Freshness freshness) {
        return hub.database().read(sql -> stored(sql, account)).thenCompose(stored -> {
            CompletableFuture<List<Pass>> passes = CompletableFuture.completedFuture(stored.passes());
            for (PremiumSource source : outside) {
                passes = passes.thenCompose(found -> found.isEmpty()
                        ? source.passes(stored.accounts(), freshness)
                        : CompletableFuture.completedFuture(found));
            }
            return passes.thenApply(found -> new Membership(stored.person(), found));
        });
    }

    private Stored stored(Sql sql, Account account) {
        String person = People.find(sql, account.platform(), account.id())
                .map(Person::id)
                .orElse(null);
        List<Account> accounts = person == null ? List.of(account) : Account.allOf(sql, person);
        return new Stored(
                person, accounts, Purchases.passes(sql, accounts, hub.clock().instant()));
    }
}
