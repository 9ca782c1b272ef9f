package hmsice.bus;

import hmsice.api.bus.Topic;

/** A message as MQTT carries it. */
record Envelope(String topic, byte[] payload) {
    /** Counted on top of the payload, so that tiny messages cannot pile up without bound. */
    private static final int OVERHEAD_BYTES = 256;

    boolean isState() {
        return topic.startsWith(Topic.STATE);
    }

    boolean isStream() {
        return topic.startsWith(Topic.STREAM);
    }

    int weightBytes() {
        return payload.length + OVERHEAD_BYTES;
    }
}
