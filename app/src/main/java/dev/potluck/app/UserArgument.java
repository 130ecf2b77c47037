package dev.potluck.app;

import dev.potluck.plans.premium.Account;
import java.util.Locale;
import java.util.Set;
import picocli.CommandLine;

/** The user that a command is about. */
final class UserArgument {
    private static final Set<String> PLATFORMS = Set.of(Account.API, "telegram", "discord", "web", "terminal");

    @CommandLine.Parameters(
            paramLabel = "USER",
            description = "An API user's id, or a platform and an id such as telegram:12345.")
    String text = "";

    /** An API id may hold a colon itself, so only a platform's name counts as a prefix. */
    Account account() {
        int colon = text.indexOf(':');
        String prefix = text.substring(0, Math.max(colon, 0)).toLowerCase(Locale.ROOT);
        Account account = PLATFORMS.contains(prefix)
                ? new Account(prefix, text.substring(colon + 1))
                : new Account(Account.API, text);
        if (account.id().isBlank()) {
            throw new StartException("USER must be an API user's id, or a platform and an id such as telegram:12345.");
        }
        return account;
    }

    String name() {
        Account account = account();
        return account.platform() + ":" + account.id();
    }
}
