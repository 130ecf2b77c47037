package dev.potluck.discord;

import java.net.URI;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to reach Discord.
 *
 * @param api the root of the REST API, with its version
 * @param gateway null for the one that the API names
 * @param shardTotal 0 for as many as Discord advises
 * @param shards those that this node runs; empty for all
 * @param sku the subscription that gives Premium, if one is sold
 */
public record DiscordOptions(
        String token,
        URI api,
        @Nullable URI gateway,
        int shardTotal,
        List<Integer> shards,
        @Nullable String sku) {
    public static final URI DISCORD = URI.create("https://discord.com/api/v10/");

    public DiscordOptions {
        shards = List.copyOf(shards);
    }

    public DiscordOptions withShards(int total, List<Integer> own) {
        return new DiscordOptions(token, api, gateway, total, own, sku);
    }

    @Override
    public String toString() {
        return "Discord at " + api.getHost();
    }
}
