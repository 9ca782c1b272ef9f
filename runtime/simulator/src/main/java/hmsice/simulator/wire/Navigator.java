package hmsice.simulator.wire;

import hmsice.simulator.voyage.Conditions;
import hmsice.simulator.voyage.Motion;
import hmsice.simulator.voyage.Reckoning;
import hmsice.simulator.voyage.World;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** The simulated ship's navigation multiplexer: its sensors' NMEA 0183 once a second, on a loopback port. */
public final class Navigator {
    public static final String ID = "navigation";
    public static final int STANDARD_PORT = 10_110;

    private static final long PERIOD_MS = 1000;
    private static final double TRANSDUCER_ABOVE_KEEL_M = 0.5;
    private static final double FREEZING_SEA_C = -1.7;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("HHmmss.SS", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter DATE =
            DateTimeFormatter.ofPattern("ddMMyy", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final World world;
    private final DoubleFunction<Conditions> conditions;
    private final DoubleFunction<Motion> motion;
    private final Reckoning reckoning;
    private final Network network;

    public Navigator(World world, DoubleFunction<Conditions> conditions, DoubleFunction<Motion> motion) {
        this.world = world;
        this.conditions = conditions;
        this.motion = motion;
        this.reckoning = new Reckoning(motion);
        this.network = new Network(ID, world);
    }

    public Network network() {
        return network;
    }

    /** Opens its port: the one wished for, if there is one and it is free. */
    public void listen(List<Integer> wishedPorts) throws IOException {
        network.listen(wishedPorts.isEmpty() ? 0 : wishedPorts.get(0), client -> {
            while (client.reachable()) {
                client.send(
                        sentences(world.voyageS(world.nowS()), Instant.now()).getBytes(StandardCharsets.US_ASCII));
                Thread.sleep(PERIOD_MS);
            }
        });
    }

    /** The ship file's {@code sources}. */
    public String shipFileSection() {
        return "sources:\n  nmea:\n    ports:\n      - {id: %s, type: tcp, host: 127.0.0.1, port: %s}\n"
                .formatted(ID, network.ports().get(0));
    }

    private String sentences(double voyageS, Instant utc) {
        Motion now = motion.apply(voyageS);
        Reckoning.Fix fix = reckoning.at(voyageS);
        Conditions ice = conditions.apply(voyageS);
        String position = angle(fix.lat(), "%02d", "N", "S") + "," + angle(fix.lon(), "%03d", "E", "W");
        double courseDeg = (fix.headingDeg() + now.driftAngleDeg() + 360) % 360;
        // Ice damps the sea: what is left is the bow riding up and breaking through, and heel in a turn.
        double working = Math.abs(now.aheadKn()) / 6.5 * ice.thicknessM();
        double rollDeg = 0.5 * working * Math.sin(voyageS / 2.3) - 0.006 * now.rateOfTurnDegMin() * now.aheadKn();
        double pitchDeg = 0.15 * working * (1 + Math.sin(voyageS / 1.4));
        double heaveM = 0.06 * working * Math.sin(voyageS / 1.4);
        // The steel lies between the air and the sea.
        double airC = 2 * ice.steelC() - FREEZING_SEA_C - 8;
        return sentence(
                        "GPRMC,%s,A,%s,%.2f,%.1f,%s,,,A",
                        TIME.format(utc), position, now.speedKn(), courseDeg, DATE.format(utc))
                + sentence("HEHDT,%.2f,T", fix.headingDeg())
                + sentence("TIROT,%.1f,A", now.rateOfTurnDegMin())
                + sentence("VDVBW,%.2f,%.2f,A,,,V", now.aheadKn(), now.sidewaysKn())
                + sentence(
                        "SDDPT,%.1f,%.1f,", now.depthUnderKeelM() + TRANSDUCER_ABOVE_KEEL_M, -TRANSDUCER_ABOVE_KEEL_M)
                + apparentWind(voyageS, fix, now)
                + sentence("WIXDR,C,%.1f,C,AIRTEMP", airC)
                + sentence("YXMTW,%.1f,C", FREEZING_SEA_C)
                + sentence("PSXN,23,%.2f,%.2f,%.2f,%.2f", rollDeg, pitchDeg, fix.headingDeg(), heaveM)
                + sentence("YXXDR,D,%.2f,M,DRAUGHT_FORE,D,%.2f,M,DRAUGHT_AFT", now.draughtForeM(), now.draughtAftM());
    }

    /** A north-westerly of about 18 kn, as an anemometer on the moving ship feels it. */
    private static String apparentWind(double voyageS, Reckoning.Fix fix, Motion now) {
        double trueKn = 18 + 3 * Math.sin(voyageS / 410);
        double offBow = Math.toRadians(315 + 10 * Math.sin(voyageS / 770) - fix.headingDeg());
        double aheadKn = trueKn * Math.cos(offBow) + now.aheadKn();
        double abeamKn = trueKn * Math.sin(offBow) + now.sidewaysKn();
        return sentence(
                "WIMWV,%.1f,R,%.1f,N,A",
                (Math.toDegrees(Math.atan2(abeamKn, aheadKn)) + 360) % 360, Math.hypot(aheadKn, abeamKn));
    }

    /** Degrees, then minutes to five places, then the hemisphere. */
    private static String angle(double degrees, String degreeFormat, String positive, String negative) {
        long perDegree = 60 * 100_000;
        long units = Math.round(Math.abs(degrees) * perDegree);
        return String.format(
                Locale.ROOT,
                degreeFormat + "%08.5f,%s",
                units / perDegree,
                (units % perDegree) / 1e5,
                degrees < 0 ? negative : positive);
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static String sentence(String format, Object... values) {
        String body = String.format(Locale.ROOT, format, values);
        return String.format(Locale.ROOT, "$%s*%02X\r\n", body, body.chars().reduce(0, (sum, each) -> sum ^ each));
    }
}
