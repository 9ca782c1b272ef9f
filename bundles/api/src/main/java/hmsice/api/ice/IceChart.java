package hmsice.api.ice;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** A loaded ice chart. Any thread may ask. */
@ConsumerType
public interface IceChart {
    String name();

    /** Empty when neither its metadata nor its name gives a date. */
    Optional<Instant> date();

    /** {@link Ice#OUTSIDE} where no polygon covers the position. */
    Ice at(Position position);

    /** For drawing, in this order: where two overlap, the later one counts. */
    List<Area> areas();

    /** What was odd in the files, such as polygons whose codes could not be read. */
    List<String> warnings();

    /** Rings are simplified to about 100 m, and fill by the even-odd rule. */
    record Area(Ice ice, List<List<Position>> rings) {}

    /** A service that reads charts, offline too. */
    @ConsumerType
    interface Reader {
        /** Takes a zip, any file of a shapefile, or a folder that holds one. Bad input if it is not a chart. */
        IceChart read(Path path) throws IOException;
    }

    /** A service of a running home. */
    @ConsumerType
    interface InUse {
        /** The last good chart. */
        Optional<IceChart> chart();

        /** Whether that chart is undated or too old to rely on. */
        boolean outdated();
    }
}
