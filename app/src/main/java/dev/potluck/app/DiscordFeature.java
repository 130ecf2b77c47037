package dev.potluck.app;

import dev.potluck.bot.Bot;
import dev.potluck.discord.Discord;
import dev.potluck.discord.DiscordOptions;
import dev.potluck.web.WebServer;
import java.io.PrintStream;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The bot on Discord, when a token is set. */
final class DiscordFeature implements Feature {
    private static final Pattern TOKEN = Pattern.compile("[\\w.-]+");
    private static final Pattern ID = Pattern.compile("\\d{1,20}");
    private static final Pattern SHARD = Pattern.compile("\\d{1,4}");
    private static final int MOST_SHARDS = 1024;

    private final Optional<DiscordOptions> options;
    private volatile @Nullable Discord discord;

    DiscordFeature(Settings settings) {
        options = read(settings);
    }

    static Optional<DiscordOptions> read(Settings settings) {
        Optional<String> token = settings.secret("DISCORD_BOT_TOKEN");
        URI api = settings.url("DISCORD_API_URL", "https", "http").orElse(DiscordOptions.DISCORD);
        Optional<URI> gateway = settings.url("DISCORD_GATEWAY_URL", "wss", "ws");
        int total = settings.number("DISCORD_SHARD_TOTAL", 0, 0, MOST_SHARDS);
        List<Integer> shards = shards(settings, total);
        Optional<String> sku = settings.text("DISCORD_SKU_ID");
        if (!token.stream().allMatch(TOKEN.asMatchPredicate())) {
            throw settings.wrong(
                    "DISCORD_BOT_TOKEN", "the token from the application's Bot page, with nothing before it");
        }
        if (!sku.stream().allMatch(ID.asMatchPredicate())) {
            throw settings.wrong("DISCORD_SKU_ID", "the number of a SKU from the application's Monetization page");
        }
        return token.map(
                secret -> new DiscordOptions(secret, api, gateway.orElse(null), total, shards, sku.orElse(null)));
    }

    @Override
    public void mount(Bot bot, WebServer server) {
        options.ifPresent(chosen -> {
            Discord made = new Discord(bot.hub(), chosen);
            discord = made;
            made.checkout().ifPresent(bot.plans()::sellThrough);
        });
    }

    @Override
    public void connect(Bot bot, PrintStream out) {
        Discord made = discord;
        if (made != null) {
            made.start(bot.commands(Discord.PLATFORM), invite -> out.println("Discord: " + invite))
                    .join();
        }
    }

    @Override
    public void examine(Bot bot, Report report) {
        options.ifPresentOrElse(
                chosen -> report.examine("Discord", () -> Discord.check(chosen)),
                () -> report.off("Discord", "set DISCORD_BOT_TOKEN to use it"));
    }

    @Override
    public void close() {
        Optional.ofNullable(discord).ifPresent(Discord::close);
    }

    private static List<Integer> shards(Settings settings, int total) {
        List<String> listed = settings.list("DISCORD_SHARDS");
        if (!listed.stream().allMatch(shard -> SHARD.matcher(shard).matches() && Integer.parseInt(shard) < total)) {
            throw settings.wrong("DISCORD_SHARDS", "numbers from 0 and below DISCORD_SHARD_TOTAL, such as 0,1");
        }
        return listed.stream().map(Integer::valueOf).distinct().toList();
    }
}
