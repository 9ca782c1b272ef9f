package hmsice.campaign;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.Json;
import hmsice.api.archive.Archive;
import hmsice.api.cli.Output;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ten times the usual ship, in ice. Its memory is read each minute, and must level off. */
record SoakTrial(int minutes) implements Trial {
    private static final Pattern HEAP_AFTER_GC = Pattern.compile("(?s).*Pause Full [^\\n]*->(\\d+)M");
    private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s+(\\d+) kB");
    /** From the middle third of the run to the last; the first is for warming up. */
    private static final double FLAT_WITHIN = 0.1;

    @Override
    public int channels() {
        return 10 * USUAL_CHANNELS;
    }

    @Override
    public void run(Vessel vessel) throws IOException, InterruptedException {
        Path collections = vessel.folder.resolve("gc.log");
        vessel.product.addJavaOption("-Xlog:gc:file=" + collections + "::filecount=0");
        vessel.setOut();
        vessel.enterIce();
        long pid = vessel.product.process().pid();
        List<Double> heapMb = new ArrayList<>();
        List<Double> residentMb = new ArrayList<>();
        double fromS = vessel.nowS();
        for (int minute = 1; minute <= minutes; minute++) {
            Shell.sleep(fromS + 60.0 * minute - vessel.nowS());
            residentMb.add(number(RESIDENT, Path.of("/proc/" + pid + "/status")) / 1024);
            Shell.run(Path.of(System.getProperty("java.home"), "bin/jcmd"), pid, "GC.run");
            heapMb.add(number(HEAP_AFTER_GC, collections));
        }
        try (InputStream status = vessel.client().get("/api/status")) {
            JsonNode counts = Json.read(status.readAllBytes(), JsonNode.class);
            vessel.findings.note(counts.path("samples") + " samples, " + counts.path("lost_samples") + " lost");
        }
        vessel.finish();
        vessel.findings.require(vessel.journal.of(Archive.NOT_STORED).isEmpty(), "some samples were not stored");
        judge("heap after a full collection", heapMb, vessel.findings);
        judge("resident memory", residentMb, vessel.findings);
    }

    private static double number(Pattern pattern, Path file) throws IOException {
        Matcher found = pattern.matcher(Files.readString(file));
        if (!found.find()) {
            throw new IOException(file + " has nothing like " + pattern);
        }
        return Double.parseDouble(found.group(1));
    }

    private void judge(String what, List<Double> megabytes, Findings findings) {
        double middle = Findings.quantile(megabytes.subList(minutes / 3, 2 * minutes / 3), 0.5);
        double last = Findings.quantile(megabytes.subList(2 * minutes / 3, minutes), 0.5);
        findings.note(what + ", MB each minute: "
                + megabytes.stream().map(each -> Output.number(each, 0)).collect(Collectors.joining(" ")));
        findings.require(!(last > middle * (1 + FLAT_WITHIN)), what + " is not flat");
    }
}
