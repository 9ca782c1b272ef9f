package hmsice.rules.polaris;

import hmsice.api.Keyword;
import hmsice.api.ice.Stage;

/** The columns of the circular's tables, in their order. */
public enum IceType implements Keyword {
    ICE_FREE,
    NEW,
    GREY,
    GREY_WHITE,
    THIN_FY_1,
    THIN_FY_2,
    MEDIUM_FY_LT_1M,
    MEDIUM_FY,
    THICK_FY,
    SECOND_YEAR,
    LIGHT_MY_LT_2_5M,
    HEAVY_MY;

    /** The worst that a WMO stage can be. A known thickness (else NaN) settles the two stages that the tables split. */
    static IceType cautious(Stage stage, double thicknessM) {
        return switch (stage) {
            case NEW, NILAS -> NEW;
            case GREY -> GREY;
            case YOUNG, GREY_WHITE -> GREY_WHITE;
            case THIN_FIRST_YEAR_1 -> THIN_FY_1;
            case THIN_FIRST_YEAR, THIN_FIRST_YEAR_2 -> THIN_FY_2;
            case MEDIUM_FIRST_YEAR -> thicknessM < 1 ? MEDIUM_FY_LT_1M : MEDIUM_FY;
            case FIRST_YEAR, THICK_FIRST_YEAR -> THICK_FY;
            case SECOND_YEAR -> SECOND_YEAR;
            case MULTI_YEAR -> thicknessM < 2.5 ? LIGHT_MY_LT_2_5M : HEAVY_MY;
            case OLD, GLACIER, UNKNOWN -> HEAVY_MY;
        };
    }

    /** The best that it can be. */
    static IceType lenient(Stage stage, double thicknessM) {
        return switch (stage) {
            case GLACIER, UNKNOWN -> ICE_FREE;
            case YOUNG -> GREY;
            case THIN_FIRST_YEAR, FIRST_YEAR -> THIN_FY_1;
            case MEDIUM_FIRST_YEAR -> thicknessM >= 1 ? MEDIUM_FY : MEDIUM_FY_LT_1M;
            case OLD -> SECOND_YEAR;
            case MULTI_YEAR -> thicknessM >= 2.5 ? HEAVY_MY : LIGHT_MY_LT_2_5M;
            default -> cautious(stage, thicknessM);
        };
    }
}
