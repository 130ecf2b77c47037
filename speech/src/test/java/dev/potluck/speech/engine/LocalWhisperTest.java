package dev.potluck.speech.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.potluck.speech.Recordings;
import dev.potluck.speech.audio.Sound;
import dev.potluck.speech.audio.VoiceFinder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on real weights. */
class LocalWhisperTest {
    private static LocalWhisper whisper;

    /** Not before all: a class that is given up there reports no skipped tests. */
    @BeforeEach
    void loadOnce() throws IOException {
        if (whisper == null) {
            whisper = LocalWhisper.load(Recordings.realModel(), 1);
        }
    }

    @AfterAll
    static void free() {
        if (whisper != null) {
            whisper.close();
        }
    }

    @Test
    void hearsANoteWithItsLanguageGivenOrDetected() throws Exception {
        byte[] note = Recordings.file(Recordings.PANTRY);

        assertThat(hear(note, "en")).isEqualTo("i have eggs, butter and carrots.");
        assertThat(hear(note, null)).isEqualTo("i have eggs, butter and carrots.");
    }

    @Test
    void hearsALongNoteFromEndToEnd() throws Exception {
        byte[] note = Recordings.file("long.ogg");

        assertThat(Recordings.sound(note).duration()).isGreaterThan(Duration.ofSeconds(30));
        assertThat(hear(note, "en"))
                .containsSubsequence(
                        "milk", "cabbage", "cucumber", "rice", "honey", "vinegar", "chicken", "strawberries")
                .containsOnlyOnce("cabbage");
    }

    @Test
    void inventsNothingForAKitchenTimer() throws Exception {
        byte[] beeps = Recordings.wav(Sound.RATE, 3, time -> time % 0.6 < 0.3 ? 0.4 * Math.sin(5_500 * time) : 0);

        assertThat(hear(beeps, "en")).isEmpty();
    }

    @Test
    void refusesAModelThatIsCutShort(@TempDir Path folder) throws IOException {
        Path cut = folder.resolve("cut.bin");
        try (InputStream model = Files.newInputStream(Recordings.realModel())) {
            Files.write(cut, model.readNBytes(5_000_000));
        }

        assertThatIOException().isThrownBy(() -> LocalWhisper.load(cut, 1)).withMessageContaining("cut short");
    }

    private static String hear(byte[] file, String language) throws IOException, InterruptedException {
        Optional<Sound> speech = VoiceFinder.speechIn(Recordings.sound(file));
        return whisper.listen(file, speech.orElseThrow(), language).toLowerCase(Locale.ROOT);
    }
}
