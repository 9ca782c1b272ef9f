package hmsice.store;

import java.io.IOException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * What {@code CHECKPOINT SYNC} promises, and in H2 2.5.252 does not keep. It does not wait for H2's background writer.
 * And once a file's space is being reused, its header may not lead to the newest chunks, so that a crash silently
 * undoes up to some twenty commits. H2 offers no public way to mend either.
 */
final class H2Sync {
    private H2Sync() {}

    /** Returns once the last checkpoint is on disk, and the file's header names it. */
    static void sync(Connection connection) throws IOException {
        try {
            Object step = connection;
            for (String getter : List.of("getSession", "getDatabase", "getStore", "getMvStore")) {
                step = step.getClass().getMethod(getter).invoke(step);
            }
            MVStore store = (MVStore) step;
            Method writeHeader = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
            writeHeader.setAccessible(true);
            FutureTask<Boolean> sync = new FutureTask<>(() -> {
                store.sync();
                writeHeader.invoke(store.getFileStore());
                store.sync();
                return true;
            });
            store.executeFilestoreOperation(sync);
            sync.get();
        } catch (ReflectiveOperationException | ExecutionException e) {
            throw new IOException("the database cannot be synced", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while syncing", e);
        }
    }
}
