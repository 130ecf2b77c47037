package dev.potluck.speech;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FairQueueTest {
    private final FairQueue<String> queue = new FairQueue<>(4, 3);

    @Test
    void peopleTakeTurns() throws InterruptedException {
        List.of("cook 1", "cook 2", "cook 3").forEach(note -> queue.offer("cook", note));
        queue.offer("guest", "guest 1");

        assertThat(List.of(queue.take(), queue.take(), queue.take(), queue.take()))
                .containsExactly("cook 1", "guest 1", "cook 2", "cook 3");
    }

    @Test
    void onePersonCannotFillItAndEveryoneTogetherCan() throws InterruptedException {
        List.of("1", "2", "3").forEach(note -> queue.offer("cook", note));

        assertThat(queue.offer("cook", "4")).isFalse();
        assertThat(queue.offer("guest", "5")).isTrue();
        assertThat(queue.offer("vegan", "6")).isFalse();
        assertThat(queue.take()).isEqualTo("1");
        assertThat(queue.offer("vegan", "7")).isTrue();
    }

    @Test
    void closingHandsBackWhatWaited() {
        queue.offer("cook", "1");

        assertThat(queue.close()).containsExactly("1");
        assertThat(queue.offer("cook", "2")).isFalse();
    }
}
