package hmsice.installer.manage;

import hmsice.api.Spelling;
import hmsice.installer.manage.Choice.Wish;
import hmsice.installer.trust.Descriptor;
import hmsice.installer.trust.Refusal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The features that a home knows. */
final class Slots {
    private final Site site;
    private final Map<String, Slot> byId = new HashMap<>();

    Slots(Site site) {
        this.site = site;
    }

    Slot get(String id) {
        return byId.computeIfAbsent(id, unused -> new Slot(id, site));
    }

    /** Drivers first. One whose files have vanished stays while it is enabled, so that its absence is seen. */
    List<Slot> all() {
        return Stream.of(site.library().ids(), site.choices().ids().stream(), Set.copyOf(byId.keySet()).stream())
                .flatMap(ids -> ids)
                .distinct()
                .map(this::get)
                .filter(slot -> !slot.builds().isEmpty()
                        || slot.running().isPresent()
                        || slot.choice().wish() == Wish.ENABLED)
                .sorted(Comparator.comparing((Slot slot) -> slot.descriptor().kind())
                        .thenComparing(Slot::id))
                .toList();
    }

    /** The feature that a user named. */
    Slot named(String typed) throws Refusal {
        List<String> ids = all().stream().map(Slot::id).toList();
        String id = typed.strip().toLowerCase(Locale.ROOT);
        if (ids.contains(id)) {
            return get(id);
        }
        if (id.equals(Descriptor.BASE) || site.container().isPlatform(id)) {
            throw new Refusal("the base always runs; it cannot be disabled, removed or swapped", "基础系统始终运行，不能停用、移除或更换");
        }
        throw new Refusal("no such feature; %s", "没有此功能；%s", Spelling.hint(id, ids));
    }
}
