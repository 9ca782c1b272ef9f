package hmsice.icechart.sigrid;

import hmsice.api.ice.Position;
import org.locationtech.jts.geom.Coordinate;

/** The flat surface on which a chart's polygons are tested, in metres. */
interface Plane {
    Coordinate place(Position position);

    Position position(Coordinate point);

    /** A ring of the .shp file, on this plane. Bad input if following its curves takes more points than are left. */
    Coordinate[] ring(Coordinate[] written, long pointsLeft);
}
