package hmsice.base.offline;

import com.fasterxml.jackson.annotation.JsonProperty;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Level;
import hmsice.api.monitor.PointState;
import hmsice.api.ship.Place;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code analyse} found. Numbers that were never known are NaN, and null in JSON. */
public record AnalysisReport(
        double rateHz, double durationS, List<PointResult> points, List<AlertResult> alerts, List<String> notes) {
    /**
     * One point over the whole recording.
     *
     * @param level the worst reached
     * @param status whether it works at the end of the recording
     * @param failedS how long it was left out
     */
    public record PointResult(
            String point,
            double thresholdMpa,
            double maxStressMpa,
            double maxIndex,
            Level level,
            PointState.Status status,
            double failedS,
            @Nullable String note) {}

    /**
     * An alert, timed from the start of the recording.
     *
     * @param pointTimesS when each point joined it
     */
    public record AlertResult(
            AlertKind kind,
            List<String> points,
            @JsonProperty("t_s") double timeS,
            Map<String, Double> pointTimesS,
            @Nullable Place place,
            double peakIndex,
            String title,
            String danger,
            String advice) {}

    AnalysisReport withNotes(List<String> first) {
        return new AnalysisReport(
                rateHz,
                durationS,
                points,
                alerts,
                Stream.concat(first.stream(), notes.stream()).toList());
    }
}
