package hmsice.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The third-party notices: each part, then every licence and notice text once. */
final class Notices {
    private static final String RULE = "\n" + "=".repeat(100) + "\n";
    private static final String INTRODUCTION = """
            HMS-ICE includes the following works of third parties, unmodified; of some it includes only a part. Where the
            authors offer a choice of licences, the one taken is given. The source code of each is at its website, and is
            published with its package. The numbers in brackets are the texts further down.
            """;

    private Notices() {}

    static String of(List<Part> parts) throws IOException {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        StringBuilder notices = new StringBuilder(INTRODUCTION);
        for (Part part : parts) {
            List<Integer> texts = Stream.concat(Stream.of(licenceText(part)), part.notices().stream())
                    .map(text -> numbers.computeIfAbsent(text.replace("\r", "").strip(), unused -> numbers.size() + 1))
                    .distinct()
                    .toList();
            notices.append("\n")
                    .append(Stream.of(part.title(), part.authors(), part.website(), part.licence() + " " + texts)
                            .filter(line -> !line.isEmpty())
                            .collect(Collectors.joining("\n  ", "", "\n")));
        }
        numbers.forEach((text, number) -> notices.append(RULE + "[" + number + "]\n\n" + text + "\n"));
        return notices.toString();
    }

    private static String licenceText(Part part) throws IOException {
        try (InputStream text = Notices.class.getResourceAsStream("/licenses/" + part.licence() + ".txt")) {
            if (text == null) {
                throw new BadInputException(part.title() + ": '" + part.licence() + "' is not one SPDX licence");
            }
            return new String(text.readAllBytes(), UTF_8);
        }
    }
}
