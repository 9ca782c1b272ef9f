package hmsice.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Looks services up at the moment they are needed. */
final class Services {
    private Services() {}

    /** A new instance of each prototype service, and the one instance of any other. */
    static <T> List<T> all(BundleContext context, Class<T> type) {
        try {
            return context.getServiceReferences(type, null).stream()
                    .sorted(Comparator.reverseOrder())
                    .map(context::getServiceObjects)
                    .filter(Objects::nonNull)
                    .map(objects -> objects.getService())
                    .filter(Objects::nonNull)
                    .toList();
        } catch (InvalidSyntaxException e) {
            throw new AssertionError("there is no filter to be wrong", e);
        }
    }
}
