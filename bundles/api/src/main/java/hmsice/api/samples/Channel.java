package hmsice.api.samples;

/** A named signal. Names are unique across the ship. */
public record Channel(String name, Quantity quantity) {}
