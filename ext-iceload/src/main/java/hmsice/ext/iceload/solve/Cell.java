package hmsice.ext.iceload.solve;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A rectangle of shell that carries one pressure. Its centre is measured from the array's, forwards and upwards. */
public record Cell(
        String name,
        @JsonProperty("x_m") double xM,
        @JsonProperty("z_m") double zM,
        double widthM,
        double heightM) {
    /** Positions closer than this are the same. */
    static final double TOLERANCE_M = 0.005;

    double areaM2() {
        return widthM * heightM;
    }

    public boolean overlaps(Cell other) {
        return Math.abs(xM - other.xM) < (widthM + other.widthM) / 2 - TOLERANCE_M
                && Math.abs(zM - other.zM) < (heightM + other.heightM) / 2 - TOLERANCE_M;
    }
}
