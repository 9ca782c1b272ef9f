package hmsice.api.web;

import hmsice.api.Keyword;
import hmsice.api.Text;

/**
 * A piece of display.
 *
 * @param script a resource of the bundle, such as {@code web/panel.js}, that exports {@code mount}
 * @param group where in the menu a page stands
 */
public record Panel(String id, Slot slot, Text title, Role role, String script, Group group) {
    /** In the watch's group if the bridge may see it, and else in the service group. */
    public Panel(String id, Slot slot, Text title, Role role, String script) {
        this(id, slot, title, role, script, role == Role.BRIDGE ? Group.WATCH : Group.SERVICE);
    }

    public Panel in(Group other) {
        return new Panel(id, slot, title, role, script, other);
    }

    public enum Group implements Keyword {
        WATCH,
        NOTATIONS,
        RECORD,
        SERVICE
    }

    public enum Slot implements Keyword {
        /** A line under the top bar of the main screen. */
        STRIP,
        /** A card on the main screen. */
        CARD,
        /** A screen of its own, in the menu. */
        PAGE
    }
}
