package hmsice.icechart;

import hmsice.api.ice.Ice;
import hmsice.fuzz.Examples;
import hmsice.fuzz.Parts;
import hmsice.fuzz.Posted;
import hmsice.fuzz.Target;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;

/** The ice as the crew enters it, and as it is kept across a restart. */
public final class CrewTargets {
    private static final String SIGHTING = """
            {"partials":[{"stage":"thin-first-year","tenths":7}],"features":["ridges"],"thickness_m":0.5,"minutes":30}""";

    private CrewTargets() {}

    public static List<Target> all() {
        return List.of(new Target(
                "crew-ice",
                scratch -> List.of(Parts.join(Examples.stateFile(CrewEntries.Kept.class), SIGHTING)),
                (input, scratch) -> {
                    byte[][] parts = Parts.split(input, 2);
                    scratch.write("crew.json", parts[0]);
                    CrewEntries kept = new CrewEntries(scratch.folder(), InstantSource.fixed(Instant.EPOCH));
                    kept.observation().ifPresent(seen -> describe(seen.ice()));
                    kept.readings().ifPresent(read -> Target.require(read.until() != null, "readings that expire"));
                    Sighting sighting = new Posted(parts[1]).json(Sighting.class);
                    sighting.life(Duration.ofHours(1));
                    describe(sighting.ice());
                }));
    }

    private static void describe(Ice ice) {
        Target.require(!ice.summary().en().isEmpty(), "ice that can be named");
    }
}
