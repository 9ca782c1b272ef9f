package hmsice.drivers.resistive;

import hmsice.api.Keyword;

/** Wheatstone bridges. The ratio r is the change of output over the excitation; tension makes it negative. */
enum Bridge implements Keyword {
    /** One active gauge, with or without a dummy in the next arm. */
    QUARTER,
    /** Two gauges under equal and opposite strain. */
    HALF,
    /** One gauge along the stress and one across it. */
    HALF_POISSON,
    /** Two pairs under equal and opposite strain. */
    FULL,
    /** Two gauges along the stress and two across it. */
    FULL_POISSON;

    /** ΔR/R of a gauge along the stress, which is strain times the gauge factor. */
    double relativeChange(double ratio, double poisson) {
        double bend =
                switch (this) {
                    case QUARTER -> 2;
                    case HALF, FULL -> 0;
                    case HALF_POISSON -> 2 * (1 - poisson) / (1 + poisson);
                    case FULL_POISSON -> (1 - poisson) / (1 + poisson);
                };
        // No bridge gives a ratio beyond the pole; it must not come back as strain of the other sign.
        return -4 * ratio / (activeArms(poisson) * Math.max(0, 1 + bend * ratio));
    }

    double activeArms(double poisson) {
        return switch (this) {
            case QUARTER -> 1;
            case HALF -> 2;
            case HALF_POISSON -> 1 + poisson;
            case FULL -> 4;
            case FULL_POISSON -> 2 * (1 + poisson);
        };
    }

    /** Makes up for the leads: one in series with the arm, or for a full bridge two that carry the excitation. */
    double leadFactor(double leadOhm, double gaugeOhm) {
        return 1 + (this == FULL || this == FULL_POISSON ? 2 : 1) * leadOhm / gaugeOhm;
    }
}
