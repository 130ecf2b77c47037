package dev.potluck.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.potluck.bot.BotOptions;
import dev.potluck.plans.premium.Account;
import dev.potluck.plans.premium.Grants;
import dev.potluck.testing.Talker;
import dev.potluck.testing.TestBot;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("store")
class AllowancesTest {
    private static final Customer COOK = Customer.api("cook");

    private TestBot test;

    @BeforeEach
    void start(@TempDir Path folder) {
        Limits limits = new Limits(Limits.DEFAULT.model(), new Limits.Hourly(0, 5), 0, 1000);
        test = TestBot.in(folder, BotOptions.DEFAULT.with(PlanOptions.of(limits)), bot -> {});
    }

    @AfterEach
    void stop() {
        test.close();
    }

    @Test
    void tenAnHourSurviveARestartAndCreateNobody() {
        assertThat(Takes.granted(100, COOK, test)).isEqualTo(10);
        assertThat(test.bot()
                        .hub()
                        .meters()
                        .counter("potluck.limit.hits", "limit", "model")
                        .count())
                .isEqualTo(90);

        test.restart();
        test.clock.advance(Duration.ofSeconds(90));

        assertThat(Takes.refused(test, COOK))
                .isEqualTo(new Admission.Refused(
                        Duration.ofSeconds(3510),
                        "You've used this hour's AI requests. The next one is free in 59 minutes.",
                        null));
        assertThat(test.<Long>sql(sql -> sql.number("SELECT count(*) FROM people")))
                .isZero();
    }

    @Test
    void aFailedRequestIsGivenBack() {
        Admission.Granted granted = (Admission.Granted) Takes.one(test, COOK);
        assertThat(granted.remaining()).isEqualTo(9);

        granted.giveBack().join();

        assertThat(Takes.granted(20, COOK, test)).isEqualTo(10);
    }

    @Test
    void voiceHasItsOwnAllowance() {
        assertThat(test.bot().plans().take(Allowance.VOICE, COOK).join())
                .isInstanceOfSatisfying(
                        Admission.Refused.class,
                        refused -> assertThat(refused.sentence()).contains("doesn't include voice notes"));

        grant(COOK);
        Takes.granted(20, COOK, test);

        assertThat(test.bot().plans().take(Allowance.VOICE, COOK).join())
                .isInstanceOfSatisfying(
                        Admission.Granted.class,
                        granted -> assertThat(granted.remaining()).isEqualTo(4));
    }

    @Test
    void newVisitorsFromOneNetworkShareAnAllowanceButAPayerDoesNot() {
        assertThat(Takes.granted(7, visitor("first", "192.0.2.1"), test)).isEqualTo(7);
        assertThat(Takes.granted(20, visitor("second", "192.0.2.1"), test)).isEqualTo(3);
        assertThat(Takes.granted(20, visitor("first", "192.0.2.2"), test)).isEqualTo(3);

        grant(visitor("payer", null));
        assertThat(Takes.granted(20, visitor("payer", "192.0.2.1"), test)).isEqualTo(20);
    }

    @Test
    void beingForgottenDoesNotResetTheAllowance() {
        String person = test.person("cook").person().id();
        Takes.granted(10, COOK, test);

        test.sql(sql -> sql.update("DELETE FROM people WHERE id = ?", person));

        assertThat(test.person("cook").person().id()).isNotEqualTo(person);
        assertThat(Takes.granted(10, COOK, test)).isZero();
    }

    @Test
    void linkedAccountsShareAnAllowance() {
        String person = test.person("cook").person().id();
        test.sql(sql -> sql.update("INSERT INTO identities VALUES ('web', 'phone', ?)", person));

        Takes.granted(6, COOK, test);

        assertThat(Takes.granted(10, visitor("phone", null), test)).isEqualTo(4);
    }

    @Test
    void aSpentTokenBudgetRefusesEveryoneUntilMidnight() {
        grant(COOK);
        test.bot().plans().spent(600);
        assertThat(Takes.one(test, COOK)).isInstanceOf(Admission.Granted.class);

        test.bot().plans().spent(400);
        await().atMost(Duration.ofMinutes(1)).until(() -> Takes.one(test, COOK) instanceof Admission.Refused);
        assertThat(Takes.refused(test, COOK).sentence())
                .isEqualTo("I've used up today's AI budget. It's back in 12 hours.");

        test.clock.advance(Duration.ofHours(12));
        assertThat(Takes.one(test, COOK)).isInstanceOf(Admission.Granted.class);
    }

    @Test
    void planShowsTierUseAndResetTime() {
        Takes.granted(3, COOK, test);
        test.clock.advance(Duration.ofMinutes(18));

        Talker.Heard plan = test.person("cook").say("/plan");

        assertThat(plan.text())
                .contains("Free plan", "AI requests: 3 of 10 used in the last hour. One comes back in 42 minutes.");
        assertThat(plan.labels()).isEmpty();
    }

    private void grant(Customer customer) {
        test.bot()
                .hub()
                .database()
                .change(sql -> Grants.grant(sql, customer.account(), null, test.clock.instant()))
                .join();
    }

    private static Customer visitor(String cookie, String network) {
        return new Customer(new Account("web", cookie), network);
    }
}
