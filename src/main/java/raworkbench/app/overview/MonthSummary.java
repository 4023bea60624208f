package raworkbench.app.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import raworkbench.app.operation.Link;
import raworkbench.app.study.Assess;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.cost.Cost;
import raworkbench.raaim.cost.CostTotal;
import raworkbench.raaim.cost.Costs;
import raworkbench.raaim.method.Caveats;

/**
 * What the overview keeps of one resource's month, once its hours are let go.
 *
 * @param lines empty if nothing was owed
 * @param byNature adds up to its charge
 */
public record MonthSummary(
        Assess.Key key, List<MonthLine> lines, List<CostTotal> byNature, List<Notice> caveats, RestsOn restsOn) {
    /** Stands for the nature of work in months under another method than the daily one. */
    private static final String NOT_BROKEN_DOWN = "not_broken_down";

    static MonthSummary of(Assess assess, Assess.Key key) {
        Assessment month = assess.one(key);
        List<CostTotal> byNature =
                Costs.applyTo(month.rules()) || month.charge().isZero()
                        ? CostTotal.by(Cost::nature, Costs.of(assess.assessor(), month))
                        : List.of(new CostTotal(NOT_BROKEN_DOWN, 0, 0, month.charge()));
        List<Notice> caveats = Caveats.of(month);
        return new MonthSummary(
                key,
                month.lines(),
                byNature,
                caveats,
                RestsOn.weakest(caveats, Notice::mark)
                        .and(assess.marks().on(Subject.resource(key.resourceId(), key.month()))));
    }

    /** Whether only its last days are still to be loaded. */
    boolean isForecast() {
        return caveats.stream().anyMatch(notice -> notice.kind() == NoticeKind.LAST_DAYS_ASSUMED);
    }

    public Money charge() {
        return Money.sum(lines, MonthLine::charge);
    }

    /** Gives the product with the lowest availability. */
    public Optional<MonthLine> worst() {
        return lines.stream().min(MonthLine.LEAST_AVAILABLE_FIRST);
    }

    /** Leads to the product with the larger charge, or failing that the lower availability. */
    public Link.ToMonth link() {
        Product product = lines.stream()
                .max(Comparator.comparing(MonthLine::charge).thenComparingDouble(line -> -line.availability()))
                .map(MonthLine::product)
                .orElse(Product.GENERIC);
        return Link.ToMonth.of(key.resourceId(), key.month(), product);
    }

    public String name() {
        return key.resourceId() + ", " + Text.month(key.month());
    }
}
