package hmsice.bridge.accounts;

import hmsice.api.Keyword;
import hmsice.api.web.Role;

/** Who is behind a request. */
public record Caller(String who, Role role, Via via) {
    public enum Via implements Keyword {
        /** Signed in with a password, for a limited time. */
        LOGIN,
        /** A paired bridge display. */
        DISPLAY,
        /** Someone at the machine that runs the demo. */
        VISITOR
    }

    public boolean has(Role needed) {
        return role.compareTo(needed) >= 0;
    }
}
