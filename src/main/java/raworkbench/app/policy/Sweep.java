package raworkbench.app.policy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;

/** {@code raaim sweep}: the charge as one or two values run over a range, and the marginal cost of each hour. */
public final class Sweep extends Operation {
    private static final Param<String> RANGE = Param.text(
                    "range", "Range", "FROM:TO:STEP, or values separated by semicolons. Default: one that suits.", "")
            .whenBlank("automatic");

    private static final Param<String> AGAINST_RANGE = Param.text(
                    "against-range", "Its range", "The range of the second thing. Default: one that suits.", "")
            .whenBlank("automatic");
    private static final Param<String> VARY = axis(
                    "vary",
                    "Vary",
                    "A rule key, flex1_mw, flex2_mw, flex3_mw or outage_days. Default: flex1_mw, or lower for several resources with no range.",
                    "",
                    RANGE)
            .whenBlank("automatic");
    private static final Param<String> AGAINST =
            axis("against", "Against", "A second thing to vary, for a heat map.", "none", AGAINST_RANGE);
    private static final Param<Function<YearMonth, LocalDate>> OUTAGE_FROM = Param.day(
                    "outage-from", "Outage from day", "Where outage_days starts. Default: the month's first Monday.")
            .whenBlank("first Monday");

    public Sweep() {
        super(Signature.ofRaaim("raaim sweep", "Sweep", "The charge over a range, and what each hour is worth.")
                .giving(
                        SweepView.VALUE,
                        MarginalCostView.HOUR,
                        FleetLevels.MONTH,
                        FleetLevels.RESOURCE,
                        FleetLevels.TECHNOLOGY,
                        FleetLevels.COORDINATOR)
                .grouping(FleetLevels.RESOURCE)
                .taking(VARY, RANGE, AGAINST, AGAINST_RANGE, OUTAGE_FROM, Variants.METHOD, Variants.SCENARIO)
                .picked(WindowHints.RESOURCE_MONTH.reaching(WindowHints.Reach.MONTHS_AND_FLEET)));
    }

    private static Param<String> axis(String name, String label, String help, String usual, Param<String> range) {
        return Param.text(name, label, help, usual)
                .suggesting((cache, saved) -> Axis.keys())
                .shownAs(value -> Axis.keys().contains(value) ? Axis.label(value) : value)
                .clearing(range);
    }

    @Override
    public Outcome run(Request request) {
        List<Variants.Variant> variants = Variants.toOverlay(request);
        Assess assess = variants.get(0).cache().assess(request.selection());
        List<Assess.Key> keys = assess.selected(request.selection());
        Assessment first = assess.one(keys.get(0));
        LongSupplier pmax = () -> middlePmax(assess, keys, request.progress())
                .orElse(first.input().pmax());
        boolean isFleet = keys.stream().map(Assess.Key::resourceId).distinct().count() > 1;
        Axis x = Axis.of(
                request.find(VARY)
                        .orElse(
                                isFleet
                                                && request.find(RANGE).isEmpty()
                                                && request.find(AGAINST)
                                                        .filter(RuleKeys.LOWER.name()::equalsIgnoreCase)
                                                        .isEmpty()
                                        ? RuleKeys.LOWER.name()
                                        : Quantity.FLEX1.column()),
                RANGE,
                request.find(RANGE),
                pmax,
                first.rules().values());
        Optional<Axis> y = request.find(AGAINST)
                .filter(key -> !key.equals(AGAINST.usual()))
                .map(key -> Axis.of(
                        key,
                        AGAINST_RANGE,
                        request.find(AGAINST_RANGE),
                        pmax,
                        first.rules().values()));
        if (y.filter(axis -> axis.key().equals(x.key())).isPresent()) {
            throw new BadInputException("Both axes vary " + x.key() + ". Choose another to set it against.");
        }
        SweepRun run = new SweepRun(
                request,
                keys,
                x,
                y,
                request.find(OUTAGE_FROM)
                        .orElse(month -> month.atDay(1).with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY))));
        SweepView view = new SweepView(run.points(variants), variants, x, y, request);

        List<Notice> notices = new ArrayList<>(Variants.notices(variants, request, Assess.monthsOf(keys)));
        notices.addAll(view.notices());
        notices.addAll(run.notices());
        if (Stream.concat(Stream.of(x), y.stream()).anyMatch(axis -> !axis.isRule())) {
            notices.add(NoticeKind.METHOD.of(
                    "A showing replaces that category's for the whole month, and is bid economically as far as the offer reaches. An outage is forced, takes the whole resource, and replaces the month's own."
                            + (keys.size() > 1
                                    ? " Each is made in every resource-month. Only an automatic range stops a showing at the resource's Pmax."
                                    : "")));
        }
        List<OutcomeTable<?>> levels = new ArrayList<>(List.of(view.values()));
        levels.add(view.months(run.parts(Assess.Key::month)));
        Map<String, List<Subject>> resources = run.parts(Assess.Key::resourceId);
        levels.add(view.resources(FleetLevels.RESOURCE, resources));
        levels.addAll(FleetLevels.groups(level -> view.resources(level, resources)));
        OutcomeTable<?> hours =
                OutcomeTable.unlessRefused(MarginalCostView.HOUR, () -> MarginalCostView.level(variants, request));
        levels.add(keys.size() == 1 ? hours : hours.onlyForCommands());
        return new Outcome(view.stats(Assess.monthsOf(keys)), levels, notices);
    }

    /** The median among the resource-months that have something assessed. A fleet's smallest is often under 2 MW. */
    private static Optional<Long> middlePmax(Assess assess, List<Assess.Key> keys, Progress progress) {
        List<Long> sizes = progress
                .map(
                        "Sweeping",
                        keys,
                        key -> Optional.of(assess.one(key))
                                .filter(month -> !month.lines().isEmpty())
                                .map(month -> month.input().pmax()))
                .stream()
                .flatMap(Optional::stream)
                .sorted()
                .toList();
        return sizes.stream().skip(Math.max(0, sizes.size() - 1) / 2).findFirst();
    }
}
