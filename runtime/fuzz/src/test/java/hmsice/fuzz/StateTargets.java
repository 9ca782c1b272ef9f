package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.StateFile;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The smaller state files. Their owners start from them without looking, so no list or map may be or hold null. */
final class StateTargets {
    private static final List<String> TYPES = List.of(
            "api.operation.History",
            "base.deformation.DeformationService$Memory",
            "base.notations.LiveNotations$Choices",
            "ext.iceload.record.Interval",
            "icechart.ChartShelf$Seen",
            "installer.manage.Choices$Stored",
            "nmea.alerts.Instances$Stored",
            "polaris.PolarisRoutes$Planned",
            "simulator.SimulatedHome$State");

    private StateTargets() {}

    static List<Target> all() {
        return List.of(new Target("other-state", IOException.class, scratch -> seeds(), StateTargets::read));
    }

    private static List<byte[]> seeds() throws ClassNotFoundException {
        List<byte[]> seeds = new ArrayList<>();
        for (String name : TYPES) {
            seeds.add(Parts.join(name, Examples.stateFile(type(name))));
        }
        return seeds;
    }

    private static void read(byte[] input, Scratch scratch) throws IOException, ReflectiveOperationException {
        byte[][] parts = Parts.split(input, 2);
        Class<?> type = type(TYPES.get(Math.max(0, TYPES.indexOf(new String(parts[0], UTF_8)))));
        Object state = new StateFile<>(scratch.write("state.json", parts[1]), 1, type)
                .read()
                .orElseThrow();
        for (RecordComponent field : type.getRecordComponents()) {
            if (field.getType() == List.class || field.getType() == Map.class) {
                field.getAccessor().setAccessible(true);
                Object value = field.getAccessor().invoke(state);
                Collection<?> items = value instanceof Map<?, ?> map ? map.values() : (Collection<?>) value;
                Target.require(items != null && items.stream().allMatch(Objects::nonNull), "no null in " + field);
            }
        }
    }

    private static Class<?> type(String name) throws ClassNotFoundException {
        return Class.forName("hmsice." + name);
    }
}
