package dev.potluck.expiry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.potluck.messages.Reply;
import dev.potluck.testing.Talker;
import dev.potluck.testing.Talker.Heard;
import dev.potluck.testing.TestBot;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class ExpiryTest {
    private TestBot bot;
    private Talker cook;

    /** The clock starts at noon UTC on Monday 4 January 2027. */
    @BeforeEach
    void start(@TempDir Path folder) {
        bot = TestBot.in(folder);
        cook = bot.person("cook");
    }

    @AfterEach
    void stop() {
        bot.close();
    }

    @Test
    void listsWhatGoesOffAndMarksEstimates() {
        cook.say("my time zone is London");
        assertThat(cook.say("/expiring").text()).startsWith("Nothing in the pantry goes off");
        cook.say("I have chicken and rice");
        cook.say("milk until tomorrow");
        String notice = cook.say("what goes off soon?").text();
        assertThat(notice).contains("• milk · use by tomorrow").doesNotContain("rice");
        assertThat(notice.lines()).anyMatch(line -> line.contains("chicken") && line.endsWith("(estimate)"));
    }

    @Test
    void asksForTheZoneAndRemindsInIt() {
        cook.say("milk until Wednesday");
        assertThat(cook.tap(cook.say("/expiring").button("Remind me daily")).text())
                .contains("at 09:00", "Which time zone");
        bot.member("cook", "flat").say("my time zone is Asia/Tokyo");
        assertThat(due()).containsExactly(Instant.parse("2027-01-05T00:00:00Z"));

        bot.restart();
        passTheReminder();
        Heard screen = cook.screen();
        Reply reminder = screen.replies().get(screen.replies().size() - 1);
        assertThat(reminder.plainText()).contains("milk · use by tomorrow");
        assertThat(bot.member("cook", "flat").screen().text()).doesNotContain("milk");

        cook.tap(new Heard(List.of(), List.of(reminder)).button("Stop reminders"));
        assertThat(due()).isEmpty();
    }

    @Test
    void staysQuietAndFollowsDaylightSaving() {
        bot.clock.advance(Duration.between(bot.clock.instant(), Instant.parse("2027-03-27T12:00:00Z")));
        cook.say("my time zone is Europe/Berlin");
        cook.say("I have rice");
        cook.say("remind me every day at 6:30 pm");
        assertThat(due()).containsExactly(Instant.parse("2027-03-27T17:30:00Z"));
        int messages = cook.screen().replies().size();
        passTheReminder();
        assertThat(due()).containsExactly(Instant.parse("2027-03-28T16:30:00Z"));
        assertThat(cook.screen().replies()).hasSize(messages);
    }

    @Test
    void firesOnceOnTheDaysThatTheClocksChange() {
        Reminder reminder = Reminder.at(LocalTime.of(2, 30));
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        assertThat(reminder.next(Instant.parse("2027-03-27T23:30:00Z"), berlin)).isEqualTo("2027-03-28T01:30:00Z");
        assertThat(reminder.next(Instant.parse("2027-10-31T00:30:00Z"), berlin)).isEqualTo("2027-11-01T01:30:00Z");
    }

    @Test
    void isNotSwitchedOnForAGroup() {
        assertThat(bot.member("cook", "flat").say("turn on reminders").text()).contains("private chat");
        assertThat(due()).isEmpty();
    }

    private void passTheReminder() {
        Instant due = due().get(0);
        bot.clock.advance(Duration.between(bot.clock.instant(), due));
        await().atMost(Duration.ofMinutes(1)).until(() -> due().stream().anyMatch(due::isBefore));
    }

    private List<Instant> due() {
        return bot.sql(sql -> sql.list(row -> Instant.ofEpochMilli(row.getLong(1)), "SELECT due_at FROM timers"));
    }
}
