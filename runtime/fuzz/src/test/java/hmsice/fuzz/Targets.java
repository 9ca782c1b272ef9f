package hmsice.fuzz;

import hmsice.acquisition.CalibrationTargets;
import hmsice.acquisition.NodeTargets;
import hmsice.api.BadInputException;
import hmsice.api.Spelling;
import hmsice.base.forecast.ForecastTargets;
import hmsice.bridge.accounts.AccountTargets;
import hmsice.bridge.live.TrendTargets;
import hmsice.bridge.server.ServerTargets;
import hmsice.bus.BrokerTargets;
import hmsice.icechart.CrewTargets;
import hmsice.icechart.UploadTargets;
import hmsice.installer.control.InstallerTargets;
import hmsice.planning.PlanningTargets;
import hmsice.polaris.PolarisTargets;
import hmsice.simulator.OrderTargets;
import hmsice.simulator.chart.ChartTargets;
import hmsice.store.StoreTargets;
import hmsice.survey.log.LogTargets;
import java.util.List;
import java.util.stream.Stream;

/** Every target. One that needs a package's own classes lives in that package. */
final class Targets {
    private Targets() {}

    static List<Target> all() {
        return Stream.of(
                        RecordingTargets.all(),
                        ShipTargets.all(),
                        DriverTargets.all(),
                        NmeaTargets.all(),
                        MonitorTargets.all(),
                        StateTargets.all(),
                        CalibrationTargets.all(),
                        NodeTargets.all(),
                        BrokerTargets.all(),
                        ForecastTargets.all(),
                        StoreTargets.all(),
                        LogTargets.all(),
                        ChartTargets.all(),
                        UploadTargets.all(),
                        CrewTargets.all(),
                        PolarisTargets.all(),
                        PlanningTargets.all(),
                        InstallerTargets.all(),
                        AccountTargets.all(),
                        TrendTargets.all(),
                        ServerTargets.all(),
                        OrderTargets.all())
                .flatMap(List::stream)
                .toList();
    }

    static Target named(String name) {
        return all().stream()
                .filter(target -> target.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no target '" + name + "'; "
                        + Spelling.hint(name, all().stream().map(Target::name).toList())));
    }
}
