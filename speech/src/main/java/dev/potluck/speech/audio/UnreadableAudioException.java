package dev.potluck.speech.audio;

import dev.potluck.voice.Transcript;
import java.time.Duration;

/** A file that gives no samples, with the answer for its sender. */
public final class UnreadableAudioException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Transcript answer;

    UnreadableAudioException(Transcript answer, String detail) {
        super(detail);
        this.answer = answer;
    }

    static UnreadableAudioException damaged(String detail) {
        return new UnreadableAudioException(Transcript.Missed.DAMAGED, detail);
    }

    static UnreadableAudioException tooLong(Duration limit) {
        return new UnreadableAudioException(new Transcript.TooLong(limit), "longer than " + limit);
    }

    public Transcript answer() {
        return answer;
    }
}
