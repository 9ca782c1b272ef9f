package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.formats.recording.ScanOptions;
import hmsice.formats.recording.Scans;
import hmsice.formats.recording.StrainUnit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPOutputStream;

/** Each format of recording, read to its end as {@code analyse} and a replay do. */
final class RecordingTargets {
    private static final String CSV = """
            # Sample rate: 200 Hz
            index,time (ms),S1 (µm/m),T1 [°C],"G 1 (nm)"
            0,0,1.5,20.1,1550.001
            1,5,-2.5e1,20.1,1550.002
            2,10,NaN,,0
            3,25,inf,20.2,1550.004
            """;
    private static final String DATED = """
            Date;Time;S1;S2
            ;;ue;strain
            31.01.2027;23:59:59,990;1,5;0,0001
            31.01.2027;23:59:59,995;1.234,5;0,0002
            01.02.2027;00:00:00,000;2,5;#N/A
            """;
    private static final String SPACED = """
            stamp S1 (ue) S2
            2027-01-31 11:59:59.0 AM 1 2
            2027-01-31 11:59:59.5 AM 3 4
            2027-01-31 12:00:00.0 PM 5 6
            """;
    private static final String CATMAN = """
            HBM_CATMAN_DATAFILE_40
            CHANNELS: 3
            SEPARATOR: 9
            MAXLINES: 3

            Time 1\tS1 CH=2\tT1 CH=3
            s\tµm/m\t°C
            dt = 5 ms\tdt = 5 ms\tdt = 10 ms

            0,000\t1,5\t20,0
            0,005\t2,5\t20,1
            0,010\t3,5\t
            """;
    private static final String TOA5 = """
            "TOA5","bow","CR6","1","CR6.Std","CPU:a.CR6","1","Fast"
            "TIMESTAMP","RECORD","S1","T1"
            "TS","RN","microstrain","Deg C"
            "","","Smp","Smp"
            "2027-01-31 12:00:00",0,1.5,20
            "2027-01-31 12:00:00.01",1,"NAN",20
            "2027-01-31 12:00:00.02",2,"INF",20
            """;
    private static final String LVM_SEGMENT = """
            Channels\t2\t
            Samples\t2\t2
            Date\t2027/01/31\t2027/01/31
            Time\t12:00:0%1$d.5\t12:00:0%1$d.5
            Y_Unit_Label\tStrain\tDeg C
            X_Dimension\tTime\tTime
            X0\t0.0E+0\t0.0E+0
            Delta_X\t0.005000\t%2$s
            ***End_of_Header***
            X_Value\tS1\tT1\tComment
            0.000\t0.0001\t20.0
            0.005\t0.0002\t20.1
            """;
    private static final String LVM =
            "LabVIEW Measurement\t\nSeparator\tTab\nDecimal_Separator\t.\n***End_of_Header***\n\n";
    private static final String ENLIGHT = """
            Timestamp\t# CH 1\t# CH 2\t# CH 3\t# CH 4
            31/01/2027 12:00:00.000\t2\t1\t0\t0\t1530.001\t1540.002\t1550.003
            31/01/2027 12:00:00.010\t2\t1\t0\t0\t1530.011\t1540.012\t1550.013
            31/01/2027 12:00:00.020\t1\t1\t0\t0\t1530.021\t1550.023
            """;

    private RecordingTargets() {}

    static List<Target> all() {
        return List.of(
                recording(
                        "delimited",
                        scratch -> List.of(
                                CSV.getBytes(UTF_8),
                                DATED.getBytes(UTF_8),
                                SPACED.getBytes(UTF_8),
                                CSV.getBytes(StandardCharsets.UTF_16),
                                gzip(CSV))),
                recording("catman", Target.texts(CATMAN)),
                recording("toa5", Target.texts(TOA5)),
                recording(
                        "lvm",
                        Target.texts(
                                LVM + LVM_SEGMENT.formatted(0, "0.005000") + LVM_SEGMENT.formatted(1, "0.005000"),
                                LVM + LVM_SEGMENT.formatted(0, "0.010000"))),
                recording("enlight", Target.texts(ENLIGHT)),
                recording("tdms", scratch -> List.of(tdms(0, "T1"), tdms(0x20, "Time"), tdms(0x40, "T1"))));
    }

    private static Target recording(String name, Target.Seeds seeds) {
        return new Target(name, seeds, (input, scratch) -> {
            ScanOptions options = new ScanOptions(StrainUnit.MICROSTRAIN, Set.of("T1"), 0.78, 100);
            try (Scans scans = Scans.open(scratch.write("recording", input), options)) {
                Target.require(scans.rateHz() > 0 && Double.isFinite(scans.rateHz()), "a usable rate");
                for (long last = -1; scans.next(); last = scans.number()) {
                    Target.require(scans.number() > last && Double.isFinite(scans.timeS()), "scans in order and timed");
                }
                Target.require(scans.warnings().stream().noneMatch(String::isEmpty), "warnings say something");
            }
        });
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    /** A segment that describes two channels of four doubles, and one of data alone. */
    private static byte[] tdms(int flags, String second) {
        ByteOrder order = (flags & 0x40) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        ByteBuffer metadata = ByteBuffer.allocate(512).order(order).putInt(2);
        for (String channel : List.of("S1", second)) {
            text(metadata, "/'g'/'" + channel + "'")
                    .putInt(20)
                    .putInt(10)
                    .putInt(1)
                    .putLong(4)
                    .putInt(3);
            text(metadata, "wf_increment").putInt(10).putDouble(channel.equals("T1") ? 0.01 : 0.005);
            text(metadata, "wf_start_time").putInt(0x44).putLong(1).putLong(1);
            text(text(metadata, "unit_string").putInt(0x20), "");
        }
        ByteBuffer file = ByteBuffer.allocate(1024);
        metadata.flip();
        for (int segment = 0; segment < 2; segment++) {
            file.order(ByteOrder.LITTLE_ENDIAN)
                    .put("TDSm".getBytes(UTF_8))
                    .putInt(flags | (segment == 0 ? 0x0E : 0x08));
            file.order(order)
                    .putInt(4713)
                    .putLong(metadata.remaining() + 64L)
                    .putLong(metadata.remaining())
                    .put(metadata);
            for (int i = 0; i < 8; i++) {
                file.putDouble(8 * segment + i);
            }
        }
        return Arrays.copyOf(file.array(), file.position());
    }

    private static ByteBuffer text(ByteBuffer out, String text) {
        return out.putInt(text.length()).put(text.getBytes(UTF_8));
    }
}
