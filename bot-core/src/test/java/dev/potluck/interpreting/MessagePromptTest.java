package dev.potluck.interpreting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.model.Prompt;
import dev.potluck.testing.TestBot;
import dev.potluck.understanding.Intent;
import dev.potluck.understanding.Reading;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagePromptTest {
    @Test
    void theLocalReaderUnderstandsEveryPatternThatTheModelIsTaught() throws IOException {
        try (InputStream file = Prompt.class.getResourceAsStream("/prompts/message.txt")) {
            Stream<String> patterns = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("- "))
                    .map(line -> line.substring(2));

            assertThat(patterns).isNotEmpty().allSatisfy(pattern -> {
                Reading reading = TestBot.KNOWLEDGE.messages().read(pattern);
                assertThat(reading.unsure()).isFalse();
                assertThat(reading.intents()).doesNotContain(new Intent.Unknown());
            });
        }
    }
}
