package hmsice.rules.design;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.ship.IceClass;
import hmsice.api.ship.Region;

/** UR I2's hull areas. */
public enum HullArea implements Keyword {
    BOW,
    BOW_INTERMEDIATE_ICEBELT,
    BOW_INTERMEDIATE_LOWER,
    BOW_INTERMEDIATE_BOTTOM,
    MIDBODY_ICEBELT,
    MIDBODY_LOWER,
    MIDBODY_BOTTOM,
    STERN_ICEBELT,
    STERN_LOWER,
    STERN_BOTTOM;

    /** A row for each area, PC1 to PC7. */
    private static final double[][] FACTORS = {
        {1.00, 1.00, 1.00, 1.00, 1.00, 1.00, 1.00},
        {0.90, 0.85, 0.85, 0.80, 0.80, 1.00, 1.00},
        {0.70, 0.65, 0.65, 0.60, 0.55, 0.55, 0.50},
        {0.55, 0.50, 0.45, 0.40, 0.35, 0.30, 0.25},
        {0.70, 0.65, 0.55, 0.55, 0.50, 0.45, 0.45},
        {0.50, 0.45, 0.40, 0.35, 0.30, 0.25, 0.25},
        {0.30, 0.30, 0.25, 0, 0, 0, 0},
        {0.75, 0.70, 0.65, 0.60, 0.50, 0.40, 0.35},
        {0.45, 0.40, 0.35, 0.30, 0.25, 0.25, 0.25},
        {0.35, 0.30, 0.30, 0.25, 0.15, 0, 0}
    };

    /** The area factor AF of a polar class; 0 where no strengthening is asked for. */
    @SuppressWarnings("EnumOrdinal")
    public double factor(IceClass iceClass) {
        return FACTORS[ordinal()][iceClass.ordinal() - IceClass.PC1.ordinal()];
    }

    /** Whether the bow's load applies. PC6 and PC7 carry it on through the intermediate ice belt. */
    public boolean takesBowLoad(IceClass iceClass) {
        return this == BOW
                || (this == BOW_INTERMEDIATE_ICEBELT && (iceClass == IceClass.PC6 || iceClass == IceClass.PC7));
    }

    /** The area that a region of the side is taken to lie in. A quarter may lie in two, and gets the weaker. */
    public static HullArea of(IceClass iceClass, Region region, boolean icebelt) {
        HullArea midbody = icebelt ? MIDBODY_ICEBELT : MIDBODY_LOWER;
        HullArea stern = icebelt ? STERN_ICEBELT : STERN_LOWER;
        return switch (region) {
            case BOW -> BOW;
            case SHOULDER -> icebelt ? BOW_INTERMEDIATE_ICEBELT : BOW_INTERMEDIATE_LOWER;
            case MIDSHIP -> midbody;
            case QUARTER -> midbody.factor(iceClass) < stern.factor(iceClass) ? midbody : stern;
            case STERN -> stern;
        };
    }

    public Text label() {
        return switch (this) {
            case BOW -> new Text("Bow", "首部区");
            case BOW_INTERMEDIATE_ICEBELT -> new Text("Bow intermediate, ice belt", "首部过渡区冰带");
            case BOW_INTERMEDIATE_LOWER -> new Text("Bow intermediate, lower", "首部过渡区下部");
            case BOW_INTERMEDIATE_BOTTOM -> new Text("Bow intermediate, bottom", "首部过渡区底部");
            case MIDBODY_ICEBELT -> new Text("Midbody, ice belt", "船中区冰带");
            case MIDBODY_LOWER -> new Text("Midbody, lower", "船中区下部");
            case MIDBODY_BOTTOM -> new Text("Midbody, bottom", "船中区底部");
            case STERN_ICEBELT -> new Text("Stern, ice belt", "尾部区冰带");
            case STERN_LOWER -> new Text("Stern, lower", "尾部区下部");
            case STERN_BOTTOM -> new Text("Stern, bottom", "尾部区底部");
        };
    }
}
