package hmsice.survey.web;

import hmsice.api.Threads;
import hmsice.survey.history.History;
import hmsice.survey.history.OtherThresholds;
import hmsice.survey.history.Reanalysis;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The browser's one re-analysis at a time, which may take minutes and so runs apart from its request. */
final class AnalysisJob {
    /** The result is null until it is done, and the failure unless it failed. */
    record Status(
            boolean running,
            double done,
            @Nullable Reanalysis result,
            @Nullable String failure) {}

    private final AtomicReference<Status> status = new AtomicReference<>(new Status(false, 0, null, null));
    private volatile boolean cancelled;

    Status status() {
        return Objects.requireNonNull(status.get());
    }

    /** False while another runs. */
    synchronized boolean start(History history, StoredPassage passage, OtherThresholds thresholds) {
        if (status().running()) {
            return false;
        }
        cancelled = false;
        status.set(new Status(true, 0, null, null));
        Threads.start("reanalysis", () -> status.set(run(history, passage, thresholds)));
        return true;
    }

    private Status run(History history, StoredPassage passage, OtherThresholds thresholds) {
        Span span = passage.span();
        try {
            return new Status(
                    false,
                    1,
                    Reanalysis.of(history, passage, span, thresholds, time -> {
                        if (cancelled) {
                            throw new CancellationException();
                        }
                        status.set(
                                new Status(true, new Span(span.from(), time).seconds() / span.seconds(), null, null));
                    }),
                    null);
        } catch (CancellationException e) {
            return new Status(false, 0, null, null);
        } catch (IOException | RuntimeException e) {
            return new Status(false, 0, null, String.valueOf(e.getMessage()));
        }
    }

    void cancel() {
        cancelled = true;
    }
}
