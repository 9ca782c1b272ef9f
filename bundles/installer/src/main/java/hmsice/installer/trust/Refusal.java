package hmsice.installer.trust;

import hmsice.api.Text;

/** Why something was not done, in words for whoever asked. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public Refusal(Text reason) {
        super(reason.en());
        this.reason = reason;
    }

    public Refusal(String en, String zh, Object... arguments) {
        this(new Text(en, zh).with(arguments));
    }

    public Text reason() {
        return reason;
    }

    /** The same refusal, naming the file or feature it concerns. */
    public Refusal about(String subject) {
        return new Refusal("%s: %s", "%s：%s", subject, reason);
    }

    public Refusal because(Throwable cause) {
        initCause(cause);
        return this;
    }
}
