package hmsice.formats.ship;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.ship.Point;
import hmsice.formats.table.Row;
import hmsice.formats.table.Table;
import hmsice.formats.text.Line;
import hmsice.rules.Scantling;
import hmsice.rules.design.DesignLoads;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads points.csv, gathering every mistake. {@link PointRow} judges a row alone; this judges them together. */
final class PointsFile {
    private static final List<String> REQUIRED =
            List.of("point", "member", "gauge", "channels", "region", "side", "x_m", "z_m");
    private static final List<String> OPTIONAL = Stream.concat(
                    Stream.of(PointRow.THRESHOLD, PointRow.TEMPERATURE, PointRow.THERMAL),
                    Arrays.stream(Scantling.values()).map(Scantling::column))
            .toList();
    private static final int MOST_ROWS = 10_000;
    private static final int MOST_PROBLEMS = 500;
    private static final int SHORTEST_MISSPELT = 4;

    private final @Nullable DesignLoads loads;
    private final double lengthM;
    private final List<Point> points = new ArrayList<>();
    private final Set<String> problems = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final Map<String, Row> rowsByName = new HashMap<>();

    /** The loads are null where the ship file has the ice class wrong, and the length NaN where that is wrong. */
    PointsFile(@Nullable DesignLoads loads, double lengthM) {
        this.loads = loads;
        this.lengthM = lengthM;
    }

    void read(Path file) throws IOException {
        try (Table table = Table.open(file, REQUIRED)) {
            judgeColumns(table);
            int count = 0;
            for (Row row = table.next(); row != null; row = table.next()) {
                if (++count > MOST_ROWS || problems.size() > MOST_PROBLEMS) {
                    throw new BadInputException(row.where("point") + ": stopped here, past " + MOST_ROWS + " rows or "
                            + MOST_PROBLEMS + " mistakes");
                }
                add(row);
            }
            if (rowsByName.isEmpty() && problems.isEmpty()) {
                problems.add(table.where("point") + ": there are no points; add a row for each");
            }
            judgeChannels();
        } catch (BadInputException e) {
            problems.addAll(e.problems());
        }
    }

    List<Point> points() {
        return List.copyOf(points);
    }

    Collection<String> problems() {
        return problems;
    }

    List<String> warnings() {
        return warnings;
    }

    Map<String, String> rows() {
        return points.stream().collect(Collectors.toUnmodifiableMap(Point::name, point -> where(point, "")));
    }

    /** A designer's own columns are welcome, but a misspelt one would silently drop a threshold or a compensation. */
    private void judgeColumns(Table table) {
        Set<Integer> known = Stream.concat(REQUIRED.stream(), OPTIONAL.stream())
                .map(table::column)
                .collect(Collectors.toSet());
        List<String> absent = OPTIONAL.stream().filter(name -> !table.has(name)).toList();
        for (int column = 0; column < table.columns().size(); column++) {
            String name = table.columns().get(column);
            if (!known.contains(column) && !name.isEmpty()) {
                Spelling.nearest(name, absent)
                        .filter(near -> name.length() >= SHORTEST_MISSPELT && near.length() >= SHORTEST_MISSPELT)
                        .ifPresentOrElse(
                                near -> problems.add(table.where(name) + ": unknown column; did you mean '" + near
                                        + "'? If not, give it a less similar name"),
                                () -> warnings.add(table.where(name) + ": this column is not used"));
            }
        }
    }

    private void add(Row row) {
        try {
            String name = row.text("point");
            // One word alone is more likely a point whose cells were forgotten than a heading.
            if (row.isCaption() && (name.isEmpty() || name.contains(" "))) {
                warnings.add(row.where("point") + ": only one cell is filled, so the row is taken for a heading");
                return;
            }
            Row earlier = name.isEmpty() ? null : rowsByName.putIfAbsent(name, row);
            if (earlier != null) {
                problems.add(row.where("point") + ": " + Line.quote(name) + " is already on line " + earlier.line()
                        + "; give each point its own name");
            }
            new PointRow(row, problems, warnings)
                    .read(loads, lengthM)
                    .filter(point -> earlier == null)
                    .ifPresent(points::add);
        } catch (BadInputException e) {
            problems.addAll(e.problems());
        }
    }

    private void judgeChannels() {
        Map<List<String>, Point> byChannels = new HashMap<>();
        Map<String, Point> byChannel = new HashMap<>();
        for (Point point : points) {
            point.channels().forEach(channel -> byChannel.putIfAbsent(channel, point));
            Point twin = byChannels.putIfAbsent(point.channels(), point);
            if (twin != null) {
                warnings.add(where(point, "channels") + ": the same as for " + Line.quote(twin.name())
                        + "; was the row copied?");
            }
        }
        for (Point point : points) {
            Point.Thermal thermal = point.thermal();
            Point loaded = thermal == null ? null : byChannel.get(thermal.channel());
            if (loaded != null) {
                problems.add(where(point, PointRow.TEMPERATURE) + ": this channel is a strain gauge of "
                        + Line.quote(loaded.name()) + "; name a temperature sensor");
            }
        }
    }

    private String where(Point point, String column) {
        return Objects.requireNonNull(rowsByName.get(point.name())).where(column);
    }
}
