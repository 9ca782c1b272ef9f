package hmsice.base.forecast;

import hmsice.api.ship.Place;
import hmsice.statistics.Horizon;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** Keeps a forecast every quarter of an hour, and scores it once its time has passed. */
final class Scorecard {
    private static final double ISSUE_EVERY_S = 900;
    private static final double HOUR_S = 3600;

    /** With more of its period unwatched, a forecast would be flattered by what was missed. */
    private static final double LEAST_WATCHED_SHARE = 0.9;

    private static final int RECENT = 500;

    /**
     * @param signalS the signal's time when it was issued
     * @param lastHour the greatest index of the hour before
     */
    record Issued(Instant time, double signalS, Subject.Scope scope, String name, Horizon forecast, double lastHour) {
        Issued {
            Objects.requireNonNull(scope, "scope");
            Objects.requireNonNull(name, "name");
            Objects.requireNonNull(forecast, "forecast");
        }
    }

    record Scored(Instant time, Place place, Horizon forecast, double outcome) {}

    /**
     * Totals since the home was made.
     *
     * @param unscored forecasts whose period was not watched throughout
     * @param lossOfLastHour the loss of always predicting the same as last hour
     */
    record Tally(
            Subject.Scope scope,
            int minutes,
            long scored,
            long aboveQ95,
            long belowQ05,
            long unscored,
            double loss,
            double lossOfLastHour) {
        Tally with(Issued issued, double outcome) {
            Horizon forecast = issued.forecast();
            return new Tally(
                    scope,
                    minutes,
                    scored + 1,
                    aboveQ95 + (outcome > forecast.q95() ? 1 : 0),
                    belowQ05 + (outcome < forecast.q05() ? 1 : 0),
                    unscored,
                    loss + forecast.loss(outcome),
                    lossOfLastHour + Horizon.lossOfGuess(issued.lastHour(), outcome));
        }

        Tally withUnscored() {
            return new Tally(scope, minutes, scored, aboveQ95, belowQ05, unscored + 1, loss, lossOfLastHour);
        }
    }

    /** @param recent the latest scored forecasts of regions, oldest first */
    record Memory(List<Issued> waiting, List<Tally> tallies, List<Scored> recent) {
        static final Memory EMPTY = new Memory(List.of(), List.of(), List.of());

        Memory {
            waiting = List.copyOf(waiting);
            tallies = List.copyOf(tallies);
            recent = List.copyOf(recent);
        }
    }

    private final List<Issued> waiting;
    private final List<Tally> tallies;
    private final List<Scored> recent;

    Scorecard(Memory memory) {
        waiting = new ArrayList<>(memory.waiting());
        tallies = new ArrayList<>(memory.tallies());
        recent = new ArrayList<>(memory.recent());
    }

    Memory memory() {
        return new Memory(waiting, tallies, recent);
    }

    /** Scores what is due, and keeps the present forecasts if it is time. Returns whether anything changed. */
    boolean update(Forecaster forecaster, Instant now) {
        History history = forecaster.history();
        double nowS = history.signalS(now);
        Predicate<Issued> isDue = issued -> nowS >= endS(issued);
        List<Issued> due = waiting.stream().filter(isDue).toList();
        waiting.removeIf(isDue);
        List<Subject> subjects = forecaster.subjects();
        due.forEach(issued -> score(issued, history, subjects));

        boolean issuing = forecaster.forecasts().values().stream()
                        .anyMatch(forecast -> !Outlook.mainHorizons(forecast).isEmpty())
                && waiting.stream().noneMatch(issued -> Math.abs(nowS - issued.signalS()) < ISSUE_EVERY_S);
        if (issuing) {
            forecaster.forecasts().forEach((subject, forecast) -> {
                double lastHour =
                        history.outcome(subject.points(), nowS - HOUR_S, nowS).greatest();
                if (!Double.isNaN(lastHour)) {
                    Outlook.mainHorizons(forecast)
                            .forEach(horizon -> waiting.add(
                                    new Issued(now, nowS, subject.scope(), subject.name(), horizon, lastHour)));
                }
            });
        }
        return issuing || !due.isEmpty();
    }

    private void score(Issued issued, History history, List<Subject> subjects) {
        int position = tallyOf(issued);
        Tally tally = tallies.get(position).withUnscored();
        for (Subject subject : subjects) {
            if (subject.scope() == issued.scope() && subject.name().equals(issued.name())) {
                History.Outcome outcome = history.outcome(subject.points(), issued.signalS(), endS(issued));
                if (outcome.watchedShare() >= LEAST_WATCHED_SHARE) {
                    tally = tallies.get(position).with(issued, outcome.greatest());
                    remember(subject, issued, outcome.greatest());
                }
            }
        }
        tallies.set(position, tally);
    }

    private void remember(Subject subject, Issued issued, double outcome) {
        if (subject.scope() == Subject.Scope.REGION) {
            recent.add(new Scored(issued.time(), subject.place(), issued.forecast(), outcome));
            recent.subList(0, Math.max(0, recent.size() - RECENT)).clear();
        }
    }

    private int tallyOf(Issued issued) {
        int minutes = issued.forecast().minutes();
        for (int i = 0; i < tallies.size(); i++) {
            if (tallies.get(i).scope() == issued.scope() && tallies.get(i).minutes() == minutes) {
                return i;
            }
        }
        tallies.add(new Tally(issued.scope(), minutes, 0, 0, 0, 0, 0, 0));
        return tallies.size() - 1;
    }

    private static double endS(Issued issued) {
        return issued.signalS() + 60.0 * issued.forecast().minutes();
    }
}
