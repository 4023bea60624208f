package raworkbench.report;

import java.util.List;
import raworkbench.chart.Drawing;
import raworkbench.chart.Figure;
import raworkbench.chart.Palette;

/** A piece of a {@link Document}, in no format yet. Its text has no control character but the line feed and the tab. */
sealed interface Part {
    enum Style {
        TITLE,
        SUBTITLE,
        HEADING,
        SUBHEADING,
        BODY,
        STRONG,
        BLOCK,
        ASIDE
    }

    record Words(Style style, String text) implements Part {}

    record Bullets(List<String> items) implements Part {}

    record Labelled(String label, String text) {}

    record Facts(List<Labelled> facts) implements Part {}

    record Headlines(List<Labelled> figures) implements Part {}

    record GridColumn(String label, boolean numeric, List<String> cells) {}

    record Tabulated(List<GridColumn> columns, int rows) implements Part {}

    record Pictured(String title, String caption, Drawing drawing) implements Part {
        Figure figure() {
            return drawing.draw(Palette.LIGHT.withoutSelection()).titled(title, caption, Palette.LIGHT);
        }
    }

    record Worked(String title, String source, String formula, String equation, String note) {}

    record Working(List<Worked> steps) implements Part {}

    record PageBreak() implements Part {}
}
