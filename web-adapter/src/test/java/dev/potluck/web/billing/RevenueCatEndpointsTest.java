package dev.potluck.web.billing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.bot.BotOptions;
import dev.potluck.plans.Customer;
import dev.potluck.plans.Limits;
import dev.potluck.plans.PlanOptions;
import dev.potluck.plans.premium.Tier;
import dev.potluck.testing.FakeRevenueCat;
import dev.potluck.testing.TestBot;
import dev.potluck.web.TestServer;
import dev.potluck.web.WebOptions;
import io.vertx.core.json.JsonObject;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RevenueCatEndpointsTest {
    private static final String PATH = "/webhooks/revenuecat";
    private static final String SECRET = "webhook-secret";

    @AutoClose
    private final FakeRevenueCat service = new FakeRevenueCat();

    private TestBot test;
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path folder) {
        PlanOptions plans = new PlanOptions(Limits.DEFAULT, null, service.options(), null, null);
        test = TestBot.in(folder, BotOptions.DEFAULT.with(plans), bot -> {});
        server = new TestServer(
                test.bot().hub(),
                new WebOptions("127.0.0.1", 0, "api-key", Set.of(), null),
                new RevenueCatEndpoints(test.bot().plans().revenueCat().orElseThrow(), SECRET));
    }

    @AfterEach
    void stop() {
        server.close();
        test.close();
    }

    @Test
    void aRenewalThenAnOlderExpiryThenARepeatIsStillPremium() {
        assertThat(send(event("0", "SOMETHING_NEW"))).isEqualTo(200);
        assertThat(tier("payer")).isEqualTo(Tier.FREE);
        service.entitle("payer", test.clock.instant().plus(Duration.ofDays(30)));

        assertThat(send(event("2", "RENEWAL"))).isEqualTo(200);
        assertThat(send(event("1", "EXPIRATION"))).isEqualTo(200);
        assertThat(send(event("1", "EXPIRATION"))).isEqualTo(200);

        assertThat(tier("payer")).isEqualTo(Tier.PREMIUM);
        assertThat(service.lookUps).hasSize(3);
    }

    @Test
    void aTransferRefreshesBothSides() {
        service.entitle("payer", null);
        send(event("1", "INITIAL_PURCHASE"));
        service.entitle("payer", Instant.EPOCH);
        service.entitle("heir", null);

        send(new JsonObject()
                .put("id", "2")
                .put("transferred_from", List.of("payer"))
                .put("transferred_to", List.of("heir")));

        assertThat(service.lookUps).containsExactlyInAnyOrder("payer", "payer", "heir");
        assertThat(List.of(tier("payer"), tier("heir"))).containsExactly(Tier.FREE, Tier.PREMIUM);
    }

    @Test
    void anEventThatCouldNotBeFollowedUpIsAskedForAgain() {
        service.entitle("payer", null);
        service.failWith(500, "{}");
        assertThat(send(event("1", "INITIAL_PURCHASE"))).isEqualTo(503);

        service.mend();
        test.clock.advance(Duration.ofMinutes(5));

        assertThat(send(event("1", "INITIAL_PURCHASE"))).isEqualTo(200);
        assertThat(service.lookUps).hasSize(2);
    }

    @Test
    void onlyAWellFormedEventWithTheSecretIsFollowedUp() {
        JsonObject body = new JsonObject().put("event", event("1", "RENEWAL"));

        assertThat(server.post(PATH, body).status()).isEqualTo(401);
        assertThat(server.post(PATH, body, "Authorization", "Bearer api-key").status())
                .isEqualTo(401);
        assertThat(server.post(PATH, "{", "Authorization", SECRET).status()).isEqualTo(400);
        assertThat(server.post(PATH, "{\"event\": 5}", "Authorization", SECRET).status())
                .isEqualTo(400);
        assertThat(send(event("2", "TEST"))).isEqualTo(200);
        assertThat(service.lookUps).isEmpty();
    }

    private int send(JsonObject event) {
        return server.post(PATH, new JsonObject().put("event", event), "Authorization", "Bearer " + SECRET)
                .status();
    }

    private Tier tier(String user) {
        return test.bot().plans().tier(Customer.api(user)).join();
    }

    private static JsonObject event(String id, String type) {
        return new JsonObject().put("id", id).put("type", type).put("app_user_id", "payer");
    }
}
