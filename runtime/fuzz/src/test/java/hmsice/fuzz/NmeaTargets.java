package hmsice.fuzz;

import hmsice.nmea.sentence.Decoder;
import hmsice.nmea.sentence.Framing;
import hmsice.nmea.sentence.LogReader;
import hmsice.nmea.sentence.Observation;
import hmsice.nmea.sentence.Transducers;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Logs and live lines. A sentence needs no checksum, so most seeds have none and their changes get through. */
final class NmeaTargets {
    private static final String SENTENCES = """
            $GPRMC,120000.25,A,7530.0000,N,06015.0000,E,5.5,271.0,310127,,,A
            2027-01-31 12:00:01.5+08:00 $GPGGA,120001,7530.0,N,06015.0,E,1,08,0.9,10,M,,,,
            1801396802123 $GNGNS,120002,7530.0,S,06015.0,W,AA,10,0.9,,,,
            \\s:GP0001,c:1801396803,d:HM0001\\$GPGLL,7530.0,N,06015.0,E,120003,A,A
            $GPZDA,120004,31,01,2027,00,00
            $GPVTG,271.0,T,,M,5.5,N,10.2,K,A
            $HETHS,270.5,A
            $HCHDG,260.0,1.0,E,9.5,W
            $TIROT,-12.5,A
            $VWVHW,270.0,T,,M,5.1,N,9.4,K
            $VDVBW,5.1,0.1,A,,,V
            $SDDPT,25.5,-1.5,100
            $SDDBT,83.6,f,25.5,M,13.9,F
            $WIMWV,45.0,R,12.0,M,A
            $WIMWD,10.0,T,,M,20.0,N,10.3,M
            $WIMDA,,I,,B,-20.5,C,-1.5,C,,,,C,10.0,T,,M,20.0,N,10.3,M
            $IIXDR,A,1.5,D,ROLL,C,-20.5,C,AIRTEMP,G,0.01,G,ACCX
            $PASHR,120005.000,270.5,T,1.5,-0.5,0.1,0.1,0.1,0.1,1,1
            $PSXN,20,0,0,0,0
            $PSXN,23,1.5,-0.5,270.5,0.1
            """;

    private NmeaTargets() {}

    static List<Target> all() {
        String checked = Framing.tagBlock("s:HE0001") + Framing.write("HEHDT", 270.5, "T")
                + Framing.write("CAACN", "120000.00", "", 10_001, 1, "A", "C") + "\r\n";
        return List.of(new Target("nmea", IOException.class, Target.texts(SENTENCES, checked), NmeaTargets::read));
    }

    private static void read(byte[] input, Scratch scratch) throws IOException {
        Decoder decoder = new Decoder(new Transducers(Map.of()), null);
        try (LogReader log = new LogReader(scratch.write("log", input))) {
            for (String line = log.next(); line != null; line = log.next()) {
                for (Observation seen : decoder.read(line, input.length % 2 == 0 ? null : Fixtures.NOW)) {
                    Target.require(seen.values().values().stream().allMatch(Double::isFinite), "finite values");
                }
            }
        }
        if (decoder.counts().used() == 0) {
            throw new IOException("no sentence gave data");
        }
    }
}
