package hmsice.survey.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.Text;
import hmsice.api.ship.Ship;
import hmsice.survey.Formats;
import hmsice.survey.Language;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A self-contained HTML document in one language, laid out for A4. Whatever it is given is written as text. */
final class Paper {
    static final String STYLE = "paper.css";

    private static final int MOST_ROWS = 200;
    private static final int LONGEST_UNBROKEN = 20;
    private static final int LONGEST_WORD = 30;
    private static final Text SIMULATED =
            new Text("SIMULATED: made from the demo's data, not from a ship.", "模拟数据：来自演示程序，并非实船。");

    /** A cell that is printed in bold, which shows on any printer. */
    record Strong(Object content) {}

    private final Language language;
    private final StringBuilder html = new StringBuilder();

    /** The footer is repeated on every page. */
    Paper(Language language, Text title, Text footer) throws IOException {
        this.language = language;
        String cssFooter =
                language.of(footer).codePoints().mapToObj("\\%06x"::formatted).collect(Collectors.joining());
        html.append("<!doctype html><html lang=\"")
                .append(language == Language.EN ? "en" : "zh-Hans")
                .append("\"><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">");
        element("title", "", title);
        html.append("<style>")
                .append(resource(STYLE))
                .append("@page{@bottom-left{font:8pt sans-serif;content:\"")
                .append(cssFooter)
                .append("\"}}</style><body>\n");
    }

    /** Headed with the ship's particulars. */
    static Paper report(Language language, Text title, Ship ship, boolean simulated, Instant now) throws IOException {
        Text footer = new Text("%s · IMO %d · %s%s", "%s · IMO %d · %s%s")
                .with(ship.name(), ship.imo(), title, simulated ? new Text(" · SIMULATED", " · 模拟数据") : "");
        Paper paper = new Paper(language, new Text("%s: %s", "%s：%s").with(title, ship.name()), footer);
        paper.element("h1", "", title);
        paper.text(new Text(
                        "%s · IMO %d · ice class %s · HMS-ICE · made %s UTC",
                        "%s · IMO %d · 冰级 %s · HMS-ICE · 生成于 %s UTC")
                .with(ship.name(), ship.imo(), ship.iceClass().label(), Formats.time(now)));
        if (simulated) {
            paper.notice(SIMULATED);
        }
        return paper;
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Paper.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    Language language() {
        return language;
    }

    String words(String en, String zh) {
        return language.of(new Text(en, zh));
    }

    void heading(String en, String zh) {
        element("h2", "", new Text(en, zh));
    }

    void subheading(Text text) {
        element("h3", "", text);
    }

    void text(Text text) {
        element("p", "", text);
    }

    void small(Text text) {
        element("p", "small", text);
    }

    void notice(Text text) {
        element("p", "notice", text);
    }

    /** A box to write in by hand. */
    void blank(Text prompt) {
        element("p", "blank", prompt);
    }

    /** What is written between these two stays on one page. */
    void beginBlock() {
        html.append("<section>");
    }

    void endBlock() {
        html.append("</section>\n");
    }

    /** Each row is a name and its value. */
    void facts(List<List<?>> rows) {
        html.append("<table class=\"facts\">");
        for (List<?> row : rows) {
            html.append("<tr>");
            element("th", "", row.get(0));
            element("td", "long", row.get(1));
        }
        html.append("</table>\n");
    }

    /** The header's columns are separated by |. A table with no rows is the word "None". */
    void table(Text header, List<? extends List<?>> rows) {
        if (rows.isEmpty()) {
            text(new Text("None recorded.", "无记录。"));
            return;
        }
        html.append("<table><thead><tr>");
        Arrays.stream(language.of(header).split("\\|", -1)).forEach(name -> element("th", "", name));
        html.append("</thead>");
        for (List<?> row : rows) {
            html.append("<tr>");
            row.forEach(cell -> element("td", breaking(plain(cell)), cell));
            html.append('\n');
        }
        html.append("</table>\n");
    }

    /** A table of which only the beginning is printed, if it is long. */
    void firstRows(Text header, List<? extends List<?>> rows) {
        table(header, rows.subList(0, Math.min(rows.size(), MOST_ROWS)));
        if (rows.size() > MOST_ROWS) {
            small(new Text("%d more are in the record.", "记录中另有 %d 条。").with(rows.size() - MOST_ROWS));
        }
    }

    /** Short cells stay on one line; a long word may break rather than push the table off the page. */
    private static String breaking(String cell) {
        if (cell.codePoints().map(each -> Character.isIdeographic(each) ? 2 : 1).sum() <= LONGEST_UNBROKEN) {
            return "short";
        }
        return Arrays.stream(cell.split("\\s", -1)).anyMatch(word -> word.length() > LONGEST_WORD) ? "long" : "";
    }

    /** For markup that this package has made. */
    void markup(String made) {
        html.append(made);
    }

    private void element(String tag, String style, Object content) {
        String text = escape(plain(content));
        html.append('<')
                .append(tag)
                .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
                .append('>')
                .append(content instanceof Strong ? "<b>" + text + "</b>" : text)
                .append("</")
                .append(tag)
                .append('>');
    }

    private String plain(Object content) {
        if (content instanceof Strong strong) {
            return plain(strong.content());
        }
        if (content instanceof Instant time) {
            return Formats.time(time);
        }
        return content instanceof Text text ? language.of(text) : String.valueOf(content);
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    byte[] bytes() {
        return (html + "</body></html>\n").getBytes(UTF_8);
    }
}
