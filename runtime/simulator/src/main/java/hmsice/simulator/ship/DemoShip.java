package hmsice.simulator.ship;

import static hmsice.api.ship.Gauge.ROSETTE_120;
import static hmsice.api.ship.Gauge.ROSETTE_45;
import static hmsice.api.ship.Gauge.ROSETTE_60;
import static hmsice.api.ship.Gauge.SHEAR;
import static hmsice.api.ship.Gauge.UNIAXIAL;
import static hmsice.api.ship.Region.BOW;
import static hmsice.api.ship.Region.MIDSHIP;
import static hmsice.api.ship.Region.QUARTER;
import static hmsice.api.ship.Region.SHOULDER;
import static hmsice.api.ship.Region.STERN;

import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An invented 174.1 m PC6 multi-purpose ship: where its gauges are, and which instrument reads them. */
public final class DemoShip {
    /** The least that a ship file says of it, but for its instruments. */
    public static final String OUTLINE = """
            format: 1
            name: Demo ship (simulated)
            imo: 9999993
            ice_class: PC6
            length_m: 174.1
            uiwl_m: 10.5
            liwl_m: 6.0
            points: points.csv
            """;

    /** The ship file, but for its instruments. */
    static final String PARTICULARS = OUTLINE + """
            notations: [Turn, Glancing, Oblique, Stern-Ahead, Shallow-Water, Drift, Ice Load Identification]
            design: {ice_m: 1.2, speed_kn: 5, draught_m: 9.5, azimuth_thrusters: true, propeller_tip_m: 7.2}
            features:
            """ + BowArray.SETTINGS + DemoHull.SETTINGS;

    /** The waterline of the voyage, where the ice strikes. */
    public static final double DRAUGHT_M = 8.6;

    /** The height of the bottom's gauges. */
    public static final double BOTTOM_M = 0.3;

    private static final double FRAME_SPACING_M = 0.45;
    /** How far up or down a member feels a load beyond the patch itself. */
    private static final double REACH_M = 1.2;

    private static final double DECK_SHARE = 0.25;
    private static final double SHEAR_TO_BENDING = 0.7;
    private static final double LEVEL_ICE_CONTACT_M = 0.75;

    private static final int HYPERION_CHANNELS = 256;

    private DemoShip() {}

    public static List<Rack> racks() {
        return List.of(
                new Rack(
                        "fore",
                        Rack.Model.HYPERION,
                        250,
                        Rack.Thermal.DUMMY,
                        sites(
                                side(Side.CENTRE, BOW, Detail.PLATE, ROSETTE_45, 378, 8.4),
                                pair(BOW, Detail.FRAME, UNIAXIAL, 368, 8.6),
                                pair(BOW, Detail.PLATE, ROSETTE_45, 362, 8.8),
                                pair(BOW, Detail.FRAME, UNIAXIAL, 356, 8.4),
                                pair(BOW, Detail.FRAME_WEB, SHEAR, 350, 9.2),
                                pair(BOW, Detail.STRINGER, SHEAR, 344, 8.0),
                                side(Side.PORT, BOW, Detail.SHELL_SHEAR, SHEAR, 334, 11.8),
                                pair(BOW, Detail.FLOOR, UNIAXIAL, 340, BOTTOM_M),
                                pair(BOW, Detail.WEB_FRAME, UNIAXIAL, 338, 8.6),
                                pair(SHOULDER, Detail.FRAME, UNIAXIAL, 316, 8.6),
                                pair(SHOULDER, Detail.PLATE, ROSETTE_60, 306, 8.8),
                                pair(SHOULDER, Detail.WEB_FRAME, SHEAR, 296, 8.0),
                                pair(SHOULDER, Detail.FRAME, UNIAXIAL, 286, 8.6))),
                new Rack(
                        "midship",
                        Rack.Model.T7,
                        200,
                        Rack.Thermal.POINTS_FILE,
                        sites(
                                pair(MIDSHIP, Detail.FRAME, UNIAXIAL, 236, 8.6),
                                pair(MIDSHIP, Detail.PLATE, ROSETTE_45, 220, 8.6),
                                pair(MIDSHIP, Detail.DECK, UNIAXIAL, 212, 14.2),
                                pair(MIDSHIP, Detail.STRINGER, SHEAR, 190, 8.0),
                                pair(MIDSHIP, Detail.LONGITUDINAL, UNIAXIAL, 166, 8.8),
                                pair(MIDSHIP, Detail.FRAME, UNIAXIAL, 142, 8.6))),
                new Rack(
                        "aft",
                        Rack.Model.T7,
                        200,
                        Rack.Thermal.DUMMY,
                        sites(
                                pair(QUARTER, Detail.FRAME, UNIAXIAL, 84, 8.6),
                                pair(QUARTER, Detail.WEB_FRAME, SHEAR, 66, 8.0),
                                pair(STERN, Detail.FLOOR, UNIAXIAL, 36, BOTTOM_M),
                                pair(STERN, Detail.FRAME, UNIAXIAL, 32, 8.6),
                                pair(STERN, Detail.FRAME, UNIAXIAL, 20, 8.8),
                                side(Side.CENTRE, STERN, Detail.PLATE, ROSETTE_120, 6, 8.4))),
                BowArray.rack(),
                new Rack("sides", Rack.Model.T7, 160, Rack.Thermal.DUMMY, forDrift()));
    }

    /** The same ship with every instrument at one rate, and further frames gauged until it has so many channels. */
    public static List<Rack> racks(int channels, double rateHz) {
        List<Rack> racks = new ArrayList<>();
        racks().forEach(rack -> racks.add(new Rack(rack.id(), rack.model(), rateHz, rack.thermal(), rack.sites())));
        int missing = channels - channels(racks);
        int count = (missing + HYPERION_CHANNELS - 1) / HYPERION_CHANNELS;
        for (int rack = 0; rack < count; rack++) {
            // Each has a thermometer besides.
            List<Site> sites = IntStream.range(missing * rack / count + 1, missing * (rack + 1) / count)
                    .mapToObj(DemoShip::furtherFrame)
                    .toList();
            racks.add(new Rack("more-" + (rack + 1), Rack.Model.HYPERION, rateHz, Rack.Thermal.POINTS_FILE, sites));
        }
        return racks;
    }

    public static int channels(List<Rack> racks) {
        return racks.stream().mapToInt(rack -> rack.pickups().size()).sum();
    }

    /** Each region and side in turn, within twenty frames of its middle. */
    private static Site furtherFrame(int number) {
        List<Region> regions = List.of(Region.values());
        Region region = regions.get(number / 2 % regions.size());
        int middle =
                switch (region) {
                    case BOW -> 354;
                    case SHOULDER -> 300;
                    case MIDSHIP -> 190;
                    case QUARTER -> 80;
                    case STERN -> 24;
                };
        Place place = new Place(region, number % 2 == 0 ? Side.PORT : Side.STARBOARD);
        Site site = site(place, Detail.FRAME, UNIAXIAL, middle - 20 + number / 10 % 40, DRAUGHT_M);
        return new Site(
                site.name() + "-" + number,
                site.member(),
                site.gauge(),
                place,
                site.xM(),
                site.zM(),
                site.threshold(),
                site.response());
    }

    /** 3.7.2: along both ice waterlines, and down two cross-sections to the bottom. */
    private static List<Site> forDrift() {
        List<Site> sites = new ArrayList<>();
        for (int frame : new int[] {132, 154, 202, 246}) {
            sites.addAll(pair(MIDSHIP, Detail.FRAME, UNIAXIAL, frame, 10.5));
            sites.addAll(pair(MIDSHIP, Detail.LONGITUDINAL, UNIAXIAL, frame, 6));
        }
        for (int frame : new int[] {178, 228}) {
            sites.addAll(pair(MIDSHIP, Detail.FRAME, UNIAXIAL, frame, 11.6));
            for (int lower = 0; lower < 3; lower++) {
                sites.addAll(pair(MIDSHIP, Detail.LONGITUDINAL, UNIAXIAL, frame - 1 + lower, 5 - 1.3 * lower));
                sites.addAll(side(Side.PORT, MIDSHIP, Detail.FLOOR, UNIAXIAL, frame - 1 + lower, BOTTOM_M));
            }
        }
        return sites;
    }

    /** The demo leaves this out: a polled amplifier loses scans whenever the computer is busy. */
    public static Rack amplifier() {
        return new Rack(
                "amplifier",
                Rack.Model.AMPLIFIER,
                160,
                Rack.Thermal.SENSOR,
                pair(QUARTER, Detail.LONGITUDINAL, UNIAXIAL, 100, 8.6));
    }

    /** The pressure that takes a region's members to their thresholds. */
    public static double strengthMpa(Region region) {
        return switch (region) {
            case BOW -> 3.2;
            case SHOULDER -> 2.6;
            case MIDSHIP -> 1.5;
            case QUARTER, STERN -> 1.3;
        };
    }

    @SafeVarargs
    private static List<Site> sites(List<Site>... groups) {
        return Arrays.stream(groups).flatMap(List::stream).toList();
    }

    private static List<Site> pair(Region region, Detail detail, Gauge gauge, int frame, double zM) {
        return Stream.of(Side.PORT, Side.STARBOARD)
                .map(side -> site(new Place(region, side), detail, gauge, frame, zM))
                .toList();
    }

    private static List<Site> side(Side side, Region region, Detail detail, Gauge gauge, int frame, double zM) {
        return List.of(site(new Place(region, side), detail, gauge, frame, zM));
    }

    /** Named by side, frame number and member, such as {@code P368-frame}. */
    private static Site site(Place place, Detail detail, Gauge gauge, int frame, double zM) {
        double xM = frame * FRAME_SPACING_M;
        Site.Response response = detail.member == Member.HULL_GIRDER
                ? impact -> detail.limitMpa * bending(impact) * (gauge == SHEAR ? SHEAR_TO_BENDING : 1)
                : impact -> detail.limitMpa
                        * nearness(impact, place.side(), xM, zM)
                        * impact.pressureMpa()
                        / strengthMpa(place.region());
        String name = place.side().name().substring(0, 1) + frame + "-" + detail.label;
        return new Site(name, detail.member, gauge, place, xM, zM, detail.thresholdColumns(), response);
    }

    private static double nearness(Impact impact, Side side, double xM, double zM) {
        if (side != Side.CENTRE && side != impact.side()) {
            return 0;
        }
        double along = (xM - impact.xM()) / impact.widthM();
        double up = (zM - impact.zM()) / (impact.heightM() + REACH_M);
        return Math.exp(-along * along - up * up);
    }

    /** Ice under the bow lifts it, and the sagging hull compresses its deck: far more so in a ram's tall contact. */
    private static double bending(Impact impact) {
        double contact = Math.max(1, impact.heightM() / LEVEL_ICE_CONTACT_M);
        return impact.xM() > 150 ? -DECK_SHARE * contact * impact.pressureMpa() / strengthMpa(BOW) : 0;
    }
}
