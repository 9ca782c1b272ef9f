package hmsice.ext.iceload.live;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Level;
import hmsice.api.ship.Place;
import hmsice.ext.iceload.setup.GaugeArray;
import hmsice.ext.iceload.setup.IceLoadSettings;
import hmsice.rules.GuideAdvice;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** An array's alerts: load near or over the ultimate capacity (2.7.7), and too few gauges. One sample raises a load's. */
final class LoadAlerts {
    private static final Duration STANDS = Duration.ofSeconds(10);
    private static final Duration BLIND_FOR = Duration.ofSeconds(10);
    private static final double HOLD_S = 5;
    private static final Text OVER = new Text("Ice load over the ultimate capacity: %s", "冰载荷超过极限承载能力：%s");
    private static final Text NEAR = new Text("Ice load near the ultimate capacity: %s", "冰载荷接近极限承载能力：%s");
    private static final Text BLIND = new Text("Too few gauges to find the ice load: %s", "可用传感器过少，无法识别冰载荷：%s");
    private static final Text UNSEEN = new Text("An overload on array %s may be missed.", "阵列 %s 上的超载可能被漏报。");
    private static final Advice REPAIR = Advice.ours(
            new Text("Go by the stress indexes, and have the failed gauges repaired.", "以应力评定指标为准，并安排修复故障传感器。"));

    private final String id;
    private final Place place;
    private final Consumer<Condition> conditions;
    private Instant alarmUntil = Instant.MIN;
    private Instant warningUntil = Instant.MIN;
    private Instant seenAt;
    private double alarmPeak;
    private double warningPeak;
    private @Nullable Condition standing;

    LoadAlerts(GaugeArray array, Instant now, Consumer<Condition> conditions) {
        this.id = array.id();
        this.place = array.place();
        this.seenAt = now;
        this.conditions = conditions;
    }

    void judge(double index, boolean known, Instant now) {
        if (known) {
            seenAt = now;
        }
        if (index < Level.WARNING_INDEX) {
            return;
        }
        Level before = level(now);
        if (index >= Level.ALARM_INDEX) {
            alarmPeak = before == Level.ALARM ? Math.max(alarmPeak, index) : index;
            alarmUntil = now.plus(STANDS);
        } else {
            warningPeak = now.isBefore(warningUntil) ? Math.max(warningPeak, index) : index;
            warningUntil = now.plus(STANDS);
        }
        if (level(now) != before) {
            reportLoad(now);
        }
    }

    /** Repeats what stands, and ends what is over. */
    void advanceTo(Instant now, boolean monitoring) {
        reportLoad(now);
        if (!monitoring) {
            seenAt = now;
        } else if (now.isAfter(seenAt.plus(BLIND_FOR))) {
            conditions.accept(new Condition(
                    IceLoadSettings.FEATURE + "/gauges/" + id,
                    AlertKind.SENSOR_FAULT,
                    BLIND.with(place.label()),
                    place,
                    List.of(),
                    Double.NaN,
                    UNSEEN.with(id),
                    List.of(REPAIR),
                    HOLD_S));
        }
    }

    private Level level(Instant now) {
        if (now.isBefore(alarmUntil)) {
            return Level.ALARM;
        }
        return now.isBefore(warningUntil) ? Level.WARNING : Level.NORMAL;
    }

    private void reportLoad(Instant now) {
        if (level(now) == Level.NORMAL) {
            Optional.ofNullable(standing).map(Condition::ended).ifPresent(conditions);
            standing = null;
            return;
        }
        boolean alarm = level(now) == Level.ALARM;
        GuideAdvice guide = GuideAdvice.forRegion(place.region());
        standing = new Condition(
                IceLoadSettings.FEATURE + "/load/" + id,
                alarm ? AlertKind.ALARM : AlertKind.WARNING,
                (alarm ? OVER : NEAR).with(place.label()),
                place,
                List.of(),
                alarm ? alarmPeak : warningPeak,
                guide.danger(),
                List.of(guide.advice()),
                HOLD_S);
        conditions.accept(standing);
    }
}
