package dev.potluck.discord;

import dev.potluck.messages.Attachment;
import dev.potluck.messages.Content;
import dev.potluck.messages.Event;
import dev.potluck.messages.Sender;
import dev.potluck.text.Words;
import java.time.Clock;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import net.dv8tion.jda.api.entities.Guild;
import net.dv8tion.jda.api.entities.Message;
import net.dv8tion.jda.api.entities.Role;
import net.dv8tion.jda.api.entities.SelfUser;
import net.dv8tion.jda.api.events.message.MessageReceivedEvent;
import net.dv8tion.jda.api.utils.data.DataArray;
import net.dv8tion.jda.api.utils.data.DataObject;

/** Hears direct messages, and those in a server that mention the bot or reply to it with a ping. */
final class Messages {
    private static final Words WORDS = Words.of("discord");

    /** Past this the inbox may have forgotten the first version, and would count the edit on top of it. */
    private static final Duration EDITABLE = Duration.ofDays(1);

    private final Intake intake;
    private final Channels channels;
    private final Clock clock;

    Messages(Intake intake, Channels channels, Clock clock) {
        this.intake = intake;
        this.channels = channels;
        this.clock = clock;
    }

    void onNew(MessageReceivedEvent received) {
        Message message = received.getMessage();
        if (!isFromPerson(message)) {
            return;
        }
        if (isWithheld(message) && (isForBot(message) || mentionsBotsRole(received))) {
            intake.follow(tell(message, "unreadable"));
        } else if (isForBot(message)) {
            List<Content> contents = contents(message);
            for (int i = 0; i < contents.size(); i++) {
                store(message, message.getId() + "." + i, contents.get(i));
            }
        }
    }

    /** Discord also reports a pin or a link preview as an update; those have no new time of editing. */
    void onUpdate(Message message) {
        OffsetDateTime edited = message.getTimeEdited();
        boolean recent = message.getTimeCreated().toInstant().plus(EDITABLE).isAfter(clock.instant());
        if (edited != null
                && recent
                && isFromPerson(message)
                && isForBot(message)
                && !message.getContentRaw().isEmpty()
                && message.getAttachments().isEmpty()) {
            store(
                    message,
                    message.getId() + "@" + edited.toInstant(),
                    new Content.Text(text(message), message.getId()));
        }
    }

    private void store(Message message, String id, Content content) {
        Guild server = message.isFromGuild() ? message.getGuild() : null;
        Place place = Place.of(message.getChannel(), server, message.getAuthor());
        String name = message.getMember() == null
                ? message.getAuthor().getEffectiveName()
                : message.getMember().getEffectiveName();
        Sender sender = new Sender(message.getAuthor().getId(), name, null);
        Event event = new Event(
                id,
                place.chat(),
                sender,
                content,
                Origin.of(id, place).fromMessage(message.getId()).values());
        intake.follow(intake.store(event, CompletableFuture.completedFuture(null))
                .exceptionallyCompose(failure -> tell(message, "busy")));
    }

    /** The message's id is the nonce, so two nodes that both heard it say this once. */
    private CompletableFuture<Void> tell(Message message, String sentence) {
        return channels.say(message.getChannelId(), WORDS.say(sentence), message.getId(), message.getId())
                .thenAccept(sent -> {});
    }

    private static boolean isFromPerson(Message message) {
        return !message.getAuthor().isBot()
                && !message.isWebhookMessage()
                && !message.getType().isSystem();
    }

    private static boolean isForBot(Message message) {
        return !message.isFromGuild()
                || message.getMentions().getUsers().contains(message.getJDA().getSelfUser());
    }

    /** With no privileged intent, a mention of the bot's role and a reply to a command's answer both arrive empty. */
    private static boolean isWithheld(Message message) {
        return message.isFromGuild()
                && message.getContentRaw().isEmpty()
                && message.getAttachments().isEmpty()
                && message.getStickers().isEmpty();
    }

    /** JDA looks for roles in the text, which is what is missing. */
    private static boolean mentionsBotsRole(MessageReceivedEvent received) {
        Role role = received.getGuild().getBotRole();
        DataObject frame = received.getRawData();
        return role != null
                && frame != null
                && frame.getObject("d").getArray("mention_roles").stream(DataArray::getString)
                        .anyMatch(role.getId()::equals);
    }

    private static List<Content> contents(Message message) {
        String text = text(message);
        List<Content> contents = new ArrayList<>();
        boolean captioned = false;
        for (Message.Attachment attached : message.getAttachments()) {
            Attachment file = Attachments.describe(message, attached);
            String type = Objects.requireNonNullElse(attached.getContentType(), "");
            if (message.isVoiceMessage() || type.startsWith("audio/")) {
                contents.add(new Content.Voice(file));
            } else {
                contents.add(
                        type.startsWith("image/") ? new Content.Photo(file, text) : new Content.Document(file, text));
                captioned = true;
            }
        }
        if (contents.isEmpty() || (!captioned && !text.isEmpty())) {
            contents.add(new Content.Text(text, message.getId()));
        }
        return contents;
    }

    private static String text(Message message) {
        SelfUser bot = message.getJDA().getSelfUser();
        String text = message.getContentRaw()
                .replace("<@!" + bot.getId() + ">", bot.getAsMention())
                .strip();
        String rest = text.replace(bot.getAsMention(), "").strip();
        boolean punctuated = text.startsWith(bot.getAsMention()) && (rest.startsWith(",") || rest.startsWith(":"));
        return punctuated ? rest.substring(1).strip() : rest;
    }
}
