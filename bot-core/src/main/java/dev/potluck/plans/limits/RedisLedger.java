package dev.potluck.plans.limits;

import dev.potluck.plans.redis.RedisLink;
import io.vertx.redis.client.Command;
import io.vertx.redis.client.Request;
import io.vertx.redis.client.Response;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Counts in Redis, exactly over any number of nodes. Every key expires. */
public final class RedisLedger implements Ledger {
    private static final String TAKE = script("/redis/take.lua");
    private static final String GIVE_BACK =
            "for _, key in ipairs(KEYS) do redis.call('ZREM', key, ARGV[1]) end return 0";
    private static final String ADD =
            "redis.call('INCRBY', KEYS[1], ARGV[1]) return redis.call('PEXPIRE', KEYS[1], ARGV[2])";
    private static final String TOTAL = "potluck:total:";
    private static final String NO_TICKET = "";

    private final RedisLink redis;

    public RedisLedger(RedisLink redis) {
        this.redis = redis;
    }

    @Override
    public CompletableFuture<Usage> take(Quota quota, String ticket, Instant now) {
        Request request = eval(TAKE, counters(quota))
                .arg(now.toEpochMilli())
                .arg(quota.window().toMillis())
                .arg(quota.most())
                .arg(ticket);
        return redis.send(request).thenApply(answer -> usage(answer.orElseThrow(), quota, now));
    }

    @Override
    public CompletableFuture<Usage> look(Quota quota, Instant now) {
        return take(quota, NO_TICKET, now);
    }

    @Override
    public CompletableFuture<Void> giveBack(Quota quota, String ticket) {
        return redis.send(eval(GIVE_BACK, counters(quota)).arg(ticket)).thenAccept(answer -> {});
    }

    @Override
    public CompletableFuture<Void> add(String total, long amount, Duration kept, Instant now) {
        return redis.send(eval(ADD, List.of(TOTAL + total)).arg(amount).arg(kept.toMillis()))
                .thenAccept(answer -> {});
    }

    @Override
    public CompletableFuture<Long> total(String total) {
        return redis.send(Request.cmd(Command.GET).arg(TOTAL + total))
                .thenApply(answer -> answer.map(Response::toLong).orElse(0L));
    }

    private static Usage usage(Response answer, Quota quota, Instant now) {
        long wait = Math.max(0, answer.get(1).toLong() - now.toEpochMilli());
        return new Usage(answer.get(0).toInteger(), quota.most(), Duration.ofMillis(wait));
    }

    /** The braces put a quota's keys in one Cluster slot, as a script with several keys needs. */
    private static List<String> counters(Quota quota) {
        return quota.owners().stream()
                .map(owner -> "potluck:{" + quota.name() + "}:" + owner)
                .toList();
    }

    /** Scripts are short and sent whole, so a restarted or promoted server needs no preparing. */
    private static Request eval(String script, List<String> keys) {
        Request request = Request.cmd(Command.EVAL).arg(script).arg(keys.size());
        keys.forEach(request::arg);
        return request;
    }

    private static String script(String resource) {
        try (InputStream file = Objects.requireNonNull(RedisLedger.class.getResourceAsStream(resource), resource)) {
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
