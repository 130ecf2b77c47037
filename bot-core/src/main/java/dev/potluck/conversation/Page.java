package dev.potluck.conversation;

import dev.potluck.messages.Block;
import dev.potluck.messages.Button;
import dev.potluck.messages.Reply;
import dev.potluck.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/**
 * One page of a long list, counted from 0.
 *
 * @param number held to the pages that there are, since a list may have shrunk since its button was sent
 */
public record Page(int number, int size, int total) {
    private static final Words WORDS = Words.of("conversation");

    public Page {
        number = Math.max(0, Math.min(number, (total - 1) / size));
    }

    public int count() {
        return Math.max(1, (total + size - 1) / size);
    }

    public int offset() {
        return number * size;
    }

    public <T> List<T> of(List<T> all) {
        return all.subList(offset(), Math.min(total, offset() + size));
    }

    /** Adds "Page 2 of 5" and the buttons to turn it, where there is more than one page. */
    public Reply addTo(Reply reply, BiFunction<String, Integer, Button> buttonToPage) {
        if (count() == 1) {
            return reply;
        }
        List<Button> row = new ArrayList<>();
        if (number > 0) {
            row.add(buttonToPage.apply(WORDS.say("page.previous"), number - 1));
        }
        if (number + 1 < count()) {
            row.add(buttonToPage.apply(WORDS.say("page.next"), number + 1));
        }
        return reply.and(new Block.Note(WORDS.say("page", number + 1, count()))).row(row);
    }
}
