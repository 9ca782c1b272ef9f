package hmsice.formats.recording;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** Joins groups of channels that have their own rates or starts, each sample going to the nearest scan of the fastest. */
final class MixedRates implements Recording {
    private static final int MOST_GROUPS = 64;

    private final List<Part> parts = new ArrayList<>();
    private final Warnings warnings = new Warnings();
    private final List<RecordedChannel> channels;
    private final double rateHz;
    private final double[] values;
    private long number = -1;

    /** @param startS when its first scan was taken, from any origin that the groups share */
    record Group(Recording recording, double startS) {}

    interface Opener<K> {
        Group open(K key) throws IOException;
    }

    private final class Part {
        private final Recording recording;
        private final double delayS;
        private final int firstChannel;
        private long due = -1;

        Part(Recording recording, double delayS, int firstChannel) {
            this.recording = recording;
            this.delayS = delayS;
            this.firstChannel = firstChannel;
        }

        /** In a text file, a slow group's columns are blank beside the rest of a fast one. */
        void advance() throws IOException {
            while (recording.next()) {
                if (recording.rateHz() == rateHz
                        || !Arrays.stream(recording.values()).allMatch(Double::isNaN)) {
                    due = Math.max(due + 1, Math.round((delayS + recording.number() / recording.rateHz()) * rateHz));
                    return;
                }
            }
            due = Long.MAX_VALUE;
        }
    }

    private MixedRates(Path file, List<Group> groups) {
        rateHz = groups.stream()
                .mapToDouble(group -> group.recording().rateHz())
                .max()
                .orElseThrow();
        if (Double.isNaN(rateHz)) {
            throw new BadInputException(file + ": some channels have a sample rate and some none; export them apart");
        }
        double startS = groups.stream().mapToDouble(Group::startS).min().orElseThrow();
        List<RecordedChannel> all = new ArrayList<>();
        for (Group group : groups) {
            Recording recording = group.recording();
            parts.add(new Part(recording, group.startS() - startS, all.size()));
            recording
                    .channels()
                    .forEach(each ->
                            all.add(new RecordedChannel(each.name(), each.unit(), rateHz / recording.rateHz())));
            if (recording.rateHz() != rateHz) {
                warnings.add(
                        file + ", " + recording.channels().get(0).name(),
                        "sampled at only " + recording.rateHz() + " Hz");
            }
        }
        channels = SingleRate.distinct(all, file.toString(), warnings);
        values = new double[all.size()];
    }

    /** Opens a group for each key; a group alone is its own recording. */
    static <K> Recording open(Path file, Collection<K> keys, Opener<K> opener) throws IOException {
        if (keys.isEmpty()) {
            throw Recordings.noSamples(file);
        }
        if (keys.size() > MOST_GROUPS) {
            throw new BadInputException(
                    file + ": its channels have over " + MOST_GROUPS + " different rates or starts; export fewer");
        }
        List<Group> groups = new ArrayList<>();
        try {
            for (K key : keys) {
                groups.add(opener.open(key));
            }
            return groups.size() == 1 ? groups.get(0).recording() : new MixedRates(file, groups);
        } catch (IOException | RuntimeException e) {
            for (Group group : groups) {
                group.recording().close();
            }
            throw e;
        }
    }

    @Override
    public boolean next() throws IOException {
        long earliest = Long.MAX_VALUE;
        for (Part part : parts) {
            if (part.due == number && number != Long.MAX_VALUE) {
                part.advance();
            }
            earliest = Math.min(earliest, part.due);
        }
        number = earliest;
        Arrays.fill(values, Double.NaN);
        for (Part part : parts) {
            if (part.due == number) {
                double[] own = part.recording.values();
                System.arraycopy(own, 0, values, part.firstChannel, own.length);
            }
        }
        return number != Long.MAX_VALUE;
    }

    @Override
    public String format() {
        return parts.get(0).recording.format();
    }

    @Override
    public double rateHz() {
        return rateHz;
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
        return number / rateHz;
    }

    @Override
    public double[] values() {
        return values;
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(
                        warnings.list().stream(), parts.stream().flatMap(part -> part.recording.warnings().stream()))
                .distinct()
                .toList();
    }

    @Override
    public void close() throws IOException {
        for (Part part : parts) {
            part.recording.close();
        }
    }
}
