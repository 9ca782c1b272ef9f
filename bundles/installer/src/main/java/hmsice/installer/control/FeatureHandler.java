package hmsice.installer.control;

import hmsice.api.Json;
import hmsice.api.platform.Control;
import hmsice.installer.manage.FeatureManager;
import hmsice.installer.manage.Order;
import java.io.IOException;

/** Answers {@link FeatureCommand}. */
public record FeatureHandler(FeatureManager manager) implements Control.Handler {
    static final String NAME = "feature";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Order.Outcome answer(byte[] requestJson) throws IOException {
        return manager.submit(Json.read(requestJson, Order.class));
    }
}
