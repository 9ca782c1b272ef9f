package hmsice.formats.recording;

import hmsice.api.BadInputException;
import hmsice.formats.text.Line;
import hmsice.formats.text.Numbers;
import hmsice.formats.text.Separator;
import hmsice.formats.text.TextLines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The rows of a LabVIEW file, through the headers of its segments, which say when each began. */
final class LvmScans extends TextScans {
    /** A segment's start is stamped by the computer, so a shorter pause may be only its jitter. */
    private static final double SHORTEST_PAUSE_S = 0.1;

    private final Columns columns;
    private final TimeColumn time;
    private final ToDoubleFunction<List<String>> times;
    private final double periodS;
    private final Timestamps stamps = new Timestamps();
    private final Map<String, String> segment = new HashMap<>();
    private List<String> names = List.of();
    private String delta = "";
    private boolean inSpecialBlock;
    private boolean segmentBegins;
    private long promisedScans;
    private long scans;
    private double firstX0 = Double.NaN;
    private double firstStampS = Double.NaN;
    private double firstTimeS;
    private double offsetS;
    private double timeS = Double.NaN;

    LvmScans(TextLines lines, Columns columns, TimeColumn time, Timing timing, Warnings warnings) {
        super(lines, columns.separator(), warnings);
        this.columns = columns;
        this.time = time;
        this.times = time.reader();
        this.periodS = 1 / timing.rateHz();
    }

    /** Header lines begin with a key; rows begin with a time or nothing. */
    static boolean isRow(List<String> cells) {
        return Separator.width(cells) > 1 && Numbers.isValue(cells.get(0));
    }

    @Override
    boolean read(List<String> cells, double[] values) {
        String key = cells.get(0);
        if (inSpecialBlock || key.equals("***Start_Special***")) {
            inSpecialBlock = !key.equals("***End_Special***");
            return false;
        }
        if (names.isEmpty() || !Numbers.isValue(key)) {
            readHeader(cells);
            return false;
        }
        double ownS = time.exists() ? times.applyAsDouble(cells) : scans * periodS;
        if (time.exists() && Double.isNaN(ownS)) {
            return false;
        }
        columns.read(cells, values, this);
        if (segmentBegins) {
            beginSegment(ownS);
        }
        scans++;
        timeS = ownS + offsetS;
        return true;
    }

    @Override
    long promisedScans() {
        return promisedScans;
    }

    @Override
    public double timeS() {
        return timeS;
    }

    private void readHeader(List<String> cells) {
        String key = cells.get(0);
        if (key.equals(Lvm.NAMES)) {
            List<String> given = cells.subList(0, Separator.width(cells));
            String givenDelta = segment.getOrDefault("Delta_X", "");
            if (!names.isEmpty() && !(names.equals(given) && (time.exists() || delta.equals(givenDelta)))) {
                throw new BadInputException(
                        where() + ": the channels or their rate change here; save each segment to its own file");
            }
            names = given;
            delta = givenDelta;
            segmentBegins = true;
        } else if (List.of("Date", "Time", "X0", "Delta_X", "Samples").contains(key)) {
            segment.put(key, Separator.cell(cells, columns.columns().get(0).position()));
            segmentBegins = true;
        } else if (!names.isEmpty() && Character.isDigit(key.isEmpty() ? ' ' : key.charAt(0))) {
            throw new BadInputException(where() + ": " + Line.quote(key) + " is not a time; mend or remove this row");
        }
    }

    /** Depending on how it was saved, either X0 or the time of day moves on from segment to segment. */
    private void beginSegment(double ownS) {
        segmentBegins = false;
        double x0 = number("X0");
        double stampS = stamps.seconds(segment.get("Date") + " " + segment.get("Time"));
        promisedScans = scans + (long) number("Samples");
        if (scans == 0) {
            firstX0 = x0;
            firstStampS = stampS;
            firstTimeS = ownS;
        } else if (!time.exists() || ownS + offsetS <= timeS) {
            double statedS = firstTimeS + (x0 > firstX0 ? x0 - firstX0 : stampS - firstStampS);
            double unbrokenS = timeS + periodS;
            offsetS = (statedS > unbrokenS + SHORTEST_PAUSE_S ? statedS : unbrokenS) - ownS;
        }
    }

    private double number(String key) {
        String text = segment.getOrDefault(key, "").replace(',', '.');
        return Numbers.isNumber(text) ? Numbers.DECIMAL_POINT.parse(text) : Double.NaN;
    }
}
