package hmsice.base.notations;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Text;
import hmsice.api.ice.Ice;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.Alert;
import hmsice.api.operation.Circumstances;
import hmsice.api.operation.Design;
import hmsice.api.operation.Evidence;
import hmsice.api.operation.NotationStates;
import hmsice.api.operation.NotationStates.Choice;
import hmsice.api.operation.OperatingNotation;
import hmsice.api.plugin.Notation;
import hmsice.api.plugin.PluginGuard;
import hmsice.api.ship.Gauge;
import hmsice.api.ship.Member;
import hmsice.api.ship.Point;
import hmsice.api.ship.Region;
import hmsice.api.ship.Ship;
import hmsice.api.ship.Side;
import hmsice.api.ship.Threshold;
import hmsice.api.voyage.ShipData;
import hmsice.base.Rig;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationBoardTest {
    private final Ship ship = Rig.ship(Rig.bow("A"));
    private final NotationBoard board = new NotationBoard(ship, new PluginGuard(Duration.ofMinutes(1), fault -> {}));
    private final Alert alarm = new Rig(200, Rig.bow("A"))
            .load("A", t -> Rig.impact(t, 2, 1200))
            .runTo(3)
            .only();
    private final Mode first = new Mode("First", true);
    private final Mode second = new Mode("Second", false);

    private static final class Mode implements OperatingNotation {
        final String name;
        final boolean layoutMet;
        Evidence evidence = Evidence.AGAINST;

        Mode(String name, boolean layoutMet) {
            this.name = name;
            this.layoutMet = layoutMet;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public List<Finding> checkLayout(Ship ship) {
            return layoutMet ? List.of() : List.of(new Finding("3", mode()));
        }

        @Override
        public List<Advice> advise(Situation situation) {
            return Stream.of(" 1", " 2", " 3")
                    .map(rank -> Advice.ours(Text.untranslated(name + rank)))
                    .toList();
        }

        @Override
        public Text mode() {
            return Text.untranslated("so");
        }

        @Override
        public Evidence evidenceOfMode(Circumstances circumstances) {
            return evidence;
        }
    }

    private Circumstances at(long second) {
        return new Circumstances(Design.of(ship), ShipData.NONE, Instant.ofEpochSecond(second), Ice.UNKNOWN);
    }

    private NotationStates update(long atS, Map<String, Choice> choices) {
        return board.update(List.of(new BaseNotation(), second, first), choices, at(atS));
    }

    private List<String> advice(long atS, Map<String, Choice> choices) {
        update(atS, choices);
        return board.advise(List.of(alarm), at(atS)).get(alarm.id()).stream()
                .map(each -> each.text().en())
                .toList();
    }

    @Test
    void theStringNamesOnlyNotationsWhoseLayoutIsMet() {
        assertThat(update(0, Map.of()).inForce()).isEqualTo("HMS-ICE (First)");
        assertThat(board.update(List.of(second), Map.of(), at(1)).inForce()).isEqualTo("HMS-ICE");
    }

    @Test
    void theOfficerGetsAtMostTwoPiecesAndTheCrewsChoiceComesFirst() {
        assertThat(advice(0, Map.of())).isEmpty();
        first.evidence = Evidence.FOR;
        assertThat(advice(1, Map.of())).containsExactly("First 1", "First 2");
        assertThat(advice(2, Map.of("Second", Choice.ON))).containsExactly("Second 1", "First 1");
        assertThat(advice(3, Map.of("First", Choice.OFF))).isEmpty();
    }

    @Test
    void withNoDataAdviceIsConditionalAndGivesWayToAKnownMode() {
        first.evidence = Evidence.NONE;
        assertThat(advice(0, Map.of())).containsExactly("If so: First 1");
        assertThat(advice(1, Map.of("Second", Choice.ON))).containsExactly("Second 1", "Second 2");
    }

    @Test
    void aModeOutlastsItsEvidenceByAMinuteAndItsAdviceStaysWithTheAlert() {
        first.evidence = Evidence.FOR;
        assertThat(advice(0, Map.of())).isNotEmpty();
        first.evidence = Evidence.AGAINST;
        assertThat(update(59, Map.of()).inEffect("First")).isTrue();
        assertThat(update(61, Map.of()).inEffect("First")).isFalse();
        assertThat(advice(62, Map.of())).containsExactly("First 1", "First 2");
    }

    @ParameterizedTest
    @CsvSource({
        "FRAME, UNIAXIAL, 6.0, ''",
        "FRAME, UNIAXIAL, 10.5, ''",
        "FRAME, UNIAXIAL, 5.99, 2.4.2",
        "FRAME, SHEAR, 10.51, 2.4.2",
        "HULL_GIRDER, UNIAXIAL, 8, 2.4.2",
        "PLATE, ROSETTE_60, 8, ''",
        "PLATE, UNIAXIAL, 8, 2.5.6"
    })
    void theBaseNeedsAPointInTheIceBeltAndRosettesOnPlating(Member member, Gauge gauge, double zM, String clause) {
        Point point = new Point(
                "A", member, gauge, List.of("A"), Region.BOW, Side.PORT, 150, zM, Threshold.byDesigner(100), null);
        assertThat(new BaseNotation()
                        .checkLayout(Rig.ship(point)).stream()
                                .map(Notation.Finding::clause)
                                .collect(Collectors.joining()))
                .isEqualTo(clause);
    }
}
