package hmsice.store;

import java.io.IOException;
import java.lang.reflect.Method;
import java.sql.Connection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/** What H2 2.5.252 needs to keep its commits through a crash, and offers no public way to do. */
final class H2Sync {
    private H2Sync() {}

    /**
     * Makes a database save each chunk before it begins the next. In H2's pipeline a chunk can leave its predecessor out
     * of its list of chunks, and after a crash that one is overwritten as free space.
     */
    static void saveInTurn(Connection connection) throws IOException {
        withFileAtRest(
                connection,
                store -> hidden(FileStore.class, "shutdownExecutors").invoke(store.getFileStore()));
    }

    /**
     * Returns once the last checkpoint is on disk, and the file's header names it. {@code CHECKPOINT SYNC} does not wait
     * for the background writer, and once space is being reused, a crash after it can undo some twenty commits.
     */
    static void sync(Connection connection) throws IOException {
        withFileAtRest(connection, store -> {
            store.sync();
            hidden(RandomAccessStore.class, "writeStoreHeader").invoke(store.getFileStore());
            store.sync();
        });
    }

    static MVStore storeOf(Connection connection) throws ReflectiveOperationException {
        Object step = connection;
        for (String getter : List.of("getSession", "getDatabase", "getStore", "getMvStore")) {
            step = step.getClass().getMethod(getter).invoke(step);
        }
        return (MVStore) step;
    }

    private interface Operation {
        void on(MVStore store) throws ReflectiveOperationException;
    }

    private static void withFileAtRest(Connection connection, Operation operation) throws IOException {
        try {
            MVStore store = storeOf(connection);
            FutureTask<Boolean> task = new FutureTask<>(() -> {
                operation.on(store);
                return true;
            });
            store.executeFilestoreOperation(task);
            task.get();
        } catch (ReflectiveOperationException | ExecutionException e) {
            throw new IOException("the database cannot be synced", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("interrupted while syncing", e);
        }
    }

    private static Method hidden(Class<?> owner, String name) throws NoSuchMethodException {
        Method method = owner.getDeclaredMethod(name);
        method.setAccessible(true);
        return method;
    }
}
