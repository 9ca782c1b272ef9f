package hmsice.formats.ship;

import hmsice.api.BadInputException;
import hmsice.api.ship.Filter;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Steel;
import hmsice.formats.text.Line;
import hmsice.rules.design.DesignLoads;
import hmsice.rules.design.HullForm;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a ship file and the table of points that it names. docs/ship-file.md describes both. */
public final class ShipFile {
    public static final String NAME = "ship.yaml";

    private static final int FORMAT = 1;
    private static final List<String> HANDED_ON =
            List.of("bus", "web", "retention", "features", "sources", "design", "hull");
    private static final Pattern IMO = Pattern.compile("(?i)(?:IMO\\s*)?(\\d{7})");
    private static final Pattern INSTRUMENT_ID = Pattern.compile("[A-Za-z0-9_-]{1,64}");
    private static final double LONGEST_M = 500;
    private static final double DEEPEST_M = 40;

    private ShipFile() {}

    /** Throws {@link BadInputException} with every mistake. */
    public static Ship read(Path file) throws IOException {
        ShipDraft draft = draft(file);
        if (!draft.problems().isEmpty()) {
            throw new BadInputException(draft.problems());
        }
        return draft.ship();
    }

    /** Reads on past mistakes. It throws only when the file is not YAML, or is of another format. */
    public static ShipDraft draft(Path file) throws IOException {
        Set<String> problems = new LinkedHashSet<>();
        List<String> warnings = new ArrayList<>();
        Settings root = new Settings(file, "", YamlTree.read(file, problems));
        requireFormat(root);
        String name = root.text("name");
        int imo = imo(root, warning -> warnings.add(file + ", imo: " + warning));
        Optional<IceClass> iceClass = iceClass(root);
        double lengthM = metres(root, "length_m", 5, LONGEST_M);
        double uiwlM = metres(root, "uiwl_m", 0.1, DEEPEST_M);
        double liwlM = metres(root, "liwl_m", 0, DEEPEST_M);
        if (liwlM > uiwlM) {
            root.problem("liwl_m", "the lower ice waterline is above uiwl_m; are they swapped?");
        }
        Settings hull = root.section("hull").rest();
        HullForm form = HullForm.read(hull, lengthM);
        PointsFile points = new PointsFile(
                iceClass.map(each -> DesignLoads.of(each, lengthM, form)).orElse(null), lengthM);
        readPoints(root, points);
        Map<String, Settings> instrumentFields = new HashMap<>();
        Ship ship = new Ship(
                name,
                imo,
                iceClass.orElse(IceClass.PC7),
                lengthM,
                uiwlM,
                liwlM,
                steel(root.section("steel")),
                filter(root.section("filter")),
                points.points(),
                root.texts("notations").stream()
                        .filter(each -> !each.isEmpty())
                        .distinct()
                        .toList(),
                instruments(root, instrumentFields),
                HANDED_ON.stream()
                        .collect(Collectors.toUnmodifiableMap(
                                key -> key, key -> root.section(key).rest())));
        problems.addAll(root.problems());
        problems.addAll(hull.problems());
        problems.addAll(points.problems());
        warnings.addAll(points.warnings());
        return new ShipDraft(
                ship, List.copyOf(problems), List.copyOf(warnings), points.rows(), Map.copyOf(instrumentFields));
    }

    private static void requireFormat(Settings root) {
        int format = root.integer("format", FORMAT, Integer.MAX_VALUE);
        if (format != FORMAT) {
            root.problem("format", "this release reads format " + FORMAT + ", not " + format);
        }
    }

    /** NaN when missing or wrong, so that nothing else is blamed for it. */
    private static double metres(Settings root, String key, double min, double max) {
        return root.text(key).isEmpty() ? Double.NaN : root.number(key, min, max, Double.NaN);
    }

    private static int imo(Settings root, Consumer<String> warnings) {
        String typed = root.text("imo");
        Matcher number = IMO.matcher(typed);
        if (!number.matches()) {
            root.problem("imo", Line.quote(typed) + " is not an IMO number; write its seven digits");
            return 0;
        }
        String digits = number.group(1);
        int sum = IntStream.range(0, 6)
                .map(at -> (digits.charAt(at) - '0') * (7 - at))
                .sum();
        if (sum % 10 != digits.charAt(6) - '0') {
            warnings.accept("the check digit of " + digits + " is wrong; look for a typing mistake");
        }
        return Integer.parseInt(digits);
    }

    private static Optional<IceClass> iceClass(Settings root) {
        String typed = root.text("ice_class");
        Optional<IceClass> iceClass = IceClass.parse(typed);
        if (iceClass.isEmpty()) {
            root.problem(
                    "ice_class",
                    Line.quote(typed) + " is not known; use PC1 to PC7, B1*, B1, B2, B3, or IA Super, IA, IB, IC");
        }
        return iceClass;
    }

    private static void readPoints(Settings root, PointsFile points) {
        Path file = root.path("points");
        if (root.text("points").isEmpty()) {
            return;
        }
        try {
            points.read(file);
        } catch (NoSuchFileException e) {
            root.problem("points", "there is no " + file + "; name it relative to the ship file");
        } catch (IOException e) {
            root.problem("points", file + " cannot be read (" + e.getMessage() + "); check its permissions");
        }
    }

    private static Steel steel(Settings steel) {
        return new Steel(
                steel.number("youngs_modulus_mpa", 50_000, 300_000, Steel.DEFAULT.youngsModulusMpa()),
                steel.number("poisson_ratio", 0, 0.49, Steel.DEFAULT.poissonRatio()));
    }

    private static Filter filter(Settings filter) {
        return new Filter(
                filter.number("low_pass_hz", 1, 10_000, Filter.DEFAULT.lowPassHz()),
                filter.number("range_ue", 100, 100_000, Filter.DEFAULT.rangeUe()),
                filter.number("stuck_s", 0.1, 86_400, Filter.DEFAULT.stuckS()),
                filter.number("rebalance_limit_ue", 0, 1_000, Filter.DEFAULT.rebalanceLimitUe()));
    }

    private static List<Ship.InstrumentEntry> instruments(Settings root, Map<String, Settings> fields) {
        List<Ship.InstrumentEntry> instruments = new ArrayList<>();
        Set<String> ids = new HashSet<>();
        for (Settings item : root.sections("instruments")) {
            String id = item.text("id");
            if (!INSTRUMENT_ID.matcher(id).matches()) {
                item.problem("id", Line.quote(id) + " will not do; use up to 64 letters, digits, - and _");
            } else if (!ids.add(id.toLowerCase(Locale.ROOT))) {
                item.problem("id", "another instrument is called '" + id + "'; give each its own id");
            }
            fields.putIfAbsent(id, item.fresh());
            String node = node(item, instruments);
            instruments.add(new Ship.InstrumentEntry(id, item.text("driver"), item.rest(), node));
        }
        return List.copyOf(instruments);
    }

    /** Spelled as the first instrument on that node has it. */
    private static @Nullable String node(Settings item, List<Ship.InstrumentEntry> earlier) {
        String node = item.text("node", "");
        if (node.isEmpty()) {
            return null;
        }
        if (!INSTRUMENT_ID.matcher(node).matches()) {
            item.problem("node", Line.quote(node) + " will not do; use up to 64 letters, digits, - and _");
        }
        return earlier.stream()
                .map(Ship.InstrumentEntry::node)
                .filter(node::equalsIgnoreCase)
                .findFirst()
                .orElse(node);
    }
}
