package hmsice.planning.design;

import hmsice.api.Text;
import hmsice.api.ship.IceClass;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.rules.design.BowStation;
import hmsice.rules.design.DesignLoads;
import hmsice.rules.design.HullArea;
import hmsice.rules.design.HullForm;
import hmsice.rules.design.Patch;
import hmsice.rules.design.Plating;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A ship's design loads by IACS UR I2.
 *
 * @param subRegions the load at each station of the bow
 * @param platingBySpacing for the area of {@code platingArea}
 */
public record DesignReport(
        List<Patch> subRegions,
        List<DesignLoads.AreaLoad> areas,
        List<Plate> plating,
        HullArea platingArea,
        List<Plate> platingBySpacing,
        @Nullable GirderLoads girder,
        List<Text> notes) {
    public static final List<Input> INPUTS = List.of(
            Input.CLASS,
            Input.DISPLACEMENT,
            Input.SPACING,
            Input.SPAN,
            Input.YIELD,
            Input.AREA,
            Input.LENGTH,
            Input.BREADTH,
            Input.STEM_ANGLE,
            Input.WATERLINE_ANGLE,
            Input.WATERPLANE_AREA,
            Input.BOW_LENGTH,
            Input.BOW_EXPONENT,
            Input.BOW);

    private static final Text NET = new Text(
            "Plating is net: add the allowance for corrosion and abrasion. Loads include the area factor.",
            "板厚为净厚度：须另加腐蚀与磨损余量。载荷已计入区域系数。");
    private static final Text BOW_LOAD_CARRIED_ON = new Text(
            "The bow's load on the intermediate ice belt of PC6 and PC7 has not been checked against the text of the rules.",
            "PC6、PC7 首部过渡区冰带取首部载荷，此点未经规范原文核对。");
    private static final Text NO_BOW = new Text("The bow's load needs its four sub-regions.", "首部载荷需要四个首部分区的数据。");
    private static final Text FEW_STATIONS = new Text(
            "Fewer than four bow sub-regions are given, so the bow's load may be too low.", "首部分区少于四个，首部载荷可能偏低。");
    private static final Text NO_GIRDER = new Text(
            "Hull-girder loads need the stem angle, the waterplane area, and either the waterline angle or the breadth, bow length and bow shape exponent.",
            "船体梁载荷需要首柱倾角、水线面面积，以及水线角或船宽、首部长度与首部形状指数。");
    private static final Text NEGATIVE_SHEAR = new Text(
            "The distribution of negative shear has not been checked against the text of the rules.",
            "负剪力的分布未经规范原文核对。");

    public record Plate(HullArea area, double spacingM, double transverseMm, double longitudinalMm) {}

    public static DesignReport of(Inputs inputs, List<HullForm.Wave> wave) {
        IceClass iceClass = IceClass.parse(inputs.text(Input.CLASS))
                .filter(IceClass::polar)
                .orElseThrow(
                        () -> inputs.refusal(Input.CLASS, new Text("UR I2 is for PC1 to PC7", "UR I2 仅适用于 PC1 至 PC7")));
        double displacementT = inputs.number(Input.DISPLACEMENT);
        double lengthM = inputs.number(Input.LENGTH);
        List<BowStation> stations = inputs.has(Input.BOW) ? stations(inputs, lengthM) : List.of();
        DesignLoads loads = DesignLoads.of(iceClass, lengthM, displacementT, stations);
        List<DesignLoads.AreaLoad> areas = Arrays.stream(HullArea.values())
                .flatMap(area -> loads.on(area).stream())
                .toList();
        DesignLoads.AreaLoad plotted = inputs.has(Input.AREA)
                ? loads.on(inputs.keyword(Input.AREA, HullArea.class))
                        .orElseThrow(() -> inputs.refusal(Input.BOW, NO_BOW))
                : areas.get(0);
        GirderLoads girder = GirderLoads.of(inputs, iceClass, wave).orElse(null);

        List<Text> notes = new ArrayList<>(List.of(NET));
        if (stations.size() < BowStation.SUB_REGIONS) {
            notes.add(stations.isEmpty() ? NO_BOW : FEW_STATIONS);
        }
        if (!stations.isEmpty() && HullArea.BOW_INTERMEDIATE_ICEBELT.takesBowLoad(iceClass)) {
            notes.add(BOW_LOAD_CARRIED_ON);
        }
        notes.add(girder == null ? NO_GIRDER : NEGATIVE_SHEAR);
        return new DesignReport(
                stations.stream()
                        .map(station -> Patch.at(iceClass, displacementT, lengthM, station))
                        .toList(),
                areas,
                areas.stream()
                        .map(area -> plate(area, inputs.number(Input.SPACING), inputs))
                        .toList(),
                plotted.area(),
                IntStream.rangeClosed(4, 20)
                        .mapToObj(step -> plate(plotted, step / 20.0, inputs))
                        .toList(),
                girder,
                notes);
    }

    private static List<BowStation> stations(Inputs inputs, double lengthM) {
        return inputs.groups(Input.BOW, "12.5:30:40").stream()
                .map(parts -> new BowStation(
                        inputs.number(Input.BOW, parts[0], 0, BowStation.AFTMOST_SHARE * lengthM),
                        inputs.number(Input.BOW, parts[1], BowStation.LEAST_WATERLINE_DEG, BowStation.GREATEST_DEG),
                        inputs.number(Input.BOW, parts[2], BowStation.LEAST_FRAME_DEG, BowStation.GREATEST_DEG)))
                .toList();
    }

    private static Plate plate(DesignLoads.AreaLoad load, double spacingM, Inputs inputs) {
        double yieldMpa = inputs.number(Input.YIELD);
        double pressureMpa = load.factor() > 0 ? load.pressureMpa() : Double.NaN;
        return new Plate(
                load.area(),
                spacingM,
                Plating.transverseMm(pressureMpa, load.heightM(), spacingM, yieldMpa),
                Plating.longitudinalMm(pressureMpa, load.heightM(), spacingM, inputs.number(Input.SPAN), yieldMpa));
    }
}
