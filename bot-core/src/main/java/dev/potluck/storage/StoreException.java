package dev.potluck.storage;

import org.jspecify.annotations.Nullable;

/** The store cannot be opened. The message is for the operator and says what to do. */
public final class StoreException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StoreException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
