package hmsice.drivers.fbg;

import hmsice.api.driver.Compensation;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.ship.Settings;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.ArrayList;
import java.util.List;

/** One interrogator: set up on its command port, then read from its peak stream. */
final class Hyperion implements Instrument {
    private static final int FASTEST_HZ = 100_000;

    private final String host;
    private final int port;
    private final int streamPort;
    private final double wantedHz;
    private final int scanSpeedHz;
    private final List<Grating> gratings = new ArrayList<>();
    private final Compensation compensation;

    private record Setup(String serialNumber, int speedHz, int divider) {}

    Hyperion(Settings settings) {
        host = settings.text("host");
        port = settings.integer("port", 1, 65_535, 51_971);
        streamPort = settings.integer("stream_port", 1, 65_535, 51_972);
        wantedHz = settings.number("rate_hz", 1, FASTEST_HZ, 250);
        scanSpeedHz = settings.integer("scan_speed_hz", 1, FASTEST_HZ, 0);
        List<Compensation.Input> inputs = new ArrayList<>();
        for (Settings section : settings.sections("channels")) {
            Grating grating = Grating.read(section);
            gratings.stream()
                    .filter(grating::overlaps)
                    .findFirst()
                    .ifPresent(other -> section.problem(
                            "wavelength_nm",
                            "its window overlaps that of " + other.channel().name()
                                    + " on the same fibre; narrow window_nm"));
            gratings.add(grating);
            inputs.add(new Compensation.Input(grating.channel(), grating.gaugeFactor(), section));
        }
        compensation = new Compensation(inputs);
    }

    @Override
    public List<Channel> channels() {
        return gratings.stream().map(Grating::channel).toList();
    }

    @Override
    public List<Sensor> sensors() {
        return gratings.stream()
                .map(grating -> Sensor.grating(grating.minNm(), grating.maxNm()))
                .toList();
    }

    @Override
    public void acquire(Link link) throws IOException, InterruptedException {
        Setup setup = setUp(new HyperionPort(link.connect(host, port)));
        HyperionPort stream = new HyperionPort(link.connect(host, streamPort));
        link.online("Luna HYPERION", setup.serialNumber(), (double) setup.speedHz() / setup.divider(), 1);

        ScanCounter counter = new ScanCounter(setup.divider());
        List<PeakFinder> finders = gratings.stream().map(PeakFinder::new).toList();
        double[] wavelengthsNm = new double[gratings.size()];
        double[] values = new double[gratings.size()];
        while (true) {
            HyperionPort.Answer scan = stream.read();
            if (!scan.success()) {
                throw new ProtocolException("the peak stream is garbled or reports an error: " + scan.message());
            }
            Peaks peaks = new Peaks(scan.content());
            for (int i = 0; i < values.length; i++) {
                wavelengthsNm[i] = finders.get(i).find(peaks);
                values[i] = gratings.get(i).value(wavelengthsNm[i]);
            }
            compensation.apply(values);
            link.scan(counter.next(peaks.scanNumber()), values, wavelengthsNm);
        }
    }

    private Setup setUp(HyperionPort commands) throws IOException {
        if (commands.number("#IsReady") == 0) {
            throw new IOException("the interrogator is still starting");
        }
        String serialNumber = commands.text("#GetSerialNumber");
        int fibres = commands.number("#GetDutChannelCount");
        for (Grating grating : gratings) {
            if (grating.fibre() > fibres) {
                throw new IOException("%s is set to fibre %d, but this interrogator has %d"
                        .formatted(grating.channel().name(), grating.fibre(), fibres));
            }
        }
        int speedHz = commands.number("#GetLaserScanSpeed");
        if (scanSpeedHz != 0 && scanSpeedHz != speedHz) {
            commands.run("#SetLaserScanSpeed", Integer.toString(scanSpeedHz));
            speedHz = commands.number("#GetLaserScanSpeed");
        }
        if (speedHz < 1 || speedHz > FASTEST_HZ) {
            throw new ProtocolException("garbled data: a scan speed of " + speedHz + " Hz");
        }
        // Rounded down, so that the rate is at least the one asked for.
        int divider = (int) Math.max(1, speedHz / wantedHz);
        commands.run("#SetPeakDataStreamingDivider", Integer.toString(divider));
        // The vendor's newer client streams without this, so a refusal is no fault; silence would be.
        commands.ask("#EnablePeakDataStreaming", "");
        return new Setup(serialNumber, speedHz, divider);
    }
}
