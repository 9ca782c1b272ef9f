package hmsice.cli;

import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Tells the crew when the computer's clock has been moved away from the time that records carry. */
@Component(service = {})
public final class ClockWatch {
    private static final Duration PERIOD = Duration.ofSeconds(2);
    private static final long TOLERATED_S = 10;
    private static final Text TITLE = new Text("Computer clock was changed", "计算机时钟已被更改");
    private static final Text DANGER = new Text(
            "Records keep the earlier time, which differs by %d s. Monitoring is not affected.",
            "记录仍沿用原时间，相差 %d 秒。监测不受影响。");
    private static final Text ADVICE = new Text(
            "If the new time is right, restart HMS-ICE when no passage is running.", "如新时间正确，请在没有进行中的冰区航行时重启 HMS-ICE。");

    private final ScheduledExecutorService timer;

    @Activate
    public ClockWatch(@Reference Bus bus, @Reference InstantSource clock) {
        timer = Threads.repeat("clock-watch", PERIOD, () -> {
            long differenceS =
                    Duration.between(clock.instant(), Instant.now()).abs().toSeconds();
            if (differenceS > TOLERATED_S) {
                bus.publish(
                        Topics.CONDITION,
                        Condition.ofSystem(
                                "clock",
                                AlertKind.NOTICE,
                                TITLE,
                                DANGER.with(differenceS),
                                ADVICE,
                                3.0 * PERIOD.toSeconds()));
            }
        });
    }

    @Deactivate
    public void stop() {
        Threads.stop(timer);
    }
}
