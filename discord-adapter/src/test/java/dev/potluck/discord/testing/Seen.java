package dev.potluck.discord.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;

/** The messages that appeared or changed for someone in one step: in their channel, and from a server in private. */
public record Seen(List<BotMessage> messages, List<BotMessage> direct) {
    public String text() {
        return messages.stream().map(BotMessage::text).collect(Collectors.joining("\n\n"));
    }

    public List<String> labels() {
        return messages.stream().flatMap(message -> message.labels().stream()).toList();
    }

    public BotMessage only() {
        assertThat(messages).hasSize(1);
        return messages.get(0);
    }
}
