package dev.potluck.plans.limits;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.storage.Tokens;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What every ledger does, wherever it counts. */
abstract class LedgerContract {
    static final Instant NOON = Instant.parse("2027-01-04T12:00:00Z");

    private static final Duration HOUR = Duration.ofHours(1);

    final String cook = Tokens.random();
    final String guest = Tokens.random();

    abstract Ledger ledger();

    @Test
    void aHundredAtOnceAdmitExactlyTen() {
        List<CompletableFuture<Usage>> takes = IntStream.range(0, 100)
                .mapToObj(i -> ledger().take(quota(10, cook), Tokens.random(), NOON))
                .toList();

        assertThat(takes.stream()
                        .map(CompletableFuture::join)
                        .filter(usage -> !usage.exhausted())
                        .map(Usage::used))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    }

    @Test
    void theWaitIsTrueAndDoesNotGrowWithTrying() {
        Quota quota = quota(2, cook);
        take(quota, 0);
        take(quota, 20);

        for (int minute = 21; minute < 60; minute++) {
            assertThat(take(quota, minute)).isEqualTo(new Usage(2, 2, ofMinutes(60 - minute)));
        }
        assertThat(take(quota, 60).exhausted()).isFalse();
        assertThat(take(quota, 60)).isEqualTo(new Usage(2, 2, ofMinutes(20)));
    }

    @Test
    void aLoweredLimitWaitsUntilEnoughHasExpired() {
        List.of(0, 10, 20, 30).forEach(minute -> take(quota(100, cook), minute));

        assertThat(take(quota(2, cook), 30)).isEqualTo(new Usage(4, 2, ofMinutes(50)));
    }

    @Test
    void aUseIsGivenBackOnce() {
        Quota quota = quota(2, cook, guest);
        take(quota, 0);
        ledger().take(quota, "failed", NOON).join();

        ledger().giveBack(quota, "failed").join();
        ledger().giveBack(quota, "failed").join();

        assertThat(ledger().look(quota, NOON).join()).isEqualTo(new Usage(1, 2, HOUR));
    }

    @Test
    void allOwnersAreChargedOrNone() {
        take(quota(1, cook), 0);

        assertThat(take(quota(1, guest, cook), 15)).isEqualTo(new Usage(1, 1, ofMinutes(45)));
        assertThat(take(quota(1, guest), 15).exhausted()).isFalse();
        assertThat(take(quota(1, cook, guest), 30).nextFree()).isEqualTo(ofMinutes(45));
    }

    @Test
    void lookingAndALimitOfNoneCountNothing() {
        ledger().look(quota(5, cook), NOON).join();

        assertThat(take(quota(0, cook), 0).exhausted()).isTrue();
        assertThat(ledger().look(quota(5, cook), NOON).join()).isEqualTo(new Usage(0, 5, Duration.ZERO));
    }

    @Test
    void totalsAddUp() {
        ledger().add(cook, 3_000_000_000L, HOUR, NOON).join();
        ledger().add(cook, 5, HOUR, NOON).join();

        assertThat(ledger().total(cook).join()).isEqualTo(3_000_000_005L);
        assertThat(ledger().total(guest).join()).isZero();
    }

    Usage take(Quota quota, int minute) {
        return ledger().take(quota, Tokens.random(), NOON.plus(ofMinutes(minute)))
                .join();
    }

    static Quota quota(int most, String... owners) {
        return new Quota("model", List.of(owners), most, HOUR);
    }
}
