package hmsice.acquisition;

import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.Sensor;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import java.io.IOException;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Guides one calibration at a time. None runs during a passage: a shunt would read as ice, and a new gain would move
 * the readings against the passage's zero.
 */
final class Calibrator {
    private static final double HOLD_S = 3;
    private static final Text IN_PASSAGE =
            new Text("Stop the ice passage first: calibrating would disturb its zero.", "请先结束冰区航行：校准会影响其零点。");
    private static final Text BUSY =
            new Text("%s is being calibrated. Finish or cancel that first.", "%s 正在校准，请先完成或取消。");
    private static final Text OUT_OF_TURN = new Text("The calibration is not at that step.", "校准当前不在该步骤。");
    private static final Text INTERRUPTED = new Text(
            "A passage has run since this calibration began. Cancel it and begin again.", "本次校准开始后进行过冰区航行，请取消后重新开始。");
    private static final Text NO_CHANNEL = new Text("There is no strain channel '%s'.", "没有名为“%s”的应变通道。");
    private static final Text NO_BRIDGE = new Text("%s is not a bridge. Use a known load.", "%s 不是电桥，请使用已知载荷。");
    private static final Text BAD_REFERENCE =
            new Text("The shunt or load must give %.0f to %.0f µε.", "分流电阻或载荷产生的应变须在 %.0f 至 %.0f µε 之间。");
    private static final Text NO_READING =
            new Text("%s gives no usable reading: it is missing, stuck or out of range.", "%s 没有可用读数：读数缺失、停滞或超出量程。");
    private static final Text UNSTEADY = new Text(
            "The reading is not steady: it varies by %.0f µε. Wait, then measure again.", "读数不稳定，波动 %.0f µε。请稍后重新测量。");
    private static final Text UNDER_WAY = new Text("%s is being calibrated", "%s 正在校准");
    private static final Text MAY_BE_ZEROED =
            new Text("%s may have been zeroed under a calibration load", "%s 可能在校准载荷下被置零");
    private static final Text DANGER = new Text(
            "A shunt or load left on would be taken for zero, and hide ice load.", "未撤除的分流电阻或载荷会被当作零点，从而掩盖冰载荷。");
    private static final Text ADVICE = new Text(
            "Have the technician remove it and end the calibration, then start a new passage in open water.",
            "请技术员将其撤除并结束校准，再在开敞水域重新开始冰区航行。");

    /** What the technician chose. */
    record Plan(String channel, Calibration.Method method, double shuntOhm, double loadUe) {}

    private record Tap(Station station, int index, Sensor sensor) {}

    private final List<Station> stations;
    private final CalibrationBook book;
    private final Supplier<Passage> passage;
    private final InstantSource clock;
    private volatile @Nullable Trial trial;
    /** A trial cancelled during a passage, whose zero stays in doubt until that passage ends. */
    private volatile @Nullable Trial abandoned;

    private volatile long abandonedIn;

    Calibrator(List<Station> stations, CalibrationBook book, Supplier<Passage> passage, InstantSource clock) {
        this.stations = stations;
        this.book = book;
        this.passage = passage;
        this.clock = clock;
    }

    Optional<Trial> trial() {
        return Optional.ofNullable(trial);
    }

    /** Takes the unloaded reading. */
    synchronized void begin(Plan plan) throws Refusal {
        requireNoPassage();
        if (trial != null) {
            throw new Refusal(BUSY.with(trial.channel()));
        }
        boolean shunt = plan.method() == Calibration.Method.SHUNT;
        Sensor sensor = tap(plan.channel()).sensor();
        if (shunt && Double.isNaN(sensor.armOhm())) {
            throw new Refusal(NO_BRIDGE.with(plan.channel()));
        }
        double referenceUe = shunt ? sensor.shuntMicrostrain(plan.shuntOhm()) : plan.loadUe();
        double sizeUe = shunt ? referenceUe : Math.abs(referenceUe);
        if (!(sizeUe >= Trial.LEAST_REFERENCE_UE && sizeUe <= Trial.GREATEST_REFERENCE_UE)) {
            throw new Refusal(BAD_REFERENCE.with(Trial.LEAST_REFERENCE_UE, Trial.GREATEST_REFERENCE_UE));
        }
        trial = measure(new Trial(
                plan.channel(),
                plan.method(),
                shunt ? plan.shuntOhm() : Double.NaN,
                referenceUe,
                book.correction(plan.channel()),
                passage.get().number(),
                List.of()));
    }

    /** Takes the reading that ends a step. */
    synchronized void complete(Trial.Step step) throws Refusal {
        trial = measure(trialAt(step));
    }

    /** Records the result, with the new correction or as a check that changes nothing. */
    synchronized void finish(boolean adjust, String who) throws Refusal, IOException {
        Trial done = trialAt(Trial.Step.DECIDE);
        if (adjust && done.objection().isPresent()) {
            throw new Refusal(done.objection().get());
        }
        Correction left = adjust ? done.corrected() : done.found();
        InstrumentStatus instrument = tap(done.channel()).station().status();
        book.enter(new Calibration(
                done.channel(),
                instrument.id(),
                instrument.serialNumber(),
                clock.instant(),
                who,
                done.method(),
                done.shuntOhm(),
                done.readingUe(0),
                done.readingUe(1),
                done.readingUe(2),
                done.expectedUe(),
                done.stepUe(),
                done.stepUe() * left.gain() / done.found().gain(),
                done.found(),
                left));
        trial = null;
    }

    synchronized void cancel() {
        if (trial != null && passage.get().running()) {
            abandonedIn = passage.get().number();
            abandoned = trial;
        }
        trial = null;
    }

    /** Takes a channel back to the constants of the ship file, as after renewing its gauge. */
    synchronized void reset(String channel, String who) throws Refusal, IOException {
        requireNoPassage();
        if (trial != null) {
            throw new Refusal(BUSY.with(trial.channel()));
        }
        book.remove(channel, who);
    }

    /** What the bridge must be told now. */
    List<Condition> conditions() {
        Passage now = passage.get();
        Trial open = now.running() && now.number() == abandonedIn ? abandoned : trial;
        Optional<Condition> loaded = Optional.ofNullable(open)
                .filter(each -> !each.released())
                .map(each -> now.running()
                        ? Condition.ofSystem(
                                "calibration-zeroed",
                                AlertKind.SYSTEM_FAULT,
                                MAY_BE_ZEROED.with(each.channel()),
                                DANGER,
                                ADVICE,
                                HOLD_S)
                        : Condition.ofSystem(
                                "calibration-open",
                                AlertKind.NOTICE,
                                UNDER_WAY.with(each.channel()),
                                DANGER,
                                ADVICE,
                                HOLD_S));
        return Stream.concat(loaded.stream(), book.loss(HOLD_S).stream()).toList();
    }

    private Trial trialAt(Trial.Step step) throws Refusal {
        requireNoPassage();
        if (trial == null || trial.step() != step) {
            throw new Refusal(OUT_OF_TURN);
        }
        if (trial.passage() != passage.get().number()) {
            throw new Refusal(INTERRUPTED);
        }
        return trial;
    }

    private Trial measure(Trial soFar) throws Refusal {
        Tap tap = tap(soFar.channel());
        InstrumentStatus.Reading reading = tap.station()
                .measure(tap.index())
                .filter(each -> each.noise() > 0)
                .orElseThrow(() -> new Refusal(NO_READING.with(soFar.channel())));
        if (reading.noise() > soFar.toleranceUe()) {
            throw new Refusal(UNSTEADY.with(reading.noise()));
        }
        return soFar.with(reading.value());
    }

    private Tap tap(String channel) throws Refusal {
        for (Station station : stations) {
            Layout layout = station.layout();
            int index = layout.channels().indexOf(new Channel(channel, Quantity.MICROSTRAIN));
            if (index >= 0) {
                return new Tap(station, index, layout.sensors().get(index));
            }
        }
        throw new Refusal(NO_CHANNEL.with(channel));
    }

    private void requireNoPassage() throws Refusal {
        if (passage.get().running()) {
            throw new Refusal(IN_PASSAGE);
        }
    }
}
