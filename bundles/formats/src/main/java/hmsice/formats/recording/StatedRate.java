package hmsice.formats.recording;

import hmsice.formats.text.Line;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds a sample rate among title lines: "Sample rate: 200 Hz", "fs,200", "dt = 5 ms". */
final class StatedRate {
    private static final String VALUE = "[^\\d\\n]{0,16}(\\d+(?:[.,]\\d+)?(?:e[+-]?\\d{1,2})?)[\\s,;\"]*";
    private static final Pattern RATE = Pattern.compile(
            "(?i)(?:(?<![a-z])(?:(?:sampl\\w*|scan)?rate|freq(?:uency)?|fs)(?![a-z])|采样率|采样频率|abtastrate)" + VALUE);
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(?:(?<![a-z])(?:dt|interval|time[ _]?step|sampl\\w+[ _]period)(?![a-z])|采样间隔)" + VALUE);
    private static final Pattern BARE_RATE = Pattern.compile("(?i)(?<![\\d.])(\\d+(?:\\.\\d+)?)\\s*k?Hz");
    private static final Pattern OTHER_RATE =
            Pattern.compile("(?i)filter|cut.?off|pass\\b|band|strain.rate|baud|excitation|滤波");
    private static final Pattern TIME_UNIT = Pattern.compile("(?i)(?<![a-z])([mµμu]s|min)(?![a-z])");
    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\b[1-9]\\d{0,2})[, ](?=\\d00\\b)");
    private static final int LONGEST_LINE = 300;

    private StatedRate() {}

    /** NaN if none of the lines states one. */
    static double hertz(List<Line> lines) {
        return Stream.of(RATE, PERIOD, BARE_RATE)
                .flatMapToDouble(pattern -> lines.stream().mapToDouble(line -> hertz(line.text(), pattern)))
                .filter(hertz -> hertz > 0 && Double.isFinite(hertz))
                .findFirst()
                .orElse(Double.NaN);
    }

    static double hertzOfPeriod(String text) {
        return hertz(text, PERIOD);
    }

    private static double hertz(String text, Pattern pattern) {
        if (text.length() > LONGEST_LINE || OTHER_RATE.matcher(text).find()) {
            return Double.NaN;
        }
        boolean kilo = text.toLowerCase(Locale.ROOT).matches(".*k(hz|s/s).*");
        Matcher found = pattern.matcher(
                pattern == PERIOD || kilo ? text : THOUSANDS.matcher(text).replaceAll(""));
        if (!found.find()) {
            return Double.NaN;
        }
        double value = Double.parseDouble(found.group(1).replace(',', '.'));
        if (pattern != PERIOD) {
            return kilo ? value * 1e3 : value;
        }
        Matcher unit = TIME_UNIT.matcher(text);
        double periodS = value * (unit.find() ? Units.seconds(unit.group()) : 1);
        return Timing.ofPeriod(periodS, periodS * 1e-5).rateHz();
    }
}
