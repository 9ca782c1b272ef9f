package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Numbers the scans of a source, so that a jump ahead in time is a gap and a jump back disorders nothing. */
final class SingleRate implements Recording {
    private static final double LONGEST_GAP_S = 4e9;

    private final String format;
    private final List<RecordedChannel> channels;
    private final Timing timing;
    private final ScanSource source;
    private final Warnings warnings;
    private final double[] values;
    private long number = -1;
    private double timeS;
    private double originS;
    private double lastRecordedS;

    SingleRate(String format, List<RecordedChannel> channels, Timing timing, ScanSource source, Warnings warnings) {
        if (channels.isEmpty() || channels.size() > Recordings.MOST_CHANNELS) {
            throw new BadInputException(
                    source.where() + ": found " + channels.size() + " channels beside the time; a recording has 1 to "
                            + Recordings.MOST_CHANNELS + ", one to a column");
        }
        if (timing.rateHz() > ScanOptions.HIGHEST_RATE_HZ || timing.rateHz() < ScanOptions.LOWEST_RATE_HZ) {
            throw new BadInputException(source.where() + ": its times give a rate of " + timing.rateHz()
                    + " Hz, which no strain recorder has; check their unit");
        }
        this.format = format;
        this.timing = timing;
        this.source = source;
        this.warnings = warnings;
        this.channels = distinct(channels, source.where(), warnings);
        this.values = new double[channels.size()];
    }

    /** Points know a channel by its name alone. */
    static List<RecordedChannel> distinct(List<RecordedChannel> channels, String where, Warnings warnings) {
        Set<String> taken = channels.stream().map(RecordedChannel::name).collect(Collectors.toCollection(HashSet::new));
        Map<String, Integer> copies = new HashMap<>();
        List<RecordedChannel> distinct = new ArrayList<>();
        for (RecordedChannel channel : channels) {
            String name = channel.name();
            Line.strayByteIn(name).ifPresent(what -> warnings.add(where, what));
            if (copies.putIfAbsent(name, 1) != null) {
                do {
                    name = channel.name() + "_" + copies.merge(channel.name(), 1, Integer::sum);
                } while (!taken.add(name));
                warnings.add(
                        where,
                        "several channels are called '" + channel.name() + "'; the later ones end in _2, _3 and so on");
            }
            distinct.add(new RecordedChannel(name, channel.unit(), channel.slowness()));
        }
        return List.copyOf(distinct);
    }

    @Override
    public boolean next() throws IOException {
        if (!source.next(values)) {
            return false;
        }
        double recordedS = source.timeS();
        if (Double.isNaN(recordedS)) {
            timeS = ++number / timing.rateHz();
        } else if (++number == 0) {
            originS = recordedS;
        } else {
            advance(recordedS);
        }
        lastRecordedS = recordedS;
        return true;
    }

    private void advance(double recordedS) {
        double stepS = recordedS - lastRecordedS;
        if (!(Math.abs(stepS) < LONGEST_GAP_S)) {
            throw new BadInputException(source.where() + ": time jumps by over a century; mend or remove this row");
        }
        if (stepS > timing.longestStepS()) {
            number += Math.max(1, Math.round(stepS * timing.rateHz()) - 1);
            warnings.add(source.where(), "time jumps ahead, so scans are missing");
        } else if (stepS < 0) {
            originS = recordedS - timeS - 1 / timing.rateHz();
            warnings.add(source.where(), "time goes back; the scans are kept in the file's order");
        } else if (stepS == 0 && !timing.coarse()) {
            warnings.add(source.where(), "the same time as the row before; both are kept");
        }
        timeS = Math.max(timeS + (timing.coarse() ? 1 / timing.rateHz() : 0), recordedS - originS);
    }

    @Override
    public String format() {
        return format;
    }

    @Override
    public double rateHz() {
        return timing.rateHz();
    }

    @Override
    public List<RecordedChannel> channels() {
        return channels;
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public double timeS() {
        return timeS;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public List<String> warnings() {
        return warnings.list();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
