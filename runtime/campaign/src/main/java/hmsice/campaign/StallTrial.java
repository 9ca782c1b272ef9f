package hmsice.campaign;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.AttachingConnector;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import hmsice.api.archive.Archive;
import hmsice.api.cli.Output;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Stalls one part of the chain at a time, by suspending its thread through Java's debugger. */
final class StallTrial implements Trial {
    private static final String SAMPLES = "hmsice-bus stream/samples/+";
    private static final double STALL_S = 9;
    private static final int EXIT_STALLED = 75;

    private record Part(String thread, boolean holdingTheLock) {}

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        int port = Shell.freePort();
        vessel.product.addJavaOption("-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=127.0.0.1:" + port);
        vessel.setOut();
        VirtualMachine product = attach(port);
        for (Part part : List.of(
                new Part("hmsice-monitor", false),
                new Part(SAMPLES, false),
                new Part(SAMPLES, true),
                new Part("hmsice-bus-sender", false))) {
            Shell.sleep(vessel.random.nextDouble(12, 15));
            double fromS = vessel.nowS();
            ThreadReference thread = suspend(product, part);
            Shell.sleep(STALL_S);
            thread.resume();
            vessel.awaitReadings();
            vessel.expectAlert("watchdog", fromS, "for " + part);
        }
        Shell.sleep(STALL_S);
        double fromS = vessel.nowS();
        suspend(product, new Part(SAMPLES, true));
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

    private static ThreadReference suspend(VirtualMachine product, Part part) throws IOException, InterruptedException {
        ThreadReference thread = product.allThreads().stream()
                .filter(each -> each.name().equals(part.thread()))
                .findFirst()
                .orElseThrow(() -> new IOException("the product has no thread " + part.thread()));
        Shell.await("the moment to stall " + part, () -> {
            thread.suspend();
            boolean caught = holdsTheLock(thread) == part.holdingTheLock();
            if (!caught) {
                thread.resume();
            }
            return caught;
        });
        return thread;
    }

    private static boolean holdsTheLock(ThreadReference thread) {
        try {
            return thread.ownedMonitors().stream()
                    .anyMatch(lock -> lock.type().name().endsWith(".LiveMonitor"));
        } catch (IncompatibleThreadStateException e) {
            throw new IllegalStateException(e);
        }
    }
}
