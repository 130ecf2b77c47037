package dev.potluck.preferences;

import dev.potluck.conversation.Key;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Subject;
import dev.potluck.conversation.Turn;
import dev.potluck.food.Allergen;
import dev.potluck.food.Diet;
import dev.potluck.messages.Block;
import dev.potluck.messages.Button;
import dev.potluck.messages.Command;
import dev.potluck.messages.Reply;
import dev.potluck.restrictions.Restriction;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Adding and lifting allergies, diets and dislikes. An allergy is lifted only on a confirmation or an undo. */
final class RestrictionTalk implements Subject {
    private static final Words WORDS = Words.of("preferences");
    private static final Key<Restriction.Kind> OPEN = new Key<>("restrictions.open", Restriction.Kind.class);
    private static final Key<Restriction> TOGGLE = new Key<>("restrictions.toggle", Restriction.class);
    private static final Key<Edit> LIFT = new Key<>("restrictions.lift", Edit.class);
    private static final Key<Edit> REVERT = new Key<>("restrictions.revert", Edit.class);
    private static final int PER_ROW = 3;

    private record Edit(List<Restriction> added, List<Restriction> lifted) {
        Edit inverse() {
            return new Edit(/* added= */ lifted, /* lifted= */ added);
        }
    }

    /** News, so that the word on labels follows all that one message says. */
    private record Noted(List<Restriction> added) {}

    @Override
    public void register(Routes routes) {
        routes.command(
                Command.of("allergy", WORDS.say("allergy.command"))
                        .taking(Command.Argument.TEXT, WORDS.say("allergy.hint"))
                        .asPersonal(),
                (turn, text) -> {
                    if (text.isEmpty()) {
                        turn.reply(grid(turn, Restriction.Kind.ALLERGY));
                    } else {
                        turn.hear(WORDS.say("allergy.sentence", text));
                    }
                });
        routes.intent(Intent.Restrict.class, (turn, intent) -> restrict(turn, intent.restrictions()));
        routes.intent(Intent.Unrestrict.class, (turn, intent) -> unrestrict(turn, intent.restrictions()));
        routes.action(OPEN, (turn, kind) -> {
            turn.personal();
            turn.replace(grid(turn, kind));
        });
        routes.after(Noted.class, (turn, noted) -> {
            Reply notice = labelNotice(turn, noted.added());
            if (!notice.blocks().isEmpty()) {
                turn.reply(notice);
            }
        });
        routes.action(TOGGLE, RestrictionTalk::toggle);
        routes.action(LIFT, (turn, edit) -> lift(turn, edit.lifted()));
        routes.action(REVERT, RestrictionTalk::revert);
    }

    /** Telegram shows a personal reply to the whole group, so there the menu counts restrictions and names none. */
    static List<String> summary(Turn turn, Preferences preferences) {
        List<Restriction> all = preferences.restrictions();
        if (all.isEmpty()) {
            return List.of(WORDS.say("restrictions.none"));
        }
        if (turn.chat().group()) {
            return List.of(WORDS.say("restrictions.hidden"));
        }
        return Arrays.stream(Restriction.Kind.values())
                .filter(kind -> !ofKind(all, kind).isEmpty())
                .map(kind -> WORDS.say("summary." + Option.text(kind), labels(ofKind(all, kind))))
                .toList();
    }

    static List<Button> menuButtons(Turn turn) {
        return Stream.of(Restriction.Kind.ALLERGY, Restriction.Kind.DIET)
                .map(kind -> turn.buttons().of(WORDS.say("open." + Option.text(kind)), OPEN, kind))
                .toList();
    }

    private static void restrict(Turn turn, List<Restriction> added) {
        turn.personal();
        Preferences before = Preferences.of(turn);
        if (before.restrictions().size() + added.size() > Preferences.MOST_RESTRICTIONS) {
            turn.say(WORDS.say("restrictions.full", Preferences.MOST_RESTRICTIONS));
            return;
        }
        Edit made = apply(turn, new Edit(added, List.of()));
        if (!made.added().isEmpty()) {
            turn.undo().with(REVERT, made.inverse());
        }
        for (Restriction.Kind kind : Restriction.Kind.values()) {
            if (!ofKind(added, kind).isEmpty()) {
                turn.say(WORDS.say("added." + Option.text(kind), labels(ofKind(added, kind))));
            }
        }
        turn.reply(Reply.of().row(turn.undo().row()));
        turn.announce(new Noted(added));
    }

    private static void unrestrict(Turn turn, List<Restriction> named) {
        turn.personal();
        List<Restriction> lifted = Preferences.of(turn).restrictions().stream()
                .filter(had -> named.isEmpty()
                        || named.stream().anyMatch(one -> one.id().equals(had.id())))
                .toList();
        if (lifted.isEmpty()) {
            turn.say(named.isEmpty() ? WORDS.say("lift.nothing") : WORDS.say("lift.absent", labels(named)));
        } else if (ofKind(lifted, Restriction.Kind.ALLERGY).isEmpty()) {
            lift(turn, lifted);
        } else {
            String question = named.isEmpty() && turn.chat().group()
                    ? WORDS.say("lift.ask.all")
                    : WORDS.say("lift.ask", labels(lifted));
            turn.confirm(Reply.text(question), WORDS.say("lift.yes"), LIFT, new Edit(List.of(), lifted));
        }
    }

    private static void lift(Turn turn, List<Restriction> lifted) {
        turn.personal();
        Edit made = apply(turn, new Edit(List.of(), lifted));
        turn.undo().with(REVERT, made.inverse());
        String sentence = turn.chat().group() ? WORDS.say("lifted.hidden") : WORDS.say("lifted", labels(lifted));
        turn.reply(Reply.text(sentence).row(turn.undo().row()));
    }

    private static void revert(Turn turn, Edit edit) {
        turn.personal();
        apply(turn, edit);
        turn.say(
                edit.lifted().isEmpty()
                        ? WORDS.say("undone.lift", labels(edit.added()))
                        : WORDS.say("undone.add", labels(edit.lifted())));
    }

    private static void toggle(Turn turn, Restriction restriction) {
        turn.personal();
        boolean had = Preferences.of(turn).restrictions().contains(restriction);
        if (had && restriction.kind() == Restriction.Kind.ALLERGY) {
            unrestrict(turn, List.of(restriction));
            return;
        }
        List<Restriction> one = List.of(restriction);
        apply(turn, had ? new Edit(List.of(), one) : new Edit(one, List.of()));
        turn.replace(grid(turn, restriction.kind()).and(labelNotice(turn, one)));
    }

    private static Reply grid(Turn turn, Restriction.Kind kind) {
        if (turn.chat().group()) {
            return Reply.text(WORDS.say("grid.private"));
        }
        List<Restriction> had = Preferences.of(turn).restrictions();
        Stream<String> ids = kind == Restriction.Kind.ALLERGY
                ? Arrays.stream(Allergen.values()).map(Allergen::id)
                : Arrays.stream(Diet.values()).map(Diet::id);
        List<Button> buttons = ids.map(id -> new Restriction(id, kind))
                .map(one -> turn.buttons()
                        .of(WORDS.say(had.contains(one) ? "chosen" : "unchosen", one.label()), TOGGLE, one))
                .toList();
        return Reply.text(WORDS.say("grid." + Option.text(kind)))
                .rows(buttons, PER_ROW)
                .row(turn.buttons().of(WORDS.say("back"), PreferenceTalk.MENU, true));
    }

    /** Said once to each person, with their first allergy or diet. */
    private static Reply labelNotice(Turn turn, List<Restriction> added) {
        Preferences preferences = Preferences.of(turn);
        if (preferences.labelsMentioned() || added.equals(ofKind(added, Restriction.Kind.DISLIKE))) {
            return Reply.of();
        }
        Draft.edit(preferences, draft -> draft.labelsMentioned = true)
                .save(turn.sql(), turn.person().id());
        return Reply.of(new Block.Note(WORDS.say("labels")));
    }

    /** Returns what really changed. */
    private static Edit apply(Turn turn, Edit edit) {
        Preferences before = Preferences.of(turn);
        Preferences after = Draft.edit(before, draft -> {
            draft.restrictions.removeAll(edit.lifted());
            edit.added().forEach(draft::restrict);
        });
        after.save(turn.sql(), turn.person().id());
        turn.announce(new RestrictionsChanged(turn.person().id()));
        return new Edit(without(after, before), without(before, after));
    }

    private static List<Restriction> without(Preferences these, Preferences those) {
        return these.restrictions().stream()
                .filter(one -> !those.restrictions().contains(one))
                .toList();
    }

    private static List<Restriction> ofKind(List<Restriction> all, Restriction.Kind kind) {
        return all.stream().filter(one -> one.kind() == kind).toList();
    }

    private static String labels(List<Restriction> restrictions) {
        return Words.and(restrictions.stream().map(Restriction::label).toList());
    }
}
