package hmsice.api.plugin;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A plug-in threw or blocked, and has been cut off. The bundle is given by its symbolic name. */
public record PluginFault(String bundle, String reason) {
    public static PluginFault of(Object plugin, String reason) {
        Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
        return new PluginFault(bundle == null ? plugin.getClass().getName() : bundle.getSymbolicName(), reason);
    }
}
