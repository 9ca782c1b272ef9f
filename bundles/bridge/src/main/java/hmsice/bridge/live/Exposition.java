package hmsice.bridge.live;

import java.util.StringJoiner;

/** Writes Prometheus's text format, version 0.0.4. A family's samples follow its {@link #family} line. */
final class Exposition {
    private final StringBuilder text = new StringBuilder();
    private String name = "";

    /** A name that ends in {@code _total} is a counter, and any other a gauge. */
    Exposition family(String familyName, String help) {
        name = familyName;
        text.append("# HELP %1$s %2$s\n# TYPE %1$s %3$s\n"
                .formatted(name, help, name.endsWith("_total") ? "counter" : "gauge"));
        return this;
    }

    void sample(boolean value, String... labelsAndValues) {
        sample(value ? 1 : 0, labelsAndValues);
    }

    void sample(long value, String... labelsAndValues) {
        write(Long.toString(value), labelsAndValues);
    }

    /** A value that is not known has no sample, so that no graph or rule can take it for a number. */
    void sample(double value, String... labelsAndValues) {
        if (Double.isFinite(value)) {
            write(Double.toString(value), labelsAndValues);
        }
    }

    private void write(String value, String[] labelsAndValues) {
        StringJoiner labels = new StringJoiner(",", "{", "}").setEmptyValue("");
        for (int i = 0; i < labelsAndValues.length; i += 2) {
            String escaped = labelsAndValues[i + 1]
                    .replace("\\", "\\\\")
                    .replace("\"", "\\\"")
                    .replace("\n", "\\n");
            labels.add(labelsAndValues[i] + "=\"" + escaped + "\"");
        }
        text.append(name).append(labels).append(' ').append(value).append('\n');
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
