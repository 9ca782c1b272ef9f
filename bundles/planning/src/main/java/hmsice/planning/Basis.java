package hmsice.planning;

import hmsice.api.BadInputException;
import hmsice.api.Text;
import hmsice.api.operation.Design;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.planning.input.Inputs.Source;
import hmsice.planning.input.Refusal;
import hmsice.planning.resistance.Besetting;
import hmsice.planning.resistance.Curve;
import hmsice.planning.resistance.ModelRun;
import hmsice.planning.resistance.Performance;
import hmsice.rules.design.HullForm;
import hmsice.rules.design.Particular;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What the calculations start from: usual values, overlaid with the ship file's.
 *
 * @param runs the model tests, if any
 */
record Basis(
        Map<Input, String> fromShip,
        List<HullForm.Wave> wave,
        List<ModelRun> runs,
        double besetBelowKn,
        double warnWithinNm) {
    private static final double BESET_BELOW_KN = 1;
    private static final double WARN_WITHIN_NM = 10;
    static final Basis NO_SHIP = new Basis(Map.of(), List.of(), List.of(), BESET_BELOW_KN, WARN_WITHIN_NM);

    private static final Map<Input, String> USUAL = Map.ofEntries(
            Map.entry(Input.SPACING, "0.4"),
            Map.entry(Input.SPAN, "2.4"),
            Map.entry(Input.YIELD, "355"),
            Map.entry(Input.CRUSHING_STRENGTH, "weibull:2.8:0.252"),
            Map.entry(Input.BENDING_STRENGTH, "weibull:0.48:0.542"),
            Map.entry(Input.SAMPLES, "200000"),
            Map.entry(Input.SEED, "1"),
            Map.entry(Input.FRICTION, "0.1"),
            Map.entry(Input.FLEXURAL_STRENGTH, "0.5"),
            Map.entry(Input.ICE_MODULUS, "2"),
            Map.entry(Input.ICE_DENSITY, "900"));

    /** Bad input if the ship file's part, or the table that it names, has mistakes. */
    static Basis of(Ship ship) {
        HullForm hull = HullForm.of(ship);
        Settings section = ship.section("features").section("planning");
        Map<Input, Double> numbers = particulars(ship, hull);
        Map.of(
                        Input.SPACING, "frame_spacing_m",
                        Input.SPAN, "span_m",
                        Input.YIELD, "yield_mpa",
                        Input.FRICTION, "friction",
                        Input.FLEXURAL_STRENGTH, "flexural_strength_mpa")
                .forEach((input, key) -> numbers.put(input, section.number(key, input.min(), input.max(), Double.NaN)));
        Path table = null;
        if (section.has("model_tests")) {
            Settings tests = section.section("model_tests");
            table = tests.path("file");
            numbers.put(Input.SCALE, tests.number("scale", Input.SCALE.min(), Input.SCALE.max()));
            numbers.put(
                    Input.MODULUS_RATIO,
                    tests.number("modulus_ratio", Input.MODULUS_RATIO.min(), Input.MODULUS_RATIO.max()));
            if (!Files.isRegularFile(table)) {
                tests.problem("file", "there is no file " + table + "; name it relative to the ship file");
            }
        }
        Map<Input, String> texts = new EnumMap<>(Input.class);
        numbers.forEach((input, value) -> texts.put(input, Double.isNaN(value) ? "" : Inputs.plain(value)));
        texts.put(Input.CLASS, ship.iceClass().label());
        texts.put(
                Input.BOW,
                groups(hull.bow().stream()
                        .map(each -> DoubleStream.of(
                                each.fromStemM(), each.waterlineAngleDeg(), each.normalFrameAngleDeg()))));
        texts.put(Input.THRUST, curve(section, "thrust", "thrust_kn"));
        texts.put(Input.OPEN_WATER, curve(section, "open_water", "resistance_kn"));
        double besetBelowKn = section.number("beset_below_kn", 0.1, 10, BESET_BELOW_KN);
        double warnWithinNm = section.number("warn_within_nm", 0, 200, WARN_WITHIN_NM);
        section.verify();
        try {
            return new Basis(
                    texts, hull.wave(), table == null ? List.of() : ModelRun.read(table), besetBelowKn, warnWithinNm);
        } catch (IOException e) {
            throw new BadInputException(table + " cannot be read (" + e.getMessage() + "); check its permissions", e);
        }
    }

    Basis withRuns(List<ModelRun> others) {
        return new Basis(fromShip, wave, others, besetBelowKn, warnWithinNm);
    }

    Inputs inputs(Function<Input, Text> naming) {
        Inputs inputs = new Inputs(naming);
        USUAL.forEach((input, text) -> inputs.set(input, text, Source.USUAL));
        Performance.Method method = runs.isEmpty() ? Performance.Method.LINDQVIST : Performance.Method.MODEL_TESTS;
        inputs.set(Input.METHOD, method.key(), Source.USUAL);
        fromShip.forEach((input, text) -> inputs.set(input, text, Source.SHIP_FILE));
        return inputs;
    }

    /** Empty without a thrust curve; bad input if there is one but the resistance cannot be worked out. */
    Optional<Besetting> besetting() {
        Inputs inputs = inputs(Input::label);
        try {
            return inputs.has(Input.THRUST)
                    ? Optional.of(new Besetting(new Performance(inputs, runs), besetBelowKn, warnWithinNm))
                    : Optional.empty();
        } catch (Refusal e) {
            throw new BadInputException(
                    "The ship file's features.planning has a thrust curve, but besetting cannot be judged. "
                            + e.reason().en(),
                    e);
        }
    }

    private static Map<Input, Double> particulars(Ship ship, HullForm hull) {
        Map<Input, Double> numbers = new EnumMap<>(Input.class);
        Map.of(
                        Input.DISPLACEMENT, Particular.DISPLACEMENT_T,
                        Input.BREADTH, Particular.BREADTH_M,
                        Input.STEM_ANGLE, Particular.STEM_ANGLE_DEG,
                        Input.SLOPE, Particular.STEM_ANGLE_DEG,
                        Input.WATERLINE_ANGLE, Particular.WATERLINE_ANGLE_DEG,
                        Input.WATERPLANE_AREA, Particular.WATERPLANE_AREA_M2,
                        Input.BOW_LENGTH, Particular.BOW_LENGTH_M,
                        Input.BOW_EXPONENT, Particular.BOW_SHAPE_EXPONENT)
                .forEach((input, particular) -> numbers.put(input, hull.value(particular)));
        Design design = Design.ofWhatIsRight(ship);
        numbers.put(Input.LENGTH, ship.lengthM());
        numbers.put(Input.DRAUGHT, Double.isNaN(design.draughtM()) ? ship.uiwlM() : design.draughtM());
        numbers.put(Input.THICKNESS, design.iceM());
        numbers.put(Input.LEVEL_THICKNESS, design.iceM());
        return numbers;
    }

    private static String curve(Settings section, String key, String force) {
        return groups(section.sections(key).stream()
                .map(point -> DoubleStream.of(
                        point.number("speed_kn", Input.SPEED.min(), Input.SPEED.max()),
                        point.number(force, 0, Curve.GREATEST_KN))));
    }

    private static String groups(Stream<DoubleStream> groups) {
        return groups.map(group -> group.mapToObj(Inputs::plain).collect(Collectors.joining(":")))
                .collect(Collectors.joining(", "));
    }
}
