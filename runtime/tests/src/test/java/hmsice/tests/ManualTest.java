package hmsice.tests;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.tests.support.Checkout;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** Holds the manual to the checkout: what it names and links to is there. */
public class ManualTest {
    private static final Path DOCS = Checkout.ROOT.resolve("docs");
    private static final Pattern NAME = Pattern.compile("`([^`]+)`");
    private static final Pattern MODULE = Pattern.compile("^([a-z-]+): ");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

    /** The guide's subsections in each of its four sections, by its table of contents. */
    private static final int[] SUBSECTIONS = {7, 9, 7, 5};

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    private static List<List<String>> clauseRows() throws IOException {
        return Files.readAllLines(DOCS.resolve("clauses.md")).stream()
                .filter(line -> line.matches("\\| \\d.*"))
                .map(line -> List.of(line.substring(1).split("\\|", -1)))
                .toList();
    }

    /** Each file and folder of the sources, as {@code /folder/.../Name} without {@code .java}. */
    private static List<String> sources() throws IOException {
        List<String> paths = new ArrayList<>();
        Deque<File> waiting = new ArrayDeque<>(List.of(Checkout.ROOT.toFile()));
        for (File file = waiting.poll(); file != null; file = waiting.poll()) {
            paths.add(
                    file.getPath().substring(Checkout.ROOT.toString().length()).replaceFirst("\\.java$", ""));
            if (file.isDirectory() && !Set.of("target", "node_modules", ".git").contains(file.getName())) {
                waiting.addAll(List.of(file.listFiles()));
            }
        }
        return paths;
    }

    @Test
    public void theClauseTableNamesCodeAndTestsThatExist() throws IOException {
        List<String> sources = sources();
        List<String> missing = new ArrayList<>();
        for (List<String> row : clauseRows()) {
            for (String part : (row.get(2) + ";" + row.get(3)).split(";", -1)) {
                String module = found(MODULE, part.strip()).stream().findFirst().orElse("");
                found(NAME, part).stream()
                        .filter(name -> sources.stream()
                                .noneMatch(path -> path.endsWith("/" + name) && path.contains(module + "/")))
                        .forEach(name -> missing.add(row.get(0) + module + " " + name));
            }
            if (row.get(2).contains("`") && !row.get(3).contains("`")) {
                missing.add(row.get(0) + "has no test");
            }
        }
        assertThat(missing).isEmpty();
    }

    @Test
    public void theClauseTableHasEachPartOfTheGuideAndNoRowTwice() throws IOException {
        List<String> clauses =
                clauseRows().stream().map(row -> row.get(0).strip()).toList();

        assertThat(clauses).doesNotHaveDuplicates();
        for (int section = 1; section <= SUBSECTIONS.length; section++) {
            for (int subsection = 1; subsection <= SUBSECTIONS[section - 1]; subsection++) {
                String number = section + "." + subsection;
                assertThat(clauses).as(number).anyMatch(clause -> clause.startsWith(number));
            }
        }
    }

    @Test
    public void everyLinkLeadsToAFileAndTheReadmeListsEveryPage() throws IOException {
        Path readme = Checkout.ROOT.resolve("README.md");
        List<Path> pages;
        try (Stream<Path> files = Files.list(DOCS)) {
            pages = files.filter(file -> file.toString().endsWith(".md")).toList();
        }
        for (Path page : Stream.concat(pages.stream(), Stream.of(readme)).toList()) {
            for (String link : found(LINK, Files.readString(page))) {
                assertThat(page.resolveSibling(link)).as("a link in %s", page).exists();
            }
        }
        assertThat(found(LINK, Files.readString(readme)).stream().map(readme::resolveSibling))
                .containsAll(pages);
    }
}
