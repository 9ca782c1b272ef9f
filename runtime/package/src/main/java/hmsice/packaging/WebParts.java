package hmsice.packaging;

import com.fasterxml.jackson.databind.JsonNode;
import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.api.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the npm packages and fonts in the display, from the inputs that esbuild lists for each module. */
final class WebParts {
    private static final Pattern PACKAGE = Pattern.compile(".*node_modules/(@[^/]+/)?[^/]+");
    private static final String FONT_PACKAGES = "@fontsource/";
    /** OpenBridge's package holds this font, under a licence other than its own. */
    private static final String NOTO_SANS = "NotoSans.ttf";

    private WebParts() {}

    static List<Part> in(Path checkout) throws IOException {
        Set<Path> inputs = new TreeSet<>();
        for (Path module : modules(checkout)) {
            Path listing = module.resolve("target/web-inputs.json");
            read(listing)
                    .path("inputs")
                    .fieldNames()
                    .forEachRemaining(name -> inputs.add(module.resolve(name).normalize()));
        }
        Set<Path> packages = new TreeSet<>();
        List<Part> parts = new ArrayList<>();
        for (Path input : inputs) {
            String name = checkout.relativize(input).toString();
            Matcher inPackage = PACKAGE.matcher(name);
            if (inPackage.lookingAt()) {
                packages.add(checkout.resolve(inPackage.group()));
            }
            if (input.endsWith(NOTO_SANS)) {
                parts.add(new Part(
                        "file",
                        NOTO_SANS,
                        "2.012",
                        "",
                        "OFL-1.1",
                        "Copyright 2022 The Noto Project Authors",
                        "https://github.com/notofonts/latin-greek-cyrillic",
                        Sha256.of(Files.readAllBytes(input)),
                        List.of()));
            } else if (name.matches(".*\\.(ttf|woff2)") && !name.contains(FONT_PACKAGES)) {
                throw new BadInputException("The licence of the font " + name + " is not known; add it to WebParts");
            }
        }
        for (Path folder : packages) {
            parts.add(part(folder));
        }
        return parts;
    }

    private static List<Path> modules(Path checkout) throws IOException {
        try (Stream<Path> found = Files.find(
                checkout,
                2,
                (folder, unused) ->
                        Files.isDirectory(folder.resolve("web")) && Files.exists(folder.resolve("pom.xml")))) {
            return found.toList();
        }
    }

    private static Part part(Path folder) throws IOException {
        JsonNode about = read(folder.resolve("package.json"));
        String name = about.path("name").asText();
        String version = about.path("version").asText();
        List<String> notices = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> Part.isNotice(String.valueOf(each.getFileName())))
                    .sorted()
                    .toList()) {
                notices.add(Files.readString(file));
            }
        }
        JsonNode author = about.path("author");
        return new Part(
                "library",
                name,
                version,
                "pkg:npm/" + name.replace("@", "%40") + "@" + version,
                about.path("license").asText(),
                author.path("name").asText(author.asText()),
                about.path("homepage").asText(),
                "",
                notices);
    }

    private static JsonNode read(Path file) throws IOException {
        return Json.read(Files.readAllBytes(file), JsonNode.class);
    }
}
