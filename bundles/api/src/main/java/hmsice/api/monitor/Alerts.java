package hmsice.api.monitor;

import java.util.List;

/** The standing alerts, most urgent first. */
public record Alerts(List<Alert> alerts) {}
