package hmsice.api.ship;

/**
 * How strain is conditioned.
 *
 * @param lowPassHz cut-off; lowered by itself for an instrument too slow for it
 * @param rangeUe a reading of greater magnitude is out of range
 * @param stuckS a reading that has not changed for this long is stuck
 * @param rebalanceLimitUe the most that rebalancing may move a zero within one passage
 */
public record Filter(double lowPassHz, double rangeUe, double stuckS, double rebalanceLimitUe) {
    public static final Filter DEFAULT = new Filter(120, 10_000, 5, 50);
}
