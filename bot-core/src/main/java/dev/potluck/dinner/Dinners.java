package dev.potluck.dinner;

import dev.potluck.chef.Chef;
import dev.potluck.conversation.Routes;
import dev.potluck.conversation.Subject;
import dev.potluck.conversation.Turn;
import dev.potluck.delivery.Hub;
import dev.potluck.knowledge.Knowledge;
import dev.potluck.messages.Command;
import dev.potluck.messages.Reply;
import dev.potluck.preferences.Preferences;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import dev.potluck.understanding.Wishes;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Group dinners as one subject, with /dinner itself: starting one, showing its card again, and calling it off. */
public final class Dinners implements Subject {
    private static final Words WORDS = Words.of("dinner");
    private static final int LONGEST_ARGUMENT = 300;

    private final Host host;
    private final GuestNeeds guestNeeds;

    public Dinners(Hub hub, Knowledge knowledge, Chef chef) {
        this.host = new Host(knowledge, chef, new Nudges(hub.inbox()));
        this.guestNeeds = new GuestNeeds(host);
    }

    @Override
    public void register(Routes routes) {
        routes.command(
                Command.of("dinner", WORDS.say("dinner.command"))
                        .taking(Command.Argument.TEXT, WORDS.say("dinner.hint")),
                this::command);
        routes.reword(this::meaning);
        routes.intent(
                Intent.DinnerStart.class,
                (turn, start) -> host.sitting(turn)
                        .ifPresentOrElse(
                                sitting -> showAgain(sitting, start.wishes()), () -> start(turn, start.wishes())));
        host.onSentence(routes, Intent.DinnerCancel.class, (sitting, cancel) -> cancel(sitting));
        host.onTap(routes, Tap.CANCEL, Dinners::cancel);
        host.onTap(routes, Tap.AGAIN, sitting -> {
            if (sitting.dinner().is(Ballot.Stage.DECIDED)) {
                start(sitting.turn(), Wishes.NONE);
            } else {
                showAgain(sitting, Wishes.NONE);
            }
        });
        List.of(new Seating(host), guestNeeds, new Proposing(host), new Voting(host), new Upkeep(host))
                .forEach(subject -> subject.register(routes));
    }

    /** Alone, "what should we cook?" asks for ideas. During a vote, "2" is a vote. */
    private Intent meaning(Turn turn, Intent intent) {
        if (intent instanceof Intent.DinnerStart start && !turn.chat().group()) {
            return new Intent.Suggest(start.wishes());
        }
        if (intent instanceof Intent.Pick pick
                && host.sitting(turn)
                        .filter(sitting -> sitting.dinner().is(Ballot.Stage.VOTING))
                        .isPresent()) {
            return new Intent.DinnerVote(pick.position());
        }
        return intent;
    }

    /** "/dinner in" and "/dinner vote 2" are the sentences, for chats where the bot hears only commands. */
    private void command(Turn turn, String argument) {
        if (argument.length() > LONGEST_ARGUMENT) {
            turn.say(WORDS.say("too-long"));
            return;
        }
        String[] words = argument.split("\\s+", 2);
        String rest = words.length > 1 ? words[1] : "";
        switch (words[0].toLowerCase(Locale.ROOT)) {
            case "guest", "guests" -> guests(turn, rest);
            case "deadline" -> host.atDinner(turn, sitting -> Voting.allow(sitting, rest));
            default -> turn.handle(step(argument).orElseGet(() -> new Intent.DinnerStart(wishes(argument))));
        }
    }

    private void guests(Turn turn, String numberOrNeeds) {
        if (numberOrNeeds.matches("[0-9]{1,4}")) {
            host.atDinner(turn, sitting -> Seating.withGuests(sitting, Integer.parseInt(numberOrNeeds)));
        } else {
            guestNeeds.command(turn, numberOrNeeds);
        }
    }

    private Optional<Intent> step(String argument) {
        return switch (argument.toLowerCase(Locale.ROOT)) {
            case "in", "join" -> Optional.of(new Intent.DinnerJoin(0));
            case "out", "leave" -> Optional.of(new Intent.DinnerLeave());
            case "close" -> Optional.of(new Intent.DinnerClose());
            case "cook" -> Optional.of(new Intent.DinnerCook());
            case "cancel" -> Optional.of(new Intent.DinnerCancel());
            default ->
                read(argument).stream()
                        .filter(intent -> intent.name().startsWith("dinner."))
                        .findFirst();
        };
    }

    private Wishes wishes(String argument) {
        Wishes wishes = Wishes.NONE;
        for (Intent intent : read(WORDS.say("dinner.sentence", argument))) {
            if (intent instanceof Intent.DinnerStart start) {
                wishes = wishes.and(start.wishes());
            } else if (intent instanceof Intent.Suggest suggest) {
                wishes = wishes.and(suggest.wishes());
            } else if (intent instanceof Intent.Restrict restrict) {
                wishes = wishes.and(Wishes.NONE.withRestrictions(restrict.restrictions()));
            }
        }
        return wishes;
    }

    private List<Intent> read(String text) {
        return host.knowledge().messages().read(text).intents();
    }

    private void start(Turn turn, Wishes wishes) {
        Dinner dinner = Dinner.in(turn.chat(), Terms.of(wishes, Preferences.of(turn)));
        if (dinner.terms().asksTooMuch()) {
            turn.say(WORDS.say("too-long"));
            return;
        }
        DinnerRows.remove(turn.sql(), turn.chatId());
        DinnerRows.put(turn.sql(), turn.chatId(), dinner, turn.now());
        new Sitting(host, turn, dinner).settle(Diner.of(turn));
    }

    /** The card has scrolled away, so it moves to the end of the chat. Any wishes are added to the dinner's. */
    private static void showAgain(Sitting sitting, Wishes wishes) {
        Turn turn = sitting.turn();
        Dinner dinner = sitting.dinner();
        Terms terms = dinner.terms().wishing(wishes);
        if (terms.asksTooMuch()) {
            turn.say(WORDS.say("too-long"));
            return;
        }
        sitting.post(Reply.text(WORDS.say("card.moved")).onCard(dinner.card()));
        sitting.settle(dinner.with(terms).onNewCard(turn.chat()));
        if (sitting.dinner().is(Ballot.Stage.DECIDED)) {
            turn.reply(Reply.text(WORDS.say("decided.already"))
                    .row(turn.buttons().forAnyone(WORDS.say("button.new"), Tap.AGAIN, new Tap(dinner.id(), ""))));
        }
    }

    private static void cancel(Sitting sitting) {
        sitting.ifOrganiser(() -> {
            sitting.callOff();
            sitting.turn().say(WORDS.say("cancelled"));
        });
    }
}
