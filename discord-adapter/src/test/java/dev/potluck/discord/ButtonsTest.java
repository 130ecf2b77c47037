package dev.potluck.discord;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.discord.testing.BotMessage;
import dev.potluck.discord.testing.Member;
import dev.potluck.discord.testing.Seen;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ButtonsTest extends Transcripts {
    @Test
    void aButtonThatIsSomeoneElsesOldOrForgedIsExplainedToTheTapperAlone() {
        BotMessage added = vegan.say("/add tofu").messages().get(0);

        assertThat(guest.tap("Undo").only().text()).contains("for someone else");
        assertThat(guest.tapData(added, "forged.0").only().text()).contains("no longer works");
        assertThat(guest.tapData(added, "a b c d").only().text()).contains("no longer works");
        assertThat(vegan.messages()).noneMatch(message -> message.text().contains("button"));
        assertThat(vegan.say("/pantry").text()).contains("tofu");
    }

    @Test
    void aPublicCardIsEditedByOthersAndByTimersLongAfterItsTokenExpired() {
        String card = vegan.say("/ballot").only().id();
        bot.core.clock.advance(Duration.ofMinutes(20));
        assertThat(guest.tap("Soup").only().id()).isEqualTo(card);

        bot.restart();
        BotMessage closed =
                guest.step(() -> bot.core.clock.advance(Duration.ofHours(1))).only();
        assertThat(closed.id()).isEqualTo(card);
        assertThat(closed.text()).isEqualTo("Votes: 101");
    }

    @Test
    void simultaneousTapsAllCount() {
        BotMessage card = vegan.say("/ballot").only();
        vegan.step(() ->
                IntStream.range(0, 12).forEach(i -> flat.member("diner" + i).press(card, "Soup")));

        assertThat(flat.messages()).extracting(BotMessage::text).containsExactly("Votes: 12");
    }

    @Test
    void aDeletedCardIsSentAgain() {
        flat.delete(vegan.say("/ballot").only());

        assertThat(guest.say("/ballot").only().text()).isEqualTo("Votes: 0");
        assertThat(takeRefusals()).containsOnly("Unknown Message");
    }

    @Test
    void whatFollowsFromAnEphemeralMessageStaysEphemeralExceptASharedCard() {
        vegan.say("/ballot");
        String diary = vegan.say("/diary").only().id();
        bot.core.clock.advance(Duration.ofMinutes(20));

        assertThat(vegan.tap("Next").only()).returns(diary, BotMessage::id).returns("Page 2", BotMessage::text);
        assertThat(vegan.tap("Quote").only())
                .returns(true, BotMessage::ephemeral)
                .returns("Dear diary", BotMessage::text);
        vegan.tap("Vote");
        assertThat(guest.messages()).extracting(BotMessage::text).containsExactly("Votes: 1");
    }

    @Test
    void twoPeoplesPersonalCardsOfOneNameNeverCross() {
        vegan.say("/diary");
        guest.say("/diary");
        vegan.tap("Next");

        assertThat(guest.messages()).extracting(BotMessage::text).containsExactly("Page 1");
        assertThat(vegan.messages()).extracting(BotMessage::text).endsWith("Page 2");
        assertThat(flat.messages()).isEmpty();
    }

    @Test
    void aButtonOnADivertedAnswerActsInItsServer() {
        Member alone = vegan.inPrivate();
        String diary = type(vegan, "/diary").direct().get(0).id();

        assertThat(alone.tap("Next").only()).returns(diary, BotMessage::id).returns("Page 2", BotMessage::text);
        assertThat(alone.tap("Quote").text()).isEqualTo("Dear diary");
        alone.tap("Vote");
        assertThat(flat.messages()).extracting(BotMessage::text).containsExactly("Votes: 1");
    }

    @Test
    void manyButtonsBecomeMenusAndEachStillWorks() {
        Seen offer = cook.say("/buttons 150");

        assertThat(offer.labels()).hasSize(150).doesNotHaveDuplicates();
        for (int dish : List.of(1, 26, 126, 150)) {
            assertThat(cook.tap("Dish " + dish + "!").text()).isEqualTo("Picked " + dish);
        }
    }
}
