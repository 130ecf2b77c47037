package dev.potluck.discord;

import dev.potluck.delivery.Hub;
import dev.potluck.delivery.Outgoing;
import dev.potluck.messages.Command;
import dev.potluck.messages.Content;
import dev.potluck.messages.Event;
import dev.potluck.messages.Reply;
import dev.potluck.messages.Sender;
import dev.potluck.text.Words;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.dv8tion.jda.api.entities.Message;
import net.dv8tion.jda.api.entities.Message.MessageFlag;
import net.dv8tion.jda.api.interactions.Interaction;
import net.dv8tion.jda.api.interactions.commands.OptionMapping;
import net.dv8tion.jda.api.interactions.commands.SlashCommandInteraction;
import net.dv8tion.jda.api.interactions.components.ComponentInteraction;
import net.dv8tion.jda.api.requests.Route;
import net.dv8tion.jda.api.requests.restaction.interactions.InteractionCallbackAction.ResponseType;
import net.dv8tion.jda.api.utils.data.DataObject;
import org.jspecify.annotations.Nullable;

/**
 * Hears commands and taps. Each is deferred before anything else is done, and stored whatever comes of that: if the
 * deferral was late the answer goes as an ordinary message, and if another node got there first the inbox drops it.
 */
final class Interactions {
    private static final Words WORDS = Words.of("discord");

    private final Hub hub;
    private final Rest rest;
    private final Intake intake;
    private final Closings closings;
    private final Entitlements entitlements;
    private final Responses responses;
    private final Set<String> personalCommands;

    Interactions(
            Hub hub,
            Rest rest,
            Intake intake,
            Responses responses,
            Entitlements entitlements,
            List<Command> catalogue) {
        this.hub = hub;
        this.rest = rest;
        this.intake = intake;
        this.responses = responses;
        this.closings = new Closings(hub, responses);
        this.entitlements = entitlements;
        this.personalCommands =
                catalogue.stream().filter(Command::personal).map(Command::name).collect(Collectors.toSet());
    }

    static CompletableFuture<DataObject> acknowledge(
            Rest rest, Interaction interaction, ResponseType type, @Nullable DataObject data) {
        DataObject body = DataObject.empty().put("type", type.getRaw());
        if (data != null) {
            body.put("data", data);
        }
        return rest.call(
                Route.Interactions.CALLBACK.compile(interaction.getId(), interaction.getToken()), Rest.json(body));
    }

    static Place placeOf(Interaction interaction) {
        return Place.of(interaction.getMessageChannel(), interaction.getGuild(), interaction.getUser());
    }

    void onCommand(SlashCommandInteraction command) {
        boolean ephemeral = command.isFromGuild() && personalCommands.contains(command.getName());
        DataObject data = DataObject.empty().put("flags", ephemeral ? MessageFlag.EPHEMERAL.getValue() : 0);
        CompletableFuture<?> deferred =
                acknowledge(rest, command, ResponseType.DEFERRED_CHANNEL_MESSAGE_WITH_SOURCE, data);

        String text = Stream.concat(
                        Stream.of("/" + command.getName()),
                        command.getOptions().stream().map(OptionMapping::getAsString))
                .collect(Collectors.joining(" "));
        Place place = placeOf(command);
        Origin origin = Origin.of(command.getId(), place).fromInteraction(tokenOf(command));
        Event event =
                new Event(command.getId(), place.chat(), senderOf(command), new Content.Text(text), origin.values());
        intake.follow(store(command, event, deferred, () -> closings.follow(event, tokenOf(command))));
    }

    void onTap(ComponentInteraction tap, String carried) {
        CompletableFuture<?> deferred = acknowledge(rest, tap, ResponseType.DEFERRED_MESSAGE_UPDATE, null);

        ButtonData data = ButtonData.read(carried);
        Place home = tap.isFromGuild() ? null : data.home();
        Place place = home == null ? placeOf(tap) : home;
        Message tapped = tap.getMessage();
        Origin origin = Origin.of(tap.getId(), place).fromTap(tapped.getId(), home != null || tapped.isEphemeral());
        if (home == null) {
            // A token answers where the tap was made, which for a diverted message is not its chat.
            origin = origin.fromInteraction(tokenOf(tap));
        }
        Event event =
                new Event(tap.getId(), place.chat(), senderOf(tap), new Content.Tap(data.action()), origin.values());
        intake.follow(store(tap, event, deferred, () -> CompletableFuture.completedFuture(null)));
    }

    private CompletableFuture<Void> store(
            Interaction interaction,
            Event event,
            CompletableFuture<?> deferred,
            Supplier<CompletableFuture<Void>> afterwards) {
        CompletableFuture<Void> prepared = CompletableFuture.allOf(deferred, entitlements.noteFrom(interaction));
        return intake.store(event, prepared)
                .handle((stored, failure) -> failure == null)
                .thenCompose(stored -> stored ? afterwards.get() : apologise(interaction, event, deferred));
    }

    private CompletableFuture<Void> apologise(Interaction interaction, Event event, CompletableFuture<?> deferred) {
        String sentence = WORDS.say("busy");
        Outgoing apology =
                new Outgoing(event.chat(), Reply.text(sentence), event.sender().account(), event.origin());
        return deferred.thenCompose(done -> responses.send(
                        apology, tokenOf(interaction), Part.Text.plain(sentence), interaction.isFromGuild()))
                .thenAccept(sent -> {});
    }

    private Token tokenOf(Interaction interaction) {
        return Token.issued(interaction.getToken(), hub.clock().instant());
    }

    private static Sender senderOf(Interaction interaction) {
        String name = interaction.getMember() == null
                ? interaction.getUser().getEffectiveName()
                : interaction.getMember().getEffectiveName();
        return new Sender(
                interaction.getUser().getId(), name, interaction.getUserLocale().getLocale());
    }
}
