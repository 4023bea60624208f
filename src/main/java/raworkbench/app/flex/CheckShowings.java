package raworkbench.app.flex;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.flex.supply.Deadlines;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.flex.supply.ResourceShowing;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code flex showings}: each LSE's showing against its requirement. */
public final class CheckShowings extends Operation {
    private static final DetailLevel LSES = new DetailLevel("lse", "LSEs");
    private static final DetailLevel RESOURCES = new DetailLevel("resource", "Resources");

    public CheckShowings() {
        super(Signature.of("flex showings", "Showings", "What counts, against what is required.")
                .giving(LSES, RESOURCES)
                .with(SharedOption.MONTH)
                .taking(Allocated.AHEAD)
                .picked(WindowHints.byMonth(Allocated::offeredMonths)));
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        List<MonthShowings> months = Allocated.showings(request, notices);
        List<ResourceShowing> resources = months.stream()
                .flatMap(month -> month.resources().stream())
                .filter(shown -> shown.flexibleMw() > 0)
                .sorted(comparing(ResourceShowing::resourceId))
                .toList();
        // Only the backstop has a use for the EFC of a resource that is not shown.
        notices.removeIf(notice -> notice.kind() == NoticeKind.NO_EFC
                && resources.stream().map(ResourceShowing::subject).noneMatch(notice.subject()::overlaps));
        List<LseShowing> lses = months.stream()
                .flatMap(month -> month.lses().stream())
                .sorted(comparing(LseShowing::lseId))
                .toList();

        Deadlines dates = lses.get(0).dates();
        String later = dates.notice() == null || dates.cure() == null
                ? ""
                : "Notice by " + Text.dayAndMonth(dates.notice()) + ", cure by " + Text.dayAndMonth(dates.cure());
        List<Stat> stats = List.of(
                Stat.total("To show", lses, LseShowing::lseId, LseShowing::requiredMw, Unit.MW),
                Stat.total("Counts", lses, LseShowing::lseId, LseShowing::countedMw, Unit.MW),
                Stat.total("Deficiencies", lses, LseShowing::lseId, LseShowing::deficiencyMw, Unit.MW),
                new Stat("Due", Text.date(dates.due())).noting(later).resting(RestsOn.RECORDS));
        return new Outcome(
                months.size() > 1 ? List.of() : stats, List.of(lses(lses, months), resources(resources)), notices);
    }

    private static OutcomeTable<LseShowing> lses(List<LseShowing> lses, List<MonthShowings> months) {
        ResultTable.Builder<LseShowing> columns = ResultTable.<LseShowing>of("showings")
                .lse(LseShowing::lseId)
                .month(LseShowing::month)
                .exportOnly()
                .decimal(
                        "requirement_mw",
                        "Allocated (MW)",
                        lse -> lse.allocation().mw())
                .exportOnly()
                .decimal("required_mw", "To show (MW)", LseShowing::requiredMw)
                .decimal("shown_mw", "Shown (MW)", LseShowing::shownMw)
                .decimal("counted_mw", "Counts (MW)", LseShowing::countedMw)
                .decimal("deficiency_mw", "Short (MW)", LseShowing::deficiencyMw)
                .text("due_date", "Due", lse -> lse.dates().due())
                .exportOnly()
                .text(
                        "status",
                        "Status",
                        lse -> lse.isMss() ? new Named("mss", "MSS") : lse.isShort() ? "short" : "met")
                .text(
                        "worst_day",
                        "Worst day",
                        lse -> lse.worst().varies() ? lse.worst().date() : null)
                .unlessBlankIn(lses)
                .text("notice_date", "Notice by", lse -> lse.dates().notice())
                .exportOnly()
                .text("cure_date", "Cure by", lse -> lse.dates().cure())
                .exportOnly();
        return new OutcomeTable<>(LSES, lses, columns)
                .about(lse -> months.stream()
                        .filter(month -> month.rules().month().equals(lse.month()))
                        .flatMap(month -> month.subjects(lse).stream())
                        .toList())
                .largestFirst(LseShowing::deficiencyMw)
                .explained(lse -> lse.lseId() + ", " + Text.month(lse.month()), LseShowing::steps)
                .pictured(picked -> List.of(ranking(lses, picked)));
    }

    private static Picture ranking(List<LseShowing> lses, LseShowing picked) {
        List<LseShowing> month = lses.stream()
                .filter(lse -> lse.month().equals(picked.month()) && !lse.isMss())
                .toList();
        Consumer<Bars<LseShowing>> series = bars -> bars.stacked("Counts", Hue.BLUE, LseShowing::countedMw)
                .stacked("Short", Hue.ORANGE, LseShowing::deficiencyMw)
                .marked("To show", Hue.INK, LseShowing::requiredMw);
        return Picture.ranking(
                "Requirement against showing", "MW", month, picked, LseShowing::lseId, LseShowing::requiredMw, series);
    }

    private static OutcomeTable<ResourceShowing> resources(List<ResourceShowing> rows) {
        ResultTable.Builder<ResourceShowing> columns = ResultTable.<ResourceShowing>of("showings")
                .resourceMonth(ResourceShowing::resourceId, ResourceShowing::month)
                .exportOnly()
                .decimal("flexible_mw", "Flexible (MW)", ResourceShowing::flexibleMw)
                .decimal("generic_mw", "Generic (MW)", row -> row.telling().genericMw())
                .decimal(
                        "efc_mw",
                        "EFC (MW)",
                        row -> row.efc() == null ? null : row.efc().mw())
                .decimal("counted_mw", "Counts (MW)", ResourceShowing::countedMw)
                .text("problem", "Problem", row -> row.telling().problem())
                .count("days_shown", "Days", ResourceShowing::daysShown)
                .exportOnlyIf(rows.stream()
                        .allMatch(row -> row.daysShown() == row.month().lengthOfMonth()));
        Consumer<Bars<ResourceShowing>> series = bars -> bars.stacked("Counts", Hue.BLUE, ResourceShowing::countedMw)
                .stacked("Does not count", Hue.ORANGE, row -> row.flexibleMw() - row.countedMw());
        return new OutcomeTable<>(RESOURCES, rows, columns)
                .about(shown -> List.of(shown.subject()))
                .largestFirst(ResourceShowing::flexibleMw)
                .explained(row -> row.resourceId() + ", " + Text.month(row.month()), ResourceShowing::steps)
                .among(ResourceShowing::month)
                .ranking(
                        "Shown against counted", "MW", ResourceShowing::resourceId, ResourceShowing::flexibleMw, series)
                .linked(row -> List.of(Link.ToMonth.of(row.resourceId(), row.month(), Product.FLEXIBLE)));
    }
}
