package hmsice.icechart.sigrid;

import hmsice.api.ice.Ice;
import hmsice.api.ice.Ice.Cover;
import hmsice.api.ice.Ice.Partial;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.ice.Tenths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the SIGRID-3 fields of one polygon into ice. */
final class EggCode {
    private static final Pattern CODE = Pattern.compile("(\\d{1,2})(?:\\.0*)?");
    private static final Pattern UNUSED = Pattern.compile("|-9(?:\\.0*)?");
    private static final Set<String> NO_ICE = Set.of("00", "55", "98");
    private static final Set<String> NO_STAGE = Set.of("", "00", "01", "55");
    private static final String BERGY_WATER = "02";
    private static final String FAST_ICE = "08";
    private static final String ICEBERGS = "10";

    /** A field that holds no code of the standard. */
    static final class Junk extends Exception {
        private static final long serialVersionUID = 1L;

        Junk(String what) {
            super(what);
        }
    }

    private final Map<String, String> fields;

    private EggCode(Map<String, String> fields) {
        this.fields = fields;
    }

    static Ice decode(Map<String, String> fields) throws Junk {
        EggCode egg = new EggCode(fields);
        return switch (fields.getOrDefault("POLY_TYPE", "").toUpperCase(Locale.ROOT)) {
            case "L", "S" -> Ice.bare(Cover.LAND, fields);
            case "N" -> Ice.bare(Cover.UNKNOWN, fields);
            case "W" -> egg.code("CT").isEmpty() ? Ice.bare(Cover.ICE_FREE, fields) : egg.ice();
            case "I", "" -> egg.ice();
            default -> throw egg.junk("POLY_TYPE");
        };
    }

    private Ice ice() throws Junk {
        Tenths total = tenths("CT");
        if (total == null) {
            return Ice.bare(Cover.UNKNOWN, fields);
        }
        List<Partial> partials = partials(total);
        int least =
                partials.stream().mapToInt(partial -> partial.tenths().low()).sum();
        if (least > Tenths.ALL) {
            throw new Junk("the partial concentrations add up to " + least + " tenths");
        }
        if (total.high() == 0 && least == 0) {
            return Ice.bare(Cover.ICE_FREE, fields);
        }
        Stage trace = stage("CN");
        Tenths whole = new Tenths(Math.max(least, total.low()), Math.max(least, total.high()));
        return new Ice(
                Cover.ICE,
                whole,
                partials,
                trace == Stage.UNKNOWN ? null : trace,
                features(partials, trace),
                Double.NaN,
                fields);
    }

    private List<Partial> partials(Tenths total) throws Junk {
        List<Partial> listed = new ArrayList<>();
        Tenths unsaid = new Tenths(0, total.high());
        for (String rank : List.of("A", "B", "C")) {
            Stage stage = stage("S" + rank);
            Tenths tenths = tenths("C" + rank);
            // Some services fill the fields that they do not use with 99.
            boolean filler = stage == Stage.UNKNOWN && tenths == null && !listed.isEmpty();
            boolean noIce = Tenths.NONE.equals(tenths) || (stage == null && tenths == null);
            if (!filler && !noIce) {
                listed.add(new Partial(stage == null ? Stage.UNKNOWN : stage, tenths == null ? unsaid : tenths));
            }
        }
        if (listed.isEmpty()) {
            return List.of(new Partial(Stage.UNKNOWN, total));
        }
        return withRemainder(listed, total);
    }

    /** What the partials leave of the total is of the stage CD; without one, it may be of any stage listed. */
    private List<Partial> withRemainder(List<Partial> listed, Tenths total) throws Junk {
        int least = listed.stream().mapToInt(partial -> partial.tenths().low()).sum();
        int most = listed.stream().mapToInt(partial -> partial.tenths().high()).sum();
        Stage rest = stage("CD");
        if (rest != null && rest != Stage.UNKNOWN && least < total.high()) {
            listed.add(new Partial(rest, new Tenths(Math.max(0, total.low() - most), total.high() - least)));
            return listed;
        }
        int shortBy = Math.max(0, total.high() - most);
        int alone = listed.size() == 1 ? total.low() : 0;
        return listed.stream()
                .map(partial -> new Partial(
                        partial.stage(),
                        new Tenths(
                                Math.max(alone, partial.tenths().low()),
                                partial.tenths().high() + shortBy)))
                .toList();
    }

    private List<IceFeature> features(List<Partial> partials, @Nullable Stage trace) throws Junk {
        List<IceFeature> features = new ArrayList<>();
        List<String> forms = Stream.of("FA", "FB", "FC")
                .map(name -> padded(fields.getOrDefault(name, "")))
                .toList();
        if (code("CT").equals(BERGY_WATER)
                || trace == Stage.GLACIER
                || stage("CD") == Stage.GLACIER
                || forms.contains(ICEBERGS)
                || partials.stream().anyMatch(partial -> partial.stage() == Stage.GLACIER)) {
            features.add(IceFeature.GLACIAL);
        }
        if (forms.contains(FAST_ICE)) {
            features.add(IceFeature.FAST);
        }
        return List.copyOf(features);
    }

    /** Null where the field is unused or says "unknown". */
    private @Nullable Tenths tenths(String field) throws Junk {
        String code = code(field);
        if (code.isEmpty() || code.equals("99")) {
            return null;
        }
        if (NO_ICE.contains(code)) {
            return Tenths.NONE;
        }
        int first = code.charAt(0) - '0';
        int second = code.charAt(1) - '0';
        return switch (code) {
            case "01", BERGY_WATER -> new Tenths(0, 1);
            case "92" -> Tenths.exactly(Tenths.ALL);
            case "81", "91" -> new Tenths(first, Tenths.ALL);
            default -> {
                if (first == 0 || (second != 0 && second <= first)) {
                    throw junk(field);
                }
                yield new Tenths(first, Math.max(first, second));
            }
        };
    }

    /** Null where the field is unused or says "ice free". */
    private @Nullable Stage stage(String field) throws Junk {
        String code = code(field);
        if (NO_STAGE.contains(code)) {
            return null;
        }
        String known = code.equals("80") ? Stage.UNKNOWN.code() : code;
        return Arrays.stream(Stage.values())
                .filter(stage -> stage.code().equals(known))
                .findFirst()
                .orElseThrow(() -> junk(field));
    }

    /** Two digits; empty where the field is unused. */
    private String code(String field) throws Junk {
        String written = fields.getOrDefault(field, "");
        if (UNUSED.matcher(written).matches()) {
            return "";
        }
        if (!CODE.matcher(written).matches()) {
            throw junk(field);
        }
        return padded(written);
    }

    /** Restores the leading zero that a spreadsheet or a numeric field has dropped. */
    private static String padded(String written) {
        Matcher code = CODE.matcher(written);
        return code.matches() ? "0".repeat(2 - code.group(1).length()) + code.group(1) : written;
    }

    private Junk junk(String field) {
        return new Junk(field + " is '" + fields.get(field) + "'");
    }
}
