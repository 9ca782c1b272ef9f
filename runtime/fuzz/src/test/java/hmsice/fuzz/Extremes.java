package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The changes to a seed that coverage does not lead to: a value swapped for an extreme one, and a piece repeated until
 * quadratic work, deep recursion or a greedy allocation shows.
 */
final class Extremes {
    private static final int STRETCHED_BYTES = 900_000;
    private static final Pattern SINGLE = Pattern.compile("\"[^\"\\n]*\":?|[-+]?\\d[\\d.]*|[A-Za-z][\\w-]*");
    private static final Pattern NESTED = Pattern.compile("\\[[^\\[\\]]*]|\\{[^{}]*}");
    private static final List<String> WORDS = List.of(
            "",
            "\"\"",
            "[]",
            "{}",
            "[null]",
            "0",
            "-1",
            "-0",
            "0.0000001",
            "1e-320",
            "1e308",
            "-1e308",
            "1e999",
            "1e999999999",
            "1e-999999999",
            "NaN",
            "\"NaN\"",
            "Infinity",
            "-Infinity",
            "2147483647",
            "-2147483648",
            "9223372036854775807",
            "-9223372036854775808",
            "\"+1000000000-12-31T23:59:59Z\"",
            "%s",
            "\0");
    private static final long[] BITS = {
        0,
        -1,
        Integer.MAX_VALUE,
        Integer.MIN_VALUE,
        1 << 28,
        Long.MAX_VALUE,
        Long.MIN_VALUE,
        Double.doubleToLongBits(Double.NaN),
        Double.doubleToLongBits(Double.POSITIVE_INFINITY),
        Double.doubleToLongBits(1e300),
        Double.doubleToLongBits(1e-300),
        Double.doubleToLongBits(-1)
    };
    /** An accent that stands alone, in UTF-8, of each of two classes: normalising must sort them. */
    private static final String ACCENTS = new String("\u0301\u0316".getBytes(UTF_8), ISO_8859_1);

    private static final List<String> FILLERS = List.of(" ", "9", "a", "[", "(", "#", "\"", ",", "\n", ACCENTS);

    private final Random random;

    Extremes(long seed) {
        random = new Random(seed);
    }

    /** Takes the targets, the seed and the seconds. The targets take turns, and the two kinds of change share the time. */
    public static void main(String[] arguments) throws IOException {
        Trial trial = new Trial(arguments[0]);
        Extremes extremes = new Extremes(Long.parseLong(arguments[1]));
        List<List<String>> seeds = new ArrayList<>();
        for (String target : arguments[0].split(",", -1)) {
            List<String> own = new ArrayList<>();
            for (Path file : Workplace.list(new Workplace(target).seeds())) {
                own.add(Files.readString(file, ISO_8859_1));
            }
            seeds.add(own);
        }
        for (UnaryOperator<String> change : List.<UnaryOperator<String>>of(extremes::swapped, extremes::stretched)) {
            long endNanos = System.nanoTime() + Long.parseLong(arguments[2]) * 500_000_000;
            for (int turn = 0; System.nanoTime() - endNanos < 0; turn = (turn + 1) % seeds.size()) {
                trial.run(turn, change.apply(extremes.any(seeds.get(turn))).getBytes(ISO_8859_1));
            }
        }
        trial.report();
        System.exit(0);
    }

    String swapped(String seed) {
        int at = random.nextInt(seed.length());
        if (seed.indexOf(0) >= 0 && random.nextBoolean()) {
            int width = random.nextBoolean() ? Integer.BYTES : Long.BYTES;
            ByteBuffer bits = ByteBuffer.allocate(Long.BYTES).putLong(BITS[random.nextInt(BITS.length)]);
            StringBuilder field = new StringBuilder(new String(bits.array(), Long.BYTES - width, width, ISO_8859_1));
            return seed.substring(0, at)
                    + (random.nextBoolean() ? field.reverse() : field)
                    + seed.substring(Math.min(seed.length(), at + width));
        }
        List<MatchResult> values = Stream.of(SINGLE, NESTED)
                .flatMap(pattern -> pattern.matcher(seed).results())
                .filter(value -> !value.group().endsWith(":"))
                .toList();
        if (values.isEmpty()) {
            return seed;
        }
        MatchResult value = any(values);
        return seed.substring(0, value.start())
                + (random.nextInt(4) == 0 ? "null" : any(WORDS))
                + seed.substring(value.end());
    }

    private String stretched(String seed) {
        int at = random.nextInt(seed.length());
        int lineStart = seed.lastIndexOf('\n', at) + 1;
        int lineEnd = seed.indexOf('\n', lineStart) + 1;
        if (lineEnd > 0 && random.nextInt(4) == 0) {
            return repeated(seed, lineStart, seed.substring(lineStart, lineEnd));
        }
        return repeated(
                seed,
                at,
                random.nextBoolean()
                        ? any(FILLERS)
                        : seed.substring(at, Math.min(seed.length(), at + 1 + random.nextInt(24))));
    }

    private static String repeated(String seed, int at, String piece) {
        return seed.substring(0, at) + piece.repeat(STRETCHED_BYTES / piece.length()) + seed.substring(at);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
