package hmsice.icechart;

import hmsice.api.BadInputException;
import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.ice.IceChart;
import hmsice.api.ice.IceFeature;
import hmsice.api.ice.Stage;
import hmsice.api.journal.JournalEntry;
import hmsice.api.web.Reply;
import hmsice.api.web.Request;
import hmsice.api.web.Role;
import hmsice.api.web.Route;
import hmsice.icechart.sigrid.ChartFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api/ice}. */
record IceRoutes(
        Lookout lookout,
        ChartShelf shelf,
        CrewEntries crew,
        ExecutorService loader,
        InstantSource clock,
        Consumer<JournalEntry> journal) {
    private static final int MOST_UPLOAD_BYTES = 64 << 20;
    /** Less than the bridge allows a handler. */
    private static final long LOAD_WAIT_S = 7;

    private static final Pattern UPLOADED = Pattern.compile("([^/]+):(\\d{1,9})");

    record Term(Keyword key, Text label, double thinnestM, double thickestM) {}

    record Overview(
            ChartShelf.@Nullable Adoption chart,
            boolean outdated,
            ChartShelf.@Nullable Refusal refusal,
            CrewEntries.@Nullable Observation observation,
            long observationMinutes,
            List<Term> stages,
            List<Term> features) {}

    List<Route> all() {
        return List.of(
                Route.get("/api/ice", Role.BRIDGE, request -> overview()),
                new Route("POST", "/api/ice/chart", Role.BRIDGE, MOST_UPLOAD_BYTES, this::upload),
                Route.post("/api/ice/observation", Role.BRIDGE, this::observe),
                Route.post("/api/ice/observation/withdraw", Role.BRIDGE, this::withdraw),
                Route.post("/api/ice/temperatures", Role.BRIDGE, this::temperatures));
    }

    private Reply overview() {
        Optional<IceChart> chart = shelf.chart();
        return Reply.json(new Overview(
                chart.map(ChartShelf.Adoption::of).orElse(null),
                chart.filter(each -> lookout.outdated(each, clock.instant())).isPresent(),
                shelf.refusal().orElse(null),
                crew.observation().orElse(null),
                lookout.settings().observationLife().toMinutes(),
                Arrays.stream(Stage.values())
                        .map(stage -> new Term(stage, stage.label(), stage.thinnestM(), stage.thickestM()))
                        .toList(),
                Arrays.stream(IceFeature.values())
                        .map(feature -> new Term(feature, feature.label(), Double.NaN, Double.NaN))
                        .toList()));
    }

    private Reply observe(Request request) {
        Sighting sighting = request.json(Sighting.class);
        Duration life = sighting.life(lookout.settings().observationLife());
        return noted("ice-observed", request, crew.observe(sighting.ice(), life, request.who()));
    }

    private Reply withdraw(Request request) {
        crew.withdraw();
        return noted("ice-observation-withdrawn", request, Map.of());
    }

    private Reply temperatures(Request request) {
        CrewEntries.Temperatures entered = request.json(CrewEntries.Temperatures.class);
        return noted(
                "temperatures-entered",
                request,
                crew.read(entered, lookout.settings().observationLife()));
    }

    private Reply noted(String kind, Request request, Object data) {
        journal.accept(JournalEntry.of(clock.instant(), kind, request.who(), data));
        return overview();
    }

    private Reply upload(Request request) {
        byte[] body = request.body();
        Optional<String> listing = request.parameter("files");
        String who = request.who();
        Future<IceChart> loading =
                loader.submit(() -> shelf.take(listing.isPresent() ? loose(listing.get(), body) : zipped(body), who));
        try {
            loading.get(LOAD_WAIT_S, TimeUnit.SECONDS);
            return overview();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof BadInputException refused) {
                throw refused;
            }
            return Reply.refusal(
                    500, new Text("The chart could not be kept: %s", "无法保存冰图：%s").with(String.valueOf(e.getCause())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return stillLoading();
        } catch (TimeoutException e) {
            return stillLoading();
        }
    }

    private static Reply stillLoading() {
        return Reply.refusal(
                503,
                new Text(
                        "The chart is still being read. Look shortly to see whether it is in use.",
                        "冰图仍在读取，请稍后查看是否已启用。"));
    }

    /** The body is the files one after another, as listed in the form {@code a.shp:1200/a.dbf:310}. */
    static ChartFiles loose(String listing, byte[] body) throws IOException {
        Map<String, ChartFiles.Opener> files = new TreeMap<>();
        int offset = 0;
        for (String item : listing.split("/", -1)) {
            Matcher file = UPLOADED.matcher(item);
            int start = offset;
            int size = file.matches() ? Integer.parseInt(file.group(2)) : -1;
            if (size < 0 || size > body.length - start) {
                throw new BadInputException("files must list NAME:BYTES for each file in the body, joined by /");
            }
            files.put(file.group(1), () -> new ByteArrayInputStream(body, start, size));
            offset += size;
        }
        return ChartFiles.choose("The upload", files);
    }

    private static ChartFiles zipped(byte[] body) throws IOException {
        Path zip = Files.createTempFile("hms-ice-chart", ".zip");
        try {
            return ChartFiles.unzip(Files.write(zip, body), "The upload");
        } finally {
            Files.delete(zip);
        }
    }
}
