package hmsice.api.ice;

import hmsice.api.bus.Bus;
import java.time.InstantSource;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows the ice on the bus. Any thread may ask. */
public final class IceFeed implements AutoCloseable {
    private final InstantSource clock;
    private final Bus.Subscription subscription;
    private volatile @Nullable IceState latest;

    public IceFeed(Bus bus, InstantSource clock) {
        this.clock = clock;
        this.subscription = bus.subscribe(IceState.TOPIC, state -> latest = state);
    }

    /** {@link Ice#UNKNOWN} when nothing is published, the publisher has stopped, or the chart is out of date. */
    public Ice here() {
        return state().map(IceState::here)
                .filter(report -> !report.outdated())
                .map(IceReport::ice)
                .orElse(Ice.UNKNOWN);
    }

    /** Empty when it is not known. */
    public List<IceState.Stretch> ahead() {
        return state().filter(state -> !state.aheadOutdated())
                .map(IceState::ahead)
                .orElse(List.of());
    }

    /** With source and age; empty once the publisher has stopped. */
    public Optional<IceState> state() {
        return Optional.ofNullable(latest).filter(state -> state.isFresh(clock.instant()));
    }

    @Override
    public void close() {
        subscription.close();
    }
}
