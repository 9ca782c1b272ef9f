package hmsice.nmea.sentence;

import hmsice.api.voyage.Measure;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Reads the lines of one input, in order. Live ports and the {@code nmea} command share it. */
public final class Decoder {
    /** @param leastFields without a checksum, fewer fields than this show that the sentence was cut short */
    private record Form(int leastFields, BiConsumer<Sentence, Observation> reader) {}

    private final Map<String, Form> forms = new HashMap<>();
    private final Tally tally = new Tally();
    private final Fixes fixes;

    /** @param hint roughly when a log without time stamps was made */
    public Decoder(Transducers transducers, @Nullable Instant hint) {
        fixes = new Fixes(new Calendar(hint));
        Attitudes attitudes = new Attitudes(fixes);
        form("RMC", 9, fixes::rmc);
        form("GGA", 7, fixes::gga);
        form("GNS", 7, fixes::gns);
        form("GLL", 4, fixes::gll);
        form("ZDA", 4, fixes::zda);
        form("VTG", 6, Fixes::vtg);
        form("HDT", 2, Instruments::hdt);
        form("THS", 2, Instruments::ths);
        form("HDM", 2, Instruments::hdm);
        form("HDG", 5, Instruments::hdg);
        form("ROT", 2, Instruments::rot);
        form("VHW", 6, Instruments::vhw);
        form("VBW", 3, Instruments::vbw);
        form("DPT", 2, Instruments::dpt);
        form("DBT", 4, Instruments.depth(Measure.DEPTH_BELOW_TRANSDUCER_M));
        form("DBK", 4, Instruments.depth(Measure.DEPTH_UNDER_KEEL_M));
        form("DBS", 4, Instruments.depth(Measure.DEPTH_BELOW_SURFACE_M));
        form("MWV", 5, Instruments::mwv);
        form("MWD", 6, Instruments::mwd);
        form("MDA", 20, Instruments::mda);
        form("MTA", 2, Instruments.temperature(Measure.AIR_TEMPERATURE_C));
        form("MTW", 2, Instruments.temperature(Measure.WATER_TEMPERATURE_C));
        form("XDR", 4, transducers::xdr);
        form("PASHR", 6, attitudes::pashr);
        form("PSXN", 5, attitudes::psxn);
    }

    /**
     * One observation for each sound sentence, empty where it gives no data.
     *
     * @param arrived null for a log
     */
    public List<Observation> read(String line, @Nullable Instant arrived) {
        fixes.arriving(arrived);
        List<Observation> observations = new ArrayList<>();
        for (Sentence sentence : Framing.split(line, tally)) {
            Form form = forms.get(sentence.type());
            Observation observation = new Observation(sentence);
            if (form == null) {
                tally.count(Tally.Outcome.UNKNOWN);
            } else if (!sentence.checked() && sentence.fields().size() <= form.leastFields()) {
                tally.count(Tally.Outcome.DAMAGED);
                continue;
            } else {
                form.reader().accept(sentence, observation);
                tally.count(observation.isEmpty() ? Tally.Outcome.VOID : Tally.Outcome.USED);
            }
            observations.add(observation);
        }
        return observations;
    }

    /** Any thread may ask. */
    public Tally.Counts counts() {
        return tally.counts();
    }

    private void form(String type, int leastFields, BiConsumer<Sentence, Observation> reader) {
        forms.put(type, new Form(leastFields, reader));
    }
}
