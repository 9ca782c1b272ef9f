package hmsice.nmea;

import hmsice.api.BadInputException;
import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.nmea.sentence.Decoder;
import hmsice.nmea.sentence.LogReader;
import hmsice.nmea.sentence.Observation;
import hmsice.nmea.sentence.Tally;
import hmsice.nmea.sentence.Transducers;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hms-ice nmea}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "nmea", description = "Decode a log of NMEA 0183 sentences, one row for each that gives data.")
public final class NmeaCommand implements CliCommand {
    private static final String ROW = "%7s  %-8s  %-24s  %s";
    /** A tenth of a millimetre of latitude; it hides only the noise of unit conversions. */
    private static final int DECIMALS = 9;

    @Parameters(paramLabel = "LOG", description = "A text file of sentences, gzipped or not.")
    private Path log;

    @Option(
            names = "--near",
            paramLabel = "YYYY-MM-DD",
            description =
                    "Within a year of when the log was made. Mends dates that are 1,024 weeks behind in a log without time stamps.")
    private @Nullable LocalDate near;

    @Mixin
    private Output output;

    private boolean headed;

    @Override
    public Integer call() {
        if (Files.notExists(log) || Files.isDirectory(log)) {
            throw new BadInputException(log + ": there is no such file; name a log of NMEA sentences");
        }
        Decoder decoder = new Decoder(
                new Transducers(Map.of()),
                near == null ? null : near.atStartOfDay(ZoneOffset.UTC).toInstant());
        long number = 0;
        try (LogReader reader = new LogReader(log)) {
            for (String line = reader.next(); line != null; line = reader.next()) {
                long at = ++number;
                decoder.read(line, null).stream()
                        .filter(each -> !each.isEmpty())
                        .forEach(each -> print(at, each));
                output.progress(() -> log + ": line " + at);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    "%s, line %d: cannot be read (%s); check its permissions, or copy it again"
                            .formatted(log, number + 1, e.getMessage()),
                    e);
        }
        summarise(decoder.counts());
        return 0;
    }

    private void summarise(Tally.Counts counts) {
        String summary =
                "%s: %d sentences gave data, %d were void or empty, %d unknown and %d damaged; %d lines were not NMEA"
                        .formatted(
                                log,
                                counts.used(),
                                counts.withoutData(),
                                counts.unknown(),
                                counts.damaged(),
                                counts.notNmea());
        if (counts.sound() == 0 && (counts.notNmea() > 0 || counts.damaged() == 0)) {
            throw new BadInputException(
                    log
                            + ": no line holds an NMEA sentence such as $GPRMC,...; check that it is the right file, and the baud rate it was logged at");
        }
        System.err.println(Output.printable(summary));
    }

    private void print(long line, Observation observation) {
        Map<String, BigDecimal> values = new LinkedHashMap<>();
        observation.values().forEach((measure, value) -> values.put(measure.key(), rounded(value)));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("line", line);
        json.put("sentence", observation.sentence().address());
        Optional.ofNullable(observation.sentence().prefix().loggedAt()).ifPresent(at -> json.put("logged_at", at));
        Duration timeOfDay = observation.timeOfDay();
        if (observation.time() != null) {
            json.put("time", observation.time());
        } else if (timeOfDay != null) {
            json.put("time_of_day", DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.MIDNIGHT.plus(timeOfDay)));
        }
        values.forEach((key, value) -> json.put(key, value.doubleValue()));
        output.print(json, () -> {
            if (!headed) {
                output.line(ROW.formatted("Line", "Sentence", "Time (UTC)", "Data"));
                headed = true;
            }
            String data = values.entrySet().stream()
                    .map(value -> value.getKey() + " " + value.getValue().toPlainString())
                    .collect(Collectors.joining("  "));
            Object time = json.getOrDefault("time", json.getOrDefault("time_of_day", "-"));
            output.line(ROW.formatted(line, observation.sentence().address(), time, data)
                    .stripTrailing());
        });
    }

    private static BigDecimal rounded(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
    }
}
