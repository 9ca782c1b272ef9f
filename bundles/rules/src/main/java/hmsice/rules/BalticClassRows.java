package hmsice.rules;

import static hmsice.rules.Thresholds.LONGITUDINAL_DEG;
import static hmsice.rules.Thresholds.SQRT_3;
import static hmsice.rules.Thresholds.TRANSVERSE_DEG;

import hmsice.api.Text;
import hmsice.api.ship.IceClass;
import java.util.Locale;

/** Table 2.7.5, with its symbols as the Finnish-Swedish ice class rules of 2021 define them. */
record BalticClassRows(Worksheet sheet, IceClass iceClass) implements MemberRows {
    private static final double F2_DEFINED_UP_TO = 1.8;
    private static final double F3 = 1.2;
    private static final double F5 = 2.16;
    private static final double M = 13.3;
    private static final String TRANSVERSE = "0.667·f1·ReH";
    private static final String LONGITUDINAL = "0.889/f2·ReH";
    private static final String F1_RULE = "; f1 = min(1, 1.3 − 4.2/(h/s + 1.8)²)";
    private static final String F4_RULE = "; f4 = 1 − 0.2·h/s";
    private static final Text OBLIQUE = new Text(
            "Table 2.7.5 has no row for framing between 20° and 70°: the lower of its two plating rows is taken.",
            "表 2.7.5 未列出 Ω 在 20° 至 70° 之间的骨架形式：取两行外板许用应力中的较小值。");
    private static final Text HEIGHT_BY_CLASS = new Text(
            "load_height_m is not used: the ice class fixes the load height h.", "未采用 load_height_m：载荷高度 h 由冰级确定。");

    @Override
    public Derivation plate() {
        double yieldMpa = sheet.read(Scantling.YIELD_MPA);
        double omega = sheet.read(Scantling.OMEGA_DEG);
        double ratio = heightToSpacing();
        if (!(omega < TRANSVERSE_DEG)) {
            return sheet.result(TRANSVERSE + F1_RULE, transverseMpa(yieldMpa, ratio));
        }
        if (ratio > F2_DEFINED_UP_TO) {
            return sheet.undefined(String.format(Locale.ROOT, "has no f2 for h/s = %.2f, which is over 1.8", ratio));
        }
        String f2Rule = ratio <= 1 ? "; f2 = 0.6 + 0.4/(h/s)" : "; f2 = 1.4 − 0.4·h/s";
        double longitudinalMpa =
                0.889 / sheet.show("f2", ratio <= 1 ? 0.6 + 0.4 / ratio : 1.4 - 0.4 * ratio) * yieldMpa;
        if (omega <= LONGITUDINAL_DEG) {
            return sheet.result(LONGITUDINAL + f2Rule, longitudinalMpa);
        }
        sheet.note(OBLIQUE);
        return sheet.result(
                "min(" + TRANSVERSE + ", " + LONGITUDINAL + ")" + F1_RULE + f2Rule,
                Math.min(transverseMpa(yieldMpa, ratio), longitudinalMpa));
    }

    @Override
    public Derivation longitudinalBending() {
        return sheet.result("8·f4/m·ReH" + F4_RULE, 8 * f4() / sheet.show("m", M) * sheet.read(Scantling.YIELD_MPA));
    }

    @Override
    public Derivation longitudinalShear() {
        return sheet.result(
                "f4·f5/(2√3)·ReH" + F4_RULE,
                f4() * sheet.show("f5", F5) / (2 * SQRT_3) * sheet.read(Scantling.YIELD_MPA));
    }

    @Override
    public Derivation frameBending() {
        double mt = 7 * sheet.read(Scantling.M0) / (7 - 5 * loadHeightM() / sheet.read(Scantling.SPAN_M));
        return sheet.result(
                "4/mt·ReH; mt = 7·m0/(7 − 5h/l)", 4 / sheet.show("mt", mt) * sheet.read(Scantling.YIELD_MPA));
    }

    @Override
    public Derivation frameShear() {
        return sheet.result("f3/(2√3)·ReH", sheet.show("f3", F3) / (2 * SQRT_3) * sheet.read(Scantling.YIELD_MPA));
    }

    @Override
    public Derivation girderBending() {
        return sheet.undefined("has no row for the hull girder");
    }

    @Override
    public Derivation girderShear() {
        return girderBending();
    }

    private double transverseMpa(double yieldMpa, double ratio) {
        return 0.667 * sheet.show("f1", Math.min(1, 1.3 - 4.2 / ((ratio + 1.8) * (ratio + 1.8)))) * yieldMpa;
    }

    private double f4() {
        return sheet.show("f4", 1 - 0.2 * heightToSpacing());
    }

    private double heightToSpacing() {
        return loadHeightM() / sheet.read(Scantling.SPACING_M);
    }

    private double loadHeightM() {
        if (sheet.has(Scantling.LOAD_HEIGHT_M)) {
            sheet.note(HEIGHT_BY_CLASS);
        }
        return sheet.show(
                "h",
                switch (iceClass) {
                    case B1_STAR -> 0.35;
                    case B1 -> 0.30;
                    case B2 -> 0.25;
                    case B3 -> 0.22;
                    default -> throw new IllegalArgumentException(iceClass + " belongs to table 2.7.4");
                });
    }
}
