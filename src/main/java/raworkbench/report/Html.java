package raworkbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.chart.Drawing;
import raworkbench.chart.Palette;
import raworkbench.core.Step;
import raworkbench.table.out.Field;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

/** One printable HTML file that needs no other. Every text is escaped, and the page can load and run nothing. */
public final class Html {
    private static final String STYLE = """
            body{font:14px/1.45 Inter,'Segoe UI',Helvetica,Arial,sans-serif;font-variant-numeric:tabular-nums;color:#1f2328;max-width:1000px;margin:32px auto;padding:0 20px}
            h1{font-size:24px;margin:0}h2{font-size:17px;margin:28px 0 8px;border-bottom:1px solid #d0d7de;break-after:avoid}
            .muted{color:#59636e}.figures{display:flex;flex-wrap:wrap;gap:10px;margin:16px 0}
            .figures div{border:1px solid #d0d7de;border-radius:6px;padding:8px 14px;flex:1}.figures b{display:block;font-size:19px;white-space:nowrap}
            table{border-collapse:collapse;width:100%;font-size:12px}th,td{padding:3px 7px;border-bottom:1px solid #e4e8ec;text-align:left;vertical-align:top}
            td.short{white-space:nowrap}td.long{overflow-wrap:anywhere}.n{text-align:right}td.n{white-space:nowrap}tr,figure,li{break-inside:avoid}
            figure{margin:12px 0}svg{width:100%;height:auto}ol li{margin-bottom:8px}.source{float:right;color:#0969da;font-size:12px}
            h2.page{break-before:page;font-size:20px;margin-top:56px}h3{font-size:14px;margin:16px 0 4px;break-after:avoid}
            table.facts{width:auto;font-size:inherit;margin:14px 0}.facts th,.facts td{border:0;padding:1px 18px 1px 0}
            @media print{h2.page{margin-top:0}body{margin:0;max-width:none;font-size:12px}table{font-size:10px}}
            """;
    private static final int SHORT_TEXT = 16;
    private static final int LONG_TEXT = 30;
    private static final int MOST_ROWS = 500;
    private static final int MOST_DECIMALS = 4;

    private final StringBuilder page = new StringBuilder();

    public Html(String title, String subtitle) {
        page.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
                .append(
                        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">")
                .append(tag("title", title))
                .append("<style>")
                .append(STYLE)
                .append("</style></head><body>\n")
                .append(tag("h1", title));
        aside(subtitle);
    }

    public Html heading(String text) {
        page.append(tag("h2", text));
        return this;
    }

    /** A heading that starts a new page in print. */
    public Html newPage(String text) {
        page.append(tag("h2 class=\"page\"", text));
        return this;
    }

    public Html subheading(String text) {
        page.append(tag("h3", text));
        return this;
    }

    /** Short facts under their labels, as at the head of a letter. */
    public Html facts(Map<String, String> facts) {
        page.append("<table class=\"facts\">");
        facts.forEach((label, text) -> page.append("<tr>")
                .append(tag("th", label))
                .append(tag("td", text))
                .append("</tr>"));
        page.append("</table>\n");
        return this;
    }

    public Html paragraph(String text) {
        page.append(tag("p", text));
        return this;
    }

    public Html aside(String text) {
        page.append(tag("p class=\"muted\"", text));
        return this;
    }

    public Html list(List<String> items) {
        page.append("<ul>");
        items.forEach(item -> page.append(tag("li", item)));
        page.append("</ul>\n");
        return this;
    }

    /** Headline figures, by their labels. */
    public Html figures(List<Map.Entry<String, String>> figures) {
        page.append("<div class=\"figures\">");
        figures.forEach(figure -> page.append("<div>")
                .append(tag("span class=\"muted\"", figure.getKey()))
                .append(tag("b", figure.getValue()))
                .append("</div>"));
        page.append("</div>\n");
        return this;
    }

    public Html table(ResultTable table) {
        List<List<@Nullable Object>> rows =
                table.rows().get().limit(MOST_ROWS + 1).toList();
        List<Field> fields = table.fields();
        int[] decimals = IntStream.range(0, fields.size())
                .map(i -> fields.get(i)
                        .decimals(rows.stream().flatMap(row -> Stream.ofNullable(row.get(i))), MOST_DECIMALS))
                .toArray();
        page.append("<table><thead><tr>");
        fields.forEach(
                field -> page.append(tag(field.type() == Field.Type.TEXT ? "th" : "th class=\"n\"", field.label())));
        page.append("</tr></thead><tbody>");
        rows.stream().limit(MOST_ROWS).forEach(row -> {
            page.append("<tr>");
            for (int i = 0; i < fields.size(); i++) {
                String text = fields.get(i).shown(row.get(i), decimals[i]);
                page.append(tag(
                        fields.get(i).type() != Field.Type.TEXT
                                ? "td class=\"n\""
                                : text.length() > LONG_TEXT
                                        ? "td class=\"long\""
                                        : text.length() <= SHORT_TEXT ? "td class=\"short\"" : "td",
                        text));
            }
            page.append("</tr>\n");
        });
        page.append("</tbody></table>\n");
        return rows.size() > MOST_ROWS
                ? aside("Only the first " + MOST_ROWS + " rows are shown. Export the table for the rest.")
                : this;
    }

    public Html chart(String title, Drawing drawing) {
        page.append("<figure>")
                .append(drawing.draw(Palette.LIGHT).titled(title, Palette.LIGHT).svg())
                .append("</figure>\n");
        return this;
    }

    public Html steps(List<Step> steps) {
        page.append("<ol>");
        for (Step step : steps) {
            page.append("<li>")
                    .append(tag("span class=\"source\"", step.source()))
                    .append(tag("b", step.title()))
                    .append(tag("div class=\"muted\"", step.formula()))
                    .append(tag("div", step.equation()))
                    .append(tag("div class=\"muted\"", step.note()))
                    .append("</li>\n");
        }
        page.append("</ol>\n");
        return this;
    }

    public void save(Path file) {
        Output.save(file, out -> out.write((page + "</body></html>\n").getBytes(UTF_8)));
    }

    private static String tag(String opening, String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
        return "<" + opening + ">" + escaped + "</" + opening.split(" ", 2)[0] + ">";
    }
}
