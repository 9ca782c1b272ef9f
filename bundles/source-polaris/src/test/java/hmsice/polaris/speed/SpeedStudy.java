package hmsice.polaris.speed;

import hmsice.api.monitor.Level;
import hmsice.api.ship.Point;
import hmsice.formats.ship.ShipFile;
import hmsice.simulator.ship.DemoShip;
import hmsice.simulator.ship.Impact;
import hmsice.simulator.ship.ShipText;
import hmsice.simulator.ship.Site;
import hmsice.simulator.voyage.Conditions;
import hmsice.simulator.voyage.Voyage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Sails each seed of the simulator's load model twice: at the usual speed, and taking the advised speed each minute
 * that there is one. docs/polaris.md gives the command and the result.
 */
public final class SpeedStudy {
    private static final int LEARNING_MINUTES = 60;
    private static final int JUDGED_MINUTES = 180;
    /** Further from an impact than this, a point feels too little of it to be the worst. */
    private static final double REACH_M = 12;

    private static final List<Gauged> POINTS = gauged();

    private record Gauged(Site site, double thresholdMpa) {}

    /** Of the minutes sailed in one way: those with a warning or worse, and those with an alarm. */
    record Tally(double hours, double miles, int warnings, int alarms) {
        static final Tally NONE = new Tally(0, 0, 0, 0);

        Tally plus(Tally other) {
            return new Tally(
                    hours + other.hours, miles + other.miles, warnings + other.warnings, alarms + other.alarms);
        }

        String line(String name, int passages) {
            return String.format(
                    Locale.ROOT,
                    "%-22s %6.1f h  %.1f kn  warnings %.3f/h  alarms %.3f/h (%d), in %d passages",
                    name,
                    hours,
                    miles / hours,
                    warnings / hours,
                    alarms / hours,
                    alarms,
                    passages);
        }
    }

    record Result(Tally usual, Tally advised, Tally silent) {}

    private final Voyage voyage;
    private final List<Spell> spells = new ArrayList<>();
    private long second;
    private double orderedKn = Double.NaN;
    private Tally advised = Tally.NONE;
    private Tally silent = Tally.NONE;

    private SpeedStudy(int seed, boolean following) {
        second = 1000 + 7919L * seed;
        voyage = new Voyage(seed, this::conditions);
        for (int minute = -LEARNING_MINUTES; minute < JUDGED_MINUTES; minute++) {
            String ice = ice();
            List<Spell> like =
                    spells.stream().filter(spell -> spell.ice().equals(ice)).toList();
            orderedKn = following && minute >= 0 ? SpeedResponse.advise(like).speedKn() : Double.NaN;
            Tally sailed = sailMinute();
            if (minute >= 0 && Double.isNaN(orderedKn)) {
                silent = silent.plus(sailed);
            } else if (minute >= 0) {
                advised = advised.plus(sailed);
            }
        }
    }

    public static void main(String[] arguments) {
        List<Result> passages = IntStream.range(0, Integer.parseInt(arguments[0]))
                .mapToObj(SpeedStudy::passage)
                .toList();
        report("usual speed", passages.stream().map(Result::usual).toList());
        report(
                "following, in all",
                passages.stream()
                        .map(each -> each.advised().plus(each.silent()))
                        .toList());
        report("  at the advised speed", passages.stream().map(Result::advised).toList());
        report("  with no advice", passages.stream().map(Result::silent).toList());
    }

    static Result run(int seeds) {
        return IntStream.range(0, seeds)
                .mapToObj(SpeedStudy::passage)
                .reduce((a, b) -> new Result(
                        a.usual().plus(b.usual()),
                        a.advised().plus(b.advised()),
                        a.silent().plus(b.silent())))
                .orElseThrow();
    }

    private static void report(String name, List<Tally> passages) {
        int alarmed = (int) passages.stream().filter(each -> each.alarms() > 0).count();
        System.out.println(passages.stream().reduce(Tally.NONE, Tally::plus).line(name, alarmed));
    }

    private static Result passage(int seed) {
        SpeedStudy following = new SpeedStudy(seed, true);
        return new Result(new SpeedStudy(seed, false).silent, following.advised, following.silent);
    }

    /** The demo ship's points, with the thresholds that its ship file gives them. */
    private static List<Gauged> gauged() {
        try {
            Path folder = Files.createTempDirectory("hms-ice-study");
            Path points = Files.writeString(folder.resolve("points.csv"), ShipText.points(DemoShip.racks()));
            Path ship = Files.writeString(folder.resolve(ShipFile.NAME), ShipText.shipFile(List.of()));
            Map<String, Double> thresholds = ShipFile.read(ship).points().stream()
                    .collect(Collectors.toMap(
                            Point::name, point -> point.threshold().mpa()));
            for (Path each : List.of(points, ship, folder)) {
                Files.delete(each);
            }
            return DemoShip.racks().stream()
                    .flatMap(rack -> rack.sites().stream())
                    .map(site -> new Gauged(site, thresholds.get(site.name())))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Conditions conditions(double timeS) {
        Conditions usual = Conditions.at(timeS);
        return Double.isNaN(orderedKn)
                ? usual
                : new Conditions(orderedKn, usual.thicknessM(), usual.turn(), usual.steelC());
    }

    /** The advice knows the stage, as from a chart, and not the thickness. */
    private String ice() {
        return Conditions.at((double) second).thicknessM() < 0.7 ? "thin" : "medium";
    }

    private Tally sailMinute() {
        double worst = 0;
        double miles = 0;
        for (int spell = 0; spell < 60 / Spell.SECONDS; spell++) {
            String ice = ice();
            double speedKn = conditions(second + Spell.SECONDS / 2.0).speedKn();
            double peak = 0;
            for (int i = 0; i < Spell.SECONDS; i++) {
                peak = Math.max(
                        peak,
                        voyage.impacts(second++).stream()
                                .mapToDouble(SpeedStudy::index)
                                .max()
                                .orElse(0));
            }
            spells.add(new Spell(ice, speedKn, peak < 0.05 ? 0 : peak));
            worst = Math.max(worst, peak);
            miles += speedKn * Spell.SECONDS / 3600;
        }
        return new Tally(1 / 60.0, miles, worst >= Level.WARNING_INDEX ? 1 : 0, worst >= Level.ALARM_INDEX ? 1 : 0);
    }

    private static double index(Impact impact) {
        return POINTS.stream()
                .filter(point -> Math.abs(point.site().xM() - impact.xM()) < REACH_M)
                .mapToDouble(point -> Math.abs(point.site().response().stressMpa(impact)) / point.thresholdMpa())
                .max()
                .orElse(0);
    }
}
