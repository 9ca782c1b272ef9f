package hmsice.base.chain;

/**
 * A channel's zero for this passage.
 *
 * @param first as first taken; rebalancing may move {@code value} only so far from it
 * @param late whether it is doubtful: taken after the passage began, perhaps under load, or from a stuck gauge
 */
public record Zero(double value, double first, boolean late) {}
