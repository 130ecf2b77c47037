package dev.potluck.voice;

import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Turns a recording into words. */
@FunctionalInterface
public interface Transcriber {
    /** In bytes; it is the most that Telegram lets a bot download. */
    int LARGEST_FILE = 20 * 1024 * 1024;

    /** For a bot that has no way to listen. */
    Transcriber NONE = (speaker, audio, language) -> CompletableFuture.completedFuture(Transcript.Missed.UNAVAILABLE);

    /**
     * Returns at once. Bad audio, a full queue and a broken model are all answers, never a failed future.
     *
     * @param speaker who sent it; people take turns when notes have to wait
     * @param audio a whole file, judged by its content
     * @param language a tag such as {@code en} or {@code pt-BR}, or null to detect the language
     */
    CompletableFuture<Transcript> transcribe(String speaker, byte[] audio, @Nullable String language);
}
