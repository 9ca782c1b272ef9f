package hmsice.acquisition;

import hmsice.api.Text;

/** A step of a calibration that cannot be taken now, with the reason for the technician. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    Refusal(Text reason) {
        super(reason.en());
        this.reason = reason;
    }

    Text reason() {
        return reason;
    }
}
