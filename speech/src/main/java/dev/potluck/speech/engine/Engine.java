package dev.potluck.speech.engine;

import dev.potluck.speech.audio.Sound;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Something that recognises speech. */
public interface Engine extends AutoCloseable {
    /**
     * Blocks until it has the words, which are blank when there were none.
     *
     * @param file the recording as it was sent
     * @param speech the parts of it that hold a voice
     * @param language a code from {@link Languages}, or null to detect it
     */
    String listen(byte[] file, Sound speech, @Nullable String language) throws IOException, InterruptedException;

    @Override
    default void close() {}
}
