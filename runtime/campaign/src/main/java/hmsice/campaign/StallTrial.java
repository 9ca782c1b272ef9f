package hmsice.campaign;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.request.EventRequest;
import hmsice.api.archive.Archive;
import hmsice.api.cli.Output;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Stalls one part of the chain at a time, by suspending its thread through Java's debugger. */
final class StallTrial implements Trial {
    private static final String MONITOR = "hmsice.base.live.LiveMonitor";
    private static final double STALL_S = 9;
    private static final int EXIT_STALLED = 75;

    private interface Stop {
        ThreadReference now() throws IOException, InterruptedException;
    }

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        int port = Shell.freePort();
        vessel.product.addJavaOption("-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:" + port);
        vessel.setOut();
        VirtualMachine product = attach(port);
        ThreadReference judge = stopHoldingTheLock(product);
        judge.resume();
        stall(vessel, () -> stopOutsideTheLock(named(product, "hmsice-monitor")));
        stall(vessel, () -> stopOutsideTheLock(judge));
        stall(vessel, () -> stopHoldingTheLock(product));
        stall(vessel, () -> stopOutsideTheLock(named(product, "hmsice-bus-sender")));
        Shell.sleep(STALL_S);
        double fromS = vessel.nowS();
        stopHoldingTheLock(product);
        Shell.await(
                "the watchdog to end the process",
                () -> !vessel.product.process().isAlive());
        vessel.findings.note(
                "with its lock held, the product exited after " + Output.number(vessel.nowS() - fromS, 0) + " s");
        vessel.findings.require(vessel.product.process().exitValue() == EXIT_STALLED, "the exit code was wrong");
        vessel.findings.require(
                vessel.display().alerts().stream().anyMatch(alert -> alert.id().equals("watchdog")),
                "no alert while the lock was held");
        vessel.restart();
        vessel.finish();
        vessel.findings.note("stalls recorded: "
                + vessel.journal.of(Archive.STALL).stream()
                        .map(stall -> stall.data().path("cause").asText())
                        .collect(Collectors.joining(", ")));
    }

    private static VirtualMachine attach(int port) throws IOException {
        AttachingConnector connector = Bootstrap.virtualMachineManager().attachingConnectors().stream()
                .filter(each -> each.name().equals("com.sun.jdi.SocketAttach"))
                .findFirst()
                .orElseThrow();
        Map<String, Connector.Argument> arguments = connector.defaultArguments();
        Objects.requireNonNull(arguments.get("hostname")).setValue("127.0.0.1");
        Objects.requireNonNull(arguments.get("port")).setValue(Integer.toString(port));
        try {
            return connector.attach(arguments);
        } catch (IllegalConnectorArgumentsException e) {
            throw new IOException(e);
        }
    }

    private static void stall(Vessel vessel, Stop stop) throws IOException, InterruptedException {
        Shell.sleep(vessel.random.nextDouble(12, 15));
        double fromS = vessel.nowS();
        ThreadReference thread = stop.now();
        Shell.sleep(STALL_S);
        thread.resume();
        vessel.awaitReadings();
        vessel.expectAlert("watchdog", fromS, "with " + thread.name() + " stopped");
    }

    private static ThreadReference named(VirtualMachine product, String name) throws IOException {
        return product.allThreads().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException("the product has no thread " + name));
    }

    /** Stops the thread that judges samples, as it takes the next block. */
    private static ThreadReference stopHoldingTheLock(VirtualMachine product) throws InterruptedException {
        EventRequest breakpoint = product.eventRequestManager()
                .createBreakpointRequest(product.classesByName(MONITOR)
                        .get(0)
                        .methodsByName("accept")
                        .get(0)
                        .location());
        breakpoint.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        breakpoint.enable();
        while (true) {
            for (Event event : product.eventQueue().remove()) {
                if (event instanceof BreakpointEvent reached) {
                    product.eventRequestManager().deleteEventRequest(breakpoint);
                    return reached.thread();
                }
            }
        }
    }

    private static ThreadReference stopOutsideTheLock(ThreadReference thread) {
        for (thread.suspend(); holdsTheLock(thread); thread.suspend()) {
            thread.resume();
        }
        return thread;
    }

    private static boolean holdsTheLock(ThreadReference thread) {
        try {
            return thread.ownedMonitors().stream()
                    .anyMatch(lock -> lock.type().name().equals(MONITOR));
        } catch (IncompatibleThreadStateException e) {
            throw new IllegalStateException(e);
        }
    }
}
