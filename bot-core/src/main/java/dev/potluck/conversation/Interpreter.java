package dev.potluck.conversation;

import dev.potluck.delivery.Received;
import dev.potluck.messages.Content;
import dev.potluck.messages.Reply;
import dev.potluck.text.Words;
import dev.potluck.understanding.Intent;
import dev.potluck.understanding.MessageReader;
import dev.potluck.understanding.Reading;
import java.util.Locale;
import java.util.Optional;

/** Finds the handlers for what an event holds. */
final class Interpreter {
    private static final Words WORDS = Words.of("conversation");

    private final Routes routes;
    private final MessageReader reader;

    Interpreter(Routes routes, MessageReader reader) {
        this.routes = routes;
        this.reader = reader;
        routes.action(Buttons.SAY, Turn::hear);
        Questions.register(routes);
    }

    Routes routes() {
        return routes;
    }

    void open(Turn turn) {
        Content content = turn.event().content();
        if (content instanceof Content.Text text) {
            openText(turn, text.text());
        } else if (content instanceof Content.Tap tap) {
            openTap(turn, tap.action());
        } else if (content instanceof Content.Call call) {
            turn.run(call);
        } else if (!routes.runHandler(turn, content)) {
            turn.say(WORDS.say("content.unsupported"));
        }
    }

    void hear(Turn turn, String typed) {
        String text = typed.strip();
        if (text.length() > Conversation.MESSAGE_LIMIT) {
            turn.say(WORDS.say("text.too-long", String.format(Locale.ROOT, "%,d", Conversation.MESSAGE_LIMIT)));
        } else if (text.length() > 1 && text.charAt(0) == '/' && Character.isLetter(text.charAt(1))) {
            Questions.close(turn);
            runCommand(turn, text);
        } else {
            Reading reading = reader.read(text);
            if (reading.intents().stream().noneMatch(Interpreter::isAnswer)) {
                Questions.close(turn);
            }
            if (!reading.unsure() || !routes.askSecondOpinion(turn, text)) {
                reading.intents().forEach(turn::handle);
            }
        }
    }

    void handle(Turn turn, Intent said) {
        Intent intent = routes.reworded(turn, said);
        turn.understood(intent.name());
        if (!routes.runHandler(turn, intent)) {
            routes.runHandler(turn, new Intent.Unknown());
        }
    }

    /** An edit takes the place of the message that it changes, so "2 eggs" edited to "3 eggs" is three eggs. */
    private void openText(Turn turn, String text) {
        Optional<Received.Earlier> earlier = turn.received().earlierVersion(turn.sql());
        if (earlier.isPresent() && earlier.get().sameText()) {
            return;
        }
        earlier.ifPresent(version -> {
            if (Undo.revert(turn, version.seq())) {
                turn.replies().discard();
                turn.say(WORDS.say("text.edited"));
            }
        });
        hear(turn, text);
    }

    private void openTap(Turn turn, String action) {
        Buttons.Tapped tapped = Buttons.tap(turn, action);
        if (tapped instanceof Buttons.Granted granted) {
            Content.Call call = granted.offer().call();
            // Saying something by button is a new message, which must not overwrite the one that offered it.
            turn.replies()
                    .tapped(
                            call.name().equals(Buttons.SAY.name())
                                    ? null
                                    : granted.offer().card(),
                            granted.offer().personal());
            if (!turn.run(call)) {
                remark(turn, "button.old");
            } else if (turn.understood().isEmpty()) {
                turn.understood(call.name());
            }
        } else if (tapped instanceof Buttons.Refused refused) {
            remark(turn, refused.sentence());
        }
    }

    private void runCommand(Turn turn, String text) {
        int end = 1;
        while (end < text.length() && !Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        String name = text.substring(1, end).toLowerCase(Locale.ROOT);
        if (!routes.runCommand(turn, name, text.substring(end).strip())) {
            turn.understood(new Intent.Unknown().name());
            turn.reply(Reply.text(WORDS.say("command.unknown"))
                    .row(turn.buttons().saying(WORDS.say("command.help"), "/help")));
        } else if (turn.understood().isEmpty()) {
            turn.understood(name);
        }
    }

    private static void remark(Turn turn, String sentence) {
        turn.reply(Reply.text(WORDS.say(sentence)).to(Reply.Audience.TAPPER));
    }

    private static boolean isAnswer(Intent intent) {
        return intent instanceof Intent.Yes || intent instanceof Intent.No;
    }
}
