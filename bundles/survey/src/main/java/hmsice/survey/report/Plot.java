package hmsice.survey.report;

import hmsice.survey.Formats;
import hmsice.survey.history.Span;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A figure in SVG, in black and grey so that any printer shows it. */
final class Plot {
    private static final int WIDTH = 700;
    private static final int LEFT = 48;
    private static final int RIGHT = 56;
    private static final int TOP = 20;
    private static final int BOTTOM = 34;
    private static final double CHARACTER_WIDTH = 6.5;
    private static final double LINE_HEIGHT = 11;
    private static final int[] TIME_STEPS_S = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 21_600, 43_200, 86_400
    };

    /** A range, with the step and wording of its ticks. */
    record Axis(double min, double max, double step, DoubleFunction<String> tick, String label) {
        static Axis of(double min, double max, int ticks, String label) {
            double rough = Math.max(max - min, 1e-9) / ticks;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough / power <= 1 ? 1 : rough / power <= 2 ? 2 : rough / power <= 5 ? 5 : 10);
            return new Axis(min, Math.max(max, min + 1e-9), step, Formats::plain, label);
        }

        /** Seconds since 1970. */
        static Axis ofTime(Span span) {
            double rough = span.seconds() / 7;
            double step = Arrays.stream(TIME_STEPS_S)
                    .filter(each -> each >= rough)
                    .asDoubleStream()
                    .findFirst()
                    .orElse(Math.ceil(rough / 86_400) * 86_400);
            DateTimeFormatter format = DateTimeFormatter.ofPattern(
                            step < 60 ? "HH:mm:ss" : span.seconds() < 86_400 ? "HH:mm" : "MM-dd HH:mm")
                    .withZone(ZoneOffset.UTC);
            double from = span.from().toEpochMilli() / 1000.0;
            return new Axis(
                    from,
                    from + Math.max(1, span.seconds()),
                    step,
                    time -> format.format(Instant.ofEpochSecond(Math.round(time))),
                    "UTC");
        }

        DoubleStream ticks() {
            return IntStream.iterate(0, i -> i + 1)
                    .mapToDouble(i -> (Math.ceil(min / step) + i) * step)
                    .takeWhile(value -> value <= max);
        }
    }

    private record Name(double x, double y, double halfWidth) {
        boolean overlaps(Name other) {
            return Math.abs(x - other.x) < halfWidth + other.halfWidth && Math.abs(y - other.y) < LINE_HEIGHT;
        }
    }

    private final List<Name> names = new ArrayList<>();
    private final Axis across;
    private final Axis up;
    private final int height;
    private final StringBuilder svg = new StringBuilder();

    Plot(Axis across, Axis up, int height) {
        this.across = across;
        this.up = up;
        this.height = height;
        across.ticks().forEach(value -> {
            line(x(value), TOP, x(value), height - BOTTOM, "stroke=\"#ddd\"");
            label(x(value), height - BOTTOM + 14, "middle", across.tick().apply(value));
        });
        up.ticks().forEach(value -> {
            line(LEFT, y(value), WIDTH - RIGHT, y(value), "stroke=\"#ddd\"");
            label(LEFT - 5, y(value) + 4, "end", up.tick().apply(value));
        });
        add(
                "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#000\"/>",
                LEFT, TOP, WIDTH - LEFT - RIGHT, height - TOP - BOTTOM);
        label(WIDTH - RIGHT, height - 4, "end", across.label());
        label(4, 12, "start", up.label());
    }

    /** Width over height of the area inside the axes. */
    static double shape(int height) {
        return (double) (WIDTH - LEFT - RIGHT) / (height - TOP - BOTTOM);
    }

    /** A labelled dashed line across the plot, if it is in range. */
    void level(double value, String name) {
        if (value >= up.min() && value <= up.max()) {
            line(
                    LEFT,
                    y(value),
                    WIDTH - RIGHT,
                    y(value),
                    "stroke=\"#000\" stroke-dasharray=\"6 3\" stroke-width=\"0.7\"");
            label(WIDTH - RIGHT + 4, y(value) + 4, "start", name);
        }
    }

    /** A line through each column's two ends, broken where they are NaN. */
    void trace(List<Double> xs, List<Double> lows, List<Double> highs) {
        StringBuilder path = new StringBuilder();
        boolean broken = true;
        for (int i = 0; i < xs.size(); i++) {
            if (!lows.get(i).isNaN()) {
                path.append(String.format(
                        Locale.ROOT,
                        "%s%.1f %.1fL%2$.1f %.1f",
                        broken ? "M" : "L",
                        x(xs.get(i)),
                        y(lows.get(i)),
                        y(highs.get(i))));
            }
            broken = lows.get(i).isNaN();
        }
        add(
                "<path d=\"%s\" fill=\"none\" stroke=\"#000\" stroke-width=\"0.9\" stroke-linejoin=\"round\" stroke-linecap=\"round\"/>",
                path);
    }

    /** Bars from zero, one for each evenly spaced column that is not NaN. */
    void bars(List<Double> xs, List<Double> heights) {
        double half = xs.size() > 1 ? (xs.get(1) - xs.get(0)) / 2 : across.max() - across.min();
        for (int i = 0; i < xs.size(); i++) {
            if (!heights.get(i).isNaN()) {
                double left = x(Math.max(across.min(), xs.get(i) - half));
                double top = Math.min(y(heights.get(i)), y(0) - 1);
                add(
                        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"#bbb\" stroke=\"#666\" stroke-width=\"0.4\"/>",
                        left, top, Math.max(0, x(Math.min(across.max(), xs.get(i) + half)) - left), y(0) - top);
            }
        }
    }

    /** Its name is left out where it would be printed over another. */
    void mark(double atX, double atY, boolean filled, String name) {
        add(
                "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" stroke=\"#000\" fill=\"%s\"/>",
                x(atX), y(atY), filled ? "#000" : "#fff");
        Name wanted = new Name(x(atX), y(atY) - 6, name.length() * CHARACTER_WIDTH / 2);
        if (!name.isEmpty() && names.stream().noneMatch(wanted::overlaps)) {
            names.add(wanted);
            label(wanted.x(), wanted.y(), "middle", name);
        }
    }

    String svg() {
        return "<svg viewBox=\"0 0 " + WIDTH + " " + height + "\">" + svg + "</svg>\n";
    }

    private double x(double value) {
        return LEFT + (WIDTH - LEFT - RIGHT) * (value - across.min()) / (across.max() - across.min());
    }

    private double y(double value) {
        return height - BOTTOM - (height - TOP - BOTTOM) * (value - up.min()) / (up.max() - up.min());
    }

    private void line(double x1, double y1, double x2, double y2, String style) {
        add("<path d=\"M%.1f %.1fL%.1f %.1f\" %s/>", x1, y1, x2, y2, style);
    }

    private void label(double atX, double atY, String anchor, String text) {
        add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", atX, atY, anchor, Paper.escape(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    private void add(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values));
    }
}
