package hmsice.icechart.sigrid;

import hmsice.api.BadInputException;

/** How large a chart may be. It shares the heap with the monitor, so a small heap lowers the limits. */
final class ChartLimits {
    private static final long HEAP_BYTES = Runtime.getRuntime().maxMemory();

    /** For all the files of a chart together, once unpacked. Real charts reach some 30 MB. */
    static final int MOST_BYTES = (int) Math.min(128 << 20, HEAP_BYTES / 8);

    /** A point is held twice while a chart is read, at some 40 bytes each time. */
    static final int MOST_POINTS = (int) Math.min(10_000_000, HEAP_BYTES / 200);

    /** What a ring or a record costs beside its points, counted in points. */
    static final int POINTS_A_PART = 10;

    static final String ADVICE = "use a smaller chart, or give Java more memory if it has under 2 GB";

    private ChartLimits() {}

    static BadInputException tooManyPoints() {
        return new BadInputException("the chart's outlines are too long; " + ADVICE);
    }
}
