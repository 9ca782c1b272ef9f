package hmsice.planning.input;

import hmsice.api.Text;

/** Why a calculation cannot be made with its inputs, in both languages. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public Refusal(Text reason) {
        super(reason.en());
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }
}
