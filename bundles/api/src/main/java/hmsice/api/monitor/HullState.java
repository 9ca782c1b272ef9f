package hmsice.api.monitor;

import java.time.Instant;
import java.util.List;

/**
 * All points, four times a second whether or not samples arrive; when it stops, monitoring has stopped.
 *
 * @param samples readings the base has received since start
 * @param lostSamples readings lost since start, at instruments and on the bus
 */
public record HullState(Instant time, long samples, long lostSamples, List<PointState> points) {}
