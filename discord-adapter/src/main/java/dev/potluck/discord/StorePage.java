package dev.potluck.discord;

import dev.potluck.messages.Block;
import dev.potluck.plans.premium.Checkout;
import dev.potluck.text.Words;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Sells Premium on the application's page in Discord's store. */
record StorePage(CompletableFuture<Application> application, String sku) implements Checkout {
    private static final Words WORDS = Words.of("discord");
    private static final Duration DEADLINE = Duration.ofSeconds(10);

    @Override
    public String platform() {
        return Discord.PLATFORM;
    }

    @Override
    public CompletableFuture<Block.Link> link(String account) {
        return application
                .thenApply(known -> new Block.Link(WORDS.say("store.link"), known.storeUrl(sku)))
                .orTimeout(DEADLINE.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public String howToCancel() {
        return WORDS.say("store.cancel");
    }
}
