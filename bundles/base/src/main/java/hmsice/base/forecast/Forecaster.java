package hmsice.base.forecast;

import hmsice.api.monitor.Condition;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import hmsice.statistics.Forecast;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Forecasts every point and region from blocks of stress. The live system and {@code analyse} both run this class.
 * {@link #accept} is quick and may have a thread of its own; all else belongs to one thread.
 */
public final class Forecaster {
    /** How often {@link #update} is due, in the signal's time. */
    public static final Duration PERIOD = Duration.ofSeconds(30);

    private static final Duration UNKNOWN_AFTER = Duration.ofSeconds(3);

    private final History history;
    private final List<Subject> points;
    private final List<Subject> places;
    private final SafetyHints hints = new SafetyHints();
    private final Map<Subject, Forecast> forecasts = new LinkedHashMap<>();
    private Instant updatedAt = Instant.EPOCH;

    public Forecaster(Ship ship) {
        history = new History(ship.points());
        points = Subject.pointsOf(ship);
        places = Subject.placesOf(ship);
    }

    public void accept(SampleBlock stress) {
        history.add(stress);
    }

    /** Forecasts afresh, and returns the safety hints that stand or have just ended. */
    public List<Condition> update(Instant now) {
        updatedAt = now;
        forecasts.clear();
        double nowS = history.signalS(now);
        return places.stream().flatMap(place -> update(place, nowS).stream()).toList();
    }

    /** The last forecasts, less those of points that give no stress now. */
    public Outlook outlook(Instant now) {
        Instant since = now.minus(UNKNOWN_AFTER);
        return new Outlook(
                updatedAt,
                places.stream().map(place -> ofPlace(place, since)).toList(),
                points.stream().map(point -> ofPoint(point, since)).toList());
    }

    /** Forgets the forecasts, as at the end of a passage, and returns the hints that end with them. */
    List<Condition> end() {
        forecasts.clear();
        return hints.end();
    }

    History history() {
        return history;
    }

    List<Subject> subjects() {
        return Stream.concat(places.stream(), points.stream()).toList();
    }

    Map<Subject, Forecast> forecasts() {
        return Collections.unmodifiableMap(forecasts);
    }

    /**
     * One impact crosses many gauges, so a region is forecast from a record of its own: the highest of its points'
     * forecasts would be the one with the worst luck. Only a point that is clearly worsening, as it may beneath its
     * neighbours' peaks, lifts it.
     */
    private Optional<Condition> update(Subject place, double nowS) {
        Map<Subject, Forecast> own = new LinkedHashMap<>();
        List<Forecast> candidates = new ArrayList<>();
        history.watched(place.points(), nowS).forecast().ifPresent(candidates::add);
        boolean hasOwn = !candidates.isEmpty();
        for (int position : place.points()) {
            Subject point = points.get(position);
            History.Watched watched = history.watched(point.points(), nowS);
            watched.forecast().ifPresent(forecast -> {
                own.put(point, forecast);
                if (!hasOwn || (forecast.worsening() && !watched.hasThinTail())) {
                    candidates.add(forecast);
                }
            });
        }
        Forecast region = candidates.stream().reduce(Forecast::atLeast).orElse(null);
        Map<String, Forecast> byName = new LinkedHashMap<>();
        if (region != null) {
            forecasts.put(place, region);
            own.forEach((point, forecast) -> {
                forecasts.put(point, forecast.atMost(region));
                byName.put(point.name(), forecast);
            });
            // Where only the region has impacts enough, its forecast stands for each of its points.
            if (own.isEmpty()) {
                Arrays.stream(place.points())
                        .forEach(position -> byName.put(points.get(position).name(), region));
            }
        }
        return hints.judge(place.place(), region, byName);
    }

    private Outlook.OfPlace ofPlace(Subject place, Instant since) {
        List<String> unknown = Arrays.stream(place.points())
                .filter(point -> !history.knownSince(point, since))
                .mapToObj(point -> points.get(point).name())
                .toList();
        boolean known = unknown.size() < place.points().length;
        boolean hint = hints.stands(place.place());
        Forecast forecast = forecasts.get(place);
        return known && forecast != null
                ? new Outlook.OfPlace(
                        place.place(), Outlook.Status.OK, unknown, forecast.worsening(), hint, forecast.fan())
                : new Outlook.OfPlace(place.place(), lacking(known), unknown, false, hint, List.of());
    }

    private Outlook.OfPoint ofPoint(Subject point, Instant since) {
        boolean known = history.knownSince(point.points()[0], since);
        Forecast forecast = forecasts.get(point);
        return known && forecast != null && !Outlook.mainHorizons(forecast).isEmpty()
                ? new Outlook.OfPoint(
                        point.name(),
                        Outlook.Status.OK,
                        forecast.worsening(),
                        forecast.reachesLimit().isPresent(),
                        Outlook.mainHorizons(forecast))
                : new Outlook.OfPoint(point.name(), lacking(known), false, false, List.of());
    }

    private static Outlook.Status lacking(boolean known) {
        return known ? Outlook.Status.TOO_LITTLE_DATA : Outlook.Status.UNKNOWN;
    }
}
