package hmsice.acquisition;

import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.cli.Output;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One instrument of the ship file, whatever driver serves it: its status, samples and readings. */
final class Station {
    private static final Logger LOG = LoggerFactory.getLogger(Station.class);
    private static final Text NO_DRIVER =
            new Text("the driver '%s' is not installed or not running", "驱动程序“%s”未安装或未运行");
    private static final long CONGESTION_WAIT_MS = 5;
    private static final long MEASURING_MS = 1000;
    /** Drivers start a little after the home does, which is no fault. */
    private static final long DRIVER_START_MICROS = 3 * Micros.SECOND;

    private record Probe(int channel, Meter meter) {}

    private final Ship.InstrumentEntry entry;
    private final Bus bus;
    private final InstantSource clock;
    private final SampleStream samples;
    private final FrozenDummies dummies;

    private State state = State.CONNECTING;
    private @Nullable Text reason;
    private boolean changed = true;
    private String model = "";
    private String serialNumber = "";
    private boolean hasScanned;
    private long driverDueMicros;
    private Layout layout = Layout.NONE;
    private Map<String, Correction> correctionsByName = Map.of();
    private Correction[] corrections = {};
    private Meter[] meters = {};
    private float[] scan = {};
    private @Nullable Probe probe;
    private List<InstrumentStatus.Reading> readings = List.of();
    private List<InstrumentStatus.Reading> relayedReadings = List.of();
    private double rateHz = Double.NaN;
    private long nextReadingMicros;

    Station(Ship.InstrumentEntry entry, Bus bus, InstantSource clock, Backlog backlog) {
        this.entry = entry;
        this.bus = bus;
        this.clock = clock;
        this.samples = new SampleStream(entry.id(), bus, backlog, Micros.now(clock));
        this.dummies = new FrozenDummies(entry);
        this.driverDueMicros = Micros.now(clock) + DRIVER_START_MICROS;
    }

    Ship.InstrumentEntry entry() {
        return entry;
    }

    synchronized Layout layout() {
        return layout;
    }

    synchronized void correct(Map<String, Correction> byChannel) {
        correctionsByName = byChannel;
        corrections = layout.channels().stream()
                .map(channel -> byChannel.getOrDefault(channel.name(), Correction.NONE))
                .toArray(Correction[]::new);
    }

    synchronized void driverAbsent() {
        driverDueMicros = Long.MAX_VALUE;
        if (hasScanned && state != State.IDLE) {
            samples.beginOutage("the driver was stopped or swapped", Micros.now(clock));
        }
        enter(State.NO_DRIVER, NO_DRIVER.with(entry.driver()));
    }

    synchronized void driverArrived() {
        driverDueMicros = Long.MAX_VALUE;
        enter(State.CONNECTING, null);
    }

    synchronized void configured(Layout given) {
        layout = given;
        scan = new float[given.channels().size()];
        meters = IntStream.range(0, scan.length)
                .mapToObj(
                        i -> new Meter(given.channels().get(i), given.sensors().get(i)))
                .toArray(Meter[]::new);
        correct(correctionsByName);
    }

    synchronized void identified(String givenModel, String givenSerialNumber) {
        model = givenModel;
        serialNumber = givenSerialNumber;
        samples.pause(Micros.now(clock));
    }

    synchronized void idle(Text why) {
        samples.rest(Micros.now(clock));
        enter(State.IDLE, why);
    }

    /** Scans are overdue, but may yet come. */
    synchronized void overdue(Text why) {
        enter(State.FAULT, why);
    }

    synchronized void failed(State how, Text why) {
        samples.beginOutage(why.en(), Micros.now(clock));
        enter(how, why);
    }

    /** Waits while the bus is full. A scan that comes after its link was closed is refused. */
    synchronized void scan(SampleStream.Format format, long number, double[] values, double[] raw, BooleanSupplier open)
            throws InterruptedException {
        long nowMicros = Micros.now(clock);
        while (open.getAsBoolean() && samples.congested(nowMicros)) {
            wait(CONGESTION_WAIT_MS);
            nowMicros = Micros.now(clock);
        }
        if (!open.getAsBoolean()) {
            throw new InterruptedException("the link is closed");
        }
        for (int i = 0; i < scan.length; i++) {
            double value = corrections[i].apply(values[i]);
            meters[i].add(value, raw[i]);
            scan[i] = (float) value;
            if (probe != null && probe.channel() == i) {
                probe.meter().add(value, raw[i]);
            }
        }
        samples.add(format, number, scan, nowMicros);
        hasScanned = true;
        if (state != State.ONLINE) {
            rateHz = format.rateHz();
            enter(State.ONLINE, null);
        }
    }

    /** Takes a block from a node, and sends it on without waiting for a tick. Its times are not used. */
    synchronized void relay(SampleStream.Format format, SampleBlock block, boolean afterLoss)
            throws InterruptedException {
        if (afterLoss) {
            samples.skipTo(block.firstScan(), "lost between the node and the main system", Micros.now(clock));
        }
        double[] values = new double[scan.length];
        double[] noRaw = new double[scan.length];
        Arrays.fill(noRaw, Double.NaN);
        for (int row = 0; row < block.scans(); row++) {
            for (int channel = 0; channel < values.length; channel++) {
                values[channel] = block.values()[channel][row];
            }
            scan(format, block.firstScan() + row, values, noRaw, () -> true);
        }
        samples.tick(Micros.now(clock));
    }

    /** Takes what only the node knows: which instrument it is, and its raw signals. */
    synchronized void relayed(InstrumentStatus onNode) {
        model = onNode.model();
        serialNumber = onNode.serialNumber();
        relayedReadings = onNode.channels();
    }

    /** Seconds of signal per second. */
    synchronized double speed() {
        return samples.speed();
    }

    /** Watches one channel for the coming second. Empty unless it read well throughout. */
    Optional<InstrumentStatus.Reading> measure(int channel) {
        Meter meter;
        synchronized (this) {
            meter = new Meter(layout.channels().get(channel), layout.sensors().get(channel));
            probe = new Probe(channel, meter);
        }
        try {
            Thread.sleep(MEASURING_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        synchronized (this) {
            probe = null;
            return state == State.ONLINE && meter.unbroken() ? Optional.of(meter.take()) : Optional.empty();
        }
    }

    synchronized void tick() {
        long nowMicros = Micros.now(clock);
        if (nowMicros >= driverDueMicros) {
            driverAbsent();
        }
        samples.tick(nowMicros);
        if (nowMicros >= nextReadingMicros) {
            nextReadingMicros = nowMicros + Micros.SECOND;
            readings = IntStream.range(0, meters.length)
                    .mapToObj(this::takeReading)
                    .toList();
            dummies.note(readings).ifPresent(frozen -> bus.publish(Topics.CONDITION, frozen));
            rateHz = samples.takeRateHz();
            changed = true;
        }
        if (changed) {
            changed = !bus.publish(Topics.INSTRUMENT.of(entry.id()), status());
        }
    }

    synchronized InstrumentStatus status() {
        long nowMicros = Micros.now(clock);
        return new InstrumentStatus(
                entry.id(),
                entry.driver(),
                Micros.instant(nowMicros),
                state,
                reason,
                model,
                serialNumber,
                state == State.ONLINE ? rateHz : Double.NaN,
                samples.lostScans(nowMicros),
                readings,
                entry.node());
    }

    synchronized void close() {
        samples.close(Micros.now(clock));
    }

    private InstrumentStatus.Reading takeReading(int channel) {
        InstrumentStatus.Reading own = meters[channel].take();
        if (state != State.ONLINE || relayedReadings.size() != meters.length) {
            return own;
        }
        InstrumentStatus.Reading onNode = relayedReadings.get(channel);
        return new InstrumentStatus.Reading(
                own.name(), own.quantity(), own.value(), own.noise(), onNode.raw(), own.rawUnit(), onNode.marginNm());
    }

    private void enter(State next, @Nullable Text why) {
        if (next != state) {
            LOG.info(
                    "Instrument {} is {}{}",
                    entry.id(),
                    next.key(),
                    why == null ? "" : ": " + Output.printable(why.en()));
        }
        changed |= next != state || !Objects.equals(why, reason);
        state = next;
        reason = why;
    }
}
