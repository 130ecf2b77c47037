package dev.potluck.delivery;

/** A fault in a platform's set-up, which waiting cannot mend. The message is one line that names the fix. */
public final class SetupException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SetupException(String message) {
        super(message);
    }
}
