package dev.potluck.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.potluck.speech.SpeechOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SpeechFeatureTest {
    private static final Path DATA = Path.of("data");

    @Test
    void byDefaultVoicesStayOnThisMachine() {
        assertThat(options(Map.of())).isEqualTo(SpeechOptions.local("base-q8_0", DATA.resolve("models")));
        assertThat(options(Map.of("OPENAI_BASE_URL", "http://127.0.0.1/v1")).hosted())
                .isNull();
    }

    @Test
    void aKeyAddsTheFallbackAndStaysOutOfPrint() {
        SpeechOptions options = options(Map.of("OPENAI_API_KEY", "very-secret", "POTLUCK_VOICE_SECONDS", "45"));

        assertThat(options.model()).isEqualTo("base-q8_0");
        assertThat(options.hosted().apiKey()).isEqualTo("very-secret");
        assertThat(options.longestNote()).isEqualTo(Duration.ofSeconds(45));
        assertThat(options.toString()).doesNotContain("very-secret");
    }

    @Test
    void offMeansNeither() {
        SpeechOptions options = options(Map.of("WHISPER_MODEL", "off", "OPENAI_API_KEY", "key"));

        assertThat(options.model()).isNull();
        assertThat(options.hosted()).isNull();
    }

    @Test
    void choosingTheHostedServiceNeedsOne() {
        assertThatThrownBy(() -> options(Map.of("WHISPER_MODEL", "openai"))).hasMessageContaining("OPENAI_API_KEY");
    }

    private static SpeechOptions options(Map<String, String> environment) {
        return new SpeechFeature(new Settings(environment, Map.of()), DATA).options();
    }
}
