package hmsice.planning.design;

import hmsice.api.ship.IceClass;
import hmsice.planning.input.Input;
import hmsice.planning.input.Inputs;
import hmsice.rules.design.Girder;
import hmsice.rules.design.HullForm;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Ice shear and moment at every twentieth of the length, and wherever the ship file gives wave values. */
public record GirderLoads(double bowForceMn, List<Section> sections) {
    private static final int STEPS = 20;
    private static final double SAME_PLACE_M = 0.005;

    /** The wave values are NaN where the ship file gives none. */
    public record Section(
            double fromAftM,
            double momentMnm,
            double positiveShearMn,
            double negativeShearMn,
            double waveMomentMnm,
            double waveShearMn) {}

    /** Empty where too little of the hull's form is given. */
    static Optional<GirderLoads> of(Inputs inputs, IceClass iceClass, List<HullForm.Wave> wave) {
        boolean blunt = inputs.has(Input.BOW_LENGTH) || inputs.has(Input.BOW_EXPONENT);
        if (!inputs.has(Input.STEM_ANGLE, Input.WATERPLANE_AREA, blunt ? Input.BREADTH : Input.WATERLINE_ANGLE)) {
            return Optional.empty();
        }
        double lengthM = inputs.number(Input.LENGTH);
        double stemDeg = inputs.number(Input.STEM_ANGLE);
        double bowForm = blunt
                ? Girder.bluntBow(
                        inputs.number(Input.BREADTH),
                        inputs.number(Input.BOW_LENGTH),
                        inputs.number(Input.BOW_EXPONENT),
                        stemDeg)
                : Girder.wedgeBow(inputs.number(Input.WATERLINE_ANGLE), stemDeg);
        Girder girder = Girder.of(
                iceClass,
                inputs.number(Input.DISPLACEMENT),
                lengthM,
                stemDeg,
                inputs.number(Input.WATERPLANE_AREA),
                bowForm);
        Stream<HullForm.Wave> steps = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> new HullForm.Wave(lengthM * step / STEPS, Double.NaN, Double.NaN))
                .filter(step ->
                        wave.stream().noneMatch(given -> Math.abs(given.fromAftM() - step.fromAftM()) < SAME_PLACE_M));
        List<Section> sections = Stream.concat(steps, wave.stream().filter(given -> given.fromAftM() <= lengthM))
                .sorted(Comparator.comparingDouble(HullForm.Wave::fromAftM))
                .map(at -> {
                    double position = at.fromAftM() / lengthM;
                    return new Section(
                            at.fromAftM(),
                            girder.momentMnm(position),
                            girder.positiveShearMn(position),
                            girder.negativeShearMn(position),
                            at.momentMnm(),
                            at.shearMn());
                })
                .toList();
        return Optional.of(new GirderLoads(girder.bowForceMn(), sections));
    }
}
