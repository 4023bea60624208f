package raworkbench.app.flex;

import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.flex.need.Categories;
import raworkbench.flex.need.NeedAssessment;
import raworkbench.table.out.ResultTable;

/** The table and chart of the need by category. */
final class CategoriesView {
    static final DetailLevel CATEGORIES = new DetailLevel("category", "By category");

    private record Line(Categories month, int category) {}

    private CategoriesView() {}

    /** Adds what marks its rows to {@code notices}. */
    static OutcomeTable<?> table(NeedAssessment assessment, List<Notice> notices) {
        List<Categories> months = assessment.needs().stream()
                .map(need -> Categories.of(need, assessment)
                        .orElseThrow(() -> BadInputException.missingTable(
                                "flexible needs",
                                "The flexible needs table gives the ramp of " + Text.month(need.month())
                                        + ". To split it into categories, give its secondary_ramp_mw too.")))
                .toList();
        notices.add(Categories.basis());
        months.forEach(month -> month.notice().ifPresent(notices::add));
        List<Line> lines = months.stream()
                .flatMap(month -> Categories.NUMBERS.stream().map(category -> new Line(month, category)))
                .toList();
        ResultTable.Builder<Line> columns = ResultTable.<Line>of("categories")
                .month(line -> line.month.need().month())
                .count("category", "Category", Line::category)
                .decimal("need_mw", "Need (MW)", line -> line.month.mw(line.category))
                .decimal("share_pct", "Share (%)", line -> 100 * line.month.share(line.category));
        return new OutcomeTable<>(CATEGORIES, lines, columns)
                .about(line -> line.month.subjects(line.category))
                .explained(
                        line -> Text.month(line.month.need().month()) + ", category " + line.category,
                        line -> line.month.steps(line.category))
                .drawn("Need by category", picked -> bars(months).picking(picked.month));
    }

    private static Bars<Categories> bars(List<Categories> months) {
        return new Bars<>(
                        "Month",
                        "MW",
                        months,
                        month -> Text.shortMonth(month.need().month()))
                .stacked("Category 1", Hue.BLUE, month -> month.mw(1))
                .stacked("Category 2", Hue.GOLD, month -> month.mw(2))
                .stacked("Category 3", Hue.GREEN, month -> month.mw(3));
    }
}
