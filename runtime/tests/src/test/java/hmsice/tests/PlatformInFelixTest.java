package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.tests.support.InFelix;
import java.util.Arrays;
import java.util.List;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

public class PlatformInFelixTest extends InFelix {
    @Test
    public void everyBundleStartsAndOnlyTheApiAndLibrariesExportPackages() {
        assertThat(command("--version")).isZero();
        List<Bundle> ours = Arrays.stream(context.getBundles())
                .filter(bundle -> String.valueOf(bundle.getSymbolicName()).startsWith("hmsice."))
                .toList();
        assertThat(ours).hasSizeGreaterThan(5).allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
        assertThat(ours)
                .extracting(Bundle::getSymbolicName)
                .as("a bnd.bnd must name its bundle")
                .doesNotContain("hmsice.hms-ice");
        assertThat(ours)
                .filteredOn(bundle -> bundle.getHeaders().get(Constants.EXPORT_PACKAGE) != null)
                .extracting(Bundle::getSymbolicName)
                .isSubsetOf("hmsice.api", "hmsice.rules", "hmsice.statistics", "hmsice.formats");
    }
}
