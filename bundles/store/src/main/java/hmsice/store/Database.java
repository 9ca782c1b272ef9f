package hmsice.store;

import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.MVStoreTool;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** H2 files with a versioned schema. Interrupting a thread inside H2 closes the file for all, so nobody does. */
final class Database {
    static final String SUFFIX = ".mv.db";

    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    /** This process closes its databases itself, and H2 must not write a trace file beside them. */
    private static final String OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=4096;MAX_COMPACT_TIME=0";

    /** A spoilt page can make H2 fail in any way at all, so these list the failures that are not the file's fault. */
    private static final Set<Integer> OTHER_TROUBLE_OF_DATABASE = Set.of(
            ErrorCode.DATABASE_ALREADY_OPEN_1,
            ErrorCode.DATABASE_IS_CLOSED,
            ErrorCode.DATABASE_CALLED_AT_SHUTDOWN,
            ErrorCode.DATABASE_IS_READ_ONLY,
            ErrorCode.DATABASE_NOT_FOUND_WITH_IF_EXISTS_1,
            ErrorCode.OBJECT_CLOSED,
            ErrorCode.LOCK_TIMEOUT_1,
            ErrorCode.DEADLOCK_1,
            ErrorCode.CONCURRENT_UPDATE_1,
            ErrorCode.FILE_CREATION_FAILED_1,
            ErrorCode.FILE_RENAME_FAILED_2,
            ErrorCode.FILE_DELETE_FAILED_1,
            ErrorCode.ADMIN_RIGHTS_REQUIRED);

    private static final Set<Integer> OTHER_TROUBLE_OF_STORE =
            Set.of(DataUtils.ERROR_WRITING_FAILED, DataUtils.ERROR_CLOSED, DataUtils.ERROR_FILE_LOCKED);
    /** Up to this size, a file may be one whose creation was cut off. */
    private static final int NEW_FILE_BYTES = 16 << 10;

    private static final double ROOMY_BELOW_SHARE = 0.7;

    private Database() {}

    /** Opens or creates a file whose name ends in {@link #SUFFIX}. Connections in one process share the database. */
    static Connection open(Path file, int format, String schema) throws SQLException, IOException {
        Files.createDirectories(file.resolveSibling(""));
        boolean creating = Files.notExists(file);
        try {
            return openWithSchema(file, format, schema);
        } catch (SQLException e) {
            // What a full disk leaves of a new file would be taken for damage.
            if (creating) {
                Files.deleteIfExists(file);
            }
            throw e;
        }
    }

    private static Connection openWithSchema(Path file, int format, String schema) throws SQLException, IOException {
        Connection connection = connect(file, "");
        try (Statement statement = connection.createStatement()) {
            H2Sync.saveInTurn(connection);
            statement.execute("CREATE TABLE IF NOT EXISTS format AS SELECT " + format + " AS version");
            requireFormat(statement, file, format);
            statement.execute(schema);
            connection.setAutoCommit(false);
            return connection;
        } catch (SQLException | IOException | RuntimeException e) {
            close(connection);
            throw e;
        }
    }

    /** Opens a file that nobody writes any more, which other processes may read at the same time. */
    static Connection openFinished(Path file, int format) throws SQLException, IOException {
        if (Files.size(file) == 0) {
            throw new EOFException(file + " is empty");
        }
        Connection connection;
        try {
            connection = connect(file, ";ACCESS_MODE_DATA=r;IFEXISTS=TRUE");
        } catch (SQLException e) {
            // H2 found nothing it could use, and wanted to start the database afresh.
            if (e.getErrorCode() == ErrorCode.DATABASE_IS_READ_ONLY) {
                throw new EOFException(file + " is cut short");
            }
            throw e;
        }
        try (Statement statement = connection.createStatement()) {
            requireFormat(statement, file, format);
            return connection;
        } catch (SQLException | IOException | RuntimeException e) {
            close(connection);
            throw e;
        }
    }

    /** Opened for writing, a file that is cut short would silently be started afresh. This throws instead. */
    static void probe(Path file, int format) throws SQLException, IOException {
        try {
            if (file.toFile().length() > NEW_FILE_BYTES) {
                openFinished(file, format).close();
            }
        } catch (SQLException | IOException | RuntimeException e) {
            if (damaged(e)) {
                throw e;
            }
        }
    }

    private static Connection connect(Path file, String options) throws SQLException, IOException {
        String path = file.toAbsolutePath().toString();
        if (path.contains(";")) {
            throw new IOException("H2 cannot use a path with ';' in it; rename the home folder");
        }
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + path.substring(0, path.length() - SUFFIX.length()) + OPTIONS + options);
        return source.getConnection();
    }

    private static void requireFormat(Statement statement, Path file, int format) throws SQLException, IOException {
        try (ResultSet stored = statement.executeQuery("SELECT version FROM format")) {
            if (stored.next() && stored.getInt(1) != format) {
                throw new IOException(file + " has format " + stored.getInt(1) + ", but this release reads " + format);
            }
        }
    }

    static PreparedStatement prepare(Connection connection, String sql, Object... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int i = 0; i < parameters.length; i++) {
            statement.setObject(i + 1, parameters[i]);
        }
        return statement;
    }

    static void update(Connection connection, String sql, Object... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(connection, sql, parameters)) {
            statement.execute();
        }
    }

    interface RowReader<T> {
        T read(ResultSet row) throws SQLException, IOException;
    }

    static <T> List<T> query(Connection connection, RowReader<T> reader, String sql, Object... parameters)
            throws SQLException, IOException {
        List<T> results = new ArrayList<>();
        try (PreparedStatement statement = prepare(connection, sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                results.add(reader.read(rows));
            }
        }
        return results;
    }

    /** Returns once everything written is on disk. */
    static void commit(Connection connection) throws SQLException, IOException {
        connection.commit();
        update(connection, "CHECKPOINT");
        H2Sync.sync(connection);
    }

    /** Copies a database as of one moment, without holding up whoever is writing to it. */
    static void copyInUse(Path file, Path copy) throws SQLException, IOException {
        Path zip = copy.resolveSibling(copy.getFileName() + ".zip");
        try (Connection connection = connect(file, ";IFEXISTS=TRUE")) {
            update(connection, "BACKUP TO ?", zip.toAbsolutePath().toString());
            try (ZipInputStream in = new ZipInputStream(Files.newInputStream(zip))) {
                in.getNextEntry();
                Files.copy(in, copy);
            }
        } finally {
            Files.deleteIfExists(zip);
        }
    }

    /** Whether the file itself is at fault, and not the disk under it. */
    static boolean damaged(Throwable failure) {
        // H2 can fail on a spoilt file so badly that it keeps its own lock on it.
        if (Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(OverlappingFileLockException.class::isInstance)) {
            return true;
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return heapHasRoom();
            }
            if (cause instanceof EOFException || cause instanceof Checked.Mismatch) {
                return true;
            }
            if (cause instanceof IOException
                    || cause instanceof InterruptedException
                    || (cause instanceof SQLException sql && OTHER_TROUBLE_OF_DATABASE.contains(sql.getErrorCode()))
                    || (cause instanceof MVStoreException store
                            && OTHER_TROUBLE_OF_STORE.contains(store.getErrorCode()))) {
                return false;
            }
        }
        return true;
    }

    /** Java has just collected all it could. With room left, what H2 asked for was a spoilt length. */
    private static boolean heapHasRoom() {
        Runtime heap = Runtime.getRuntime();
        return heap.totalMemory() - heap.freeMemory() < heap.maxMemory() * ROOMY_BELOW_SHARE;
    }

    /** Copies a database without its spent pages, in place. */
    static void compact(Path file) throws SQLException {
        try {
            MVStoreTool.compact(file.toString(), true);
        } catch (OutOfMemoryError e) {
            // As H2 itself reports it everywhere else.
            throw new SQLException("a page asks for more memory than there is", e);
        }
    }

    static void close(@Nullable Connection connection) {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            // It follows a failed write, which has been reported, and comes again at each retry.
            LOG.debug("A database did not close cleanly", e);
        }
    }
}
