package hmsice.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WriteQueueTest {
    @Test
    void aSlowDiskHoldsAFastSourceBackAndAFailedOneDoesNot() {
        CompletableFuture<Void> disk = new CompletableFuture<>();
        Sink<String> sink = new Sink<>() {
            @Override
            public void write(List<String> items) {
                disk.join();
            }

            @Override
            public void close() {}
        };
        try (WriteQueue<String> queue = new WriteQueue<>("test", sink, 1000, Duration.ZERO)) {
            assertThat(queue.add("light", 100)).isNotDone();
            assertThat(queue.behind()).isFalse();
            assertThat(queue.add("heavy", 500)).isNotDone();
            assertThat(queue.behind()).isTrue();

            disk.completeExceptionally(new IOException("No space left on device"));

            await().until(() -> queue.trouble().isPresent());
            assertThat(queue.behind()).isFalse();
        }
    }
}
