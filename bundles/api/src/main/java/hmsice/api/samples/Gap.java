package hmsice.api.samples;

import java.time.Instant;

/** Scans of one instrument that were never monitored. It is journalled as kind {@code gap}. */
public record Gap(String instrument, Instant from, Instant to, long scans, int channels, String reason) {
    public long samples() {
        return scans * channels;
    }
}
