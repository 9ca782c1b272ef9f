package hmsice.base.live;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.Json;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import hmsice.api.monitor.Passage;
import hmsice.api.platform.LastMonitored;
import hmsice.api.samples.Gap;
import hmsice.base.HullMonitor;
import hmsice.base.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a restart within a passage keeps, records and tells. */
class RestartTest {
    private static final Passage PASSAGE = new Passage(1, true, at(0), at(1), null);

    private final MemoryJournal journal = new MemoryJournal();
    private final Downtime downtime = new Downtime(journal, at(130));

    private static Instant at(int second) {
        return Rig.START.plusSeconds(second);
    }

    private Condition resume(boolean shutDown, int computerS) {
        LastMonitored last = new LastMonitored(at(101), at(0), shutDown, Map.of("A", at(100), "B", at(90)));
        return downtime.resume(at(0), Optional.of(last), List.of("A", "B"), at(computerS));
    }

    private Gap gap(int number) throws IOException {
        return Json.read(journal.entries.get(number).data(), Gap.class);
    }

    @Test
    void eachInstrumentsGapRunsFromItsLastSampleToItsFirst() throws IOException {
        Condition told = resume(false, 130);
        assertThat(told.kind()).isEqualTo(AlertKind.SYSTEM_FAULT);
        assertThat(told.danger().en()).contains("31 s");
        downtime.judged(WatchdogTest.block("A", at(132)));
        downtime.judged(WatchdogTest.block("A", at(133)));
        downtime.advanceTo(at(141));
        downtime.judged(WatchdogTest.block("B", at(200)));
        assertThat(journal.entries).hasSize(3);
        assertThat(gap(0)).isEqualTo(new Gap("A", at(100), at(132), 32 * 200, 1, "the system restarted"));
        assertThat(List.of(gap(1).from(), gap(1).to(), gap(2).from(), gap(2).to()))
                .containsExactly(at(90), at(141), at(141), at(200));
    }

    @Test
    void aGapIsCarriedToTheNextStartUntilItIsOnDisk() {
        journal.disk = new CompletableFuture<>();
        resume(false, 130);
        downtime.judged(WatchdogTest.block("A", at(132)));
        assertThat(downtime.mark(PASSAGE, Map.of("A", at(133)), false, at(133)).until())
                .isEqualTo(Map.of("A", at(100), "B", at(90)));
        journal.disk.complete(null);
        assertThat(downtime.mark(PASSAGE, Map.of("A", at(134)), false, at(134)).until())
                .isEqualTo(Map.of("A", at(133), "B", at(90)));
    }

    @Test
    void aBriefOrderlyRestartIsACautionUnlessTheClockWasSetBack() {
        assertThat(resume(true, 130).kind()).isEqualTo(AlertKind.NOTICE);
        Condition untimed = resume(true, 50);
        assertThat(untimed.kind()).isEqualTo(AlertKind.SYSTEM_FAULT);
        assertThat(untimed.danger().en()).contains("an unknown time");
    }

    @Test
    void aDamagedPassageFileLosesNoZeroEvenIfTheNextStartIsCutShort(@TempDir Path home) throws IOException {
        HullMonitor.Memory memory = new Rig(200, Rig.bow("A")).runTo(2).monitor.memory();
        new MemoryFiles(home).write(memory);
        Files.write(home.resolve("state/monitor.json"), new byte[500]);
        for (int start = 0; start < 2; start++) {
            MemoryFiles.Loaded loaded = new MemoryFiles(home).load(at(start));
            assertThat(loaded.source()).isEqualTo(MemoryFiles.Source.SPARE);
            assertThat(loaded.memory().passage()).isEqualTo(memory.passage());
            assertThat(loaded.memory().chain().zeros())
                    .hasSize(1)
                    .isEqualTo(memory.chain().zeros());
        }
    }
}
