package dev.potluck.discord.testing;

/** A refusal by Discord's REST API, with its real status and code. */
public final class ApiError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int status;
    final int code;
    final int retryAfter;

    public ApiError(int status, int code, String message) {
        this(status, code, message, 0);
    }

    private ApiError(int status, int code, String message, int retryAfter) {
        super(message);
        this.status = status;
        this.code = code;
        this.retryAfter = retryAfter;
    }

    public static ApiError rateLimited(int seconds) {
        return new ApiError(429, 0, "You are being rate limited.", seconds);
    }

    static void require(boolean valid, String rule) {
        if (!valid) {
            throw new ApiError(400, 50_035, "Invalid Form Body: " + rule);
        }
    }
}
