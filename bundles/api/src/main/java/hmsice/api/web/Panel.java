package hmsice.api.web;

import hmsice.api.Keyword;
import hmsice.api.Text;

/**
 * A piece of display.
 *
 * @param script a resource of the bundle, such as {@code web/panel.js}, that exports {@code mount}
 */
public record Panel(String id, Slot slot, Text title, Role role, String script) {
    public enum Slot implements Keyword {
        /** A line under the top bar of the main screen. */
        STRIP,
        /** A card on the main screen. */
        CARD,
        /** A screen of its own, in the menu. */
        PAGE
    }
}
