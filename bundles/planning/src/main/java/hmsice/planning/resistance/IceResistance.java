package hmsice.planning.resistance;

import hmsice.api.Text;
import hmsice.api.ice.Tenths;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.rules.ice.Lindqvist;

/** The two parts of a ship's resistance that the ice causes. */
interface IceResistance {
    double MS_PER_KN = 1852.0 / 3600;

    /** In an unbroken sheet. */
    double breakingKn(double thicknessM, double speedKn);

    double brokenIceKn(double thicknessM, double tenths, double speedKn);

    Range thicknessM();

    Range speedKn();

    Range tenths();

    /** Lindqvist's submersion stands for the broken ice, in proportion to the concentration. */
    record ByLindqvist(Lindqvist ship) implements IceResistance {
        static ByLindqvist read(Inputs inputs) {
            Lindqvist ship = new Lindqvist(
                    inputs.number(Input.LENGTH),
                    inputs.number(Input.BREADTH),
                    inputs.number(Input.DRAUGHT),
                    inputs.number(Input.STEM_ANGLE),
                    inputs.number(Input.WATERLINE_ANGLE),
                    inputs.number(Input.FRICTION),
                    inputs.number(Input.FLEXURAL_STRENGTH),
                    inputs.number(Input.ICE_MODULUS),
                    inputs.number(Input.ICE_DENSITY));
            if (ship.slip() <= 0) {
                throw inputs.refusal(
                        Input.STEM_ANGLE,
                        new Text(
                                "too steep for Lindqvist's method, which needs μ·sin φ/cos ψ under 1",
                                "过陡：Lindqvist 方法要求 μ·sin φ/cos ψ 小于 1"));
            }
            if (ship.coveredBottomM() < 0) {
                throw inputs.refusal(
                        Input.LENGTH,
                        new Text(
                                "too short for this bow: Lindqvist's method needs 0.7L over T/tan φ + B/(4 tan α)",
                                "相对于该首部过短：Lindqvist 方法要求 0.7L 大于 T/tan φ + B/(4 tan α)"));
            }
            return new ByLindqvist(ship);
        }

        @Override
        public double breakingKn(double thicknessM, double speedKn) {
            return ship.breakingKn(thicknessM, speedKn * MS_PER_KN);
        }

        @Override
        public double brokenIceKn(double thicknessM, double tenths, double speedKn) {
            return ship.submersionKn(thicknessM, speedKn * MS_PER_KN) * tenths / Tenths.ALL;
        }

        @Override
        public Range thicknessM() {
            return new Range(Input.LEVEL_THICKNESS.min(), Input.LEVEL_THICKNESS.max());
        }

        @Override
        public Range tenths() {
            return new Range(0, Tenths.ALL);
        }

        @Override
        public Range speedKn() {
            return new Range(Input.SPEED.min(), Input.SPEED.max());
        }
    }
}
