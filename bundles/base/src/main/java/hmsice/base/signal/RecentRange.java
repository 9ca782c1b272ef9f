package hmsice.base.signal;

/** The least and greatest of the latest readings, over one to two windows. */
final class RecentRange {
    private final int window;
    private int count;
    private double least;
    private double greatest;
    private double leastInWindow;
    private double greatestInWindow;

    RecentRange(int window) {
        this.window = window;
    }

    void restartAt(double value) {
        count = 0;
        least = value;
        greatest = value;
        leastInWindow = value;
        greatestInWindow = value;
    }

    void add(double value) {
        if (++count > window) {
            count = 1;
            least = leastInWindow;
            greatest = greatestInWindow;
            leastInWindow = value;
            greatestInWindow = value;
        }
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
        leastInWindow = Math.min(leastInWindow, value);
        greatestInWindow = Math.max(greatestInWindow, value);
    }

    /** The nearest value within the range, widened at each end by a share of itself. */
    double confine(double value, double share) {
        double margin = share * (greatest - least);
        return Math.max(least - margin, Math.min(greatest + margin, value));
    }
}
