package hmsice.installer.container;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Threads;
import hmsice.api.plugin.Notation;
import hmsice.api.ship.Ship;
import hmsice.installer.trust.Refusal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One version of a feature inside Felix. Its code runs only on threads that can be abandoned, and every version has
 * bundles of its own, so one that hangs holds no lock that a later change needs.
 */
public final class Deployment {
    private static final Logger LOG = LoggerFactory.getLogger(Deployment.class);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(5);

    private final String id;
    private final Container container;
    private final List<Bundle> bundles = new CopyOnWriteArrayList<>();
    private volatile boolean hidden = true;

    Deployment(String id, Container container) {
        this.id = id;
        this.container = container;
    }

    /** Starts and stops it with its services hidden, to learn whether it can start while the old version still runs. */
    public void rehearse(Ship ship) throws Refusal {
        startUnderLimit(ship);
        if (!stop()) {
            throw new Refusal("it hangs when it is stopped", "停止时无响应");
        }
    }

    /** Returns what the ship's layout lacks for the notation it brings, if any. */
    public List<Notation.Finding> start(Ship ship) throws Refusal {
        hidden = false;
        return startUnderLimit(ship);
    }

    /** Says whether it stopped in time. */
    public boolean stop() {
        return windDown(() -> {
            for (Bundle bundle : bundles) {
                bundle.stop();
            }
            return true;
        });
    }

    /** Takes it out of Felix: now, or whenever its code lets go. */
    public void discard() {
        windDown(() -> {
            for (Bundle bundle : bundles) {
                bundle.uninstall();
                container.gate().forget(bundle);
            }
            Json.forgetClasses();
            return true;
        });
    }

    public boolean holds(String symbolicName) {
        return bundles.stream().anyMatch(bundle -> symbolicName.equals(bundle.getSymbolicName()));
    }

    String id() {
        return id;
    }

    void add(Bundle bundle) {
        bundles.add(bundle);
        container.gate().watch(bundle, this);
    }

    boolean hiddenFrom(BundleContext asker) {
        return hidden && bundles.stream().noneMatch(bundle -> asker.equals(bundle.getBundleContext()));
    }

    private List<Notation.Finding> startUnderLimit(Ship ship) throws Refusal {
        try {
            return within(container.startLimit(), () -> startBundles(ship));
        } catch (TimeoutException e) {
            hidden = true;
            throw new Refusal(
                            "it hung for %d s on starting",
                            "启动时 %d 秒无响应", container.startLimit().toSeconds())
                    .because(e);
        } catch (ExecutionException e) {
            hidden = true;
            throw new Refusal("it failed on starting: %s", "启动失败：%s", rootCause(e)).because(e);
        }
    }

    private List<Notation.Finding> startBundles(Ship ship) throws BundleException {
        for (Bundle bundle : bundles) {
            bundle.start();
        }
        requireWorkingComponents();
        List<Notation.Finding> findings = new ArrayList<>();
        for (Bundle bundle : bundles) {
            Stream.ofNullable(bundle.getRegisteredServices())
                    .flatMap(Arrays::stream)
                    .forEach(service -> {
                        if (container.context().getService(service) instanceof Notation notation) {
                            findings.addAll(notation.checkLayout(ship));
                        }
                    });
        }
        return List.copyOf(findings);
    }

    /** SCR only logs a component that throws, and leaves its bundle active. */
    private void requireWorkingComponents() throws BundleException {
        ServiceComponentRuntime scr = container.scr();
        List<ComponentConfigurationDTO> components =
                scr.getComponentDescriptionDTOs(bundles.toArray(Bundle[]::new)).stream()
                        .flatMap(description -> scr.getComponentConfigurationDTOs(description).stream())
                        .toList();
        for (ComponentConfigurationDTO component : components) {
            if (component.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
                throw new BundleException(rootCause(component.failure));
            }
        }
        if (!components.isEmpty()
                && components.stream()
                        .allMatch(each -> each.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE)) {
            throw new BundleException("it needs a service that this system does not have");
        }
    }

    private boolean windDown(Callable<Boolean> work) {
        hidden = true;
        try {
            return within(STOP_LIMIT, work);
        } catch (TimeoutException | ExecutionException e) {
            LOG.warn("{} did not stop cleanly: {}", id, e.toString());
            return false;
        }
    }

    private <T> T within(Duration limit, Callable<T> work) throws TimeoutException, ExecutionException {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = Threads.start("feature " + id, task);
        try {
            return task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            container.abandon(id, thread);
            throw e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ExecutionException(e);
        }
    }

    private static String rootCause(Throwable failure) {
        Throwable root = failure;
        for (int depth = 0; depth < 20 && root.getCause() != null; depth++) {
            root = root.getCause();
        }
        return root instanceof BundleException || root instanceof BadInputException
                ? String.valueOf(root.getMessage())
                : root.toString();
    }

    private static String rootCause(String stackTrace) {
        String marker = "Caused by: ";
        int last = stackTrace.lastIndexOf(marker);
        return stackTrace
                .substring(last < 0 ? 0 : last + marker.length())
                .lines()
                .findFirst()
                .orElse("")
                .replace(BadInputException.class.getName() + ": ", "");
    }
}
