package raworkbench.app.screen;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.screen.Caution;
import raworkbench.raaim.screen.Flag;
import raworkbench.raaim.screen.Saving;
import raworkbench.raaim.screen.ScreenSteps;
import raworkbench.raaim.screen.ScreenedMonth;
import raworkbench.raaim.screen.ScreenedResource;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The screen's headline figures, and its tables by resource-month, by resource and by pattern. */
public final class ScreenView {
    public static final DetailLevel PATTERN = new DetailLevel("pattern", "Patterns");
    public static final DetailLevel MONTH = new DetailLevel("month", "Savings");
    public static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");
    public static final List<DetailLevel> LEVELS = List.of(PATTERN, MONTH, RESOURCE);

    private static final String OPEN_BASELINE = "Open baseline";
    private static final String NOTHING = "No showing or substitution changes a charge, and none has a pattern.";

    private record PatternRow(MonthRow in, Flag flag) {
        List<YearMonth> seen() {
            return in.resource().monthsWith(flag.kind());
        }
    }

    private final List<ScreenedResource> fleet;
    private final String blindSpot;
    private final List<MonthRow> rows;
    private final List<MonthRow> savings;
    private final List<PatternRow> flags;
    private final ScreenPictures pictures;

    /** {@code fleet} has the largest saving first. {@code blindSpot} says why an empty table is no all-clear, or is empty. */
    public ScreenView(List<ScreenedResource> fleet, String blindSpot) {
        this.blindSpot = blindSpot;
        this.fleet = fleet;
        rows = fleet.stream()
                .flatMap(resource -> resource.months().stream()
                        .filter(ScreenedMonth::isOfInterest)
                        .map(month -> new MonthRow(resource, month)))
                .sorted(comparing(row -> row.saving().amount().negated()))
                .toList();
        savings = rows.stream().filter(row -> row.saving().saves()).toList();
        flags = rows.stream()
                .flatMap(row -> row.screened().flags().stream().map(flag -> new PatternRow(row, flag)))
                .sorted(comparing(row -> row.flag().atStake().negated()))
                .toList();
        pictures = new ScreenPictures(fleet, savings);
    }

    /** Names the resource-months whose figures may come of missing data. */
    public static List<Notice> cautions(List<ScreenedMonth> months) {
        List<Notice> notices = new ArrayList<>();
        for (ScreenedMonth month : months) {
            for (Caution caution : month.saving().cautions()) {
                Subject subject = Subject.resource(month.resourceId(), month.month());
                if (caution.kind() == Caution.Ground.OFFERS_ASSUMED) {
                    notices.add(NoticeKind.METHOD.about(subject, Text.lowered(caution.text())));
                } else if (caution.kind() == Caution.Ground.EXEMPT_SUBSTITUTE
                        || (caution.kind() == Caution.Ground.NO_BIDS
                                && month.saving().saves())) {
                    notices.add(NoticeKind.SAVING_IN_DOUBT.about(subject, Text.lowered(caution.text())));
                }
            }
        }
        return notices;
    }

    public Outcome outcome(List<Notice> notices) {
        return new Outcome(stats(), List.of(months(), resources(), patterns()), notices);
    }

    private List<Outcome.Stat> stats() {
        long screened =
                fleet.stream().mapToLong(resource -> resource.months().size()).sum();
        List<ScreenedResource> saving =
                fleet.stream().filter(resource -> !resource.saved().isZero()).toList();
        List<Outcome.Stat> stats = new ArrayList<>();
        stats.add(Outcome.Stat.total(
                        "Saved against the baseline",
                        savings,
                        MonthRow::name,
                        (MonthRow row) -> row.saving().amount())
                .noting("in " + Text.number(savings.size()) + " of " + Text.count(screened, "resource-month")));
        long costlier =
                rows.stream().filter(row -> row.saving().amount().cents() < 0).count();
        if (costlier > 0) {
            stats.add(Outcome.Stat.total(
                            "Saved on balance",
                            rows,
                            MonthRow::name,
                            (MonthRow row) -> row.saving().amount())
                    .noting("after " + Text.count(costlier, "resource-month") + " that cost more"));
        }
        savings.stream()
                .findFirst()
                .ifPresent(largest -> stats.add(Outcome.Stat.of("Largest saving", ScreenSteps.of(largest.saving()))
                        .noting(largest.name())));
        stats.add(new Outcome.Stat(
                        "Resources that save", Text.number(saving.size()) + " of " + Text.number(fleet.size()))
                .noting(
                        isOneMonth()
                                ? ""
                                : Text.number((double) saving.stream()
                                                .filter(resource ->
                                                        resource.savings().size() > 1)
                                                .count())
                                        + " in more than one month"));
        List<PatternRow> patterns = flags.stream()
                .filter(row -> row.flag().kind() != Flag.Pattern.BELOW_BASELINE)
                .toList();
        stats.add(Outcome.Stat.count("Other patterns", patterns.size())
                .noting(
                        isOneMonth()
                                ? ""
                                : Text.number((double) patterns.stream()
                                                .filter(row -> row.seen().size() > 1)
                                                .count()) + " of them recur"));
        return stats;
    }

    private OutcomeTable<MonthRow> months() {
        ResultTable.Builder<MonthRow> columns = ResultTable.<MonthRow>of("savings")
                .resourceMonth(
                        row -> row.screened().resourceId(),
                        row -> row.screened().month())
                .usd("charge_usd", "As shown ($)", row -> row.saving().actual().total())
                .exportOnly()
                .usd(
                        "baseline_usd",
                        "Baseline ($)",
                        row -> row.saving().baseline().total())
                .exportOnly()
                .usd("saving_usd", "Saving ($)", row -> row.saving().amount());
        for (Saving.Part part : Saving.Part.values()) {
            columns.usd(
                            Text.id(part) + "_usd",
                            part.title() + " ($)",
                            row -> row.saving().amount(part))
                    .exportOnly();
        }
        columns.usd("unbid_usd", "Unbid ($)", row -> row.saving().unbid())
                .exportOnly()
                .text(
                        "mainly",
                        "Mainly from",
                        row -> !row.saving().saves()
                                ? null
                                : named(row.saving().parts().get(0)))
                .text(
                        "patterns",
                        "Patterns",
                        row -> row.screened().flags().stream()
                                .map(flag -> flag.kind().id())
                                .collect(joining("; ")))
                .exportOnly()
                .count(
                        "months_saving",
                        "Months saving",
                        row -> row.resource().savings().size())
                .exportOnlyIf(isOneMonth())
                .text("sc_id", "Coordinator", row -> row.resource().coordinator())
                .exportOnly()
                .text("caution", "Caution", MonthRow::cautions)
                .unlessBlankIn(rows);
        return new OutcomeTable<>(MONTH, rows, columns)
                .whenEmpty(unlessBlind(NOTHING))
                .explained(MonthRow::name, row -> ScreenSteps.of(row.saving()))
                .pictured(pictures::ofMonth)
                .linked(row ->
                        row.links(null, OPEN_BASELINE, row.saving().baseline().edits()));
    }

    private static Named named(Saving.Part part) {
        return new Named(Text.id(part), part.title());
    }

    private OutcomeTable<ScreenedResource> resources() {
        List<ScreenedResource> listed = fleet.stream()
                .filter(resource -> resource.months().stream().anyMatch(ScreenedMonth::isOfInterest))
                .toList();
        ResultTable.Builder<ScreenedResource> columns = ResultTable.<ScreenedResource>of("resources")
                .resource(ScreenedResource::resourceId)
                .text("sc_id", "Coordinator", ScreenedResource::coordinator)
                .unlessBlankIn(listed)
                .usd("saving_usd", "Saved ($)", ScreenedResource::saved)
                .usd("net_usd", "Net ($)", ScreenedResource::net)
                .count(
                        "months_saving",
                        "Months saving",
                        resource -> resource.savings().size())
                .count(
                        "months_screened",
                        "Months screened",
                        resource -> resource.months().size())
                .exportOnly()
                .text(
                        "recurring",
                        "Recurring patterns",
                        resource -> resource.recurring().stream()
                                .map(Flag.Pattern::id)
                                .collect(joining("; ")))
                .exportOnly();
        return new OutcomeTable<>(RESOURCE, listed, columns)
                .whenEmpty(unlessBlind(NOTHING))
                .explained(ScreenedResource::resourceId, ScreenSteps::of)
                .pictured(pictures::ofResource)
                .linked(resource -> {
                    MonthRow best = new MonthRow(
                            resource,
                            Collections.max(
                                    resource.months(),
                                    comparing(month -> month.saving().amount())));
                    return best.links(
                            null, OPEN_BASELINE, best.saving().baseline().edits());
                });
    }

    private OutcomeTable<PatternRow> patterns() {

        ResultTable.Builder<PatternRow> columns = ResultTable.<PatternRow>of("patterns")
                .resourceMonth(
                        row -> row.in().screened().resourceId(),
                        row -> row.in().screened().month())
                .text(
                        "pattern",
                        "Pattern",
                        row -> new Named(
                                row.flag().kind().id(), row.flag().kind().title()))
                .usd("at_stake_usd", "At stake ($)", row -> row.flag().atStake())
                .text("detail", "Detail", row -> row.flag().detail())
                .exportOnly()
                .count("months_seen", "Months seen", row -> row.seen().size())
                .exportOnlyIf(isOneMonth())
                .count(
                        "months_screened",
                        "Months screened",
                        row -> row.in().resource().months().size())
                .exportOnly()
                .text(
                        "seen_in",
                        "Seen in",
                        row -> row.seen().stream().map(YearMonth::toString).collect(joining(" ")))
                .exportOnly()
                .text("caution", "Caution", row -> row.in().cautions())
                .exportOnly();
        return new OutcomeTable<>(PATTERN, flags, columns)
                .whenEmpty(unlessBlind("No resource pays less than its baseline, or shows any of the patterns."))
                .explained(
                        row -> row.in().name() + ": " + row.flag().kind().title(),
                        row -> ScreenSteps.of(row.flag(), row.in().resource()))
                .pictured(picked -> List.of(
                        ranking(picked),
                        ScreenPictures.days(picked.in().saving()),
                        ScreenPictures.recurrence(
                                picked.in().resource(),
                                picked.flag().kind(),
                                picked.in().screened().month())))
                .linked(row -> row.in()
                        .links(
                                row.flag().day(),
                                row.flag().kind() == Flag.Pattern.BELOW_BASELINE ? OPEN_BASELINE : "Open without it",
                                row.flag().undoing()));
    }

    private Picture ranking(PatternRow picked) {
        ToDoubleFunction<PatternRow> atStake = row -> row.flag().atStake().value();
        return Picture.ranking(
                "Largest",
                picked.flag().kind().title() + ", $",
                flags.stream()
                        .filter(row -> row.flag().kind() == picked.flag().kind())
                        .toList(),
                picked,
                row -> row.in().name(),
                atStake,
                bars -> bars.stacked("At stake", Hue.BLUE, atStake));
    }

    private String unlessBlind(String allClear) {
        return blindSpot.isEmpty() ? allClear : blindSpot;
    }

    private boolean isOneMonth() {
        return pictures.months().size() == 1;
    }
}
