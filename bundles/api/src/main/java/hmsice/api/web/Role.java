package hmsice.api.web;

import hmsice.api.Keyword;

/** Who may do what, least first. Each role includes those before it. */
public enum Role implements Keyword {
    BRIDGE,
    TECHNICIAN,
    OWNER
}
