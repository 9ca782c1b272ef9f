package hmsice.formats.recording;

import hmsice.formats.recording.TdmsSegments.Item;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** NI's TDMS. One pass over the segments' metadata finds the channels; {@link TdmsScans} then reads their values. */
final class Tdms {
    private static final Pattern CHANNEL_PATH = Pattern.compile("/'(.{0,500}?)'/'(.{0,500})'", Pattern.DOTALL);

    private final Path file;
    private final Warnings warnings = new Warnings();
    private final List<Item> numeric = new ArrayList<>();
    private final Map<String, Integer> usesOfName = new HashMap<>();
    private final Map<String, Item> timeByGroup = new HashMap<>();

    /** What channels share when they were sampled together: a time channel, or else a start and a period. */
    private record Clock(@Nullable Item time, double startS, double periodS) {}

    private Tdms(Path file) throws IOException {
        this.file = file;
        try (TdmsSegments segments = new TdmsSegments(file)) {
            while (segments.next((item, extent) -> {})) {
                // Only the items are wanted yet.
            }
            if (segments.cutOff()) {
                warnings.add(segments.where(), Warnings.CUT_OFF);
            }
            for (Item item : segments.items()) {
                if ("unscaled".equals(item.properties.get("NI_Scaling_Status"))
                        && number(item, "NI_Number_Of_Scales", 1) > 0) {
                    throw segments.daqmx();
                }
                if (item.type != null && CHANNEL_PATH.matcher(item.path).matches()) {
                    add(item);
                }
            }
        }
    }

    static boolean recognises(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] tag = in.readNBytes(Integer.BYTES);
            return tag.length == Integer.BYTES
                    && ByteBuffer.wrap(tag).order(ByteOrder.LITTLE_ENDIAN).getInt() == TdmsSegments.TAG;
        }
    }

    static Recording open(Path file) throws IOException {
        Tdms tdms = new Tdms(file);
        Map<Clock, List<Item>> byClock = tdms.numeric.stream()
                .collect(Collectors.groupingBy(tdms::clock, LinkedHashMap::new, Collectors.toList()));
        if (byClock.keySet().stream().anyMatch(Tdms::isTimed)) {
            byClock.entrySet().stream()
                    .filter(group -> !isTimed(group.getKey()))
                    .flatMap(group -> group.getValue().stream())
                    .forEach(item ->
                            tdms.warnings.add(file + ", " + part(item, 2), "left out a channel that has no timing"));
            byClock.keySet().removeIf(clock -> !isTimed(clock));
        }
        boolean allDated = byClock.values().stream().allMatch(items -> number(items.get(0), "wf_start_time", 0) != 0);
        return MixedRates.open(
                file,
                byClock.entrySet(),
                group -> new MixedRates.Group(
                        tdms.recording(group.getKey(), group.getValue()),
                        allDated ? group.getKey().startS() : 0));
    }

    private void add(Item item) {
        Units.Heading heading = Units.Heading.of(part(item, 2));
        if (item.type == TdmsType.TIME
                || TimeColumn.isTimeName(heading.name())
                || heading.name().equals("t")) {
            timeByGroup.putIfAbsent(part(item, 1), item);
        } else {
            numeric.add(item);
            usesOfName.merge(part(item, 2), 1, Integer::sum);
        }
    }

    /** A time channel shows gaps and is not left at a default, so it comes first. */
    private Clock clock(Item item) {
        Item time = timeByGroup.get(part(item, 1));
        double periodS = number(item, "wf_increment", Double.NaN);
        if (time != null && (Double.isNaN(periodS) || time.values == item.values)) {
            return new Clock(time, 0, Double.NaN);
        }
        // Starts within half a scan of each other are one start.
        double startS = number(item, "wf_start_time", 0) + number(item, "wf_start_offset", 0);
        return new Clock(null, periodS > 0 ? Math.rint(startS / periodS) * periodS : 0, periodS);
    }

    private static boolean isTimed(Clock clock) {
        return clock.time() != null || clock.periodS() > 0;
    }

    private Recording recording(Clock clock, List<Item> items) throws IOException {
        List<RecordedChannel> channels = items.stream()
                .map(item -> new RecordedChannel(
                        (usesOfName.getOrDefault(part(item, 2), 1) > 1 ? part(item, 1) + "/" : "") + part(item, 2),
                        unit(item)))
                .toList();
        Item time = clock.time();
        Timing timing = time == null ? Timing.ofPeriod(clock.periodS(), clock.periodS() * 1e-7) : measured(time);
        TdmsScans scans = new TdmsScans(file, items, time, time == null ? 1 : unitS(time));
        return Recordings.orClose(scans, () -> new SingleRate("tdms", channels, timing, scans, warnings));
    }

    private Timing measured(Item time) throws IOException {
        DoubleStream.Builder times = DoubleStream.builder();
        try (TdmsScans scans = new TdmsScans(file, List.of(), time, unitS(time))) {
            for (int i = 0; i < Timing.SAMPLE && scans.next(new double[0]); i++) {
                times.add(scans.timeS());
            }
        }
        return Timing.measured(times.build().filter(Double::isFinite).toArray(), file.toString());
    }

    private static double unitS(Item time) {
        Units.Heading heading = Units.Heading.of(part(time, 2));
        return DoubleStream.of(
                        Units.seconds(unit(time)), Units.seconds(heading.unit()), TimeColumn.unitIn(heading.name()))
                .filter(seconds -> Double.isFinite(seconds) && time.type != TdmsType.TIME)
                .findFirst()
                .orElse(1);
    }

    private static String unit(Item item) {
        return item.properties.get("unit_string") instanceof String unit ? unit.strip() : "";
    }

    private static double number(Item item, String property, double fallback) {
        return item.properties.get(property) instanceof Double value && Double.isFinite(value) ? value : fallback;
    }

    /** Part 1 of a channel's path is its group, and part 2 its name. */
    private static String part(Item item, int part) {
        Matcher path = CHANNEL_PATH.matcher(item.path);
        return path.matches() ? path.group(part).replace("''", "'") : item.path;
    }
}
