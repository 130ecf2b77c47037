package dev.potluck.model;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** An image in a format that vision models take. */
public record Picture(String mediaType, String base64) {
    private static final int HEAD = 12;

    /** Judges by the first bytes, never by a name. Empty for anything but JPEG, PNG, WebP and GIF. */
    public static Optional<Picture> of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(HEAD, bytes.length), StandardCharsets.ISO_8859_1);
        return mediaType(head).map(type -> new Picture(type, Base64.getEncoder().encodeToString(bytes)));
    }

    private static Optional<String> mediaType(String head) {
        if (head.startsWith("\377\330\377")) {
            return Optional.of("image/jpeg");
        }
        if (head.startsWith("\211PNG\r\n")) {
            return Optional.of("image/png");
        }
        if (head.startsWith("RIFF") && head.endsWith("WEBP")) {
            return Optional.of("image/webp");
        }
        return head.startsWith("GIF87a") || head.startsWith("GIF89a") ? Optional.of("image/gif") : Optional.empty();
    }
}
