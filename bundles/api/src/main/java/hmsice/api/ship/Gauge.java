package hmsice.api.ship;

import hmsice.api.Keyword;

/** How a point's gauges are laid (2.5, 4.3). */
public enum Gauge implements Keyword {
    UNIAXIAL(1),
    /** 45° then 135°. */
    SHEAR(2),
    /** 0°, 45°, 90°. */
    ROSETTE_45(3),
    /** 0°, 60°, 120°. */
    ROSETTE_60(3),
    /** 0°, 120°, 240°. */
    ROSETTE_120(3);

    private final int channels;

    Gauge(int channels) {
        this.channels = channels;
    }

    public int channels() {
        return channels;
    }
}
