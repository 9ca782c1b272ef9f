package hmsice.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.h2.api.ErrorCode;
import org.h2.jdbcx.JdbcDataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One H2 file with a versioned schema. Interrupting a thread inside H2 closes the file for all, so nobody does. */
final class Database {
    static final String SUFFIX = ".mv.db";

    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    /** This process closes its databases itself, and H2 must not write a trace file beside them. */
    private static final String OPTIONS =
            ";DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0;CACHE_SIZE=4096;MAX_COMPACT_TIME=0";

    private Database() {}

    /** Opens or creates a file whose name ends in {@link #SUFFIX}. */
    static Connection open(Path file, int format, String schema) throws SQLException, IOException {
        String path = file.toAbsolutePath().toString();
        if (path.contains(";")) {
            throw new IOException("H2 cannot use a path with ';' in it; rename the home folder");
        }
        Files.createDirectories(file.resolveSibling(""));
        JdbcDataSource source = new JdbcDataSource();
        source.setURL("jdbc:h2:file:" + path.substring(0, path.length() - SUFFIX.length()) + OPTIONS);
        Connection connection = source.getConnection();
        try (Statement statement = connection.createStatement()) {
            statement.execute("CREATE TABLE IF NOT EXISTS format AS SELECT " + format + " AS version");
            try (ResultSet stored = statement.executeQuery("SELECT version FROM format")) {
                if (stored.next() && stored.getInt(1) != format) {
                    throw new IOException(
                            file + " has format " + stored.getInt(1) + ", but this release reads " + format);
                }
            }
            statement.execute(schema);
            connection.setAutoCommit(false);
            return connection;
        } catch (SQLException | IOException e) {
            close(connection);
            throw e;
        }
    }

    /** Returns once everything written is on disk. */
    static void commit(Connection connection) throws SQLException {
        connection.commit();
        try (Statement statement = connection.createStatement()) {
            statement.execute("CHECKPOINT SYNC");
        }
    }

    /** Whether the file itself is at fault, and not the disk under it. */
    static boolean damaged(SQLException failure) {
        return failure.getErrorCode() == ErrorCode.FILE_CORRUPTED_1
                || failure.getErrorCode() == ErrorCode.FILE_VERSION_ERROR_1;
    }

    static void close(@Nullable Connection connection) {
        try {
            if (connection != null) {
                connection.close();
            }
        } catch (SQLException e) {
            LOG.warn("A database did not close cleanly: {}", e.getMessage());
        }
    }
}
