package hmsice.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BacklogTest {
    private final Backlog backlog = new Backlog();

    @Test
    void aBaseThatIsHeldUpForAMomentKeepsAFastReplayWaiting() {
        backlog.baseHasCounted(0, 10_000_000);
        backlog.published(2_000_000);

        backlog.baseHasCounted(0, 10_250_000);
        assertThat(backlog.full(10_250_000)).isTrue();

        backlog.baseHasCounted(1_000_000, 10_500_000);
        assertThat(backlog.full(10_500_000)).isFalse();
    }

    @Test
    void samplesThatNeverReachTheBaseDoNotHoldAReplayForGood() {
        backlog.baseHasCounted(0, 10_000_000);
        backlog.published(2_000_000);

        backlog.baseHasCounted(0, 12_250_000);

        assertThat(backlog.full(12_250_000)).isFalse();
    }
}
