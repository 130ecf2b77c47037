package dev.potluck.sync;

/** A push of which nothing was applied. The message says why, for the client's developer. */
public final class SyncException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        /** Pulling again mends it. */
        CONFLICT,
        INVALID,
        TOO_LARGE
    }

    private final Reason reason;

    SyncException(Reason reason, String message) {
        super(message, null, false, false);
        this.reason = reason;
    }

    static SyncException invalid(String message) {
        return new SyncException(Reason.INVALID, message);
    }

    static SyncException conflict(String key) {
        return new SyncException(
                Reason.CONFLICT, key + " has changed on the server since last_pulled_at. Pull, then push again.");
    }

    public Reason reason() {
        return reason;
    }
}
