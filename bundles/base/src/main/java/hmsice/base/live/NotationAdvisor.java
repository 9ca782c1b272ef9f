package hmsice.base.live;

import hmsice.api.BadInputException;
import hmsice.api.Threads;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.AlertKind;
import hmsice.api.plugin.Notation;
import hmsice.api.plugin.PluginFault;
import hmsice.api.plugin.PluginGuard;
import hmsice.api.ship.Ship;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks the notations for advice once an alert is out, so that none of them can delay it. */
final class NotationAdvisor implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(NotationAdvisor.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Set<AlertKind> ADVISED = Set.of(AlertKind.WARNING, AlertKind.ALARM, AlertKind.SAFETY_HINT);

    private record Known(Ship ship, Alert alert) implements Notation.Situation {}

    private final List<Notation> notations = new CopyOnWriteArrayList<>();
    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.named("advice"));
    private final AtomicBoolean due = new AtomicBoolean();
    private final Ship ship;
    private final PluginGuard guard;
    private final Supplier<List<Alert>> alerts;
    private final BiConsumer<String, List<Advice>> adviceByAlert;

    NotationAdvisor(
            Ship ship,
            Consumer<PluginFault> faults,
            Supplier<List<Alert>> alerts,
            BiConsumer<String, List<Advice>> adviceByAlert) {
        this.ship = ship;
        this.guard = new PluginGuard(PATIENCE, faults);
        this.alerts = alerts;
        this.adviceByAlert = adviceByAlert;
    }

    void add(Notation notation) {
        notations.add(notation);
        refresh();
    }

    void remove(Notation notation) {
        notations.remove(notation);
        refresh();
    }

    void refresh() {
        if (!due.getAndSet(true) && !thread.isShutdown()) {
            thread.execute(this::advise);
        }
    }

    private void advise() {
        due.set(false);
        for (Alert alert : alerts.get()) {
            if (ADVISED.contains(alert.kind())) {
                adviceByAlert.accept(
                        alert.id(),
                        notations.stream()
                                .flatMap(notation -> ask(notation, alert).stream())
                                .toList());
            }
        }
    }

    private List<Advice> ask(Notation notation, Alert alert) {
        try {
            return guard.call(notation, "advising", () -> List.copyOf(notation.advise(new Known(ship, alert))))
                    .orElse(List.of());
        } catch (BadInputException e) {
            LOG.warn("A notation gave no advice: {}", e.getMessage());
            return List.of();
        }
    }

    @Override
    public void close() {
        Threads.stop(thread);
    }
}
