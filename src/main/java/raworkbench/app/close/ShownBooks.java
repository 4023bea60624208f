package raworkbench.app.close;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.statement.Payments;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.check.PaymentRates;
import raworkbench.raaim.close.Billing;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookSteps;
import raworkbench.raaim.close.Books;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.CloseScope;
import raworkbench.raaim.close.Holders;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.SettledLine;

/**
 * The books as they stand, or as a close kept them.
 *
 * @param kept null for the books as they stand
 * @param computedSteps how a line's computed amount came about; a close keeps none
 */
public record ShownBooks(
        @Nullable Close kept,
        CloseScope scope,
        List<BookLine> lines,
        List<Notice> notices,
        Function<BookLine, List<Step>> computedSteps) {
    /** They rest on the case's records and rules alone, whatever edits or scenario the cache has. */
    public static ShownBooks standing(StudyCache given, CloseScope scope, Saved saved, Progress progress) {
        StudyCache cache = given.unedited().under(Scenario.IN_FORCE);
        Study study = cache.study();
        Selection selection = new Selection(scope.resources(), scope.months());
        Assess assess = cache.assess(selection);
        List<StatementLine> statement = study.records().of(Tables.STATEMENT);
        List<Assess.Key> keys = assess.keys(selection).stream()
                .filter(key -> scope.has(key.month()))
                .toList();
        refuseIfUnknown(
                assess,
                scope,
                Stream.concat(
                                statement.stream()
                                        .map(StatementLine::key)
                                        .filter(key -> key.code().isRaaim()),
                                saved.closes().stream()
                                        .flatMap(close -> close.lines().stream())
                                        .map(BookLine::key))
                        .toList(),
                keys);

        List<Books.Due> due = new ArrayList<>();
        List<Notice> notices = new ArrayList<>();
        Function<BookLine, List<Step>> steps = line -> List.of();
        Map<YearMonth, List<Remedy>> askingRates = new HashMap<>();
        if (!keys.isEmpty()) {
            List<YearMonth> months = Assess.monthsOf(keys);
            // This refuses a run of decades, and a month whose rules are not known.
            assess.selected(new Selection(
                    scope.resources(),
                    scope.through() == null ? scope.months() : Set.copyOf(months),
                    scope.resources().isEmpty()));
            months.forEach(month -> assess.rulesFor(month).requireTariffShape("A close books what CAISO bills, so it"));
            SettledMarket market = SettledMarket.through(months.get(months.size() - 1), cache, assess, progress);
            Map<YearMonth, PaymentRates> rates =
                    months.stream().collect(toMap(month -> month, month -> Payments.of(cache, month, progress)));
            List<SettledLine> settled = market.lines(new Selection(scope.resources(), rates.keySet()));
            settled.forEach(line -> Books.due(
                            line,
                            requireNonNull(rates.get(line.of().month())),
                            market.restsOn(line.of()),
                            market::restsOn)
                    .forEach(due::add));
            rates.forEach((month, known) -> askingRates.put(
                    month,
                    market.settlement().pools(month).stream()
                            .filter(pool -> known.paid(pool.settled().toList()).isEmpty())
                            .<Remedy>map(Pool::givePublishedRate)
                            .toList()));
            notices.addAll(market.notices(keys));
            steps = line -> steps(line.key(), market, rates);
        }
        Portfolio portfolio = study.portfolio();
        List<BookLine> lines = new Books(
                        due,
                        new Billing(
                                statement,
                                study.records().typedLines(),
                                id -> portfolio
                                        .find(id)
                                        .map(ResourceRecords::schedulingCoordinator)
                                        .orElse("")),
                        saved.reviews(),
                        saved.closes(),
                        key -> portfolio
                                .find(key.resourceId())
                                .map(records -> Holders.of(records, key.month()))
                                .orElse(Holders.NONE),
                        key -> assess.marks().on(key.subject()))
                .lines(scope);

        Scenario picked = given.study().layers().scenario();
        if (!picked.equals(Scenario.IN_FORCE)) {
            notices.add(NoticeKind.SCENARIO_NOT_APPLIED.of("The scenario " + picked.name()
                    + " is not applied here, since the books follow the case's own rules."));
        }
        List<ChargeCode> others = statement.stream()
                .map(StatementLine::key)
                .filter(key -> scope.has(key) && !key.code().isRaaim())
                .map(LineKey::code)
                .distinct()
                .sorted()
                .toList();
        if (!others.isEmpty()) {
            notices.add(NoticeKind.METHOD.of(
                    "A close has RAAIM's charges and payments only. It leaves out the statement's lines of "
                            + Text.some(others, 6) + "."));
        }
        notices.addAll(remarks(lines, month -> askingRates.getOrDefault(month, List.of())));
        return new ShownBooks(null, scope, lines, notices, steps);
    }

    /** Narrowed to the scope, if that is less than the close's own. */
    static ShownBooks of(Close close, CloseScope scope) {
        List<BookLine> lines =
                close.lines().stream().filter(line -> scope.has(line.key())).toList();
        if (!scope.resources().isEmpty()) {
            new Selection(scope.resources(), Set.of())
                    .requireResourcesAmong(close.lines().stream()
                            .map(line -> line.key().resourceId())
                            .toList());
        }
        Notice asOf = NoticeKind.CLOSED.of("These figures were closed as " + close.name() + " on "
                + Text.date(close.closedOn()) + ". Nothing that came later is in them.");
        return new ShownBooks(
                close,
                scope,
                lines,
                Stream.concat(Stream.of(asOf), remarks(lines, month -> List.of()).stream())
                        .toList(),
                line -> List.of());
    }

    /** A line may be known only from a statement or a close. */
    private static void refuseIfUnknown(
            Assess assess, CloseScope scope, List<LineKey> unassessed, List<Assess.Key> keys) {
        Selection selection = new Selection(scope.resources(), scope.months());
        if (keys.isEmpty() && unassessed.stream().noneMatch(scope::has)) {
            YearMonth first = Assess.monthsOf(assess.selected(selection)).get(0);
            throw CloseBooks.THROUGH.refusal(
                    "nothing is shown or billed by then. The first month is " + Text.month(first) + ".");
        }
        selection.requireResourcesAmong(Stream.concat(
                        assess.months().keySet().stream(), unassessed.stream().map(LineKey::resourceId))
                .collect(toSet()));
    }

    private static List<Step> steps(LineKey key, SettledMarket market, Map<YearMonth, PaymentRates> rates) {
        List<Step> steps = new ArrayList<>();
        for (SettledLine line : market.lines(new Selection(Set.of(key.resourceId()), Set.of(key.month())))) {
            steps.addAll(market.explain(line, false));
            if (key.code() == ChargeCode.RAAIM_PAYMENT && line.line().eligibleMw() > 0) {
                steps.addAll(requireNonNull(rates.get(key.month())).steps(line));
            }
        }
        return steps;
    }

    /** Lists the lines that count as 0 for want of a figure. */
    private static List<Notice> remarks(List<BookLine> lines, Function<YearMonth, List<Remedy>> askingRates) {
        List<Notice> notices = new ArrayList<>();
        Groups.sortedBy(
                        lines.stream().filter(BookLine::lacksRate).toList(),
                        line -> line.key().month())
                .forEach((month, own) -> notices.add(NoticeKind.BLANK_IN_BOOKS
                        .about(
                                Subject.month(month),
                                "no rate is known, so " + Text.count(own.size(), "payment")
                                        + " cannot be accrued, and a blank counts as 0: "
                                        + Text.some(
                                                own.stream()
                                                        .map(line -> line.key().resourceId())
                                                        .toList(),
                                                3) + ".")
                        .offering(askingRates.apply(month))));
        for (BookLine line : lines) {
            Subject subject = line.key().subject().called(line.name());
            if (line.isGone()) {
                notices.add(NoticeKind.GONE_FROM_BOOKS.about(
                        subject, "it was closed at " + line.bookedBefore() + ", and now counts as 0."));
            }
            if (line.contested().unfiled()) {
                notices.add(NoticeKind.NOT_FILED
                        .about(subject, "it is disputed, and what was billed then is not known.")
                        .advising("Give the date on which it was filed, to see what is recovered."));
            }
        }
        return notices;
    }

    /** Without the months after this one. */
    public ShownBooks through(YearMonth last) {
        CloseScope less = new CloseScope(scope.resources(), scope.months(), last);
        return new ShownBooks(
                kept, less, lines.stream().filter(line -> less.has(line.key())).toList(), notices, computedSteps);
    }

    /** The amounts to book and what is in doubt about them, in sentences that follow a verb. */
    public String summary() {
        List<YearMonth> forecast = monthsResting(RestsOn.FORECAST);
        List<YearMonth> estimated = monthsResting(RestsOn.ESTIMATE);
        long blank = lines.stream().filter(BookLine::lacksRate).count();
        return toBook(ChargeCode.RAAIM_CHARGE) + " of charges and " + toBook(ChargeCode.RAAIM_PAYMENT) + " of payments."
                + (forecast.isEmpty() ? "" : " That includes a forecast for " + Text.months(forecast) + ".")
                + (estimated.isEmpty() ? "" : " The accruals are estimates for " + Text.months(estimated) + ".")
                + (lines.stream().anyMatch(line -> line.restsOn() == RestsOn.UNANSWERED)
                        ? " Some of it waits on a question that is not answered."
                        : "")
                + (blank == 0 ? "" : " It leaves out " + Text.count(blank, "payment") + " with no known rate.");
    }

    List<Step> explain(BookLine line) {
        return Stream.concat(computedSteps.apply(line).stream(), BookSteps.of(line).stream())
                .toList();
    }

    List<BookLine> linesOf(ChargeCode code) {
        return lines.stream().filter(line -> line.key().code() == code).toList();
    }

    Money toBook(ChargeCode code) {
        return Money.sum(linesOf(code), BookLine::toBook);
    }

    public List<YearMonth> months() {
        return lines.stream()
                .map(line -> line.key().month())
                .distinct()
                .sorted()
                .toList();
    }

    /** The months whose accruals rest on this. */
    private List<YearMonth> monthsResting(RestsOn ground) {
        return lines.stream()
                .filter(line -> line.restsOn() == ground && line.bookedRestsOn() == ground)
                .map(line -> line.key().month())
                .distinct()
                .sorted()
                .toList();
    }

    /** The closes that its true-ups are against, in words, or empty before the first. */
    String since() {
        return Text.some(
                lines.stream()
                        .flatMap(line -> Stream.ofNullable(line.earlier()))
                        .map(BookLine.Earlier::close)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                2);
    }

    /** The close's name, or that there is none yet. */
    String title() {
        return kept == null ? "RAAIM books, not yet closed" : "RAAIM close " + kept.name();
    }

    /** The months and resources that it covers. */
    String covers() {
        Set<String> resources =
                scope.resources().isEmpty() && kept != null ? kept.scope().resources() : scope.resources();
        return (lines.isEmpty() ? scope.words() : Text.months(months()))
                + (resources.isEmpty() || lines.isEmpty()
                        ? ""
                        : ", " + Text.some(new TreeSet<>(resources), 3) + " only");
    }
}
