package dev.potluck.model;

import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * An answer with a status other than 200. The body can quote a person's words, so it is searched and never logged.
 *
 * @param retryAfter zero when the server named no wait
 */
record Rejection(int status, String body, Duration retryAfter) {
    private static final List<String> FORMAT_WORDS =
            List.of("response_format", "json_schema", "json_object", "structured output");
    private static final List<String> PICTURE_WORDS = List.of("image", "vision", "multimodal");

    /** Servers that lack a format say so with 400, 422, 500 or 501. */
    boolean namesFormat() {
        return (status == 400 || status == 422 || status >= 500) && says(FORMAT_WORDS);
    }

    ModelException toException(Prompt prompt) {
        return new ModelException(failure(prompt), "HTTP " + status);
    }

    private Failure failure(Prompt prompt) {
        if (status == 402 || says(List.of("insufficient_quota"))) {
            return Failure.NO_CREDIT;
        }
        return switch (status) {
            case 401, 403 -> Failure.BAD_KEY;
            case 429 -> Failure.THROTTLED;
            default -> otherFailure(prompt);
        };
    }

    private Failure otherFailure(Prompt prompt) {
        if (says(List.of("content_filter", "content_policy"))) {
            return Failure.REFUSED;
        }
        if (prompt.picture() != null && says(PICTURE_WORDS)) {
            return Failure.BLIND;
        }
        if (status >= 500) {
            return Failure.DOWN;
        }
        return status < 400 || status == 404 || status == 405 ? Failure.NOT_FOUND : Failure.REJECTED;
    }

    private boolean says(List<String> words) {
        return words.stream().anyMatch(body.toLowerCase(Locale.ROOT)::contains);
    }
}
