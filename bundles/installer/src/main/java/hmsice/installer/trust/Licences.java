package hmsice.installer.trust;

import hmsice.api.Json;
import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.monitor.Passage;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The licences in a home. They add up: a notation runs as long as any of them allows. */
public final class Licences {
    public static final String FOLDER = "licences";

    private final Path folder;
    private final int imo;
    private final Trust trust;
    private List<Held> held = List.of();

    /** A file of the folder: its terms, or why it does not count. */
    public record Held(
            String file,
            @Nullable Licence licence,
            @Nullable Text problem) {}

    public Licences(Path home, int imo, Trust trust) {
        this.folder = home.resolve(FOLDER);
        this.imo = imo;
        this.trust = trust;
    }

    public void reload() {
        try {
            held = Folders.list(folder, Licence.SUFFIX).stream().map(this::read).toList();
        } catch (IOException e) {
            held = List.of(new Held(FOLDER, null, Text.untranslated(e.toString())));
        }
    }

    public List<Held> held() {
        return held;
    }

    public Licence install(byte[] content, Instant now) throws Refusal, IOException {
        Licence licence = verify(content);
        if (!now.isBefore(licence.end())) {
            throw new Refusal(
                    "the licence expired on %s; ask the vendor for a new one",
                    "许可证已于 %s 到期；请向供应商索取新的许可证", String.valueOf(licence.expires()));
        }
        StateFile.replace(folder.resolve(Folders.shortDigest(Json.bytes(licence)) + Licence.SUFFIX), content);
        reload();
        return licence;
    }

    /** The licence that covers a notation longest, expired or not. */
    public Optional<Licence> of(String notation) {
        return held.stream()
                .flatMap(each -> Stream.ofNullable(each.licence()))
                .filter(licence -> licence.names(notation))
                .max(Comparator.comparing(Licence::end));
    }

    /** A licence that was valid when the passage began lasts to its end, through any restart. */
    public boolean allow(String notation, Instant now, Passage passage) {
        Instant began = passage.startedAt();
        Instant judgedAt = passage.running() && began != null && began.isBefore(now) ? began : now;
        return of(notation).filter(licence -> judgedAt.isBefore(licence.end())).isPresent();
    }

    private Held read(Path file) {
        try {
            return new Held(Folders.name(file), verify(Folders.readUpTo(file, Licence.MAX_BYTES)), null);
        } catch (Refusal e) {
            return new Held(Folders.name(file), null, e.reason());
        } catch (IOException e) {
            return new Held(Folders.name(file), null, Text.untranslated(e.toString()));
        }
    }

    private Licence verify(byte[] content) throws Refusal {
        Licence licence = Licence.verify(content, trust.keys());
        if (licence.imo() != imo) {
            throw new Refusal(
                    "the licence is for IMO %d, and this ship is IMO %d",
                    "许可证属于 IMO %d，本船为 IMO %d", licence.imo(), imo);
        }
        return licence;
    }
}
