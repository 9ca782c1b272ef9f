package hmsice.api.monitor;

import hmsice.api.Text;

/** Something the officer can do. The source is a clause of the guide, or {@code HMS-ICE} for advice of our own. */
public record Advice(String source, Text text) {
    public static Advice ours(Text text) {
        return new Advice("HMS-ICE", text);
    }
}
