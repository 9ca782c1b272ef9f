package hmsice.bridge;

import hmsice.api.Text;
import hmsice.api.web.Reply;

/** Ends a request with a status and a reason for the user. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Reply reply;

    public Refusal(int status, Text reason) {
        super(reason.en(), null, false, false);
        this.reply = Reply.refusal(status, reason);
    }

    public Reply reply() {
        return reply;
    }
}
