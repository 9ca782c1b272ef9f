package hmsice.base.deformation;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.Threads;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.Home;
import hmsice.api.platform.SavedState;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Ship;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Runs the deformation watch on threads of its own, and keeps what it has found through a restart. */
@Component(immediate = true)
public final class DeformationService {
    private static final Duration TICK = Duration.ofSeconds(1);

    record Memory(long passage, List<Offset> offsets) {
        Memory {
            offsets = List.copyOf(offsets);
        }
    }

    private final Ship ship;
    private final Bus bus;
    private final SavedState saved;
    private final StateFile<Memory> file;
    private final List<Bus.Subscription> subscriptions;
    private final ScheduledExecutorService timer;
    private DeformationWatch watch;
    private long passage;
    private boolean running;
    private Memory onDisk;

    @Activate
    public DeformationService(@Reference Home home, @Reference Bus bus, @Reference InstantSource clock) {
        this.bus = bus;
        ship = home.ship();
        saved = new SavedState("deformation", new Text("the deformation watch", "变形监视"), bus, clock);
        file = new StateFile<>(home.folder().resolve("state/deformation.json"), 1, Memory.class);
        onDisk = saved.read(file).orElse(new Memory(0, List.of()));
        passage = onDisk.passage();
        watch = new DeformationWatch(ship, onDisk.offsets());
        subscriptions = List.of(
                bus.subscribe(Topics.PASSAGE, this::follow), bus.subscribe(Topics.STRESS.of("+"), this::accept));
        timer = Threads.repeat("deformation", TICK, this::tick);
    }

    @Deactivate
    public void stop() {
        subscriptions.forEach(Bus.Subscription::close);
        Threads.stop(timer);
    }

    private synchronized void follow(Passage changed) {
        running = changed.running();
        if (changed.number() != passage) {
            passage = changed.number();
            watch = new DeformationWatch(ship, List.of());
        }
    }

    private synchronized void accept(SampleBlock stress) {
        watch.accept(stress);
    }

    private void tick() {
        Memory memory;
        synchronized (this) {
            if (running) {
                watch.conditions().forEach(condition -> bus.publish(Topics.CONDITION, condition));
            }
            memory = new Memory(passage, watch.offsets());
        }
        if (!memory.equals(onDisk) && saved.write(file, memory)) {
            onDisk = memory;
        }
    }
}
