package hmsice.icechart;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceReport;
import hmsice.api.ice.IceState;
import hmsice.api.ice.IceState.Stretch;
import hmsice.api.ice.Position;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.ShipData;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out the ice at the ship and ahead. */
record Lookout(IceSettings settings) {
    private static final double STEP_NM = 0.1;
    private static final int MOST_STRETCHES = 20;
    /** Slower than this, the course over ground is noise and the heading says more. */
    private static final double UNDER_WAY_KN = 1;
    /** Charts are dated by the day, in any time zone. */
    private static final Duration EARLY = Duration.ofDays(1);

    boolean outdated(IceChart chart, Instant now) {
        return chart.date()
                .filter(date -> !date.isAfter(now.plus(EARLY)) && now.isBefore(date.plus(settings.chartLife())))
                .isEmpty();
    }

    IceState state(Optional<IceChart> chart, CrewEntries crew, ShipData ship, Instant now) {
        Optional<Position> position = Position.of(ship, now);
        IceReport here = crew.observation().map(Lookout::observed).orElseGet(() -> charted(chart, position, now));
        double courseDeg = courseDeg(ship, now);
        boolean canLook = chart.isPresent() && position.isPresent() && !Double.isNaN(courseDeg);
        Optional<CrewEntries.Readings> readings = crew.readings();
        return new IceState(
                now,
                here,
                canLook ? ahead(chart.get(), position.get(), courseDeg) : List.of(),
                chart.filter(each -> outdated(each, now)).isPresent(),
                readings.map(CrewEntries.Readings::airC).orElse(Double.NaN),
                readings.map(CrewEntries.Readings::waterC).orElse(Double.NaN));
    }

    private static IceReport observed(CrewEntries.Observation seen) {
        Text summary = new Text("%s, observed", "%s，船员观测").with(seen.ice().summary());
        return new IceReport(seen.ice(), IceReport.Source.CREW, seen.time(), false, summary);
    }

    private IceReport charted(Optional<IceChart> chart, Optional<Position> position, Instant now) {
        if (chart.isEmpty()) {
            return IceReport.unknown(new Text("no chart or observation", "无冰图或观测"));
        }
        if (position.isEmpty()) {
            return IceReport.unknown(new Text("no position", "无船位"));
        }
        Ice ice = chart.get().at(position.get());
        boolean outdated = outdated(chart.get(), now);
        Text pattern =
                outdated ? new Text("%s, by an out-of-date chart", "%s，据过期冰图") : new Text("%s, by chart", "%s，据冰图");
        Text summary = ice.cover() == Ice.Cover.OUTSIDE ? ice.summary() : pattern.with(ice.summary());
        return new IceReport(ice, IceReport.Source.CHART, chart.get().date().orElse(null), outdated, summary);
    }

    private static double courseDeg(ShipData ship, Instant now) {
        double course = ship.value(Measure.COG_DEG, now);
        boolean useless = Double.isNaN(course) || ship.value(Measure.SOG_KN, now) < UNDER_WAY_KN;
        return useless ? ship.value(Measure.HEADING_DEG, now) : course;
    }

    /** Each stretch starts at the last step before it was met, so that no ice is nearer than it is said to be. */
    private List<Stretch> ahead(IceChart chart, Position from, double courseDeg) {
        List<Stretch> stretches = new ArrayList<>();
        int steps = (int) Math.round(settings.aheadNm() / STEP_NM);
        int start = 0;
        Ice current = chart.at(from);
        for (int step = 1; step <= steps && stretches.size() < MOST_STRETCHES; step++) {
            Ice ice = chart.at(from.ahead(courseDeg, step * STEP_NM));
            if (!ice.equals(current)) {
                stretches.add(new Stretch(miles(start), miles(step - 1), current));
                start = step - 1;
                current = ice;
            }
        }
        if (stretches.size() < MOST_STRETCHES) {
            stretches.add(new Stretch(miles(start), miles(steps), current));
        }
        return stretches;
    }

    private static double miles(int steps) {
        return steps / (1 / STEP_NM);
    }
}
