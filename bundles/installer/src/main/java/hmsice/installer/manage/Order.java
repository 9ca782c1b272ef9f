package hmsice.installer.manage;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.web.Role;

/**
 * A change that someone asks for.
 *
 * @param subject a feature's id, or the name of the file that is the content
 * @param version to update to; empty for the newest on board
 */
public record Order(Action action, String subject, String version, byte[] content, String who, Role role) {
    public enum Action implements Keyword {
        LIST,
        INSTALL,
        UPDATE,
        ENABLE,
        DISABLE,
        REMOVE,
        ROLLBACK,
        LICENCE,
        TRUST
    }

    /** What came of it, and how things stand afterwards. */
    public record Outcome(boolean done, Text message, Overview overview) {}
}
