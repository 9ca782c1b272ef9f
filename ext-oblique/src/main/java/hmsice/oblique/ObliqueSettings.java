package hmsice.oblique;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.ice.IceFeature;
import hmsice.api.operation.Design;
import hmsice.api.operation.Points;
import hmsice.api.ship.Settings;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import java.util.List;
import java.util.Optional;

/**
 * {@code features: ext-oblique:} in the ship file.
 *
 * @param workingSides both, unless the ship is built to break ice with one
 * @param thinIceM the thickest ice to break obliquely; the guide gives no figure, so half the design ice by default
 */
record ObliqueSettings(List<Side> workingSides, double thinIceM) {
    private enum WorkingSide implements Keyword {
        EITHER,
        PORT,
        STARBOARD
    }

    static ObliqueSettings of(Ship ship) {
        Settings section = ship.section("features").section("ext-oblique");
        List<Side> sides =
                switch (section.keyword("working_side", WorkingSide.EITHER)) {
                    case EITHER -> Points.BOTH_SIDES;
                    case PORT -> List.of(Side.PORT);
                    case STARBOARD -> List.of(Side.STARBOARD);
                };
        double thinIceM = section.number(
                "thin_ice_m", 0.05, 10, Design.ofWhatIsRight(ship).iceM() / 2);
        section.verify();
        return new ObliqueSettings(sides, thinIceM);
    }

    /** Why oblique icebreaking must stop (3.6.3(1)), if it must. */
    Optional<Text> tooHeavy(Ice ice) {
        if (ice.has(IceFeature.RIDGES)) {
            return Optional.of(new Text("the ice is ridged", "冰区有冰脊"));
        }
        return ice.thicknessM() > thinIceM
                ? Optional.of(new Text("the ice may be thicker than %.2f m", "冰厚可能超过 %.2f m").with(thinIceM))
                : Optional.empty();
    }
}
