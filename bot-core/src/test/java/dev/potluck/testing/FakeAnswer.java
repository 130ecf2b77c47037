package dev.potluck.testing;

import io.vertx.core.Context;
import io.vertx.core.Future;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What a {@link FakeOpenAi} does with one request. */
@FunctionalInterface
public interface FakeAnswer {
    int INPUT_TOKENS = 1_200;
    int CACHED_TOKENS = 1_024;
    int OUTPUT_TOKENS = 300;

    void play(Exchange exchange);

    static FakeAnswer recipes(FakeRecipe... recipes) {
        return text(FakeRecipe.answer(recipes));
    }

    /** A reading of a message. */
    static FakeAnswer sentences(String language, String... sentences) {
        return text(JsonObject.of("language", language, "sentences", List.of(sentences))
                .encode());
    }

    static FakeAnswer text(String text) {
        return text(text, "stop");
    }

    static FakeAnswer text(String text, String finishReason) {
        return exchange -> {
            exchange.write(text);
            exchange.finish(finishReason);
        };
    }

    /** Streams the start, and the rest once the gate opens. */
    static FakeAnswer paused(String start, CompletableFuture<?> gate, String rest) {
        return exchange -> {
            exchange.write(start);
            Future.fromCompletionStage(gate, exchange.context())
                    .onSuccess(open -> text(rest).play(exchange));
        };
    }

    /** Streams the start, and then nothing for ever. */
    static FakeAnswer stalled(String start) {
        return exchange -> exchange.write(start);
    }

    /** Never sends a byte. */
    static FakeAnswer silence() {
        return exchange -> {};
    }

    /** Streams the start, and drops the connection. */
    static FakeAnswer dropped(String start) {
        return exchange -> {
            exchange.write(start);
            exchange.response()
                    .write("\n")
                    .onComplete(sent -> exchange.request().connection().close());
        };
    }

    static FakeAnswer refusal() {
        return exchange -> {
            exchange.chunk(JsonObject.of("refusal", "I'm sorry, I can't help with that."), null);
            exchange.finish("stop");
        };
    }

    static FakeAnswer error(int status, String type, String message) {
        return exchange -> exchange.response()
                .setStatusCode(status)
                .putHeader("Content-Type", "application/json")
                .end(JsonObject.of("error", JsonObject.of("message", message, "type", type))
                        .toBuffer());
    }

    static FakeAnswer outage() {
        return error(503, "server_error", "The server is overloaded");
    }

    /** One request and its stream of events. */
    record Exchange(HttpServerRequest request, JsonObject body, Context context) {
        private static final int TOKEN_LENGTH = 4;

        public HttpServerResponse response() {
            return request.response();
        }

        void write(String text) {
            int[] characters = text.codePoints().toArray();
            for (int from = 0; from < characters.length; from += TOKEN_LENGTH) {
                chunk(
                        JsonObject.of(
                                "content",
                                new String(characters, from, Math.min(TOKEN_LENGTH, characters.length - from))),
                        null);
            }
        }

        void chunk(JsonObject delta, String finishReason) {
            event(JsonObject.of(
                    "choices", List.of(JsonObject.of("index", 0, "delta", delta).put("finish_reason", finishReason))));
        }

        void finish(String reason) {
            chunk(new JsonObject(), reason);
            if (body.getJsonObject("stream_options", new JsonObject()).getBoolean("include_usage", false)) {
                JsonObject usage = JsonObject.of(
                        "prompt_tokens",
                        INPUT_TOKENS,
                        "completion_tokens",
                        OUTPUT_TOKENS,
                        "total_tokens",
                        INPUT_TOKENS + OUTPUT_TOKENS,
                        "prompt_tokens_details",
                        JsonObject.of("cached_tokens", CACHED_TOKENS));
                event(JsonObject.of("choices", List.of(), "usage", usage));
            }
            response().end("data: [DONE]\n\n");
        }

        private void event(JsonObject chunk) {
            if (!response().headWritten()) {
                response().setChunked(true).putHeader("Content-Type", "text/event-stream");
            }
            chunk.put("id", "chatcmpl-1")
                    .put("object", "chat.completion.chunk")
                    .put("created", 1)
                    .put("model", FakeOpenAi.MODEL);
            response().write("data: " + chunk.encode() + "\n\n");
        }
    }
}
