package hmsice.fuzz;

import hmsice.api.samples.Channel;
import hmsice.api.samples.Quantity;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.formats.ship.ShipFile;
import java.io.IOException;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.Stream;

/** A small sound ship, for the targets that need one beside their input. */
public final class Fixtures {
    public static final Instant NOW = Instant.parse("2027-01-31T12:00:00Z");
    public static final InstantSource CLOCK = InstantSource.fixed(NOW);

    static final String SHIP = """
            format: 1
            name: Example
            imo: 9999993
            ice_class: PC6
            length_m: 174.1
            uiwl_m: 10.5
            liwl_m: 6.0
            points: points.csv
            """;
    static final String POINTS = """
            point,member,gauge,channels,region,side,x_m,z_m,threshold_mpa,yield_mpa,spacing_m,span_m,omega_deg,load_height_m,temperature_channel,thermal_ue_per_c
            P1,frame,uniaxial,S1,bow,port,162.0,8.5,250,,,,,,T1,11.5
            P2,plate,rosette-45,S2|S3|S4,bow,starboard,162.0,8.5,,355,0.45,3.15,90,0.9,,
            """;

    private static Ship ship;

    private Fixtures() {}

    public static synchronized Ship ship(Scratch scratch) throws IOException {
        if (ship == null) {
            scratch.write("fixture/points.csv", POINTS);
            ship = ShipFile.read(scratch.write("fixture/ship.yaml", SHIP));
        }
        return ship;
    }

    /** One of a run of blocks at 200 Hz, with a ripple on a level that P1's gauge alone carries. */
    public static SampleBlock block(long sequence, int scans, float levelUe) {
        List<Channel> channels = Stream.of("S1", "S2", "S3", "S4", "T1")
                .map(name -> new Channel(name, name.equals("T1") ? Quantity.CELSIUS : Quantity.MICROSTRAIN))
                .toList();
        float[][] values = new float[channels.size()][scans];
        for (int scan = 0; scan < scans; scan++) {
            for (float[] channel : values) {
                channel[scan] = (float) Math.sin(scan);
            }
            values[0][scan] += levelUe;
        }
        long first = sequence * scans;
        return new SampleBlock(
                "bow", 1, sequence, first, SampleBlock.microsOf(NOW) + first * 5000, 5000, 200, channels, values);
    }
}
