package hmsice.bridge.live;

import hmsice.api.StateFile;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Target;
import java.io.IOException;
import java.util.List;

/** The trend that the bridge keeps across a restart. */
public final class TrendTargets {
    private TrendTargets() {}

    public static List<Target> all() {
        return List.of(new Target("trend", IOException.class, Target.texts("""
                        {"format":1,"data":{"start_s":1801396700,"step_s":5,"worst":[0.5,null],"regions":{"bow":[0.5,null]}}}"""), (input, scratch) -> {
            History history = new History(Fixtures.ship(scratch).points());
            new StateFile<>(scratch.write("trend.json", input), 1, History.Trend.class)
                    .read()
                    .ifPresent(trend -> history.restore(trend, Fixtures.NOW));
            history.trend(Fixtures.NOW);
        }));
    }
}
