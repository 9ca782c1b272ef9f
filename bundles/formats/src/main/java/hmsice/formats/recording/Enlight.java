package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A peaks file of Luna's ENLIGHT. Each row has a time, a count of peaks for each port, then that many wavelengths. */
final class Enlight extends TextScans {
    private static final String SPECTRA = "Wavelength Start (nm):";
    private static final int[] PORT_COUNTS = {4, 16};
    private static final double SHORTEST_NM = 1_200;
    private static final double LONGEST_NM = 1_700;
    private static final int RECOGNISED_WITHIN_LINES = 500;

    private final Gratings gratings;
    private final int ports;
    private final ToDoubleFunction<List<String>> times;
    private double timeS;

    private Enlight(TextLines lines, int ports, Gratings gratings, TimeColumn time, Warnings warnings) {
        super(lines, Separator.TAB, warnings);
        this.ports = ports;
        this.gratings = gratings;
        this.times = time.reader();
    }

    static boolean recognises(List<Line> top) {
        List<Line> start = top.subList(0, Math.min(top.size(), RECOGNISED_WITHIN_LINES));
        return start.stream().anyMatch(line -> line.text().contains(SPECTRA))
                || ports(TextScans.split(start, Separator.TAB)).isPresent();
    }

    static Recording open(TextLines lines) throws IOException {
        List<Line> top = lines.preview();
        if (top.stream().anyMatch(line -> line.text().contains(SPECTRA))) {
            throw new BadInputException(lines.file() + ": this is an ENLIGHT file of spectra; save peaks instead");
        }
        List<List<String>> cells = TextScans.split(top, Separator.TAB);
        int ports = ports(cells.subList(0, Math.min(cells.size(), RECOGNISED_WITHIN_LINES)))
                .orElseThrow();
        List<List<String>> rows =
                cells.stream().filter(row -> peaks(row, ports) != null).toList();
        lines.skipThrough(top.get(cells.indexOf(rows.get(0))).number() - 1);
        TimeColumn time = Timestamps.isTimestamp(rows.get(0).get(0))
                ? TimeColumn.stamps(0)
                : new TimeColumn(0, -1, 1, Numbers.usedIn(rows, Separator.TAB));
        Gratings gratings = Gratings.find(rows.stream()
                .map(row -> Objects.requireNonNull(peaks(row, ports)))
                .toList());
        Timing timing =
                time.timing(rows, Timing.stated(Double.NaN), lines.file().toString());
        Warnings warnings = new Warnings();
        return new SingleRate(
                "enlight", gratings.channels(), timing, new Enlight(lines, ports, gratings, time, warnings), warnings);
    }

    @Override
    boolean read(List<String> cells, double[] values) {
        timeS = times.applyAsDouble(cells);
        double[][] peaks = peaks(cells, ports);
        if (Double.isNaN(timeS)) {
            warnings.add(where(), "skipped a line that is no scan");
            return false;
        }
        if (peaks == null) {
            throw new BadInputException(
                    where() + ": the wavelengths do not match the peak counts; mend or remove this row");
        }
        gratings.assign(peaks, values, trouble -> warnings.add(where(), trouble));
        return true;
    }

    /** Rows differ in length as peaks come and go, so their counts say whether one is whole. */
    @Override
    boolean lacksCells(List<String> cells) {
        return peaks(cells, ports) == null;
    }

    @Override
    public double timeS() {
        return timeS;
    }

    /** The count that fits most of the rows that have a time, one of which must have a peak. */
    private static OptionalInt ports(List<List<String>> cells) {
        List<List<String>> timed = cells.stream()
                .filter(row -> row.size() > 2 && (Numbers.isNumber(row.get(0)) || Timestamps.isTimestamp(row.get(0))))
                .toList();
        return Arrays.stream(PORT_COUNTS)
                .filter(ports -> {
                    List<List<String>> fitting = timed.stream()
                            .filter(row -> peaks(row, ports) != null)
                            .toList();
                    return fitting.size() * 2 >= timed.size()
                            && fitting.stream().anyMatch(row -> Separator.width(row) > 1 + ports);
                })
                .findFirst();
    }

    /** Wavelengths by port; null if the row is not of that shape. Their range leaves no doubt of the decimal sign. */
    private static double @Nullable [][] peaks(List<String> cells, int ports) {
        int width = Separator.width(cells);
        double[][] peaks = new double[ports][];
        int at = 1 + ports;
        try {
            for (int port = 0; port < ports; port++) {
                int count = Integer.parseInt(Separator.cell(cells, 1 + port));
                if (count < 0 || count > Math.min(width - at, Recordings.MOST_CHANNELS)) {
                    return null;
                }
                peaks[port] = new double[count];
                for (int i = 0; i < count; i++) {
                    peaks[port][i] = Numbers.DECIMAL_POINT.parse(cells.get(at++).replace(',', '.'));
                    if (!(peaks[port][i] > SHORTEST_NM && peaks[port][i] < LONGEST_NM)) {
                        return null;
                    }
                }
            }
        } catch (NumberFormatException e) {
            return null;
        }
        return at == width ? peaks : null;
    }
}
