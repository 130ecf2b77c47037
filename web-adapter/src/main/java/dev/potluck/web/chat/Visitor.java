package dev.potluck.web.chat;

import dev.potluck.messages.Chat;
import org.jspecify.annotations.Nullable;

/**
 * The browser behind a request.
 *
 * @param account a digest of its cookie, so that neither the store nor an allow-list holds a secret
 * @param network a digest of where it connects from; null on a server that only this machine can reach
 */
record Visitor(String account, @Nullable String network) {
    static final String PLATFORM = "web";

    Chat chat() {
        return Chat.direct(PLATFORM, account);
    }

    /** As the allow-list names them. */
    String id() {
        return PLATFORM + ":" + account;
    }
}
