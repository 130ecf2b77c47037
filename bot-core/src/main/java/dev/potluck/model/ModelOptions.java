package dev.potluck.model;

import java.net.URI;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Which model to ask, and how patiently.
 *
 * @param apiKey null for a server that wants none
 * @param vision whether the model can read photos
 * @param deadline for all that one request asks of the model, attempts and repair included
 * @param backoff the wait before the second attempt, doubled before the third
 * @param rest how long the model is left alone after a run of failures
 * @param mostCalls in flight at once; one more is answered without the model
 */
public record ModelOptions(
        URI baseUrl,
        @Nullable String apiKey,
        String model,
        boolean vision,
        Duration deadline,
        Duration backoff,
        Duration rest,
        int mostCalls) {
    public static final URI OPENAI = URI.create("https://api.openai.com/v1");
    public static final String USUAL_MODEL = "gpt-4o";
    public static final Duration USUAL_DEADLINE = Duration.ofSeconds(60);
    public static final int USUAL_MOST_CALLS = 1_000;
    private static final Duration USUAL_BACKOFF = Duration.ofSeconds(1);
    private static final Duration USUAL_REST = Duration.ofSeconds(30);

    public static ModelOptions of(URI baseUrl, @Nullable String apiKey, String model) {
        return new ModelOptions(
                baseUrl, apiKey, model, true, USUAL_DEADLINE, USUAL_BACKOFF, USUAL_REST, USUAL_MOST_CALLS);
    }

    public ModelOptions withVision(boolean sees) {
        return new ModelOptions(baseUrl, apiKey, model, sees, deadline, backoff, rest, mostCalls);
    }

    public ModelOptions withDeadline(Duration time) {
        return new ModelOptions(baseUrl, apiKey, model, vision, time, backoff, rest, mostCalls);
    }

    public ModelOptions withBackoff(Duration time) {
        return new ModelOptions(baseUrl, apiKey, model, vision, deadline, time, rest, mostCalls);
    }

    public ModelOptions withRest(Duration time) {
        return new ModelOptions(baseUrl, apiKey, model, vision, deadline, backoff, time, mostCalls);
    }

    public ModelOptions withMostCalls(int calls) {
        return new ModelOptions(baseUrl, apiKey, model, vision, deadline, backoff, rest, calls);
    }

    /** Leaves out the key, and the address, which may hold a password. */
    @Override
    public String toString() {
        return model + " at " + baseUrl.getHost();
    }
}
