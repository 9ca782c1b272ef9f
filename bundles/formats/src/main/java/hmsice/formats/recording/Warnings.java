package hmsice.formats.recording;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Keeps the first place and a count for each kind of trouble, so that a bad file cannot fill memory or screen. */
final class Warnings {
    static final String CUT_OFF = "the file is cut off here; what came before was read";

    private final Map<String, String> firstPlaces = new LinkedHashMap<>();
    private final Map<String, Long> counts = new HashMap<>();

    void add(String where, String what) {
        firstPlaces.putIfAbsent(what, where);
        counts.merge(what, 1L, Long::sum);
    }

    List<String> list() {
        return firstPlaces.entrySet().stream()
                .map(first -> {
                    long more = counts.getOrDefault(first.getKey(), 1L) - 1;
                    return first.getValue() + ": " + first.getKey() + (more > 0 ? " (and " + more + " more)" : "");
                })
                .toList();
    }
}
