package hmsice.installer.container;

import hmsice.installer.trust.FeatureFile;
import hmsice.installer.trust.Refusal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarInputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.FindHook;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Felix, as the installer uses it. */
public final class Container implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Container.class);
    private static final String START_LIMIT_PROPERTY = "hmsice.feature.start.limit.s";
    private static final long USUAL_START_LIMIT_S = 20;
    private static final Pattern API_NEED = Pattern.compile("package=(hmsice[\\w.]*)\\)\\(version>=([\\d.]+)\\)");

    private final BundleContext context;
    private final ServiceComponentRuntime scr;
    private final ServiceGate gate;
    private final ServiceRegistration<?> hooks;
    private final Map<String, Thread> abandoned = new ConcurrentHashMap<>();

    public Container(BundleContext context, ServiceComponentRuntime scr) {
        this.context = context;
        this.scr = scr;
        gate = new ServiceGate(context);
        hooks = context.registerService(
                new String[] {EventListenerHook.class.getName(), FindHook.class.getName()}, gate, null);
    }

    /** Installs and resolves a feature beside whatever runs. None of its code runs yet. */
    public Deployment install(FeatureFile feature) throws Refusal {
        String id = feature.descriptor().id();
        Deployment deployment = new Deployment(id, this);
        try {
            List<Bundle> bundles = new ArrayList<>();
            for (byte[] jar : feature.bundles().values()) {
                requirePlugin(id, jar);
                Bundle bundle =
                        context.installBundle("feature:" + id + "/" + UUID.randomUUID(), new ByteArrayInputStream(jar));
                deployment.add(bundle);
                bundles.add(bundle);
            }
            if (!wiring().resolveBundles(bundles)) {
                throw unresolved(bundles);
            }
            return deployment;
        } catch (BundleException | IOException e) {
            deployment.discard();
            throw new Refusal("it cannot be loaded: %s", "无法加载：%s", String.valueOf(e.getMessage())).because(e);
        } catch (Refusal e) {
            deployment.discard();
            throw e;
        }
    }

    /** Whether an id names a bundle of the base, such as {@code store}. */
    public boolean isPlatform(String id) {
        return named("hmsice." + id).anyMatch(bundle -> gate.ownerOf(bundle).isEmpty());
    }

    /** Whether a feature's code still holds a thread that was given up on. */
    public boolean isStuck(String id) {
        abandoned.values().removeIf(thread -> !thread.isAlive());
        return abandoned.containsKey(id);
    }

    /** Plug-ins that an offline command loaded into this process would run twice, and with no licence. */
    public void unloadOfflinePlugins() {
        for (Bundle bundle : context.getBundles()) {
            try {
                if (bundle.getLocation().matches(".*/lib/plugins/[^/]+")) {
                    bundle.uninstall();
                }
            } catch (BundleException e) {
                LOG.warn("Could not unload {}", bundle, e);
            }
        }
    }

    @Override
    public void close() {
        hooks.unregister();
    }

    BundleContext context() {
        return context;
    }

    ServiceComponentRuntime scr() {
        return scr;
    }

    ServiceGate gate() {
        return gate;
    }

    Duration startLimit() {
        String set = context.getProperty(START_LIMIT_PROPERTY);
        return Duration.ofSeconds(
                set != null && set.matches("[1-9]\\d{0,3}") ? Long.parseLong(set) : USUAL_START_LIMIT_S);
    }

    void abandon(String id, Thread thread) {
        thread.interrupt();
        abandoned.put(id, thread);
    }

    /** A bundle that others could wire to would have to restart them when it leaves. */
    private void requirePlugin(String id, byte[] jar) throws IOException, Refusal {
        Manifest manifest;
        try (JarInputStream in = new JarInputStream(new ByteArrayInputStream(jar), false)) {
            manifest = in.getManifest();
        }
        Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
        String name = headers.getValue(Constants.BUNDLE_SYMBOLICNAME);
        if (name == null) {
            throw new Refusal("it holds a jar that is not an OSGi bundle", "其中的 jar 不是 OSGi 模块");
        }
        if (headers.getValue(Constants.EXPORT_PACKAGE) != null || headers.getValue(Constants.FRAGMENT_HOST) != null) {
            throw new Refusal(
                    "%s exports packages or is a fragment, which a plug-in may not", "%s 导出了包或属于片段，插件不允许如此", name);
        }
        if (named(name.replaceAll(";.*", "").strip())
                .anyMatch(other -> !gate.ownerOf(other).map(Deployment::id).equals(Optional.of(id)))) {
            throw new Refusal("%s belongs to the base or to another feature", "%s 属于基础系统或其他功能", name);
        }
    }

    private Stream<Bundle> named(String symbolicName) {
        return Arrays.stream(context.getBundles()).filter(bundle -> symbolicName.equals(bundle.getSymbolicName()));
    }

    private Refusal unresolved(List<Bundle> bundles) {
        String needs = bundles.stream()
                .flatMap(bundle -> bundle.adapt(BundleRevision.class).getRequirements(null).stream())
                .filter(this::isUnmet)
                .map(need -> need.getDirectives().get(PackageNamespace.REQUIREMENT_FILTER_DIRECTIVE))
                .collect(Collectors.joining(" "));
        Matcher api = API_NEED.matcher(needs);
        return api.find()
                ? new Refusal(
                        "built for another API version (%s %s); ask the vendor for one built for HMS-ICE %s",
                        "为其他 API 版本构建（%s %s）；请向供应商索取适用于 HMS-ICE %s 的文件",
                        api.group(1),
                        api.group(2),
                        context.getBundle().getVersion())
                : new Refusal("it needs what this system lacks: %s", "本系统缺少其所需内容：%s", needs);
    }

    private boolean isUnmet(Requirement need) {
        return !need.getDirectives().containsKey(PackageNamespace.REQUIREMENT_RESOLUTION_DIRECTIVE)
                && wiring().findProviders(need).isEmpty();
    }

    private FrameworkWiring wiring() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION).adapt(FrameworkWiring.class);
    }
}
