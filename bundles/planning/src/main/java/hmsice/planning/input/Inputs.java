package hmsice.planning.input;

import hmsice.api.Keyword;
import hmsice.api.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The inputs of one calculation, each with where it came from. Reading one that is missing or wrong is a {@link Refusal}. */
public final class Inputs {
    private static final int LONGEST = 2000;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Text MISSING =
            new Text("not given; enter it, or use a ship file that has it", "未给出；请输入，或使用含有该值的船舶文件");
    private static final Text OUT_OF_RANGE = new Text("%s is out of range; use %s to %s", "%s 超出范围；应为 %s 至 %s");

    public enum Source implements Keyword {
        NONE,
        USUAL,
        SHIP_FILE,
        PRESENT_ICE,
        ENTERED
    }

    /** An input as it is shown beside the result. */
    public record Shown(String key, Text label, String unit, String value, Source source) {}

    private record Value(String text, Source source) {}

    private static final Value ABSENT = new Value("", Source.NONE);

    private final Map<Input, Value> values = new EnumMap<>(Input.class);
    private final Set<Input> read = new HashSet<>();
    private final Function<Input, Text> naming;

    /** {@code naming} says what a message calls an input. */
    public Inputs(Function<Input, Text> naming) {
        this.naming = naming;
    }

    /** Replaces an earlier value, unless it is blank. */
    public Inputs set(Input input, String text, Source source) {
        if (!text.isBlank()) {
            values.put(input, new Value(text.strip(), source));
        }
        return this;
    }

    /** Replaces an earlier value, unless it is NaN. */
    public Inputs set(Input input, double number, Source source) {
        return Double.isNaN(number) ? this : set(input, plain(number), source);
    }

    public boolean has(Input... inputs) {
        return Arrays.stream(inputs).allMatch(values::containsKey);
    }

    public boolean entered(Input input) {
        return values.getOrDefault(input, ABSENT).source() == Source.ENTERED;
    }

    public String text(Input input) {
        String text = values.getOrDefault(input, ABSENT).text();
        if (text.isEmpty()) {
            throw refusal(input, MISSING);
        }
        if (text.length() > LONGEST) {
            throw refusal(input, new Text("longer than %d characters", "超过 %d 个字符").with(LONGEST));
        }
        read.add(input);
        return text;
    }

    public double number(Input input) {
        return number(input, text(input), input.min(), input.max());
    }

    /** Reads one part of an input. */
    public double number(Input input, String part, double min, double max) {
        if (!NUMBER.matcher(part.strip()).matches()) {
            throw refusal(
                    input,
                    new Text(
                                    "'%s' is not a number; write digits and a decimal point, with no unit",
                                    "“%s”不是数字；请只写数字和小数点，不带单位")
                            .with(part));
        }
        double value = Double.parseDouble(part.strip());
        if (value < min || value > max) {
            throw refusal(input, OUT_OF_RANGE.with(part.strip(), plain(min), plain(max)));
        }
        return value;
    }

    public long whole(Input input) {
        double value = number(input);
        if (value != Math.rint(value)) {
            throw refusal(input, new Text("give a whole number", "应为整数"));
        }
        return (long) value;
    }

    public <E extends Enum<E> & Keyword> E keyword(Input input, Class<E> type) {
        return Keyword.parse(type, text(input))
                .orElseThrow(() -> refusal(
                        input, new Text("use one of %s", "应为以下之一：%s").with(String.join(", ", Keyword.keys(type)))));
    }

    /** Reads groups such as {@code 0:2500, 5:2200}, each with as many parts as the example's. */
    public List<String[]> groups(Input input, String example) {
        List<String[]> groups = Arrays.stream(text(input).split("[,;]", -1))
                .map(group -> group.split(":", -1))
                .toList();
        if (groups.stream().anyMatch(group -> group.length != example.split(":", -1).length)) {
            throw refusal(
                    input, new Text("write groups such as %s, with commas between", "请按 %s 的格式书写，以逗号分隔").with(example));
        }
        return groups;
    }

    public Refusal refusal(Input input, Text what) {
        return new Refusal(new Text("%s: %s", "%s：%s").with(naming.apply(input), what));
    }

    public List<Shown> show(List<Input> inputs) {
        return inputs.stream()
                .map(input -> {
                    Value value = values.getOrDefault(input, ABSENT);
                    return new Shown(input.key(), input.label(), input.unit(), value.text(), value.source());
                })
                .toList();
    }

    /** Whether the result so far rests on it. */
    public boolean used(Input input) {
        return read.contains(input);
    }

    public static String plain(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(7))
                .stripTrailingZeros()
                .toPlainString();
    }
}
