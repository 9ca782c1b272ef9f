package hmsice.planning.resistance;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.IceState;
import hmsice.api.ice.Stage;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Whether the ship can keep going in the ice here and ahead (3.3.3). Each ice is taken at its worst: the top of its
 * thickest stage, at its highest concentration.
 *
 * @param belowKn a ship slower than this may be stopped
 * @param warnWithinNm a risk further off is listed, but raises no alert
 */
public record Besetting(Performance ship, double belowKn, double warnWithinNm) {
    private static final double HOLD_S = 20;
    /** From close pack ice on, floes touch and can pass pressure on to the hull. */
    private static final int CLOSE_TENTHS = 7;

    private static final Text SLOW = new Text("attainable speed %.1f kn", "可达航速 %.1f 节");
    private static final Text UNTESTED = new Text("thicker than the model tests cover", "冰厚超出模型试验范围");
    private static final Text PRESSED = new Text("the ice is closing in", "冰正在挤压");
    private static final Text RIDGED = new Text("at most %.1f kn; ridges may stop the ship", "至多 %.1f 节；冰脊可能使船停住");
    private static final Text NOT_KNOWN = new Text("cannot be judged", "无法判断");
    private static final List<Advice> ADVICE = List.of(
            Advice.ours(new Text(
                    "Look for a way round, or ask for an icebreaker, before going on.", "继续前进之前，请寻找绕行航线或请求破冰船协助。")),
            new Advice("3.3.3(4)", new Text("Ram only with great care: the ship may stick fast.", "冲撞须十分谨慎：船舶可能被困。")));

    public enum Verdict implements Keyword {
        PASSABLE,
        RISK,
        UNKNOWN
    }

    /** The ice at the ship has both distances 0. The speed is NaN where it is not known. */
    public record Leg(double fromNm, double toNm, Text ice, double attainableKn, Verdict verdict, Text reason) {}

    public List<Leg> judge(Ice here, List<IceState.Stretch> ahead) {
        return Stream.concat(Stream.of(new IceState.Stretch(0, 0, here)), ahead.stream())
                .map(this::judge)
                .toList();
    }

    /** For the nearest ice with a risk. */
    public Optional<Condition> warning(List<Leg> legs) {
        return legs.stream()
                .filter(leg -> leg.verdict() == Verdict.RISK && leg.fromNm() <= warnWithinNm)
                .findFirst()
                .map(leg -> {
                    Text where = leg.fromNm() == 0
                            ? new Text("At the ship", "本船处")
                            : new Text("%.1f NM ahead", "前方 %.1f 海里").with(leg.fromNm());
                    return new Condition(
                            "planning/besetting",
                            AlertKind.SAFETY_HINT,
                            new Text("Risk of besetting", "有冰困风险"),
                            null,
                            List.of(),
                            Double.NaN,
                            new Text("%s: %s; %s.", "%s：%s；%s。").with(where, leg.ice(), leg.reason()),
                            ADVICE,
                            HOLD_S);
                });
    }

    private Leg judge(IceState.Stretch stretch) {
        Ice ice = stretch.ice();
        int tenths = ice.total().high();
        boolean close = ice.known() && tenths >= CLOSE_TENTHS;
        if (close && ice.has(IceFeature.PRESSURE)) {
            return leg(stretch, Double.NaN, Verdict.RISK, PRESSED);
        }
        double thicknessM = ice.thicknessM();
        if (!ice.known() || Double.isNaN(thicknessM)) {
            return leg(stretch, Double.NaN, Verdict.UNKNOWN, NOT_KNOWN);
        }
        Range covered = ship.ice().thicknessM();
        if (thicknessM > covered.to() && ship.ice() instanceof ModelTests) {
            return leg(stretch, Double.NaN, close ? Verdict.RISK : Verdict.UNKNOWN, UNTESTED);
        }
        // Ice thinner than any test is no harder than the thinnest.
        double speedKn = ship.attainableKn(Math.max(covered.from(), thicknessM), tenths);
        if (speedKn < belowKn) {
            return leg(stretch, speedKn, Verdict.RISK, SLOW.with(speedKn));
        }
        if (Double.isNaN(speedKn) || ice.partials().stream().anyMatch(partial -> partial.stage() == Stage.GLACIER)) {
            // Glacier ice has no thickness, so the speed above is that of the sea ice around it.
            return leg(stretch, Double.NaN, Verdict.UNKNOWN, NOT_KNOWN);
        }
        return ice.has(IceFeature.RIDGES)
                ? leg(stretch, speedKn, Verdict.UNKNOWN, RIDGED.with(speedKn))
                : leg(stretch, speedKn, Verdict.PASSABLE, SLOW.with(speedKn));
    }

    private static Leg leg(IceState.Stretch stretch, double speedKn, Verdict verdict, Text reason) {
        return new Leg(stretch.fromNm(), stretch.toNm(), stretch.ice().summary(), speedKn, verdict, reason);
    }
}
