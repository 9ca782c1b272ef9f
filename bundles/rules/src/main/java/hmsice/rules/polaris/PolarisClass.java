package hmsice.rules.polaris;

import hmsice.api.ship.IceClass;
import java.util.List;
import java.util.Optional;

/** The circular's twelve classes, with their risk values (tables 1.3 and 1.4) and speed limits (table 1.2). */
public enum PolarisClass {
    // spotless:off
    //       kn    table 1.3, by IceType                    table 1.4, decayed
    PC1(     11, " 3  3  3  3  2  2  2  2  2  2  1  1", " 3  3  3  3  2  2  2  2  2  2  1  1"),
    PC2(      8, " 3  3  3  3  2  2  2  2  2  1  1  0", " 3  3  3  3  2  2  2  2  2  1  1  0"),
    PC3(      5, " 3  3  3  3  2  2  2  2  2  1  0 -1", " 3  3  3  3  2  2  2  2  2  1  0 -1"),
    PC4(      5, " 3  3  3  3  2  2  2  2  1  0 -1 -2", " 3  3  3  3  2  2  2  2  1  0 -1 -2"),
    PC5(      5, " 3  3  3  3  2  2  1  1  0 -1 -2 -2", " 3  3  3  3  2  2  2  2  1 -1 -2 -2"),
    PC6(      3, " 3  2  2  2  2  1  1  0 -1 -2 -3 -3", " 3  2  2  2  2  1  2  1  0 -2 -3 -3"),
    PC7(      3, " 3  2  2  2  1  1  0 -1 -2 -3 -3 -3", " 3  2  2  2  1  1  1  0 -1 -3 -3 -3"),
    IA_SUPER( 0, " 3  2  2  2  2  1  0 -1 -2 -3 -4 -4", " 3  2  2  2  2  1  1  0 -1 -3 -4 -4"),
    IA(       0, " 3  2  2  2  1  0 -1 -2 -3 -4 -5 -5", " 3  2  2  2  1  0  0 -1 -2 -4 -5 -5"),
    IB(       0, " 3  2  2  1  0 -1 -2 -3 -4 -5 -6 -6", " 3  2  2  1  0 -1 -1 -2 -3 -5 -6 -6"),
    IC(       0, " 3  2  1  0 -1 -2 -3 -4 -5 -6 -7 -8", " 3  2  1  0 -1 -2 -2 -3 -4 -6 -7 -8"),
    NONE(     0, " 3  1  0 -1 -2 -3 -4 -5 -6 -7 -8 -8", " 3  1  0 -1 -2 -3 -3 -4 -5 -7 -8 -8");
    // spotless:on

    private static final List<IceType> COLUMNS = List.of(IceType.values());
    private static final int LOWEST_ELEVATED_RIO = -10;

    private final int limitKn;
    private final String values;
    private final String decayedValues;

    PolarisClass(int limitKn, String values, String decayedValues) {
        this.limitKn = limitKn;
        this.values = values;
        this.decayedValues = decayedValues;
    }

    /** As a ship file spells it. */
    public String label() {
        return this == IA_SUPER ? "IA Super" : name();
    }

    /** A B class counts as the Finnish-Swedish class that it matches. */
    public static PolarisClass of(IceClass iceClass) {
        return switch (iceClass) {
            case B1_STAR -> IA_SUPER;
            case B1 -> IA;
            case B2 -> IB;
            case B3 -> IC;
            default -> valueOf(iceClass.name());
        };
    }

    /** Reads what the ship file does, and {@code none} for a ship that is not ice strengthened. */
    public static Optional<PolarisClass> parse(String typed) {
        return typed.strip().equalsIgnoreCase("none")
                ? Optional.of(NONE)
                : IceClass.parse(typed).map(PolarisClass::of);
    }

    public int riskValue(IceType type, boolean decayed) {
        int start = 3 * COLUMNS.indexOf(type);
        return Integer.parseInt(
                (decayed ? decayedValues : values).substring(start, start + 2).strip());
    }

    /** Table 1.1: only a polar class has an elevated level. */
    Rating.Status status(int rio) {
        if (rio >= 0) {
            return Rating.Status.NORMAL;
        }
        return limitKn > 0 && rio >= LOWEST_ELEVATED_RIO ? Rating.Status.ELEVATED : Rating.Status.SPECIAL;
    }

    int limitKn() {
        return limitKn;
    }
}
