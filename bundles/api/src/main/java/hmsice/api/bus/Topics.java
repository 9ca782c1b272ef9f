package hmsice.api.bus;

import hmsice.api.driver.InstrumentStatus;
import hmsice.api.journal.JournalEntry;
import hmsice.api.monitor.Alert;
import hmsice.api.monitor.Alerts;
import hmsice.api.monitor.ChannelStates;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.HullState;
import hmsice.api.monitor.Passage;
import hmsice.api.plugin.Features;
import hmsice.api.plugin.PluginFault;
import hmsice.api.samples.Gap;
import hmsice.api.samples.SampleBlock;
import hmsice.api.samples.SampleCodec;

/** The platform's topics. docs/bus.md describes their payloads. */
public final class Topics {
    /** Per instrument: readings as the driver gave them. */
    public static final Topic<SampleBlock> SAMPLES =
            new Topic<>(Topic.STREAM + "samples", new DecodedOnce<>(new SampleCodec(), 16));
    /** Per instrument, during a passage: signed stress in MPa, one channel a point, NaN where unknown. */
    public static final Topic<SampleBlock> STRESS =
            new Topic<>(Topic.STREAM + "stress", new DecodedOnce<>(new SampleCodec(), 16));

    /** Per instrument. */
    public static final Topic<InstrumentStatus> INSTRUMENT = Topic.state("instrument", InstrumentStatus.class);

    public static final Topic<Passage> PASSAGE = Topic.state("passage", Passage.class);
    public static final Topic<HullState> HULL =
            new Topic<>(Topic.STATE + "hull", new DecodedOnce<>(new Topic.JsonCodec<>(HullState.class), 1));
    public static final Topic<ChannelStates> CHANNELS = Topic.state("channels", ChannelStates.class);
    public static final Topic<Alerts> ALERTS = Topic.state("alerts", Alerts.class);
    public static final Topic<Features> FEATURES = Topic.state("features", Features.class);

    public static final Topic<BusState> BUS = Topic.state("bus", BusState.class);
    public static final Topic<NodeStates> NODES = Topic.state("nodes", NodeStates.class);

    /** Asks the base for an alert. */
    public static final Topic<Condition> CONDITION = Topic.event("condition", Condition.class);

    /** Everything sent on these three is journalled. */
    public static final Topic<Alert> ALERT_CHANGED = Topic.event("alert", Alert.class);

    public static final Topic<Gap> GAP = Topic.event("gap", Gap.class);
    public static final Topic<JournalEntry> JOURNAL = Topic.event("journal", JournalEntry.class);

    public static final Topic<PluginFault> PLUGIN_FAULT = Topic.event("plugin-fault", PluginFault.class);

    private Topics() {}
}
