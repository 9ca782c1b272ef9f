package hmsice.base.chain;

/**
 * A channel's zero for this passage.
 *
 * @param first as first taken; rebalancing may move {@code value} only so far from it
 * @param late whether it was taken after the passage began, perhaps under load
 */
public record Zero(double value, double first, boolean late) {}
