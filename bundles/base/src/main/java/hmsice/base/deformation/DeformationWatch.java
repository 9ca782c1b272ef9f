package hmsice.base.deformation;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.samples.SampleBlock;
import hmsice.api.ship.Place;
import hmsice.api.ship.Point;
import hmsice.api.ship.Ship;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Asks for an inspection where strain has not returned to zero after a large impact. It lasts one passage. */
public final class DeformationWatch {
    private static final double HOLD_S = 30;
    private static final Text TITLE = new Text("Possible permanent deformation: inspect %s", "可能发生永久变形，请检查：%s");
    private static final Text DANGER = new Text(
            "After a large impact, %s (%.1f m from aft, %.1f m above base) has stayed %.0f MPa from its reading at rest.",
            "受强烈冲击后，%s（距船尾 %.1f m，基线以上 %.1f m）的读数未回零，仍偏离 %.0f MPa。");
    private static final Advice INSPECT = Advice.ours(new Text(
            "Inspect the plating, frames and gauges there for dents, cracks and leaks, and spare that area until then.",
            "检查该处外板、骨材和传感器有无凹陷、裂纹或渗漏；检查前避免该部位再次受载。"));

    private final Map<String, ReturnWatch> watches = new LinkedHashMap<>();

    /** Takes up what {@link #offsets} gave before a restart. */
    public DeformationWatch(Ship ship, List<Offset> saved) {
        Map<String, Offset> byPoint = new HashMap<>();
        saved.forEach(offset -> byPoint.put(offset.point(), offset));
        ship.points().forEach(point -> watches.put(point.name(), new ReturnWatch(point, byPoint.get(point.name()))));
    }

    public void accept(SampleBlock stress) {
        for (int channel = 0; channel < stress.channels().size(); channel++) {
            ReturnWatch watch = watches.get(stress.channels().get(channel).name());
            if (watch != null) {
                watch.accept(stress.values()[channel], stress.rateHz());
            }
        }
    }

    public List<Offset> offsets() {
        return watches.values().stream()
                .flatMap(watch -> Stream.ofNullable(watch.offset()))
                .toList();
    }

    /** One for each place that is to be inspected. */
    public List<Condition> conditions() {
        Map<Place, List<Offset>> byPlace = offsets().stream()
                .filter(Offset::found)
                .sorted(Comparator.comparingDouble(offset -> -Math.abs(offset.remainingMpa())))
                .collect(Collectors.groupingBy(
                        offset -> pointOf(offset).place(), LinkedHashMap::new, Collectors.toList()));
        return byPlace.values().stream().map(this::condition).toList();
    }

    private Condition condition(List<Offset> worstFirst) {
        Offset worst = worstFirst.get(0);
        Point point = pointOf(worst);
        Place place = point.place();
        return new Condition(
                "deformation/" + place.key(),
                AlertKind.INSPECTION,
                TITLE.with(place.label()),
                place,
                worstFirst.stream().map(Offset::point).toList(),
                worst.peakIndex(),
                DANGER.with(point.name(), point.xM(), point.zM(), Math.abs(worst.remainingMpa())),
                List.of(INSPECT),
                HOLD_S);
    }

    private Point pointOf(Offset offset) {
        return Objects.requireNonNull(watches.get(offset.point())).point();
    }
}
