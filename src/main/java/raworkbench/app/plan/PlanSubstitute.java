package raworkbench.app.plan;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.Groups;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.game.RoomToShow;
import raworkbench.raaim.plan.Planner;
import raworkbench.raaim.plan.SubstitutePlan;

/** {@code raaim substitute}: whether to buy a substitute, how much, and for which days. */
public final class PlanSubstitute extends Operation {
    public static final DetailLevel PLAN = new DetailLevel("plan", "Resources");
    private static final DetailLevel DAY = new DetailLevel("day", "Days to buy");

    static final Param<Double> PRICE = Param.number(
                    "price", "Price, $/kW-day", "What a substitute costs, in $/kW-day.", "", 1000)
            .whenBlank("none")
            .asTyped();
    private static final Param<Function<YearMonth, LocalDate>> FROM = Param.day(
                    "from",
                    "From day",
                    "The first day that can be bought. Default: the day after the last loaded bids.")
            .whenBlank("next");
    private static final Param<String> WITH = Param.text(
                    "with",
                    "Substitute",
                    "One of your own resources to use, within its unshown capacity. Its price is 0 unless one is given.",
                    "")
            .whenBlank("someone else's")
            .suggesting((cache, saved) -> cache.study().portfolio().resources().stream()
                    .filter(records -> records.resource() != null
                            || !records.showings().isEmpty()
                            || !records.hourly().isEmpty())
                    .map(ResourceRecords::resourceId)
                    .toList());

    /** What a table of substitutions calls a substitute that is not the user's own, until its ID is known. */
    public static final String SUPPLIER = "SUBSTITUTE";

    private static final RoomToShow ROOM = new RoomToShow(Efc::mostToShow);

    public PlanSubstitute() {
        super(Signature.ofRaaim(
                        "raaim substitute",
                        "Buy a substitute",
                        "Whether a substitute is worth its price, how much to buy, and for which days.")
                .with(SharedOption.FOLDER)
                .giving(PLAN, DAY)
                .grouping(PLAN, DAY)
                .taking(PRICE, FROM, WITH)
                .picked(WindowHints.FLEET_MONTH.openingAt(DaysLeft::inProgress)));
    }

    @Override
    protected Outcome run(Request request) {
        String with = request.find(WITH).orElse(Substitution.UNNAMED);
        Assess assess = request.assess();
        Portfolio portfolio = assess.assessor().portfolio();
        if (!with.isEmpty()) {
            new Selection(Set.of(with), Set.of())
                    .requireResourcesAmong(portfolio.resources().stream()
                            .map(ResourceRecords::resourceId)
                            .toList());
        }
        List<Assess.Key> keys = assess.selected(request.selection()).stream()
                .filter(key -> !key.resourceId().equals(with))
                .toList();
        if (keys.isEmpty()) {
            throw WITH.refusal("a resource cannot be its own substitute.");
        }
        if (!with.isEmpty()
                && Assess.monthsOf(keys).stream()
                        .anyMatch(month -> Portfolio.isThirdParty(portfolio.get(with), month))) {
            throw WITH.refusal(with
                    + " has no showing, bids or row in the resources table, so its unshown capacity is not known.");
        }
        Optional<Double> price = request.find(PRICE).or(() -> Optional.of(0.0).filter(free -> !with.isEmpty()));
        List<PlanRow> rows = request.progress().map("Planning", keys, key -> row(request, key, with, price)).stream()
                .filter(row -> !row.plan().before().get(0).lines().isEmpty())
                .toList();
        return new Outcome(
                stats(rows, price.isPresent()),
                List.of(PlanTables.plans(PLAN, rows), PlanTables.days(DAY, rows)),
                notices(assess.notices(keys), rows, with));
    }

    private static PlanRow row(Request request, Assess.Key key, String with, Optional<Double> price) {
        // None of this depends on the price, so the window can follow it as it is typed.
        PlanRow unpriced = request.cache()
                .remember(PlanRow.class, List.of(key, with, request.args().getOrDefault(FROM.name(), "")), () -> {
                    Assess assess = request.assess();
                    DaysLeft left = DaysLeft.of(request, key);
                    List<Edit> rest = Stream.concat(
                                    left.rest().stream(),
                                    with.isEmpty()
                                            ? Stream.empty()
                                            : DaysLeft.of(request, new Assess.Key(with, key.month())).rest().stream())
                            .toList();
                    Assessor assessor = assess.assessor().after(rest);
                    Assessment month = assessor.assess(key.resourceId(), key.month());
                    LocalDate from = request.find(FROM)
                            .map(day -> day.apply(key.month()))
                            .orElseGet(() -> left.firstOpen(month));
                    Planner planner = new Planner(assessor, month, from, with, ROOM);
                    List<Assessment> months = planner.idle().before();
                    return new PlanRow(
                            planner,
                            planner.idle(),
                            from,
                            rest,
                            false,
                            planner.breakEven(),
                            assess.footing(month, Product.COMBINED)
                                    .restsOn()
                                    .and(rest.isEmpty() ? RestsOn.RECORDS : RestsOn.FORECAST),
                            months.stream()
                                    .noneMatch(each -> assessor.portfolio()
                                            .get(each.input().resourceId())
                                            .hasHourlyRows(key.month())));
                });
        return price.map(rate -> {
                    SubstitutePlan plan = unpriced.planner().at(rate);
                    // A substitute's own bids matter only once it has something to offer them for.
                    RestsOn ofSubstitute = RestsOn.weakest(
                            plan.after().stream().skip(1).toList(),
                            month -> request.assess()
                                    .footing(month, Product.COMBINED)
                                    .restsOn());
                    return new PlanRow(
                            unpriced.planner(),
                            plan,
                            unpriced.from(),
                            unpriced.earlier(),
                            true,
                            unpriced.breakEven(),
                            unpriced.restsOn().and(ofSubstitute),
                            unpriced.canBeSaved());
                })
                .orElse(unpriced);
    }

    private static List<Outcome.Stat> stats(List<PlanRow> rows, boolean priced) {
        RestsOn ground = RestsOn.weakest(rows, PlanRow::restsOn);
        List<Outcome.Stat> stats = new ArrayList<>(List.of(Outcome.Stat.total(
                        "Charges if nothing is bought",
                        rows,
                        PlanRow::subject,
                        row -> row.plan().charge())
                .resting(ground)));
        if (priced) {
            stats.add(Outcome.Stat.total(
                            "To buy", rows, PlanRow::subject, row -> row.plan().mwDays(), Unit.MW_DAYS)
                    .resting(ground));
            stats.add(Outcome.Stat.total(
                            "Cost", rows, PlanRow::subject, row -> row.plan().cost())
                    .resting(ground));
            stats.add(Outcome.Stat.total(
                            "Net saving",
                            rows,
                            PlanRow::subject,
                            row -> row.plan().netSaving())
                    .resting(ground));
        } else {
            stats.add(Outcome.Stat.count(
                    "Resources that a substitute would help",
                    rows.stream().filter(row -> row.breakEven().isPresent()).count()));
            rows.stream()
                    .flatMap(row -> row.breakEven().stream())
                    .max(comparingDouble(Step::value))
                    .ifPresent(step -> stats.add(
                            Outcome.Stat.of("Worth buying below", List.of(step)).resting(ground)));
        }
        return stats;
    }

    private static List<Notice> notices(List<Notice> ofMonths, List<PlanRow> rows, String with) {
        List<Notice> notices = new ArrayList<>(ofMonths);
        rows.stream()
                .filter(row -> rows.size() == 1 || row.breakEven().isPresent())
                .forEach(row ->
                        notices.addAll(DaysLeft.caveats(row.plan().before().get(0))));
        if (!with.isEmpty()
                && Groups.by(rows, PlanRow::month).values().stream()
                        .anyMatch(month -> month.stream()
                                        .filter(row -> !row.plan().covers().isEmpty())
                                        .count()
                                > 1)) {
            notices.add(
                    NoticeKind.SAVING_IN_DOUBT.of(
                            "Each plan has all of " + with
                                    + "'s unshown capacity to itself, so they may not add up. Save one, and the others are planned with what is left."));
        }
        if (rows.size() == 1) {
            notices.add(NoticeKind.OUTLOOK.of(rows.get(0).advice()));
        } else if (rows.stream()
                .anyMatch(row -> !row.priced() && row.breakEven().isPresent())) {
            notices.add(NoticeKind.OUTLOOK
                    .of("With a substitute's price, each plan says what to buy.")
                    .offering(new Remedy.SetParam(PRICE.name())));
        }
        return notices;
    }
}
