package hmsice.acquisition;

import hmsice.acquisition.NodeTalk.Position;
import hmsice.acquisition.NodeTalk.Report;
import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.driver.InstrumentStatus;
import hmsice.api.driver.InstrumentStatus.State;
import hmsice.api.samples.SampleBlock;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the driver of a node's instrument. Its station then times the scans on this system's clock, applies
 * this system's calibrations and accounts for gaps, as for an instrument on a cable of its own. Its node locks it.
 */
final class Relay {
    private static final long SILENCE_MICROS = 1_200_000;
    private static final int SILENT_SCANS = 3;
    private static final long REPORT_LAPSES_MICROS = 3 * Micros.SECOND;
    private static final Text ON_NODE = new Text("on node %s: %s", "节点 %s：%s");

    private final Station station;
    private final ChannelNames names;
    private final String settings;
    private @Nullable Report report;
    private SampleStream.@Nullable Format format;
    /** Null while no scans are awaited that would go on from earlier ones. */
    private @Nullable Position position;

    private long heardMicros;

    Relay(Station station, ChannelNames names, long nowMicros) {
        this.station = station;
        this.names = names;
        this.settings = station.entry().settings().digest();
        this.heardMicros = nowMicros;
        station.driverArrived();
    }

    String id() {
        return station.entry().id();
    }

    /** Whether its channels are known, so that the base can name it when they fall silent. */
    boolean known() {
        return !station.layout().channels().isEmpty();
    }

    boolean settingsDiffer() {
        return report != null
                && !(report.settings().equals(settings)
                        && station.entry()
                                .driver()
                                .equalsIgnoreCase(report.status().driver()));
    }

    Optional<Position> position(long nowMicros) {
        return Optional.ofNullable(nowMicros - heardMicros < NodeTalk.ASK_MICROS ? position : null);
    }

    void accept(Report given, long nowMicros) {
        InstrumentStatus status = given.status();
        Layout layout = given.layout();
        if (!layout.channels().isEmpty() && !layout.equals(station.layout())) {
            try {
                names.claim(id(), layout.channels());
            } catch (BadInputException e) {
                report = null;
                heardMicros = nowMicros;
                fail(State.MISCONFIGURED, Text.untranslated(String.join("\n", e.problems())));
                return;
            }
            if (position != null) {
                fail(State.CONNECTING, Text.untranslated("the node's channels changed"));
            }
            station.configured(layout);
        }
        report = given;
        station.relayed(status);
        Text reason = status.reason();
        if (status.state() != State.ONLINE) {
            heardMicros = nowMicros;
        }
        if (status.state() == State.IDLE && reason != null) {
            position = null;
            station.idle(onNode(reason));
        } else if (status.state() != State.ONLINE && reason != null) {
            fail(status.state(), onNode(reason));
        }
    }

    void accept(SampleBlock block, long nowMicros) throws IOException, InterruptedException {
        if (report == null) {
            return;
        }
        if (!block.channels().equals(station.layout().channels())) {
            throw new IOException("the channels of a block are not those reported");
        }
        if (position != null && position.stream() != block.stream()) {
            fail(State.CONNECTING, Text.untranslated("the node or its driver started again"));
        }
        if (position != null && block.sequence() <= position.sequence()) {
            return;
        }
        if (position == null || format == null) {
            format = new SampleStream.Format(station.layout().channels(), block.rateHz(), report.speed());
        }
        boolean lostOnTheWay = position != null && block.sequence() > position.sequence() + 1;
        position = new Position(block.stream(), block.sequence());
        heardMicros = nowMicros;
        station.relay(format, block, lostOnTheWay);
    }

    /** A silence is a fault at once, but its scans are lost only when the node can no longer have them. */
    void watch(Text why, long nowMicros) {
        long quietMicros = nowMicros - heardMicros;
        if (position == null || format == null || quietMicros > NodeTalk.HOLD_MICROS + limitMicros(format)) {
            if (quietMicros > REPORT_LAPSES_MICROS) {
                fail(State.FAULT, why);
            }
        } else if (quietMicros > limitMicros(format)) {
            station.overdue(why);
        }
    }

    /** Ends the wait for scans that are overdue, so that their gap is recorded. */
    void giveUp(Text why, long nowMicros) {
        if (position != null && format != null && nowMicros - heardMicros > limitMicros(format)) {
            fail(State.FAULT, why);
        }
    }

    private static double limitMicros(SampleStream.Format format) {
        return Math.max(SILENCE_MICROS, SILENT_SCANS * 1e6 / (format.rateHz() * format.speed()));
    }

    private void fail(State how, Text why) {
        position = null;
        station.failed(how, why);
    }

    private Text onNode(Text reason) {
        return ON_NODE.with(String.valueOf(station.entry().node()), reason);
    }
}
