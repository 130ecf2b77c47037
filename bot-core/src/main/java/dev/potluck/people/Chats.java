package dev.potluck.people;

import dev.potluck.messages.Chat;
import dev.potluck.storage.Sql;

/** Keeps a group's identity when its platform gives it a new address, so that nothing stored has to move. */
public final class Chats {
    private Chats() {}

    /** The lasting id of a chat. For a group it is also the id of its kitchen. */
    public static String idOf(Sql sql, Chat chat) {
        if (!chat.group()) {
            return chat.key();
        }
        return sql.text(
                        "SELECT chat FROM chat_moves WHERE platform = ? AND address = ?",
                        chat.platform(),
                        chat.address())
                .orElse(chat.key());
    }

    /** The chat at the address that it has now. */
    public static Chat current(Sql sql, Chat chat) {
        if (!chat.group()) {
            return chat;
        }
        return sql.text("SELECT address FROM chat_moves WHERE chat = ?", idOf(sql, chat))
                .map(chat::at)
                .orElse(chat);
    }

    /** Records a group's new address. A repeat changes nothing. */
    public static void move(Sql sql, Chat from, String address) {
        sql.update(
                "INSERT INTO chat_moves (platform, address, chat) VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                from.platform(),
                address,
                idOf(sql, from));
    }
}
