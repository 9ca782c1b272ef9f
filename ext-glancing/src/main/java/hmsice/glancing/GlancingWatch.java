package hmsice.glancing;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.journal.Journal;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Level;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Moment;
import hmsice.api.operation.OperationWatch;
import hmsice.api.platform.Home;
import hmsice.api.platform.SavedState;
import hmsice.api.ship.Place;
import hmsice.api.ship.Region;
import hmsice.api.ship.Side;
import hmsice.api.web.Reply;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.api.web.WebModule;
import hmsice.glancing.RamFinder.Ram;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Hull-girder bending and bow shear, the still-water moment that the crew enters, and the log of rams. */
@Component(service = WebModule.class, immediate = true)
public final class GlancingWatch extends OperationWatch {
    private static final int RAMS_LISTED = 200;
    private static final double GREATEST_MOMENT_KNM = 1e8;
    private static final double HOLD_S = 10;
    private static final Text TITLE = new Text("Hull-girder bending", "船体梁弯曲");
    private static final Text DANGER = new Text(
            "With the present still-water moment, the deck or bottom may yield or buckle.", "在当前静水弯矩下，甲板或船底可能屈服或屈曲。");
    private static final Advice EASE =
            Advice.ours(new Text("Reduce speed, and lessen the still-water moment by ballast.", "请降低航速，并调整压载以减小静水弯矩。"));

    /** From the loading computer; NaN for the ship file's. */
    public record StillWater(double momentKnm) {}

    private final Bus bus;
    private final InstantSource clock;
    private final Journal journal;
    private final Girder girder;
    private final RamFinder rams = new RamFinder();
    private final SavedState saved;
    private final StateFile<StillWater> file;
    private final AtomicReference<Girder.@Nullable Bending> worst = new AtomicReference<>();

    private volatile double stillWaterKnm;
    private Instant alarmStandsUntil = Instant.MIN;

    @Activate
    public GlancingWatch(
            @Reference Home home, @Reference Bus bus, @Reference InstantSource clock, @Reference Journal journal) {
        super("glancing", new Text("Ramming", "冲撞"), home.ship());
        this.bus = bus;
        this.clock = clock;
        this.journal = journal;
        girder = new Girder(home.ship());
        saved = new SavedState("glancing", new Text("the still-water moment", "静水弯矩"), bus, clock);
        file = new StateFile<>(home.folder().resolve("state/glancing.json"), 1, StillWater.class);
        stillWaterKnm = saved.read(file).map(StillWater::momentKnm).orElse(Double.NaN);
        bus.subscribe(
                Topics.STRESS.of("+"),
                block -> girder.judge(block, stillWaterKnm).ifPresent(this::take));
        start(bus, clock);
    }

    @Override
    protected List<Route> moreRoutes() {
        return List.of(
                Route.get(
                        "/api/glancing/rams",
                        Role.BRIDGE,
                        request -> Reply.json(journal.read(Ram.KIND, Instant.EPOCH, Instant.MAX, RAMS_LISTED).stream()
                                .map(JournalEntry::data)
                                .toList())),
                Route.post(
                        "/api/glancing/still-water",
                        Role.BRIDGE,
                        request -> enter(request.json(StillWater.class), request.who())));
    }

    private synchronized Reply enter(StillWater entered, String who) {
        if (Double.isNaN(girder.assumedStillWaterKnm())) {
            return Reply.refusal(
                    400,
                    new Text(
                            "The bending points have plain thresholds. Derive them from sigma_a_mpa, ms_knm and wc_cm3 to use a moment.",
                            "弯矩测点的阈值是直接给定的。需用 sigma_a_mpa、ms_knm 和 wc_cm3 推导阈值才能输入弯矩。"));
        }
        if (Math.abs(entered.momentKnm()) > GREATEST_MOMENT_KNM) {
            return Reply.refusal(
                    400, new Text("Give the moment in kN·m, up to 100,000,000.", "请以 kN·m 输入弯矩，不超过 100,000,000。"));
        }
        stillWaterKnm = entered.momentKnm();
        saved.write(file, entered);
        bus.publish(Topics.JOURNAL, JournalEntry.of(clock.instant(), "still-water-moment", who, entered));
        return Reply.json(entered);
    }

    /** The base already alerts on each gauge; only a limit below the ship file's needs an alert of its own. */
    private void take(Girder.Bending bending) {
        worst.updateAndGet(before -> before == null || bending.index() > before.index() ? bending : before);
        Level level = Level.of(bending.index());
        if (level == Level.NORMAL || !bending.stricterThanShipFile()) {
            return;
        }
        Instant now = clock.instant();
        if (level == Level.ALARM) {
            alarmStandsUntil = now.plusMillis(Math.round(HOLD_S * 1000));
        } else if (now.isBefore(alarmStandsUntil)) {
            return;
        }
        bus.publish(
                Topics.CONDITION,
                new Condition(
                        "glancing/bending",
                        level == Level.ALARM ? AlertKind.ALARM : AlertKind.WARNING,
                        TITLE,
                        new Place(Region.MIDSHIP, Side.CENTRE),
                        bending.points(),
                        bending.index(),
                        DANGER,
                        List.of(EASE),
                        HOLD_S));
    }

    @Override
    protected Map<String, Double> figures(Moment moment) {
        Optional<Girder.Bending> bending = Optional.ofNullable(worst.getAndSet(null));
        Circumstances now = moment.circumstances();
        Ram figures = new Ram(
                now.time(),
                now.aheadKn(),
                bending.map(Girder.Bending::index).orElse(Double.NaN),
                moment.peak(Glancing.BOW_SHEAR),
                moment.peak(Glancing.FOREBODY));
        rams.add(figures)
                .ifPresent(ram ->
                        bus.publish(Topics.JOURNAL, JournalEntry.of(ram.time(), Ram.KIND, JournalEntry.SYSTEM, ram)));
        return Map.of(
                "bending", figures.bending(),
                "bending_mpa", bending.map(Girder.Bending::stressMpa).orElse(Double.NaN),
                "bending_limit_mpa", bending.map(Girder.Bending::limitMpa).orElse(Double.NaN),
                "bow_shear", figures.bowShear(),
                "ahead_kn", figures.speedKn(),
                "entered_still_water_knm", stillWaterKnm,
                "assumed_still_water_knm", girder.assumedStillWaterKnm(),
                "unknown_points", moment.unknown(Glancing.BOW_SHEAR.or(Glancing.bending(moment.ship()))));
    }
}
