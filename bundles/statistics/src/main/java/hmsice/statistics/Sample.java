package hmsice.statistics;

/** A value at a time: a peak, or a reading of a slow level. */
public record Sample(double timeS, double value) {}
