package dev.potluck.telegram.testing;

import dev.potluck.messages.Button;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A message from the bot, as it stands.
 *
 * @param buttons each label with its data, in order
 * @param quotes the id of the message that it replies to, or null
 * @param topic null outside a forum topic
 * @param fileName null unless it is a document, whose content is then the text
 */
public record BotMessage(
        int id,
        String text,
        String html,
        List<Button> buttons,
        Integer quotes,
        Integer topic,
        String fileName,
        int edits) {
    private static final Pattern LINK = Pattern.compile("href=\"([^\"]*)\"");

    public List<String> labels() {
        return buttons.stream().map(Button::label).toList();
    }

    /** The first button whose label holds this text. */
    public Optional<Button> button(String label) {
        return buttons.stream().filter(button -> button.label().contains(label)).findFirst();
    }

    public String link() {
        return LINK.matcher(html).results().findFirst().orElseThrow().group(1).replace("&amp;", "&");
    }
}
