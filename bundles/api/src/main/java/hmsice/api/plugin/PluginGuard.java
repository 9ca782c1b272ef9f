package hmsice.api.plugin;

import hmsice.api.BadInputException;
import hmsice.api.Threads;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Calls into a plug-in on a separate thread, so that it can neither block nor break its caller. */
public final class PluginGuard {
    private static final Logger LOG = LoggerFactory.getLogger(PluginGuard.class);
    private static final int SLICES = 20;

    private final Duration patience;
    private final Consumer<PluginFault> faults;
    private final Set<Object> cutOff = Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

    public PluginGuard(Duration patience, Consumer<PluginFault> faults) {
        this.patience = patience;
        this.faults = faults;
    }

    /**
     * Returns the result, or nothing if the plug-in throws or outlasts the patience; it is then reported and never
     * called again. A {@link BadInputException} is the user's mistake, not the plug-in's, and is passed on.
     */
    public <T> Optional<T> call(Object plugin, String doing, Callable<T> work) {
        if (cutOff.contains(plugin)) {
            return Optional.empty();
        }
        FutureTask<T> task = new FutureTask<>(work);
        Threads.start("plugin-call", task);
        try {
            return Optional.ofNullable(await(task));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BadInputException badInput) {
                throw badInput;
            }
            LOG.error("A plug-in failed while {}", doing, e.getCause());
            cut(plugin, "failed while " + doing + ": " + e.getCause());
        } catch (TimeoutException e) {
            cut(plugin, "blocked for over " + patience.toMillis() + " ms while " + doing);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        task.cancel(true);
        return Optional.empty();
    }

    /** In slices, so that a standstill of the whole process costs the plug-in only one of them. */
    private <T> T await(FutureTask<T> task) throws ExecutionException, InterruptedException, TimeoutException {
        for (int slice = 1; ; slice++) {
            try {
                return task.get(patience.toNanos() / SLICES, TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                if (slice == SLICES) {
                    throw e;
                }
            }
        }
    }

    private void cut(Object plugin, String reason) {
        if (cutOff.add(plugin)) {
            faults.accept(PluginFault.of(plugin, reason));
        }
    }
}
