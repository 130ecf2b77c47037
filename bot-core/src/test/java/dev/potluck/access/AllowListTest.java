package dev.potluck.access;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.BotOptions;
import dev.potluck.messages.Chat;
import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AllowListTest {
    @Test
    void strangersAreToldTheirIdAndNothingIsKept(@TempDir Path folder) {
        AllowList list = new AllowList(Set.of("telegram:1", "telegram:-5"));
        try (TestBot bot = TestBot.in(folder, BotOptions.DEFAULT.with(list), core -> {})) {
            Talker stranger = bot.talker(Chat.direct("telegram", "2"), "2");
            assertThat(stranger.say("/add eggs").text()).contains("telegram:2");
            assertThat(bot.<Long>sql(sql -> sql.number("SELECT count(*) FROM people")))
                    .isZero();

            assertThat(bot.talker(Chat.direct("telegram", "1"), "1")
                            .say("/add eggs")
                            .text())
                    .contains("Added");
            assertThat(bot.talker(Chat.group("telegram", "-5"), "2")
                            .say("/add eggs")
                            .text())
                    .contains("Added");
            assertThat(bot.talker(Chat.group("telegram", "-6"), "2")
                            .say("/add eggs")
                            .text())
                    .contains("telegram:-6");
            assertThat(bot.talker(Chat.direct("discord", "1"), "1")
                            .say("/add eggs")
                            .text())
                    .contains("discord:1");
        }
    }
}
