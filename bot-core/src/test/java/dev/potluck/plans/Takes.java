package dev.potluck.plans;

import static org.assertj.core.api.Assertions.assertThat;

import dev.potluck.plans.premium.Tier;
import dev.potluck.testing.TestBot;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** Asking a test bot for model requests. */
final class Takes {
    private Takes() {}

    static Admission one(TestBot test, Customer customer) {
        return test.bot().plans().take(Allowance.MODEL, customer).join();
    }

    static Admission.Refused refused(TestBot test, Customer customer) {
        Admission admission = one(test, customer);
        assertThat(admission).isInstanceOf(Admission.Refused.class);
        return (Admission.Refused) admission;
    }

    /** Asks so many times at once, spread over the nodes, and counts what was granted. */
    static long granted(int times, Customer customer, TestBot... nodes) {
        List<CompletableFuture<Admission>> asked = IntStream.range(0, times)
                .mapToObj(i -> nodes[i % nodes.length].bot().plans().take(Allowance.MODEL, customer))
                .toList();
        return asked.stream()
                .map(CompletableFuture::join)
                .filter(Admission.Granted.class::isInstance)
                .count();
    }

    static Tier tier(TestBot test, Customer customer) {
        return test.bot().plans().tier(customer).join();
    }
}
