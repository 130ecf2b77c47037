package dev.potluck.web;

import java.net.URI;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the server listens and whom it answers.
 *
 * @param apiKey the bearer key; with none, the API answers only on a loopback address
 * @param origins other websites whose pages may call the API
 * @param publicUrl the address at which people reach the server, where a proxy stands in front of it
 */
public record WebOptions(
        String host,
        int port,
        @Nullable String apiKey,
        Set<String> origins,
        @Nullable URI publicUrl) {
    public static WebOptions local(int port) {
        return new WebOptions("127.0.0.1", port, null, Set.of(), null);
    }

    /** Whether only this machine can reach the server. */
    public boolean isPrivate() {
        return publicUrl == null && isLoopback(host);
    }

    /** Judges by the name alone: a name that merely resolves to this machine is how DNS rebinding works. */
    public static boolean isLoopback(String host) {
        String name = host.toLowerCase(Locale.ROOT);
        return Set.of("localhost", "::1", "[::1]").contains(name) || name.matches("127(\\.\\d{1,3}){3}");
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
