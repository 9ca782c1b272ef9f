package hmsice.polaris;

import hmsice.api.ice.Ice;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceState;
import hmsice.api.voyage.Measure;
import hmsice.api.voyage.ShipData;
import hmsice.polaris.passage.Minute;
import hmsice.polaris.passage.PassageLog;
import hmsice.polaris.speed.LoadMeter;
import hmsice.polaris.speed.SpeedAdvice;
import hmsice.polaris.speed.SpeedAdvice.Basis;
import hmsice.polaris.speed.SpeedResponse;
import hmsice.polaris.speed.Spell;
import hmsice.rules.polaris.Polaris;
import hmsice.rules.polaris.Rating;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Puts the ice, the ship's speed and the hull's load together, a second at a time. */
final class Watch {
    private static final double UNDER_WAY_KN = 1;
    /** A point that stays above this index is being squeezed, not struck. */
    private static final double STEADY_INDEX = 0.3;

    private final Polaris polaris;
    private final LoadMeter meter;
    private final Consumer<Minute> journal;
    private volatile PassageLog log = new PassageLog(0, List.of());
    private Instant spellEnd = Instant.MIN;
    private DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    private LoadMeter.Load load = new LoadMeter.Load(0, Double.NaN, 0, true);
    private Optional<String> kind = Optional.empty();
    private boolean sameIce;
    private @Nullable SpeedAdvice estimate;

    Watch(Polaris polaris, LoadMeter meter, Consumer<Minute> journal) {
        this.polaris = polaris;
        this.meter = meter;
        this.journal = journal;
    }

    PassageLog log() {
        return log;
    }

    void follow(PassageLog next) {
        log = next;
        estimate = null;
    }

    PolarisState step(
            Instant now,
            boolean running,
            Ice ice,
            List<IceState.Stretch> ahead,
            ShipData ship,
            Optional<IceChart.InUse> charts) {
        Rating rating = polaris.rate(ice);
        if (!Spell.kindOf(ice).equals(kind)) {
            kind = Spell.kindOf(ice);
            sameIce = false;
            estimate = null;
        }
        // Going astern loads other parts of the hull, so it says nothing of a speed ahead.
        speeds.accept(ship.value(Measure.STW_KN, now) < 0 ? Double.NaN : ship.value(Measure.SOG_KN, now));
        if (!now.isBefore(spellEnd)) {
            endSpell(now, running, rating, ship);
        }
        SpeedAdvice advice = running ? advice(ice).within(rating) : SpeedAdvice.none(Basis.NO_PASSAGE, 0);
        String chart = charts.flatMap(IceChart.InUse::chart)
                .map(each -> each.name() + "#" + System.identityHashCode(each))
                .orElse("");
        return new PolarisState(
                now,
                rating,
                worseAhead(ahead, rating),
                advice,
                running ? log.standing(now).orElse(null) : null,
                chart,
                charts.filter(IceChart.InUse::outdated).isPresent());
    }

    private void endSpell(Instant now, boolean running, Rating rating, ShipData ship) {
        Instant due = spellEnd.plusSeconds(Spell.SECONDS);
        LoadMeter.Load measured = meter.take();
        boolean first = spellEnd.equals(Instant.MIN);
        spellEnd = now.isBefore(due) ? due : now.plusSeconds(Spell.SECONDS);
        if (running && !first) {
            load = measured;
            double speedKn = speeds.getAverage();
            boolean telling = sameIce && load.whole() && load.steady() < STEADY_INDEX && speedKn >= UNDER_WAY_KN;
            List<Spell> spells = kind
                    .filter(unused -> telling)
                    .map(ice -> new Spell(ice, rounded(speedKn), rounded(load.impact())))
                    .stream()
                    .toList();
            log.add(new Minute(
                            Minute.FORMAT,
                            log.passage(),
                            now,
                            ship.value(Measure.LAT, now),
                            ship.value(Measure.LON, now),
                            rounded(speedKn),
                            rating.rio(),
                            rating.status(),
                            rating.speedLimitKn(),
                            load.greatest(),
                            load.whole(),
                            spells))
                    .ifPresent(minute -> {
                        journal.accept(minute);
                        estimate = null;
                    });
        }
        speeds = new DoubleSummaryStatistics();
        sameIce = true;
    }

    private SpeedAdvice advice(Ice ice) {
        if (kind.isEmpty()) {
            return SpeedAdvice.none(ice.cover() == Ice.Cover.ICE_FREE ? Basis.NO_ICE : Basis.ICE_UNKNOWN, 0);
        }
        if (!load.whole()) {
            return SpeedAdvice.none(Basis.HULL_UNWATCHED, 0);
        }
        if (load.steady() >= STEADY_INDEX) {
            return SpeedAdvice.none(Basis.STEADY_PRESSURE, 0);
        }
        if (estimate == null) {
            estimate = SpeedResponse.advise(log.spellsIn(kind.get()));
        }
        return estimate;
    }

    private PolarisState.@Nullable Ahead worseAhead(List<IceState.Stretch> ahead, Rating here) {
        return ahead.stream()
                .map(stretch -> new PolarisState.Ahead(stretch.fromNm(), polaris.rate(stretch.ice())))
                .filter(next -> next.rating().status() != Rating.Status.NORMAL
                        && next.rating().status() != here.status())
                .findFirst()
                .orElse(null);
    }

    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000;
    }
}
