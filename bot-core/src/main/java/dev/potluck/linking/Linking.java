package dev.potluck.linking;

import dev.potluck.conversation.Key;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Subject;
import dev.potluck.conversation.Turn;
import dev.potluck.kitchen.Kitchens;
import dev.potluck.kitchen.Shelf;
import dev.potluck.messages.Block;
import dev.potluck.messages.Chat;
import dev.potluck.messages.Command;
import dev.potluck.messages.Reply;
import dev.potluck.people.Belongings;
import dev.potluck.people.Chats;
import dev.potluck.preferences.RestrictionsChanged;
import dev.potluck.storage.Sql;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** /link: one identity is given a code, another sends it, and they are one person from then on. */
public final class Linking implements Subject {
    private static final Words WORDS = Words.of("linking");
    private static final Key<Misses> MISSES = new Key<>("link.misses", Misses.class);
    private static final int MOST_MISSES = 5;
    private static final Duration MISSES_COUNT_FOR = Duration.ofMinutes(15);

    private record Misses(int count, Instant until) {}

    @Override
    public void register(Routes routes) {
        routes.command(
                Command.of("link", WORDS.say("link.command"))
                        .taking(Command.Argument.TEXT, WORDS.say("link.hint"))
                        .asPersonal(),
                (turn, code) -> link(turn, code, routes.belongings()));
        routes.intent(Intent.Link.class, (turn, intent) -> link(turn, "", routes.belongings()));
        routes.prune(Codes::prune);
    }

    private static void link(Turn turn, String code, List<Belongings> belongings) {
        if (turn.chat().group()) {
            // The answer is the same for a right code and a wrong one, so a group is no place to guess either.
            Codes.spend(turn.sql(), code);
            turn.personal();
            turn.say(WORDS.say(code.isEmpty() ? "link.private" : "link.exposed"));
        } else if (code.isEmpty()) {
            give(turn);
        } else {
            redeem(turn, code, belongings);
        }
    }

    private static void give(Turn turn) {
        String code = Codes.issue(turn.sql(), new Codes.Holder(turn.person().id(), turn.chat()), turn.now());
        turn.reply(Reply.of(
                new Block.Paragraph(WORDS.say("link.code", Codes.LIFE.toMinutes())),
                new Block.Paragraph(WORDS.say("link.line", code)),
                new Block.Note(WORDS.say("link.warning"))));
    }

    private static void redeem(Turn turn, String code, List<Belongings> belongings) {
        Misses misses = turn.memory()
                .recall(MISSES)
                .filter(counted -> counted.until().isAfter(turn.now()))
                .orElse(new Misses(0, turn.now().plus(MISSES_COUNT_FOR)));
        if (misses.count() >= MOST_MISSES) {
            turn.say(WORDS.say("link.wait", MISSES_COUNT_FOR.toMinutes()));
            return;
        }
        Optional<Codes.Holder> holder = lockHolder(turn, code);
        if (holder.isEmpty()) {
            turn.memory().remember(MISSES, new Misses(misses.count() + 1, misses.until()));
            turn.say(WORDS.say("link.wrong"));
            return;
        }
        Merger merger = new Merger(turn.sql(), turn.person().id(), holder.get().person());
        if (merger.from().equals(merger.into())) {
            turn.say(WORDS.say("link.same"));
        } else if (!merger.fits()) {
            turn.say(WORDS.say("link.full", Shelf.LIMIT));
        } else {
            Codes.spend(turn.sql(), code);
            merger.merge(belongings, turn.now());
            turn.refreshPerson();
            tell(turn, merger, holder.get().chat());
        }
    }

    /** Locks in the order that the holder's own turns do, then looks again, since someone else may have been first. */
    private static Optional<Codes.Holder> lockHolder(Turn turn, String code) {
        Sql sql = turn.sql();
        return Codes.holder(sql, code, turn.now()).flatMap(holder -> {
            sql.lock(Chats.idOf(sql, holder.chat()));
            sql.lock(holder.person());
            return Codes.holder(sql, code, turn.now());
        });
    }

    private static void tell(Turn turn, Merger merger, Chat holderChat) {
        turn.reply(Reply.text(WORDS.say("link.done")).row(turn.buttons().saying(WORDS.say("link.pantry"), "/pantry")));
        String platform = turn.chat().platform();
        String place = platform.substring(0, 1).toUpperCase(Locale.ROOT) + platform.substring(1);
        turn.send(
                holderChat,
                Reply.text(WORDS.say("link.told", turn.event().sender().name(), place)));
        turn.announce(new Linked(merger.from(), merger.into()));
        turn.announce(new RestrictionsChanged(merger.into()));
        for (Shelf.Kind kind : Shelf.Kind.values()) {
            turn.announce(new Kitchens.Changed(merger.into(), kind));
        }
    }
}
