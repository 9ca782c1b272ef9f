package hmsice.survey.report;

import hmsice.api.Text;
import hmsice.survey.Language;
import java.io.IOException;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The operating manual of 1.7.1, made from docs/manual.en.md and docs/manual.zh.md. */
public final class Manual {
    private static final Text TITLE = new Text("HMS-ICE operating manual", "HMS-ICE 使用手册");

    private Manual() {}

    public static byte[] write(Language language) throws IOException {
        List<Extension> tables = List.of(TablesExtension.create());
        Paper paper = new Paper(language, TITLE, TITLE);
        paper.markup(HtmlRenderer.builder()
                .extensions(tables)
                .escapeHtml(true)
                .build()
                .render(Parser.builder()
                        .extensions(tables)
                        .build()
                        .parse(Paper.resource("manual." + language.key() + ".md"))));
        return paper.bytes();
    }
}
