package dev.potluck.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.langchain4j.data.message.ImageContent;
import dev.langchain4j.data.message.SystemMessage;
import dev.langchain4j.data.message.TextContent;
import dev.langchain4j.data.message.UserMessage;
import dev.langchain4j.model.chat.request.ChatRequest;
import dev.langchain4j.model.chat.request.ResponseFormat;
import dev.langchain4j.model.chat.request.ResponseFormatType;
import dev.langchain4j.model.chat.request.json.JsonRawSchema;
import dev.langchain4j.model.chat.request.json.JsonSchema;
import dev.langchain4j.model.chat.response.ChatResponse;
import dev.langchain4j.model.chat.response.StreamingChatResponseHandler;
import dev.langchain4j.model.openai.OpenAiStreamingChatModel;
import dev.langchain4j.model.openai.OpenAiTokenUsage;
import dev.langchain4j.model.output.FinishReason;
import io.vertx.core.Vertx;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** One streamed request, from its first byte to its answer, its failure or its deadline. */
final class Attempt implements StreamingChatResponseHandler {
    /** A stream that has begun and then says nothing for this part of the deadline has stalled. */
    private static final int STALL_SHARE = 4;

    private static final int MOST_CHARACTERS = 100_000;

    private final Call call;
    private final Format format;
    private final Wire wire;
    private final Elements elements;
    private final CompletableFuture<JsonNode> answer = new CompletableFuture<>();
    private final AtomicInteger characters = new AtomicInteger();
    private volatile @Nullable Usage reported;
    private long bytesAtLastLook;

    Attempt(Call call, Format format, Wire wire) {
        this.call = call;
        this.format = format;
        this.wire = wire;
        this.elements = new Elements(call.onElement());
    }

    /** Fails with a {@link ModelException}. */
    CompletableFuture<JsonNode> run(ModelOptions options, Vertx vertx) {
        long deadline = vertx.setTimer(Math.max(1, call.timeLeft().toMillis()), id -> fail(Failure.SLOW, "deadline"));
        long watch = vertx.setPeriodic(Math.max(1, options.deadline().toMillis() / STALL_SHARE), id -> lookForStall());
        try {
            send(options);
        } catch (RuntimeException e) {
            onError(e);
        }
        return answer.whenComplete((json, failure) -> {
            vertx.cancelTimer(deadline);
            vertx.cancelTimer(watch);
            wire.hangUp();
            usage().ifPresent(call.onUsage());
        });
    }

    @Override
    public void onPartialResponse(String piece) {
        if (characters.addAndGet(piece.length()) > MOST_CHARACTERS) {
            fail(Failure.UNREADABLE, "too long");
        } else if (!answer.isDone()) {
            elements.feed(piece);
        }
    }

    @Override
    public void onCompleteResponse(ChatResponse response) {
        if (response.tokenUsage() instanceof OpenAiTokenUsage tokens) {
            OpenAiTokenUsage.InputTokensDetails details = tokens.inputTokensDetails();
            reported = new Usage(
                    count(tokens.inputTokenCount()),
                    details == null ? 0 : count(details.cachedTokens()),
                    count(tokens.outputTokenCount()));
        }
        String text = Objects.requireNonNullElse(response.aiMessage().text(), "");
        if (wire.sawRefusal() || response.finishReason() == FinishReason.CONTENT_FILTER) {
            fail(Failure.REFUSED, "refusal");
        } else {
            Answers.parse(text)
                    .filter(json -> !json.isEmpty())
                    .ifPresentOrElse(
                            answer::complete,
                            () -> fail(Failure.UNREADABLE, "finish reason " + response.finishReason()));
        }
    }

    @Override
    public void onError(Throwable error) {
        answer.completeExceptionally(wire.rejection()
                .map(rejection -> rejection.toException(call.prompt()))
                .orElseGet(() -> ModelException.of(error)));
    }

    /** A client of langchain4j is a few small objects, and one for each attempt lets it have a wire of its own. */
    private void send(ModelOptions options) {
        Prompt prompt = call.prompt();
        OpenAiStreamingChatModel.builder()
                .httpClientBuilder(wire)
                .baseUrl(options.baseUrl().toString())
                .apiKey(options.apiKey())
                .modelName(options.model())
                .maxCompletionTokens(prompt.mostTokens())
                .strictJsonSchema(true)
                .build()
                .chat(
                        ChatRequest.builder()
                                .messages(SystemMessage.from(prompt.instructions(format)), question(prompt))
                                .responseFormat(responseFormat(prompt))
                                .build(),
                        this);
    }

    private static UserMessage question(Prompt prompt) {
        Picture picture = prompt.picture();
        if (picture == null) {
            return UserMessage.from(prompt.data());
        }
        return UserMessage.from(
                TextContent.from(prompt.data()),
                ImageContent.from(picture.base64(), picture.mediaType(), ImageContent.DetailLevel.HIGH));
    }

    private @Nullable ResponseFormat responseFormat(Prompt prompt) {
        return switch (format) {
            case SCHEMA ->
                ResponseFormat.builder()
                        .type(ResponseFormatType.JSON)
                        .jsonSchema(JsonSchema.builder()
                                .name(prompt.name())
                                .rootElement(JsonRawSchema.from(prompt.schema()))
                                .build())
                        .build();
            case JSON -> ResponseFormat.JSON;
            case TEXT -> null;
        };
    }

    private void lookForStall() {
        long bytes = wire.bytesReceived();
        if (characters.get() > 0 && bytes == bytesAtLastLook) {
            fail(Failure.SLOW, "stalled");
        }
        bytesAtLastLook = bytes;
    }

    private Optional<Usage> usage() {
        if (reported != null || characters.get() == 0) {
            return Optional.ofNullable(reported);
        }
        Prompt prompt = call.prompt();
        return Optional.of(Usage.estimate(
                prompt.instructions(format).length() + prompt.data().length(), characters.get()));
    }

    private void fail(Failure failure, String detail) {
        answer.completeExceptionally(new ModelException(failure, detail));
    }

    private static long count(@Nullable Integer tokens) {
        return tokens == null ? 0 : Math.max(0, tokens);
    }
}
