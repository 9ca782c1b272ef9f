package hmsice.rules;

import static hmsice.rules.Thresholds.LONGITUDINAL_DEG;
import static hmsice.rules.Thresholds.SQRT_3;
import static hmsice.rules.Thresholds.TRANSVERSE_DEG;

import hmsice.api.Text;

/** Table 2.7.4, with its symbols as IACS UR I2 defines them. */
record PolarClassRows(Worksheet sheet) implements MemberRows {
    private static final String TRANSVERSE = "ReH / (2·(1 + s/2b)²)";
    private static final Text ROWS_BY_UR_I2 = new Text(
            "Table 2.7.4 splits longitudinally framed plating at Ω = 20°, which appears to be a misprint."
                    + " IACS UR I2 is followed: up to 20°, row 2 if b ≥ s and row 3 if b < s; linear in Ω from"
                    + " there to row 1 at 70°.",
            "表 2.7.4 以 Ω = 20° 划分纵骨架式外板，疑为印刷错误。此处按 IACS UR I2：Ω ≤ 20° 时，b ≥ s 取第 2 行，b < s 取第 3 行；20° 至 70°（第 1 行）之间按 Ω 线性插值。");
    private static final Text Y_UNCHECKED = new Text(
            "Y = 1 − 0.5·min(l, b)/l has not been checked against the text of the rules: confirm it, or give"
                    + " threshold_mpa.",
            "Y = 1 − 0.5·min(l, b)/l 未经规范原文核对：请予确认，或直接给出 threshold_mpa。");

    @Override
    public Derivation plate() {
        double yieldMpa = sheet.read(Scantling.YIELD_MPA);
        double omega = sheet.read(Scantling.OMEGA_DEG);
        double s = sheet.read(Scantling.SPACING_M);
        double b = sheet.read(Scantling.LOAD_HEIGHT_M);
        double transverseMpa = plateMpa(yieldMpa, s, b);
        if (!(omega < TRANSVERSE_DEG)) {
            return sheet.result(TRANSVERSE, transverseMpa);
        }
        sheet.note(ROWS_BY_UR_I2);
        double l = sheet.read(Scantling.SPAN_M);
        double longitudinalMpa = plateMpa(yieldMpa, s, l) * (b < s ? 2 * b / s - (b / s) * (b / s) : 1);
        String longitudinal = (b < s ? "(2b/s − (b/s)²)·" : "") + "ReH / (2·(1 + s/2l)²)";
        if (omega <= LONGITUDINAL_DEG) {
            return sheet.result(longitudinal, longitudinalMpa);
        }
        double share = (omega - LONGITUDINAL_DEG) / (TRANSVERSE_DEG - LONGITUDINAL_DEG);
        return sheet.result(
                "σL + (σT − σL)·(Ω − 20)/50; σL = " + longitudinal + "; σT = " + TRANSVERSE,
                (1 - share) * sheet.show("σL", longitudinalMpa) + share * sheet.show("σT", transverseMpa));
    }

    @Override
    public Derivation longitudinalBending() {
        return sheet.result("A4·ReH", sheet.read(Scantling.A4) * sheet.read(Scantling.YIELD_MPA));
    }

    @Override
    public Derivation longitudinalShear() {
        return frameShear();
    }

    @Override
    public Derivation frameBending() {
        double l = sheet.read(Scantling.SPAN_M);
        double y = sheet.show("Y", 1 - 0.5 * Math.min(l, sheet.read(Scantling.LOAD_HEIGHT_M)) / l);
        sheet.note(Y_UNCHECKED);
        return sheet.result(
                "Y·A1·ReH; Y = 1 − 0.5·min(l, b)/l", y * sheet.read(Scantling.A1) * sheet.read(Scantling.YIELD_MPA));
    }

    @Override
    public Derivation frameShear() {
        return sheet.result("ReH / (2√3)", sheet.read(Scantling.YIELD_MPA) / (2 * SQRT_3));
    }

    /** Hogging or sagging, the still-water moment uses up permissible stress. */
    @Override
    public Derivation girderBending() {
        return sheet.result(
                "σa − |Ms|/Wc·10³",
                sheet.read(Scantling.SIGMA_A_MPA)
                        - Math.abs(sheet.read(Scantling.MS_KNM)) / sheet.read(Scantling.WC_CM3) * 1e3);
    }

    @Override
    public Derivation girderShear() {
        return sheet.result("τa", sheet.read(Scantling.TAU_A_MPA));
    }

    private static double plateMpa(double yieldMpa, double spacingM, double loadedLengthM) {
        double support = 1 + spacingM / (2 * loadedLengthM);
        return yieldMpa / (2 * support * support);
    }
}
