package dev.potluck.messages;

import java.util.Base64;

/**
 * A file that came with a message. Its name and size are the sender's claim.
 *
 * @param reference the platform's handle for downloading it or, if {@code inline}, the bytes in Base64
 */
public record Attachment(String name, long size, String reference, boolean inline) {
    public static Attachment remote(String name, long size, String reference) {
        return new Attachment(name, size, reference, false);
    }

    public static Attachment of(String name, byte[] bytes) {
        return new Attachment(name, bytes.length, Base64.getEncoder().encodeToString(bytes), true);
    }
}
