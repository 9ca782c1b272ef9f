package hmsice.api.cli;

import hmsice.api.Json;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** A picocli mixin: {@code --json}, readable tables, and progress on standard error. */
public final class Output {
    private static final long PROGRESS_PERIOD_NANOS = TimeUnit.SECONDS.toNanos(2);

    @Option(names = "--json", description = "Print only JSON on standard output.")
    private boolean json;

    private long lastProgressNanos = System.nanoTime();

    /** Prints the result as JSON, or else runs the readable form. */
    public void print(Object result, Runnable readable) {
        if (json) {
            System.out.println(Json.string(result));
        } else {
            readable.run();
        }
    }

    /** For a result too long to hold, which its command prints piece by piece. */
    public boolean json() {
        return json;
    }

    public void line(String text) {
        System.out.println(printable(text));
    }

    public void table(List<String> header, List<List<String>> rows) {
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(column -> all.stream()
                        .mapToInt(row -> width(row.get(column)))
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : all) {
            line(IntStream.range(0, widths.length)
                    .mapToObj(column -> row.get(column) + " ".repeat(widths[column] - width(row.get(column))))
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    public void warn(String text) {
        System.err.println("warning: " + printable(text));
    }

    /** Call it often: it speaks only every two seconds, so quick work stays silent. */
    public void progress(Supplier<String> text) {
        long now = System.nanoTime();
        if (now - lastProgressNanos >= PROGRESS_PERIOD_NANOS) {
            lastProgressNanos = now;
            System.err.println(printable(text.get()));
        }
    }

    /** A number for a table; a dash when it is not known. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
    }

    /** Keeps names from files from sending control codes to the terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private static int width(String cell) {
        return cell.codePoints()
                .map(each -> Character.isIdeographic(each) ? 2 : 1)
                .sum();
    }
}
