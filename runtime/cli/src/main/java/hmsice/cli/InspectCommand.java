package hmsice.cli;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.api.samples.Quantity;
import hmsice.formats.recording.RecordedChannel;
import hmsice.formats.recording.Recording;
import hmsice.formats.recording.Recordings;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hms-ice inspect}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(name = "inspect", description = "Show a recording's format, rate and channels, with values as recorded.")
public final class InspectCommand implements CliCommand {
    private static final MathContext SHOWN_DIGITS = new MathContext(8);

    @Parameters(
            paramLabel = "FILE",
            description = "Delimited text, catman ASCII, TOA5, LabVIEW .lvm, TDMS or ENLIGHT peaks.")
    private Path file;

    @Mixin
    private Output output;

    record Report(
            String format,
            double rateHz,
            long scans,
            long lostScans,
            double durationS,
            List<ChannelReport> channels,
            List<String> warnings) {}

    /** @param samples those that are neither missing nor saturated */
    record ChannelReport(String name, String unit, long samples, double min, double max, Quantity quantity) {}

    @Override
    public Integer call() throws IOException {
        Report report;
        try (Recording recording = Recordings.open(file)) {
            report = summarise(recording);
        }
        report.warnings().forEach(output::warn);
        output.print(report, () -> print(report));
        return 0;
    }

    private Report summarise(Recording recording) throws IOException {
        List<RecordedChannel> channels = recording.channels();
        DoubleSummaryStatistics[] statistics = Stream.generate(DoubleSummaryStatistics::new)
                .limit(channels.size())
                .toArray(DoubleSummaryStatistics[]::new);
        Supplier<String> progress = () -> "Read " + recording.number() + " scans";
        long scans = 0;
        long expectedScans = 0;
        double durationS = 0;
        while (recording.next()) {
            scans++;
            expectedScans = recording.number() + 1;
            durationS = recording.timeS() + 1 / recording.rateHz();
            double[] values = recording.values();
            for (int i = 0; i < values.length; i++) {
                if (Double.isFinite(values[i])) {
                    statistics[i].accept(values[i]);
                }
            }
            output.progress(progress);
        }
        List<String> warnings = new ArrayList<>(recording.warnings());
        if (Double.isNaN(recording.rateHz())) {
            warnings.add(
                    file + ": found neither a time column nor a line such as 'rate: 200 Hz', so the rate is unknown");
        }
        List<ChannelReport> reports = IntStream.range(0, channels.size())
                .mapToObj(i -> new ChannelReport(
                        channels.get(i).name(),
                        channels.get(i).unit(),
                        statistics[i].getCount(),
                        statistics[i].getMin(),
                        statistics[i].getMax(),
                        channels.get(i).quantity()))
                .toList();
        return new Report(
                recording.format(), recording.rateHz(), scans, expectedScans - scans, durationS, reports, warnings);
    }

    private void print(Report report) {
        output.line("Format: " + report.format());
        output.line("Rate:   " + shown(report.rateHz()) + " Hz");
        output.line("Length: " + report.scans() + " scans in " + shown(report.durationS()) + " s"
                + (report.lostScans() > 0 ? ", and " + report.lostScans() + " lost in gaps" : ""));
        output.line("");
        output.table(
                List.of("channel", "unit", "samples", "min", "max"),
                report.channels().stream()
                        .map(each -> List.of(
                                each.name(),
                                each.unit(),
                                Long.toString(each.samples()),
                                shown(each.min()),
                                shown(each.max())))
                        .toList());
    }

    private static String shown(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(SHOWN_DIGITS)
                        .stripTrailingZeros()
                        .toPlainString()
                : "-";
    }
}
