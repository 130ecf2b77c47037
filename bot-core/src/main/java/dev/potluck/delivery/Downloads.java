package dev.potluck.delivery;

import dev.potluck.messages.Attachment;
import dev.potluck.messages.Chat;
import java.util.Base64;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/** Fetches the files that come with messages, from whichever platform holds them. */
public final class Downloads {
    /** One platform's way to fetch a file, with a deadline. It fails with {@link TooLargeException} past the limit. */
    @FunctionalInterface
    public interface Source {
        CompletableFuture<byte[]> fetch(Attachment attachment, int mostBytes);
    }

    /** The file is over the limit that its reader set. */
    public static final class TooLargeException extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Map<String, CompletableFuture<Source>> sources = new ConcurrentHashMap<>();

    public void register(String platform, Source source) {
        source(platform).complete(source);
    }

    /** Work left from before a restart can ask before its adapter has connected, and then waits for it. */
    public CompletableFuture<byte[]> fetch(Chat chat, Attachment attachment, int mostBytes) {
        if (attachment.size() > mostBytes) {
            return CompletableFuture.failedFuture(new TooLargeException());
        }
        if (attachment.inline()) {
            return CompletableFuture.completedFuture(Base64.getDecoder().decode(attachment.reference()));
        }
        return source(chat.platform())
                .copy()
                .orTimeout(1, TimeUnit.MINUTES)
                .thenCompose(source -> source.fetch(attachment, mostBytes));
    }

    private CompletableFuture<Source> source(String platform) {
        return sources.computeIfAbsent(platform, name -> new CompletableFuture<>());
    }
}
