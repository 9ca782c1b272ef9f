package hmsice.icechart.sigrid;

import hmsice.api.BadInputException;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.Position;
import hmsice.api.ice.Stage;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** A SIGRID-3 chart, indexed for asking what lies at a position. */
public final class SigridChart implements IceChart {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final Pattern OTHER_MERIDIAN = Pattern.compile("(?i)PRIMEM\\[\"[^\"]*\",\\s*-?[0.]*[1-9]");
    private static final double DRAWING_TOLERANCE_M = 100;
    private static final int MOST_WARNINGS = 5;
    /** Simplifying recurses, on a zigzag once for each point, so an outline is taken in pieces. */
    private static final int SIMPLIFIED_AT_ONCE = 500;

    /** Where polygons overlap, the last in this order counts: land, else what is unknown, else the heaviest ice. */
    private static final Comparator<Ice> PRECEDENCE = Comparator.comparing((Ice ice) -> ice.cover() == Ice.Cover.LAND)
            .thenComparing(ice -> !ice.known())
            .thenComparing(ice -> ice.total().high() > 1)
            .thenComparing(ice -> ice.thickest().map(Stage::thickestM).orElse(0.0))
            .thenComparing(ice -> ice.total().high());

    /** Each ring is a polygon of its own, so the locator's count of crossings makes holes whatever their winding. */
    private record Zone(Ice ice, MultiPolygon rings, IndexedPointInAreaLocator locator) {}

    private final String name;
    private final Optional<Instant> date;
    private final Plane plane;
    private final List<Zone> zones = new ArrayList<>();
    private final STRtree index = new STRtree();
    private final List<String> warnings = new ArrayList<>();

    /** Bad input if the files are not a usable chart. A polygon with unreadable codes is unknown, with a warning. */
    public SigridChart(ChartFiles files) {
        name = files.name();
        List<List<Coordinate[]>> shapes = Shapes.read(name + ".shp", files.part("shp"));
        List<Map<String, String>> rows = Attributes.read(name + ".dbf", files.part("dbf"));
        if (rows.size() != shapes.size()) {
            throw new BadInputException("%s has %d shapes but %d rows in its .dbf; copy both from the same chart"
                    .formatted(name, shapes.size(), rows.size()));
        }
        plane = plane(files.text("prj").strip(), shapes);
        date = ChartDate.of(name, files.text("xml") + files.text("shp.xml"), Attributes.written(files.part("dbf")));
        List<String> junk = new ArrayList<>();
        long points = 0;
        for (int i = 0; i < shapes.size(); i++) {
            MultiPolygon rings = rings(shapes.get(i), ChartLimits.MOST_POINTS - points);
            points += rings.getNumPoints();
            if (!rings.isEmpty() && !rows.get(i).isEmpty()) {
                zones.add(new Zone(ice(rows.get(i), i + 1, junk), rings, new IndexedPointInAreaLocator(rings)));
            }
        }
        if (zones.size() == junk.size()) {
            throw new BadInputException(name + " has no polygon that can be read"
                    + (junk.isEmpty() ? "" : " (" + junk.get(0) + ")") + "; fetch the chart again");
        }
        if (!junk.isEmpty()) {
            warnings.add(junk.size() + " of " + zones.size() + " polygons cannot be read and count as unknown: "
                    + junk.stream().limit(MOST_WARNINGS).collect(Collectors.joining("; ")));
        }
        zones.sort(Comparator.comparing(Zone::ice, PRECEDENCE));
        for (int i = 0; i < zones.size(); i++) {
            index.insert(zones.get(i).rings().getEnvelopeInternal(), i);
        }
        index.build();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<Instant> date() {
        return date;
    }

    @Override
    public Ice at(Position position) {
        Coordinate point = plane.place(position);
        if (!point.isValid()) {
            return Ice.OUTSIDE;
        }
        List<?> near = index.query(new Envelope(point));
        return near.stream()
                .map(Integer.class::cast)
                .sorted(Comparator.reverseOrder())
                .map(zones::get)
                .filter(zone -> zone.locator().locate(point) != Location.EXTERIOR)
                .findFirst()
                .map(Zone::ice)
                .orElse(Ice.OUTSIDE);
    }

    @Override
    public List<Area> areas() {
        return zones.stream()
                .map(zone -> new Area(zone.ice(), outlines(zone.rings())))
                .toList();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private List<List<Position>> outlines(MultiPolygon rings) {
        return IntStream.range(0, rings.getNumGeometries())
                .mapToObj(i -> simplified(rings.getGeometryN(i).getCoordinates()))
                .map(ring -> Arrays.stream(ring).map(plane::position).toList())
                .toList();
    }

    private static Coordinate[] simplified(Coordinate[] ring) {
        CoordinateList kept = new CoordinateList();
        for (int from = 0; from < ring.length - 1; from += SIMPLIFIED_AT_ONCE) {
            Coordinate[] piece = Arrays.copyOfRange(ring, from, Math.min(ring.length, from + SIMPLIFIED_AT_ONCE + 1));
            kept.add(
                    DouglasPeuckerSimplifier.simplify(GEOMETRY.createLineString(piece), DRAWING_TOLERANCE_M)
                            .getCoordinates(),
                    false);
        }
        return kept.toCoordinateArray();
    }

    private MultiPolygon rings(List<Coordinate[]> written, long pointsLeft) {
        List<Polygon> rings = new ArrayList<>();
        long points = 0;
        for (Coordinate[] each : written) {
            CoordinateList ring = new CoordinateList(each, false);
            ring.closeRing();
            if (ring.size() >= 4) {
                Coordinate[] placed = plane.ring(ring.toCoordinateArray(), pointsLeft - points);
                points += placed.length;
                rings.add(GEOMETRY.createPolygon(placed));
            }
        }
        return GEOMETRY.createMultiPolygon(rings.toArray(Polygon[]::new));
    }

    private static Ice ice(Map<String, String> fields, int record, List<String> junk) {
        try {
            return EggCode.decode(fields);
        } catch (EggCode.Junk e) {
            junk.add("record " + record + ", " + e.getMessage());
            return Ice.bare(Ice.Cover.UNKNOWN, fields);
        }
    }

    private Plane plane(String wkt, List<List<Coordinate[]>> shapes) {
        String file = name + ".prj";
        String kind = wkt.toUpperCase(Locale.ROOT);
        if (OTHER_MERIDIAN.matcher(wkt).find()) {
            throw new BadInputException(file + ": its prime meridian is not Greenwich; convert the chart to WGS 84");
        }
        if (kind.startsWith("PROJ")) {
            return new ProjectedPlane(file, wkt);
        }
        if (!kind.isEmpty() && !kind.startsWith("GEO")) {
            throw new BadInputException(file + " describes no coordinate system; fetch the chart again");
        }
        Envelope bounds = new Envelope();
        shapes.forEach(rings -> rings.forEach(ring -> Arrays.stream(ring).forEach(bounds::expandToInclude)));
        if (!bounds.isNull() && !new Envelope(-361, 361, -90.001, 90.001).covers(bounds)) {
            throw new BadInputException(name + " is not in degrees, and " + file
                    + (wkt.isEmpty() ? " is missing" : " says that it is") + "; add the chart's own .prj");
        }
        if (wkt.isEmpty()) {
            warnings.add(file + " is missing; the coordinates are taken as degrees");
        }
        return new PolarPlane(bounds.getMinY() + bounds.getMaxY() < 0 ? -1 : 1);
    }
}
