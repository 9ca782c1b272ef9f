package hmsice.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.ice.Ice;
import hmsice.api.ice.Stage;
import hmsice.fuzz.Target;
import hmsice.planning.input.Input;
import hmsice.planning.input.Refusal;
import hmsice.planning.resistance.Besetting;
import hmsice.planning.resistance.ModelRun;
import hmsice.planning.resistance.Performance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each calculation's arguments, as the command line and the page give them, and the table of model tests. */
public final class PlanningTargets {
    private static final String HULL = " length=174 breadth=27 stem-angle=30 waterline-angle=32";
    private static final String TESTED = "scale=25 modulus-ratio=25 thrust=0:2500,18:1050";
    private static final String RUNS = """
            part,speed_m_s,thickness_m,concentration_tenths,resistance_n
            breaking,0.1,0.04,,30
            breaking,0.3,0.04,,36
            breaking,0.5,0.04,,43
            breaking,0.3,0.08,,110
            broken-ice,0.1,0.01,9,5
            broken-ice,0.3,0.01,9,7
            broken-ice,0.5,0.01,9,10
            broken-ice,0.3,0.08,9,60
            broken-ice,0.3,0.08,6,30
            """;

    private PlanningTargets() {}

    public static List<Target> all() {
        return List.of(
                new Target(
                        "planning",
                        Refusal.class,
                        Target.texts(
                                "design-load class=PC3 displacement=14000 waterplane-area=4150 bow=4:40:55,12:36:50 spacing=0.4 span=2.4"
                                        + HULL,
                                "design-load class=PC7 displacement=39000 waterplane-area=4150 bow-length=24 bow-exponent=0.5"
                                        + HULL,
                                "crushing width=normal:20:0.1 thickness=lognormal:1.2:0.3 strength=weibull:2.8:0.25 seed=1",
                                "bending width=20 degree-days=weibull:3000:0.2 angle=normal:30:0.1",
                                "ice-resistance draught=9.5 thickness=1 concentration=8 speed=3 friction=0.1 thrust=0:2500,18:1050 open-water=10:330,18:1400"
                                        + HULL),
                        (input, scratch) -> calculate(new String(input, UTF_8), Basis.NO_SHIP)),
                new Target("model-tests", Target.texts(RUNS), (input, scratch) -> {
                    try {
                        calculate(
                                "ice-resistance " + TESTED,
                                Basis.NO_SHIP.withRuns(ModelRun.read(scratch.write("runs", input))));
                    } catch (Refusal e) {
                        throw new BadInputException(e.getMessage(), e);
                    }
                }));
    }

    private static void calculate(String line, Basis basis) {
        Map<String, String> given = new HashMap<>();
        for (String word : line.split(" ", -1)) {
            String[] sides = word.split("=", 2);
            given.put(sides[0], sides[sides.length - 1]);
        }
        // More samples would try nothing new.
        given.put(Input.SAMPLES.key(), "200");
        Calculation<?> calculation = Calculation.ALL.stream()
                .filter(each -> given.containsKey(each.name()))
                .findFirst()
                .orElse(Calculation.RESISTANCE);
        var inputs = calculation.gather(basis, Ice.UNKNOWN, input -> given.getOrDefault(input.key(), ""), Input::label);
        Target.require(Json.bytes(calculation.method().apply(inputs, basis)).length > 0, "a result that can be shown");
        if (calculation.equals(Calculation.RESISTANCE) && inputs.has(Input.THRUST)) {
            Besetting.Leg leg = new Besetting(new Performance(inputs, basis.runs()), 1, 10)
                    .judge(Ice.of(Stage.THIN_FIRST_YEAR, 9), List.of())
                    .get(0);
            Target.require(
                    leg.verdict() != Besetting.Verdict.PASSABLE || leg.attainableKn() >= 1, "passable only at speed");
        }
    }
}
