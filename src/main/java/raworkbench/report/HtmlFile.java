package raworkbench.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A document as one HTML file that needs no other. Every text is escaped, and the page can load and run nothing. */
final class HtmlFile {
    private static final String STYLE = """
            body{font:14px/1.45 Inter,'Segoe UI',Helvetica,Arial,sans-serif;font-variant-numeric:tabular-nums;color:#1f2328;max-width:1000px;margin:32px auto;padding:0 20px}
            h1{font-size:24px;margin:0}h2{font-size:17px;margin:28px 0 8px;border-bottom:1px solid #d0d7de;break-after:avoid}
            .muted{color:#59636e}.figures{display:flex;flex-wrap:wrap;gap:10px;margin:16px 0}
            .figures div{border:1px solid #d0d7de;border-radius:6px;padding:8px 14px;flex:1}.figures b{display:block;font-size:19px;white-space:nowrap}
            table{border-collapse:collapse;width:100%;font-size:12px}th,td{padding:3px 7px;border-bottom:1px solid #e4e8ec;text-align:left;vertical-align:top}
            td.short{white-space:nowrap}td.long{overflow-wrap:anywhere}.n{text-align:right}td.n{white-space:nowrap}tr,figure,li{break-inside:avoid}
            figure{margin:12px 0}svg{width:100%;height:auto}ol li{margin-bottom:8px}.source{float:right;color:#0969da;font-size:12px}
            .page{break-before:page;height:28px}.strong{font-weight:600}.block{break-inside:avoid}h3{font-size:14px;margin:16px 0 4px;break-after:avoid}
            table.facts{width:auto;font-size:inherit;margin:14px 0}.facts th,.facts td{border:0;padding:1px 18px 1px 0}
            @media print{.page{height:0}body{margin:0;max-width:none;font-size:12px}table{font-size:10px}}
            """;
    private static final int SHORT_TEXT = 16;
    private static final int LONG_TEXT = 30;

    private HtmlFile() {}

    static String of(String name, List<Part> parts) {
        return "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">"
                + tag("title", name.replace('\n', ' ')) + "<style>" + STYLE + "</style></head><body>\n"
                + each(parts, part -> of(part) + "\n") + "</body></html>\n";
    }

    private static String of(Part part) {
        if (part instanceof Part.Words words) {
            return tag(opening(words.style()), words.text());
        } else if (part instanceof Part.Bullets list) {
            return "<ul>" + each(list.items(), item -> tag("li", item)) + "</ul>";
        } else if (part instanceof Part.Facts facts) {
            return "<table class=\"facts\">"
                    + each(facts.facts(), fact -> "<tr>" + tag("th", fact.label()) + tag("td", fact.text()) + "</tr>")
                    + "</table>";
        } else if (part instanceof Part.Headlines headlines) {
            return "<div class=\"figures\">"
                    + each(
                            headlines.figures(),
                            figure -> "<div>" + tag("span class=\"muted\"", figure.label()) + tag("b", figure.text())
                                    + "</div>")
                    + "</div>";
        } else if (part instanceof Part.Tabulated table) {
            return table(table);
        } else if (part instanceof Part.Pictured chart) {
            return "<figure>" + chart.figure().svg() + "</figure>";
        } else if (part instanceof Part.Working working) {
            return "<ol>" + each(working.steps(), HtmlFile::step) + "</ol>";
        }
        return "<div class=\"page\"></div>";
    }

    private static String opening(Part.Style style) {
        return switch (style) {
            case TITLE -> "h1";
            case HEADING -> "h2";
            case SUBHEADING -> "h3";
            case BODY -> "p";
            case STRONG -> "p class=\"strong\"";
            case BLOCK -> "p class=\"block\"";
            case SUBTITLE, ASIDE -> "p class=\"muted\"";
        };
    }

    private static String table(Part.Tabulated table) {
        return "<table><thead><tr>"
                + each(table.columns(), column -> tag(column.numeric() ? "th class=\"n\"" : "th", column.label()))
                + "</tr></thead><tbody>"
                + each(
                        IntStream.range(0, table.rows()).boxed().toList(),
                        row -> "<tr>"
                                + each(
                                        table.columns(),
                                        column -> cell(column, column.cells().get(row))) + "</tr>\n")
                + "</tbody></table>";
    }

    private static String cell(Part.GridColumn column, String text) {
        return tag(
                column.numeric()
                        ? "td class=\"n\""
                        : text.length() > LONG_TEXT
                                ? "td class=\"long\""
                                : text.length() <= SHORT_TEXT ? "td class=\"short\"" : "td",
                text);
    }

    private static String step(Part.Worked step) {
        return "<li>" + tag("span class=\"source\"", step.source()) + tag("b", step.title())
                + tag("div class=\"muted\"", step.formula()) + tag("div", step.equation())
                + tag("div class=\"muted\"", step.note()) + "</li>\n";
    }

    private static <T> String each(List<T> items, Function<T, String> html) {
        return items.stream().map(html).collect(joining());
    }

    private static String tag(String opening, String text) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\n", "<br>");
        return "<" + opening + ">" + escaped + "</" + opening.split(" ", 2)[0] + ">";
    }
}
