package hmsice.icechart;

import hmsice.api.ice.IceChart;
import hmsice.icechart.sigrid.ChartFiles;
import hmsice.icechart.sigrid.SigridChart;
import java.io.IOException;
import java.nio.file.Path;
import org.osgi.service.component.annotations.Component;

/** Reads charts for any bundle, with or without a running home. */
@Component
public final class ChartReader implements IceChart.Reader {
    @Override
    public IceChart read(Path path) throws IOException {
        return new SigridChart(ChartFiles.read(path));
    }
}
