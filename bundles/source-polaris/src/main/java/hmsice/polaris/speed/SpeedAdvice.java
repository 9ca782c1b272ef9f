package hmsice.polaris.speed;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.rules.polaris.Rating;
import org.jspecify.annotations.Nullable;

/**
 * The speed that keeps the next hour's forecast under the warning level (2.9.1), or why there is none.
 *
 * @param speedKn NaN when the data cannot tell
 * @param lowKn with {@code highKn}, the speeds that follow from the 10th and 90th percentiles of speed's effect
 * @param minutes of like ice that it rests on
 */
public record SpeedAdvice(
        Basis basis,
        double speedKn,
        double lowKn,
        double highKn,
        @Nullable Confidence confidence,
        int minutes,
        Text note) {
    public enum Confidence implements Keyword {
        LOW,
        MEDIUM,
        HIGH
    }

    /** The first four come with a speed. */
    public enum Basis implements Keyword {
        LOADS,
        FASTEST_TRIED,
        USUAL_SPEED,
        POLARIS_LIMIT,
        NO_PASSAGE,
        NO_ICE,
        ICE_UNKNOWN,
        SPECIAL_CONSIDERATION,
        HULL_UNWATCHED,
        STEADY_PRESSURE,
        TOO_FEW_DATA,
        NO_TREND,
        TOO_HEAVY;

        Text note() {
            return switch (this) {
                case LOADS -> new Text("Set by the measured loads", "依据实测载荷");
                case FASTEST_TRIED -> new Text("The fastest tried in like ice", "同类冰况中已用的最高航速");
                case USUAL_SPEED -> new Text("Loads have been light at this speed", "此航速下载荷一直较轻");
                case POLARIS_LIMIT -> new Text("Held to the POLARIS limit", "受 POLARIS 限速约束");
                case NO_PASSAGE -> new Text("No passage is running", "未开始冰区航行");
                case NO_ICE -> new Text("No ice here", "此处无冰");
                case ICE_UNKNOWN -> new Text("The ice here is not known", "此处冰况未知");
                case SPECIAL_CONSIDERATION -> new Text("POLARIS allows no speed in this ice", "POLARIS 未给出此冰况的允许航速");
                case HULL_UNWATCHED -> new Text("Part of the hull is not measured", "部分船体区域无测量");
                case STEADY_PRESSURE -> new Text("Steady pressure, which speed does not govern", "持续挤压，与航速无关");
                case TOO_FEW_DATA -> new Text("Too little data from ice like this", "同类冰况数据尚不足");
                case NO_TREND ->
                    new Text("Loads are high, and their link to speed is not yet clear", "载荷偏高，与航速的关系尚不明确");
                case TOO_HEAVY -> new Text("Warnings are likely even well below the speeds tried", "即使远低于已用航速仍可能预警");
            };
        }
    }

    public static SpeedAdvice none(Basis why, int minutes) {
        return new SpeedAdvice(why, Double.NaN, Double.NaN, Double.NaN, null, minutes, why.note());
    }

    /** Never above the POLARIS limit, and nothing where POLARIS gives no leave to sail. */
    public SpeedAdvice within(Rating rating) {
        if (rating.rio() == null) {
            return none(Basis.ICE_UNKNOWN, minutes);
        }
        if (rating.status() == Rating.Status.SPECIAL) {
            return none(Basis.SPECIAL_CONSIDERATION, minutes);
        }
        double limitKn = rating.speedLimitKn();
        if (Double.isNaN(limitKn + speedKn)) {
            return this;
        }
        Basis bound = speedKn > limitKn ? Basis.POLARIS_LIMIT : basis;
        return new SpeedAdvice(
                bound,
                Math.min(speedKn, limitKn),
                Math.min(lowKn, limitKn),
                Math.min(highKn, limitKn),
                confidence,
                minutes,
                bound.note());
    }
}
