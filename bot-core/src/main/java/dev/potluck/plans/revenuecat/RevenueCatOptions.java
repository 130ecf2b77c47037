package dev.potluck.plans.revenuecat;

import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * How to reach RevenueCat.
 *
 * @param apiUrl with or without the closing {@code /v1}
 * @param purchaseUrl a Web Purchase Link without a user's id, if Premium is sold through one
 */
public record RevenueCatOptions(
        String apiKey,
        String entitlement,
        URI apiUrl,
        @Nullable URI purchaseUrl) {
    public static final URI USUAL_API = URI.create("https://api.revenuecat.com");

    @Override
    public String toString() {
        return "RevenueCat at " + apiUrl.getHost();
    }
}
