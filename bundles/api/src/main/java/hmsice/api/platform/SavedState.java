package hmsice.api.platform;

import hmsice.api.StateFile;
import hmsice.api.Text;
import hmsice.api.bus.Bus;
import hmsice.api.bus.Topics;
import hmsice.api.monitor.AlertKind;
import hmsice.api.monitor.Condition;
import java.io.IOException;
import java.time.InstantSource;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads and writes the files of a part that can go on without them, and tells the crew when that fails. */
public final class SavedState {
    private static final Logger LOG = LoggerFactory.getLogger(SavedState.class);
    private static final double HOLD_S = 60;
    private static final Text UNREADABLE = new Text("Saved data of %s could not be read", "无法读取%s的已存数据");
    private static final Text GOES_ON = new Text("It goes on without them.", "该功能将在缺少这些数据的情况下继续运行。");
    private static final Text UNWRITABLE = new Text("Data of %s cannot be saved", "无法保存%s的数据");
    private static final Text LOST_AT_RESTART = new Text("A restart would lose them.", "重启后这些数据将丢失。");
    private static final Text CHECK = new Text("Have a technician check the disk and %s.", "请技术人员检查磁盘及 %s。");

    private final String id;
    private final Text part;
    private final Bus bus;
    private final InstantSource clock;

    public SavedState(String id, Text part, Bus bus, InstantSource clock) {
        this.id = id;
        this.part = part;
        this.bus = bus;
        this.clock = clock;
    }

    /** A file that cannot be read is set aside. */
    public <T> Optional<T> read(StateFile<T> file) {
        try {
            return file.read();
        } catch (IOException e) {
            report("unreadable", UNREADABLE, GOES_ON, file, e);
            try {
                StateFile.setAside(file.path(), clock.instant());
            } catch (IOException stuck) {
                LOG.warn("{} could not be set aside: {}", file.path(), stuck.toString());
            }
            return Optional.empty();
        }
    }

    /** Returns whether the value is on disk. */
    public <T> boolean write(StateFile<T> file, T value) {
        try {
            file.write(value);
            return true;
        } catch (IOException e) {
            report("unwritable", UNWRITABLE, LOST_AT_RESTART, file, e);
            return false;
        }
    }

    private void report(String what, Text title, Text danger, StateFile<?> file, IOException cause) {
        LOG.warn("{} is {}: {}", file.path(), what, cause.toString());
        bus.publish(
                Topics.CONDITION,
                Condition.ofSystem(
                        id + "/" + what, AlertKind.NOTICE, title.with(part), danger, CHECK.with(file.path()), HOLD_S));
    }
}
