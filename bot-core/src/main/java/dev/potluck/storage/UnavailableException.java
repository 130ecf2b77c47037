package dev.potluck.storage;

import org.jspecify.annotations.Nullable;

/** Work was refused for a reason that passes, such as an overload, a full disk or a lost connection. */
public final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UnavailableException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Whether this failure, or one that it wraps, is worth trying again later. */
    public static boolean caused(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof UnavailableException) {
                return true;
            }
        }
        return false;
    }
}
