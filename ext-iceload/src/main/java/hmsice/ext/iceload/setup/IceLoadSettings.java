package hmsice.ext.iceload.setup;

import hmsice.api.BadInputException;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Point;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.ext.iceload.solve.Identifier;
import hmsice.ext.iceload.solve.Influence;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * This notation's part of the ship file.
 *
 * @param interval of the statistics (4.4.2)
 * @param exceedanceMinutes the time that probabilities of exceedance are for (4.4.3), unless another is asked for
 */
public record IceLoadSettings(Duration interval, int exceedanceMinutes, List<GaugeArray> arrays) {
    public static final String FEATURE = "ext-iceload";
    public static final int LONGEST_EXCEEDANCE_MINUTES = 10_080;

    private static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,39}");

    /** Bad input, with every mistake, if the part or a file that it names is wrong. */
    public static IceLoadSettings read(Ship ship) {
        Settings section = ship.section("features").section(FEATURE);
        Duration interval = Duration.ofMinutes(section.integer("interval_min", 1, 240, 30));
        int exceedanceMinutes = section.integer("exceedance_min", 1, LONGEST_EXCEEDANCE_MINUTES, 60);
        List<String> fileProblems = new ArrayList<>();
        List<GaugeArray> arrays = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Settings entry : section.sections("arrays")) {
            String id = entry.text("id");
            if (!ID.matcher(id).matches() || !ids.add(id)) {
                entry.problem("id", "give each array a name of its own, in up to 40 small letters, digits and hyphens");
            }
            array(id, entry, ship, fileProblems).ifPresent(arrays::add);
        }
        List<String> problems = Stream.concat(section.problems().stream(), fileProblems.stream())
                .toList();
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return new IceLoadSettings(interval, exceedanceMinutes, List.copyOf(arrays));
    }

    private static Optional<GaugeArray> array(String id, Settings entry, Ship ship, List<String> fileProblems) {
        Path matrix = file(entry, "matrix");
        Path cells = file(entry, "cells");
        String prefix = entry.text("point_prefix", "");
        Map<Measure, Double> capacity = capacity(entry);
        double frameSpacingM = entry.number("frame_spacing_m", 0.1, 5);
        double webFrameSpacingM = entry.number("web_frame_spacing_m", 0.1, 20, 0);
        double noiseUe = entry.number("noise_ue", 0.1, 100, Identifier.USUAL_NOISE_UE);
        if (!Files.isRegularFile(matrix) || !Files.isRegularFile(cells)) {
            return Optional.empty();
        }
        try {
            Influence influence = ArrayFiles.read(matrix, cells);
            List<Point> gauges = gauges(
                    entry,
                    ship,
                    influence.gauges().stream().map(gauge -> prefix + gauge).toList());
            return Optional.of(
                    new GaugeArray(id, influence, gauges, capacity, frameSpacingM, webFrameSpacingM, noiseUe));
        } catch (BadInputException e) {
            fileProblems.addAll(e.problems());
        } catch (IOException e) {
            entry.problem("matrix", "its files cannot be read: " + e.getMessage());
        }
        return Optional.empty();
    }

    private static Path file(Settings entry, String key) {
        Path file = entry.path(key);
        if (!Files.isRegularFile(file)) {
            entry.problem(key, "there is no file " + file + "; name it relative to the ship file");
        }
        return file;
    }

    private static Map<Measure, Double> capacity(Settings entry) {
        Settings section = entry.section("capacity");
        Map<Measure, Double> capacity = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            if (section.has(measure.key())) {
                capacity.put(measure, section.number(measure.key(), 0.01, 1e6));
            }
        }
        if (capacity.isEmpty()) {
            entry.problem("capacity", "give the designer's ultimate force_kn, line_load_kn_per_m or pressure_mpa");
        }
        return capacity;
    }

    private static List<Point> gauges(Settings entry, Ship ship, List<String> names) {
        Map<String, Point> points = ship.points().stream().collect(Collectors.toMap(Point::name, point -> point));
        List<String> absent =
                names.stream().filter(name -> !points.containsKey(name)).toList();
        if (!absent.isEmpty()) {
            entry.problem(
                    "matrix",
                    "the points file lacks its gauges " + String.join(", ", absent)
                            + "; add them, or set point_prefix");
        }
        List<Point> gauges = names.stream()
                .flatMap(name -> Stream.ofNullable(points.get(name)))
                .toList();
        gauges.stream()
                .filter(point -> point.gauge() != Gauge.UNIAXIAL && point.gauge() != Gauge.SHEAR)
                .forEach(
                        point -> entry.problem(
                                "matrix",
                                point.name()
                                        + " is a rosette, whose principal stress does not add up across cells; list its arms as uniaxial points"));
        return gauges;
    }
}
