package dev.potluck.model;

/** Why the model gave no answer, with what an operator can do about it. */
public enum Failure {
    DOWN("The model's server failed or could not be reached. Check OPENAI_BASE_URL and the provider's status page."),
    SLOW("The model did not finish in time. If it is just slow, raise POTLUCK_MODEL_TIMEOUT."),
    THROTTLED("The provider is limiting requests. Raise the account's rate limit, or lower POTLUCK_MODEL_CALLS."),
    BUSY("Too many model calls are in flight. Raise POTLUCK_MODEL_CALLS, or add a node."),
    BAD_KEY("The model's server refused the key. Check OPENAI_API_KEY."),
    NO_CREDIT("The account behind OPENAI_API_KEY has no credit left. Top it up, or raise its spending limit."),
    NOT_FOUND("The server has no such model or path. Check OPENAI_MODEL, and that OPENAI_BASE_URL ends in /v1."),
    REJECTED(
            "The model's server rejected the request. Check that OPENAI_MODEL is a chat model with room for 8,000 tokens."),
    BLIND("The model's server would not take a photo. If OPENAI_MODEL cannot see, set POTLUCK_MODEL_VISION=off."),
    REFUSED("The model declined to answer. Nothing needs doing unless this is frequent."),
    UNREADABLE(
            "The model's answer was empty, cut off or not the JSON asked for. If this is frequent, set OPENAI_MODEL to a stronger model.");

    private final String advice;

    Failure(String advice) {
        this.advice = advice;
    }

    public String advice() {
        return advice;
    }

    /** Whether another attempt may go better. */
    boolean isPassing() {
        return this == DOWN || this == THROTTLED;
    }

    /** Whether the next person's call would meet it too. */
    boolean isOutage() {
        return isPassing() || this == SLOW || this == BAD_KEY || this == NO_CREDIT || this == NOT_FOUND;
    }
}
