package hmsice.polaris.route;

import hmsice.api.BadInputException;
import hmsice.api.ice.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads GPX and RTZ (IEC 61174 annex S). No document type or entity is ever read or fetched. */
final class XmlRoute {
    private static final int DEEPEST = 64;
    /** GPX may hold all three of its kinds of point: a route comes before a track, and that before loose marks. */
    private static final List<String> POINTS = List.of("waypoint", "rtept", "trkpt", "wpt");

    private final Path file;
    private final XMLStreamReader xml;
    private final Deque<String> open = new ArrayDeque<>();
    private final Map<String, List<Waypoint>> found = new HashMap<>();
    private boolean usualRhumb = true;
    private boolean rhumb;
    private String name = "";
    private @Nullable Position position;

    private XmlRoute(Path file, XMLStreamReader xml) {
        this.file = file;
        this.xml = xml;
    }

    static List<Waypoint> read(Path file) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = Files.newInputStream(file)) {
            return new XmlRoute(file, factory.createXMLStreamReader(in)).waypoints();
        } catch (XMLStreamException e) {
            String reason = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            String line =
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNumber();
            throw new BadInputException(
                    file + line + ": the XML is damaged (" + reason + "); export the route again", e);
        }
    }

    private List<Waypoint> waypoints() throws XMLStreamException {
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.DTD ->
                    throw new BadInputException(where() + ": a route must have no DOCTYPE; remove it");
                case XMLStreamConstants.START_ELEMENT -> enter(xml.getLocalName());
                case XMLStreamConstants.END_ELEMENT -> leave(open.pop());
                default -> {}
            }
        }
        return POINTS.stream()
                .filter(found::containsKey)
                .findFirst()
                .map(found::get)
                .orElse(List.of());
    }

    private void enter(String element) throws XMLStreamException {
        String parent = Objects.requireNonNullElse(open.peek(), "");
        if (parent.isEmpty() && !element.equals("gpx") && !element.equals("route")) {
            throw new BadInputException(
                    where() + ": <" + element + "> is neither GPX nor RTZ; export the route as one of them");
        }
        if (open.size() == DEEPEST) {
            throw new BadInputException(where() + ": nested over " + DEEPEST + " deep; export the route again");
        }
        if (element.equals("name") && POINTS.contains(parent)) {
            name = xml.getElementText().strip();
            return;
        }
        open.push(element);
        if (!open.contains("extensions")) {
            note(element, parent);
        }
    }

    private void note(String element, String parent) {
        if (POINTS.contains(element)) {
            boolean rtz = element.equals("waypoint");
            name = attribute("name");
            rhumb = rtz && usualRhumb;
            position = rtz ? null : position();
        } else if (element.equals("position") && parent.equals("waypoint")) {
            position = position();
        } else if (element.equals("leg") && !attribute("geometryType").isEmpty()) {
            rhumb = !attribute("geometryType").equalsIgnoreCase("Orthodrome");
            usualRhumb = parent.equals("defaultWaypoint") ? rhumb : usualRhumb;
        }
    }

    private void leave(String element) {
        if (POINTS.contains(element) && !open.contains("extensions")) {
            if (position == null) {
                throw new BadInputException(where() + ": this waypoint has no position; add one");
            }
            RouteFile.add(
                    found.computeIfAbsent(element, unused -> new ArrayList<>()),
                    new Waypoint(name, position, rhumb),
                    where());
        }
    }

    private Position position() {
        return new Position(
                Angle.LATITUDE.parse(attribute("lat"), where() + ", lat"),
                Angle.LONGITUDE.parse(attribute("lon"), where() + ", lon"));
    }

    private String attribute(String attribute) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, attribute), "");
    }

    private String where() {
        return file + ", line " + xml.getLocation().getLineNumber();
    }
}
