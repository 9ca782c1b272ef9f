package hmsice.cli;

import hmsice.api.cli.CliCommand;
import hmsice.api.cli.Output;
import hmsice.formats.description.Description;
import java.util.Arrays;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code hms-ice schema}. */
@Component(scope = ServiceScope.PROTOTYPE)
@Command(
        name = "schema",
        description = "Print the JSON Schema of the ship file, for an editor to complete and check it.")
public final class SchemaCommand implements CliCommand {
    /** Its name in a home, as the first line of the example ship file has it. */
    static final String FILE = "ship.schema.json";

    private final BundleContext context;

    @Mixin
    private Output output;

    @Activate
    public SchemaCommand(BundleContext context) {
        this.context = context;
    }

    static String schema(BundleContext context) {
        return Description.join(Arrays.stream(context.getBundles())
                        .map(bundle -> bundle.getEntry(Description.SHIP_SCHEMA.entry()))
                        .filter(Objects::nonNull))
                .toPrettyString();
    }

    @Override
    public boolean usesPlugins() {
        return true;
    }

    @Override
    public Integer call() {
        schema(context).lines().forEach(output::line);
        return 0;
    }
}
