package dev.potluck.discord.testing;

import dev.potluck.discord.Discord;
import dev.potluck.discord.DiscordOptions;
import dev.potluck.testing.TestBot;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * The whole bot on a fake Discord, for transcripts:
 *
 * <pre>{@code
 * FakeChannel flat = bot.api.server();
 * flat.member("cook").say("/dinner");
 * Seen card = flat.member("vegan").tap("I'm in");
 * }</pre>
 */
public final class DiscordBot implements AutoCloseable {
    public final TestBot core;
    public final FakeDiscord api;
    private Discord discord;

    private DiscordBot(TestBot core) {
        this.core = core;
        this.api = new FakeDiscord(core.clock);
        api.watch(() -> isIdle(core));
        connect();
    }

    /** Takes over the core, and closes it in the end. */
    public static DiscordBot on(TestBot core) {
        return new DiscordBot(core);
    }

    /** With Premium on sale. */
    public static DiscordOptions optionsFor(FakeDiscord api) {
        return new DiscordOptions(FakeDiscord.TOKEN, api.apiUrl(), api.gatewayUrl(), 0, List.of(), FakeStore.SKU);
    }

    public static boolean isIdle(TestBot core) {
        return core.bot().hub().meters().get("potluck.discord.pending").gauge().value() == 0
                && core.sql(sql -> sql.number(
                                "SELECT (SELECT count(*) FROM inbox WHERE done_at IS NULL)"
                                        + " + (SELECT count(*) FROM outbox WHERE platform = ?)"
                                        + " + (SELECT count(*) FROM timers WHERE due_at <= ?)",
                                Discord.PLATFORM,
                                core.clock.instant()))
                        == 0;
    }

    /** Waits until every event and due timer is handled and every reply sent. */
    public void settle() {
        api.settle();
    }

    public void restart() {
        restart(() -> {});
    }

    public void restart(Runnable whileAway) {
        discord.close();
        FakeDiscord.waiting().until(() -> api.shards().isEmpty());
        whileAway.run();
        core.restart();
        connect();
    }

    @Override
    public void close() {
        discord.close();
        core.close();
        api.close();
    }

    private void connect() {
        discord = new Discord(core.bot().hub(), optionsFor(api));
        discord.checkout().ifPresent(core.bot().plans()::sellThrough);
        discord.start(core.bot().commands(Discord.PLATFORM), invite -> {})
                .orTimeout(1, TimeUnit.MINUTES)
                .join();
    }
}
