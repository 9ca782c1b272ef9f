package hmsice.survey.report;

import hmsice.api.Json;
import hmsice.api.Text;
import hmsice.api.archive.Archive;
import hmsice.api.ice.IceReport;
import hmsice.api.journal.JournalEntry;
import hmsice.api.samples.Gap;
import hmsice.api.voyage.TrackPoint;
import hmsice.survey.Formats;
import hmsice.survey.history.Entries;
import hmsice.survey.history.PastAlert;
import hmsice.survey.history.Span;
import hmsice.survey.history.StoredPassage;
import hmsice.survey.history.Surroundings;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The part of a passage report that says where the ship went, in what ice, and when monitoring was interrupted. */
record PassageCircumstances(Archive archive, StoredPassage passage, List<PastAlert> alerts, Paper paper) {
    private static final int MOST_MARKS = 200;

    void write() throws IOException {
        track();
        ice();
        interruptions();
    }

    private void track() throws IOException {
        paper.heading("Track", "航迹");
        List<TrackPoint> fixes = new ArrayList<>();
        for (JournalEntry entry : Entries.in(archive, TrackPoint.KIND, passage.span())) {
            fixes.add(Json.read(entry.data(), TrackPoint.class));
        }
        if (fixes.isEmpty()) {
            paper.text(new Text("No position was received.", "未收到船位。"));
            return;
        }
        TrackPoint first = fixes.get(0);
        TrackPoint last = fixes.get(fixes.size() - 1);
        paper.text(new Text("From %s to %s. Greatest speed over ground %s kn.", "自 %s 至 %s。最大对地航速 %s kn。")
                .with(
                        Formats.position(first.lat(), first.lon()),
                        Formats.position(last.lat(), last.lon()),
                        Formats.number(
                                fixes.stream()
                                        .mapToDouble(TrackPoint::sogKn)
                                        .filter(Double::isFinite)
                                        .max()
                                        .orElse(Double.NaN),
                                1)));
        List<TrackPoint> loads = new ArrayList<>();
        for (PastAlert alert : alerts.stream()
                .filter(PastAlert::ofLoad)
                .sorted(PastAlert.WORST_FIRST)
                .limit(MOST_MARKS)
                .toList()) {
            Optional.ofNullable(Surroundings.at(archive, alert.peakAt()).track())
                    .ifPresent(loads::add);
        }
        paper.markup(TrackPlot.draw(fixes, loads, paper.language()));
        paper.small(new Text(
                        "The track starts at 0, 0. Filled dots are warnings and alarms, the worst %d at most.",
                        "航迹起点为（0, 0）。实心点为预警和报警位置，至多标出最严重的 %d 个。")
                .with(MOST_MARKS));
    }

    private void ice() throws IOException {
        paper.heading("Ice", "冰况");
        List<List<?>> rows = new ArrayList<>();
        Optional.ofNullable(Surroundings.at(archive, passage.startedAt()).ice())
                .ifPresent(ice -> rows.add(List.of(passage.startedAt(), ice)));
        for (JournalEntry entry : Entries.in(archive, IceReport.KIND, passage.span())) {
            rows.add(List.of(entry.time(), Surroundings.iceOf(entry)));
        }
        paper.firstRows(new Text("From (UTC)|Ice at the ship", "起始时间（UTC）|本船处冰况"), rows);
    }

    private void interruptions() throws IOException {
        paper.heading("Gaps, restarts and rebalancing", "数据中断、重启与重新平衡");
        List<List<?>> rows = new ArrayList<>();
        for (JournalEntry entry : Entries.in(
                archive,
                List.of(
                        Archive.GAP,
                        Archive.STALL,
                        "rebalanced",
                        "not-stored",
                        Archive.SYSTEM_STARTED,
                        Archive.SYSTEM_STOPPED),
                passage.span())) {
            rows.add(List.of(entry.time(), interruption(entry)));
        }
        paper.firstRows(new Text("Time (UTC)|Event", "时间（UTC）|事件"), rows);
    }

    private static Text interruption(JournalEntry entry) throws IOException {
        return switch (entry.kind()) {
            case Archive.GAP -> {
                Gap gap = Json.read(entry.data(), Gap.class);
                yield new Text("No samples from %s for %s (%s)", "%s 无采样数据，持续 %s（%s）")
                        .with(
                                gap.instrument(),
                                Formats.duration(new Span(gap.from(), gap.to()).seconds()),
                                gap.reason());
            }
            case Archive.STALL -> {
                Span stall = new Span(entry.time(), Json.read(entry.data().path("to"), Instant.class));
                yield new Text("Monitoring gave no current results for %s (%s)", "监测未能及时给出结果，持续 %s（%s）")
                        .with(
                                Formats.duration(stall.seconds()),
                                entry.data().path("cause").asText());
            }
            case "rebalanced" ->
                new Text("%s rebalanced %d channels", "%s 重新平衡了 %d 个通道")
                        .with(entry.who(), entry.data().path("shifts_ue").size());
            case Archive.SYSTEM_STARTED -> new Text("The system started again, and kept its zero", "系统重新启动，零点保持不变");
            case Archive.SYSTEM_STOPPED -> new Text("The system was shut down", "系统关闭");
            default -> new Text("Some records were not stored, because the disk failed", "磁盘故障，部分记录未能保存");
        };
    }
}
