package hmsice.survey.functiontest;

import hmsice.api.Text;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.PointState;
import hmsice.api.monitor.Replays;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.history.Frame;
import hmsice.survey.history.Span;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Sends the test signal's blocks through a private chain, and checks what each step shows once it has settled. */
final class TestRun implements Replays.Listener {
    private static final double SETTLED_AFTER_S = 2.4;
    private static final double TOLERANCE = 0.02;

    private final Instant start;
    private final Ship ship;
    private final Replays.Replay chain;
    private final Map<Step, TestResult.Check> checks = new EnumMap<>(Step.class);
    private Frame frame;
    private int blocks;

    TestRun(Ship ship, Instant start, Replays replays) {
        this.start = start;
        this.ship = ship;
        this.frame = new Frame(start, Map.of(), List.of());
        this.chain = replays.begin(ship, Map.of(), start, this);
    }

    void accept(SampleBlock block) {
        if (block.stream() == SampleBlock.microsOf(start)) {
            blocks++;
            chain.accept(block);
        }
    }

    boolean complete() {
        return blocks == TestSignal.BLOCKS;
    }

    Frame frame() {
        return frame;
    }

    Step step() {
        return Step.at(new Span(start, frame.time()).seconds());
    }

    List<TestResult.Check> checks() {
        return List.copyOf(checks.values());
    }

    TestResult.Check busCheck() {
        Text count = new Text("%d blocks", "%d 个数据块");
        return new TestResult.Check(
                new Text("Bus", "总线"), count.with(TestSignal.BLOCKS), count.with(blocks), complete());
    }

    @Override
    public void states(Instant time, List<PointState> points, List<Alert> standing) {
        frame = Frame.of(time, points, standing);
        if (new Span(start, time).seconds() % Step.SECONDS >= SETTLED_AFTER_S) {
            checks.put(step(), check(step(), points, standing));
        }
    }

    private TestResult.Check check(Step step, List<PointState> points, List<Alert> standing) {
        int all = ship.points().size();
        long named = standing.stream()
                .filter(alert ->
                        step.alert().map(alert.kind()::equals).orElse(alert.priority() != AlertKind.Priority.CAUTION))
                .flatMap(alert -> alert.points().stream())
                .distinct()
                .count();
        long toName = step.alert().isPresent() ? all : 0;
        Text form = new Text("%s; points in alerts: %d", "%s；警报涉及测点：%d");
        if (Double.isNaN(step.index())) {
            Text failedForm = new Text("%d failed", "%d 个失效");
            long failed = points.stream()
                    .filter(point -> point.status() == PointState.Status.FAILED)
                    .count();
            return new TestResult.Check(
                    step.label(),
                    form.with(failedForm.with(all), toName),
                    form.with(failedForm.with(failed), named),
                    failed == all && named == toName);
        }
        // An unknown index makes both ends NaN, which fails.
        DoubleSummaryStatistics index =
                points.stream().mapToDouble(PointState::index).summaryStatistics();
        boolean close = index.getMin() >= step.index() - TOLERANCE && index.getMax() <= step.index() + TOLERANCE;
        return new TestResult.Check(
                step.label(),
                form.with(Formats.number(step.index(), 2) + " ± " + TOLERANCE, toName),
                form.with(Formats.number(index.getMin(), 3) + " – " + Formats.number(index.getMax(), 3), named),
                close && named == toName);
    }
}
