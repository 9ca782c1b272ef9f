package hmsice.simulator.ship;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The simulated ship as the two files a designer would write. */
public final class ShipText {
    private static final List<String> THRESHOLD_COLUMNS = List.of(
            "threshold_mpa",
            "yield_mpa",
            "spacing_m",
            "span_m",
            "omega_deg",
            "load_height_m",
            "a1",
            "a4",
            "sigma_a_mpa",
            "ms_knm",
            "wc_cm3");

    private ShipText() {}

    public static String shipFile(List<String> instrumentEntries) {
        return "# A simulated ship. Its instruments are served on this computer by hms-ice.\n"
                + DemoShip.PARTICULARS
                + "instruments:\n"
                + String.join("", instrumentEntries);
    }

    public static String points(List<Rack> racks) {
        StringBuilder csv = new StringBuilder("point,member,gauge,channels,region,side,x_m,z_m,")
                .append(String.join(",", THRESHOLD_COLUMNS))
                .append(",temperature_channel,thermal_ue_per_c\n");
        racks.forEach(rack ->
                rack.sites().forEach(site -> csv.append(row(rack, site)).append('\n')));
        return csv.toString();
    }

    private static String row(Rack rack, Site site) {
        return String.join(
                ",",
                site.name(),
                site.member().key(),
                site.gauge().key(),
                IntStream.range(0, site.gauge().channels())
                        .mapToObj(site::channel)
                        .collect(Collectors.joining("|")),
                site.place().region().key(),
                site.place().side().key(),
                String.format(Locale.ROOT, "%.2f,%.2f", site.xM(), site.zM()),
                THRESHOLD_COLUMNS.stream()
                        .map(column -> site.threshold().getOrDefault(column, ""))
                        .collect(Collectors.joining(",")),
                rack.thermal() == Rack.Thermal.POINTS_FILE
                        ? rack.thermometer() + "," + rack.model().thermalUePerC
                        : ",");
    }
}
