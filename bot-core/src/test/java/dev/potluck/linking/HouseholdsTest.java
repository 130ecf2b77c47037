package dev.potluck.linking;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class HouseholdsTest {
    private TestBot test;
    private Talker alone;
    private Talker atHome;

    @BeforeEach
    void start(@TempDir Path folder) {
        test = TestBot.in(folder);
        alone = test.person("cook");
        atHome = test.member("cook", "flat");
        alone.say("/add 2 eggs, rice");
        atHome.say("/add 6 eggs");
    }

    @AfterEach
    void stop() {
        test.close();
    }

    @Test
    void aMemberUsesTheGroupsKitchenInPrivateUntilTheyStop() {
        assertThat(alone.say("/household join").text()).contains("send /household in that group");
        atHome.tap(atHome.say("/household").button("in private too"));
        alone.say("/add milk");
        assertThat(atHome.pantry()).containsExactly("6 eggs", "milk");

        alone.tap(alone.say("/household").button("Stop"));
        assertThat(alone.pantry()).containsExactly("2 eggs", "rice");
    }

    @Test
    void theirOwnPantryIsCopiedOnlyAtTheirTapAndOnce() {
        Talker.Heard joined = atHome.say("/household join");
        assertThat(joined.text()).doesNotContain("rice");
        test.member("guest", "flat").tap(joined.button("Copy"));
        assertThat(atHome.pantry()).containsExactly("6 eggs");

        assertThat(atHome.tap(joined.button("Copy")).text()).contains("Copied 1 food");
        assertThat(atHome.tap(joined.button("Copy")).text()).contains("already");
        assertThat(atHome.pantry()).containsExactly("6 eggs", "rice");
    }

    @Test
    void theGroupCanEndItForSomeoneWhoMovedOut() {
        atHome.say("/household join");
        test.member("guest", "other flat").say("/household reset");
        assertThat(alone.pantry()).containsExactly("6 eggs");
        test.member("guest", "flat").say("/household reset");
        assertThat(alone.pantry()).containsExactly("2 eggs", "rice");
    }
}
