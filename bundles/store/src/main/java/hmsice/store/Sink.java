package hmsice.store;

import java.io.IOException;
import java.sql.SQLException;
import java.util.List;

/** Somewhere on disk that a {@link WriteQueue} empties into. After a failure it is closed, and opens again by itself. */
interface Sink<T> extends AutoCloseable {
    /**
     * Returns once all of them are on disk. After a failure the next call begins with the same items, which may have
     * been stored all the same: none of them must then be read back twice.
     */
    void write(List<T> items) throws SQLException, IOException;

    @Override
    void close();
}
