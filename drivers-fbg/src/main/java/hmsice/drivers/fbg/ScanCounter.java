package hmsice.drivers.fbg;

/** Makes scan numbers rise by 1. Under a divider an interrogator may count every sweep, or only those it sends. */
final class ScanCounter {
    private int stride;
    private boolean started;
    private long lastGiven;
    private long number;

    ScanCounter(int divider) {
        stride = divider;
    }

    long next(long given) {
        long step = given - lastGiven;
        lastGiven = given;
        if (started) {
            if (step == 1) {
                stride = 1;
            }
            // A step that fits neither way of counting is passed on as it is, and so shows as a loss.
            number += step % stride == 0 ? step / stride : step;
        }
        started = true;
        return number;
    }
}
