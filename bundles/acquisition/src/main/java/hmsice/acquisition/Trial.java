package hmsice.acquisition;

import hmsice.api.Keyword;
import hmsice.api.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A calibration under way: the readings so far, and what they allow.
 *
 * @param referenceUe signed for a known load; a size alone for a shunt, which may lie across any arm
 * @param readingsUe unloaded, loaded and released, as far as they have been taken
 * @param passage the last passage's number when it began
 */
record Trial(
        String channel,
        Calibration.Method method,
        double shuntOhm,
        double referenceUe,
        Correction found,
        long passage,
        List<Double> readingsUe) {
    static final double LEAST_REFERENCE_UE = 100;
    static final double GREATEST_REFERENCE_UE = 10_000;
    private static final double STEADY_SHARE = 0.02;
    private static final double LEAST_STEADY_UE = 5;

    private static final Text NO_RETURN = new Text(
            "The reading came back %.0f µε from where it began. Is the shunt or load still on, or the gauge loose?",
            "读数与起始值相差 %.0f µε。分流电阻或载荷是否仍未撤除，或应变计已松动？");
    private static final Text WRONG_WAY = new Text(
            "The reading moved the wrong way. Check the wiring and the load's sign.", "读数变化方向相反。请检查接线和载荷的正负号。");
    private static final Text TOO_FAR = new Text(
            "This is too far out to correct. Check the gauge, its wiring and its settings in the ship file.",
            "偏差过大，不能修正。请检查应变计、接线及船舶文件中的设置。");

    enum Step implements Keyword {
        LOAD,
        RELEASE,
        DECIDE
    }

    /** What is to be done next. */
    Step step() {
        return switch (readingsUe.size()) {
            case 1 -> Step.LOAD;
            case 2 -> Step.RELEASE;
            default -> Step.DECIDE;
        };
    }

    Trial with(double readingUe) {
        List<Double> readings =
                Stream.concat(readingsUe.stream(), Stream.of(readingUe)).toList();
        return new Trial(channel, method, shuntOhm, referenceUe, found, passage, readings);
    }

    /** How much a reading may wander and still count as steady, or as back where it was. */
    double toleranceUe() {
        return Math.max(LEAST_STEADY_UE, STEADY_SHARE * Math.abs(referenceUe));
    }

    /** NaN for one not yet taken. */
    double readingUe(int index) {
        return index < readingsUe.size() ? readingsUe.get(index) : Double.NaN;
    }

    double stepUe() {
        return readingUe(1) - readingUe(0);
    }

    double expectedUe() {
        return method == Calibration.Method.SHUNT && step() != Step.LOAD
                ? Math.copySign(referenceUe, stepUe())
                : referenceUe;
    }

    /** Whether the channel was seen to return to its unloaded reading. */
    boolean released() {
        return Math.abs(readingUe(2) - readingUe(0)) <= toleranceUe();
    }

    /** The correction under which the step is the expected one. */
    Correction corrected() {
        return new Correction(found.gain() * expectedUe() / stepUe(), found.undo(readingUe(0)));
    }

    /** Why the channel must not be adjusted. */
    Optional<Text> objection() {
        if (step() != Step.DECIDE) {
            return Optional.empty();
        }
        if (!released()) {
            return Optional.of(NO_RETURN.with(readingUe(2) - readingUe(0)));
        }
        if (corrected().gain() < 0 && Math.abs(stepUe()) > toleranceUe()) {
            return Optional.of(WRONG_WAY);
        }
        return corrected().plausible() ? Optional.empty() : Optional.of(TOO_FAR);
    }
}
