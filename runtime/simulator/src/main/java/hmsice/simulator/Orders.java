package hmsice.simulator;

import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.api.cli.Output;
import hmsice.simulator.ship.Pickup;
import hmsice.simulator.ship.Rack;
import hmsice.simulator.ship.Site;
import hmsice.simulator.voyage.Effect;
import hmsice.simulator.voyage.World;
import hmsice.simulator.wire.Device;
import hmsice.simulator.wire.QuarterBridge;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an order, such as {@code unplug fore 5} or {@code after 20 impact P368-frame 250}. */
final class Orders {
    private enum Target {
        INSTRUMENT,
        /** One with a sample clock. */
        STREAMER,
        POINT,
        CHANNEL
    }

    private record Amount(String name, double min, double max) {}

    private interface Action {
        void run(String target, double[] amounts);
    }

    private record Verb(Target target, List<Amount> amounts, Action action) {}

    /** @param afterS how long to wait before it is carried out */
    record Order(double afterS, Runnable action) {}

    private static final Amount SECONDS = new Amount("SECONDS", 0, 1e6);
    private static final Amount MPA = new Amount("MPA", -5000, 5000);

    private final Map<String, Verb> verbs = new LinkedHashMap<>();
    private final Map<String, Device> devices = new LinkedHashMap<>();
    private final World world;

    Orders(World world, List<Device> all) {
        this.world = world;
        all.forEach(device -> devices.put(device.rack().id(), device));
        verb("unplug", Target.INSTRUMENT, (id, n) -> device(id).network().unplug(n[0]), SECONDS);
        verb("half-open", Target.INSTRUMENT, (id, n) -> device(id).network().halfOpen());
        verb("reboot", Target.INSTRUMENT, (id, n) -> device(id).reboot(n[0]), SECONDS);
        verb("garbage", Target.INSTRUMENT, (id, n) -> device(id).network().garble(n[0]), SECONDS);
        verb(
                "skip",
                Target.STREAMER,
                (id, n) -> device(id).clock().skip(Math.round(n[0])),
                new Amount("SCANS", 1, 100_000));
        verb("stall", Target.STREAMER, (id, n) -> device(id).clock().stall(n[0]), new Amount("SECONDS", 0, 60));
        verb("drift", Target.STREAMER, (id, n) -> device(id).clock().drift(n[0]), new Amount("PPM", -100_000, 100_000));
        verb("jump", Target.STREAMER, (id, n) -> device(id).clock().jump(n[0]), new Amount("SECONDS", -1e9, 1e9));
        verb("impact", Target.POINT, (point, n) -> start(Effect.Kind.STRESS, point, n[0], 0), MPA);
        verb("load", Target.POINT, (point, n) -> start(Effect.Kind.STRESS, point, n[0], n[1]), MPA, SECONDS);
        verb(
                "strain",
                Target.CHANNEL,
                (channel, n) -> start(Effect.Kind.STRAIN, channel, n[0], n[1]),
                new Amount("MICROSTRAIN", -50_000, 50_000),
                SECONDS);
        verb(
                "shunt",
                Target.CHANNEL,
                (channel, n) -> start(Effect.Kind.STRAIN, channel, QuarterBridge.shuntMicrostrain(n[0]), n[1]),
                new Amount("OHM", 1000, 1e8),
                SECONDS);
        verb(
                "gain",
                Target.CHANNEL,
                (channel, n) -> start(Effect.Kind.GAIN, channel, n[0], Double.POSITIVE_INFINITY),
                new Amount("FACTOR", 0, 10));
        verb("mend", Target.CHANNEL, (channel, n) -> world.mend(channel));
        verb("break", Target.CHANNEL, (channel, n) -> start(Effect.Kind.BROKEN, channel, 0, n[0]), SECONDS);
        verb("stick", Target.CHANNEL, (channel, n) -> start(Effect.Kind.STUCK, channel, 0, n[0]), SECONDS);
        verb("ghost", Target.CHANNEL, (channel, n) -> start(Effect.Kind.GHOST, channel, 0, n[0]), SECONDS);
    }

    /** The form of every order. */
    List<String> usages() {
        return verbs.entrySet().stream()
                .map(verb -> usage(verb.getKey(), verb.getValue()))
                .toList();
    }

    Order read(String line) {
        List<String> words = List.of(line.strip().split("\\s+", -1));
        double afterS = 0;
        if (words.size() > 2 && words.get(0).equalsIgnoreCase("after")) {
            afterS = number(line, words.get(1), SECONDS);
            words = words.subList(2, words.size());
        }
        String name = words.get(0).toLowerCase(Locale.ROOT);
        Verb verb = verbs.get(name);
        if (verb == null) {
            throw mistake(line, "'" + name + "' is not an order; " + Spelling.hint(name, verbs.keySet()));
        }
        if (words.size() != 2 + verb.amounts().size()) {
            throw mistake(line, "write it as: " + usage(name, verb));
        }
        String target = target(line, words.get(1), names(verb.target()));
        double[] amounts = new double[verb.amounts().size()];
        for (int i = 0; i < amounts.length; i++) {
            amounts[i] = number(line, words.get(2 + i), verb.amounts().get(i));
        }
        return new Order(afterS, () -> verb.action().run(target, amounts));
    }

    private void verb(String name, Target target, Action action, Amount... amounts) {
        verbs.put(name, new Verb(target, List.of(amounts), action));
    }

    private Device device(String id) {
        return Objects.requireNonNull(devices.get(id));
    }

    private void start(Effect.Kind kind, String target, double amount, double forS) {
        // A little ahead: an instrument may already have worked out its next packet.
        world.add(new Effect(kind, target, amount, world.nowS() + 0.05, forS));
    }

    private List<String> names(Target target) {
        Stream<Rack> racks = devices.values().stream().map(Device::rack);
        return switch (target) {
            case INSTRUMENT -> racks.map(Rack::id).toList();
            case STREAMER ->
                racks.filter(rack -> rack.model() != Rack.Model.AMPLIFIER)
                        .map(Rack::id)
                        .toList();
            case POINT ->
                racks.flatMap(rack -> rack.sites().stream()).map(Site::name).toList();
            case CHANNEL ->
                racks.flatMap(rack -> rack.pickups().stream()).map(Pickup::name).toList();
        };
    }

    private static String target(String line, String typed, List<String> names) {
        return names.stream()
                .filter(typed::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> mistake(line, "it cannot be given to '" + typed + "'; " + Spelling.hint(typed, names)));
    }

    private static double number(String line, String word, Amount amount) {
        double value = word.matches("[-+]?[0-9]{0,12}\\.?[0-9]{1,12}") ? Double.parseDouble(word) : Double.NaN;
        if (!(value >= amount.min() && value <= amount.max())) {
            throw mistake(
                    line,
                    "%s must be a number from %s to %s"
                            .formatted(amount.name(), Output.number(amount.min(), 0), Output.number(amount.max(), 0)));
        }
        return value;
    }

    private static String usage(String name, Verb verb) {
        Target target = verb.target() == Target.STREAMER ? Target.INSTRUMENT : verb.target();
        return Stream.concat(
                        Stream.of(name, target.name()), verb.amounts().stream().map(Amount::name))
                .collect(Collectors.joining(" "));
    }

    private static BadInputException mistake(String line, String what) {
        return new BadInputException("order '" + line.strip() + "': " + what);
    }
}
