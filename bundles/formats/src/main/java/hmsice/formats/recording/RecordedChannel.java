package hmsice.formats.recording;

import hmsice.api.samples.Quantity;

/**
 * A channel as its file describes it.
 *
 * @param unit as recorded; empty if the file gives none
 * @param slowness scans of the recording to each sample of this channel; 1 unless the file mixes rates
 */
public record RecordedChannel(String name, String unit, double slowness) {
    RecordedChannel(String name, String unit) {
        this(name, unit, 1);
    }

    /** What {@link Scans} makes of it. A channel with no unit is strain, and so is a wavelength. */
    public Quantity quantity() {
        return Units.conversion(unit, StrainUnit.MICROSTRAIN).quantity();
    }

    /** By the file's unit, else the fallback. NaN where no factor would do: not strain, or a wavelength. */
    public double microstrainFactor(StrainUnit fallback) {
        Units.Conversion conversion = Units.conversion(unit, fallback);
        return conversion.quantity() == Quantity.MICROSTRAIN ? conversion.factor() : Double.NaN;
    }
}
