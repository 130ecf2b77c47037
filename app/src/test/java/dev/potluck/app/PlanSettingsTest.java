package dev.potluck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.potluck.plans.Limits;
import dev.potluck.plans.PlanOptions;
import dev.potluck.plans.redis.RedisServer;
import java.net.URI;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlanSettingsTest {
    @Test
    void nothingSetIsTheDefaults() {
        assertThat(options(Map.of())).isEqualTo(PlanOptions.DEFAULT);
    }

    @Test
    void raisingOnlyTheFreeLimitLeavesPayersNoWorseOff() {
        assertThat(options(Map.of("POTLUCK_LIMIT_FREE", "5000")).limits().model())
                .isEqualTo(new Limits.Hourly(5000, 5000));
    }

    @Test
    void furtherRedisNodesShareTheUrlsLogin() {
        RedisServer redis = options(Map.of(
                        "REDIS_URL", "rediss://:pw@one:26379/2", "REDIS_NODES", "two:26379", "REDIS_MODE", "Sentinel"))
                .redis();

        assertThat(redis.urls())
                .extracting(URI::toString)
                .containsExactly("rediss://:pw@one:26379/2", "rediss://:pw@two:26379/2");
        assertThat(redis).hasToString("Redis at one:26379");
    }

    @Test
    void settingsThatWouldLosePaymentsOrMakeNoSenseStopTheStart() {
        assertThatThrownBy(() -> options(Map.of("REVENUECAT_PURCHASE_URL", "https://pay.example.org/token")))
                .hasMessageStartingWith("REVENUECAT_API_KEY must be set");
        assertThatThrownBy(() -> options(Map.of("REDIS_URL", "localhost:6379"))).hasMessageContaining("redis://");
        assertThatThrownBy(() -> options(Map.of("POTLUCK_LIMIT_FREE", "-1"))).hasMessageContaining("whole number");
    }

    private static PlanOptions options(Map<String, String> environment) {
        return new PlanSettings(new Settings(environment, Map.of())).options();
    }
}
