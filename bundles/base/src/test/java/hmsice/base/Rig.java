package hmsice.base;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Json;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.PointState;
import hmsice.api.samples.Channel;
import hmsice.api.samples.Gap;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Filter;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Steel;
import hmsice.api.ship.Threshold;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/** A monitor on a hand-advanced clock, fed with signals given as functions of time. */
public final class Rig implements HullMonitor.Listener {
    /** With E = 206,000 MPa, 1,000 µε is an index of exactly 1. */
    public static final double THRESHOLD_MPA = 206;

    public static final Instant START = Instant.parse("2026-01-01T00:00:00Z");

    public final List<Alert> changes = new ArrayList<>();
    public final List<JournalEntry> journal = new ArrayList<>();
    public final List<Gap> gaps = new ArrayList<>();
    public HullMonitor monitor;

    private final Ship ship;
    private final double rateHz;
    private final Map<String, DoubleUnaryOperator> signals = new LinkedHashMap<>();
    private final Random random = new Random(7);
    private List<PointState> states = List.of();
    private long scan;
    private long sequence;
    private double nextTickS = 0.25;

    /** Starts a passage at once, with every channel quiet. */
    public Rig(double rateHz, Point... points) {
        this.rateHz = rateHz;
        ship = ship(points);
        ship.points().forEach(point -> point.channels().forEach(channel -> load(channel, t -> 0)));
        monitor = new HullMonitor(ship, HullMonitor.Memory.EMPTY, START, this);
        monitor.startPassage("test", START);
    }

    public static Ship ship(Point... points) {
        return new Ship(
                "Test",
                9999993,
                IceClass.PC6,
                174.1,
                10.5,
                6,
                Steel.DEFAULT,
                Filter.DEFAULT,
                List.of(points),
                List.of(),
                List.of(),
                Map.of());
    }

    /** A uniaxial point whose channel has its name. */
    public static Point point(String name, Region region, Side side) {
        return new Point(
                name,
                Member.FRAME,
                Gauge.UNIAXIAL,
                List.of(name),
                region,
                side,
                150,
                8,
                Threshold.byDesigner(THRESHOLD_MPA),
                null);
    }

    public static Point bow(String name) {
        return point(name, Region.BOW, Side.PORT);
    }

    /** Rises for 50 ms and falls for as long. */
    public static double impact(double t, double peakAtS, double peakUe) {
        return peakUe * Math.max(0, 1 - Math.abs(t - peakAtS) / 0.05);
    }

    /** A load, on an offset of 300 µε and with 1 µε of noise. */
    public Rig load(String channel, DoubleUnaryOperator loadUe) {
        return exact(channel, t -> noisy(loadUe.applyAsDouble(t)));
    }

    public double noisy(double loadUe) {
        return 300 + loadUe + random.nextGaussian();
    }

    /** A channel named T is a thermometer. */
    public Rig exact(String channel, DoubleUnaryOperator signal) {
        signals.put(channel, signal);
        return this;
    }

    public Instant now() {
        return START.plusNanos(Math.round(scan / rateHz * 1e9));
    }

    public Rig runTo(double timeS) {
        return advance(timeS, true);
    }

    /** Time passes and the instrument numbers its blocks, but none arrives. */
    public Rig loseTo(double timeS) {
        return advance(timeS, false);
    }

    private Rig advance(double timeS, boolean delivered) {
        List<Channel> channels = signals.keySet().stream()
                .map(name -> new Channel(name, name.equals("T") ? Quantity.CELSIUS : Quantity.MICROSTRAIN))
                .toList();
        int scans = (int) Math.max(1, rateHz * 0.025);
        while (scan / rateHz < timeS) {
            float[][] values = new float[channels.size()][scans];
            for (int c = 0; c < values.length; c++) {
                for (int i = 0; i < scans; i++) {
                    values[c][i] = (float) signals.get(channels.get(c).name()).applyAsDouble((scan + i) / rateHz);
                }
            }
            SampleBlock block = new SampleBlock(
                    "daq", 1, sequence++, scan, now().toEpochMilli() * 1000, 1e6 / rateHz, rateHz, channels, values);
            scan += scans;
            if (delivered) {
                monitor.accept(block, now());
            }
            if (scan / rateHz >= nextTickS) {
                nextTickS += 0.25;
                states = monitor.advanceTo(now());
            }
        }
        return this;
    }

    /** A new monitor, from what the old one would have saved. */
    public Rig restart() throws IOException {
        monitor = new HullMonitor(ship, Json.read(Json.bytes(monitor.memory()), HullMonitor.Memory.class), now(), this);
        return this;
    }

    public PointState state(String point) {
        return states.stream()
                .filter(state -> state.point().equals(point))
                .findFirst()
                .orElseThrow();
    }

    public List<Alert> alerts() {
        return monitor.board().alerts();
    }

    public Alert only() {
        assertThat(alerts()).hasSize(1);
        return alerts().get(0);
    }

    public Rig acknowledge() {
        alerts().forEach(alert -> monitor.board().acknowledge(alert.id(), alert.announcement(), "officer", now()));
        return this;
    }

    @Override
    public void alertChanged(Alert alert) {
        changes.add(alert);
    }

    @Override
    public void journal(JournalEntry entry) {
        journal.add(entry);
    }

    @Override
    public void lost(Gap gap) {
        gaps.add(gap);
    }
}
