package dev.potluck.plans;

import com.fasterxml.jackson.databind.JsonNode;
import dev.potluck.people.Belongings;
import dev.potluck.plans.premium.Account;
import dev.potluck.plans.premium.Purchases;
import dev.potluck.storage.Json;
import dev.potluck.storage.Sql;
import java.time.Instant;

/** Purchases in an export. They belong to accounts, so a merge has nothing to move and /forget leaves them. */
final class PlanBelongings implements Belongings {
    @Override
    public String name() {
        return "purchases";
    }

    @Override
    public JsonNode export(Sql sql, String person) {
        return Json.tree(Account.allOf(sql, person).stream()
                .flatMap(account -> Purchases.history(sql, account).stream())
                .toList());
    }

    @Override
    public void restore(Sql sql, String person, JsonNode part, Instant now) {
        // Anyone can write an export file, so it proves no payment.
    }
}
