package raworkbench.raaim.check;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourWindow;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.method.Methods;
import raworkbench.raaim.records.Portfolio;
import raworkbench.raaim.records.ResourceRecords;

/** The mistakes to try on a resource-month: those in the records, then the rules, then the hours, as they must be applied. */
final class Mistakes {
    private static final int MOST_SHIFT = 3;
    private static final List<Quantity> EXEMPT = List.of(Quantity.GENERIC_EXEMPT, Quantity.FLEX_EXEMPT);

    private final Portfolio portfolio;
    private final Rulebook rulebook;
    private final Map<MonthRules, RaaimRules> prepared = new ConcurrentHashMap<>();

    Mistakes(Portfolio portfolio, Rulebook rulebook) {
        this.portfolio = portfolio;
        this.rulebook = rulebook;
    }

    List<Mistake> of(Mistake.Trial base) {
        Assessment month = base.assessment();
        boolean fromRecords = !base.records().hasHourlyRows(month.input().month());
        return Stream.of(
                        fromRecords ? outages(base) : Stream.<Mistake>empty(),
                        fromRecords ? substitutions(base) : Stream.<Mistake>empty(),
                        Stream.of(method(month.rules())),
                        holidays(month.rules()),
                        windows(month),
                        markets(month),
                        exemptHours(month, fromRecords),
                        bids(month))
                .flatMap(kind -> kind)
                .toList();
    }

    private Stream<Mistake> outages(Mistake.Trial base) {
        RaaimRules rules = base.assessment().rules();
        Map<Object, Set<Outage>> outages = base.records().outages().in(rules.month()).stream()
                .collect(groupingBy(
                        outage -> List.of(
                                outage.outageId().isEmpty() ? outage : outage.outageId(), rules.exempts(outage)),
                        LinkedHashMap::new,
                        toCollection(LinkedHashSet::new)));
        return outages.values().stream().map(rows -> {
            Outage first = rows.iterator().next();
            boolean exempt = rules.exempts(first);
            Reason reason = new Reason(
                    Cause.EXEMPTION,
                    "Outage " + first.name() + (exempt ? " was not exempted." : " was exempted."),
                    within(rules.month(), first.start()));
            return new Mistake(
                    reason,
                    first,
                    inRecords(records -> records.with(
                            records.outages().map(row -> rows.contains(row) ? row.ruledExempt(!exempt) : row))));
        });
    }

    private Stream<Mistake> substitutions(Mistake.Trial base) {
        YearMonth month = base.assessment().input().month();
        return base.records().substitutions().stream()
                .filter(moved -> moved.touches(month))
                .distinct()
                .map(moved -> new Mistake(
                        new Reason(
                                Cause.SUBSTITUTION,
                                "The substitution of " + Text.mw(moved.mw()) + " MW by " + moved.substituteId()
                                        + " for " + moved.resourceId() + " from " + Pacific.text(moved.start())
                                        + " was not applied.",
                                within(month, moved.start())),
                        moved,
                        inRecords(records -> records.without(moved))));
    }

    Mistake method(RaaimRules rules) {
        String other = rules.method().equals("daily") ? "hourly" : "daily";
        return inRules(
                Cause.METHOD,
                "The " + other + " method was used, not the " + rules.method() + ".",
                Map.of(RuleKeys.METHOD, other));
    }

    private Stream<Mistake> holidays(RaaimRules rules) {
        String calendar = rules.values().get(RuleKeys.HOLIDAYS).equals("federal") ? "nerc" : "federal";
        boolean observed = rules.values().get(RuleKeys.HOLIDAYS_OBSERVED);
        return Stream.of(
                inRules(
                        Cause.HOLIDAYS,
                        "The " + (calendar.equals("nerc") ? "NERC" : calendar) + " holiday calendar was used.",
                        Map.of(RuleKeys.HOLIDAYS, calendar)),
                inRules(
                        Cause.HOLIDAYS,
                        "A weekend holiday was " + (observed ? "not " : "") + "moved to a weekday.",
                        Map.of(RuleKeys.HOLIDAYS_OBSERVED, Boolean.toString(!observed))));
    }

    private Stream<Mistake> windows(Assessment month) {
        MonthRules rules = month.rules().values();
        List<Capacity> shown = Arrays.stream(Capacity.values())
                .filter(capacity -> month.input().days().stream().anyMatch(day -> day.shows(capacity)))
                .toList();
        int[] shifts = IntStream.rangeClosed(-MOST_SHIFT, MOST_SHIFT)
                .filter(by -> by != 0)
                .toArray();
        List<Mistake> mistakes = new ArrayList<>();
        for (Capacity capacity : shown) {
            RuleKey<HourWindow> key = capacity.hoursKey();
            HourWindow right = rules.get(key);
            Stream.concat(
                            Arrays.stream(shifts).mapToObj(by -> moved(right, by)),
                            rulebook.values(key).stream().map(value -> key.parse(value.value())))
                    .distinct()
                    .filter(window -> !window.equals(right))
                    .forEach(window -> mistakes.add(inRules(
                            Cause.HOURS,
                            Text.capitalized(capacity.label()) + " was assessed in HE" + window + ", not HE" + right
                                    + ".",
                            Map.of(key, window.toString()))));
        }
        for (int by : shown.size() > 1 ? shifts : new int[0]) {
            mistakes.add(inRules(
                    Cause.HOURS,
                    "Every window was " + Text.count(Math.abs(by), "hour") + (by < 0 ? " early." : " late."),
                    shown.stream()
                            .collect(toMap(
                                    Capacity::hoursKey,
                                    capacity -> moved(rules.get(capacity.hoursKey()), by)
                                            .toString()))));
        }
        return mistakes.stream();
    }

    private static HourWindow moved(HourWindow window, int by) {
        IntUnaryOperator inDay = hour -> Math.max(1, Math.min(24, hour + by));
        return new HourWindow(inDay.applyAsInt(window.first()), inDay.applyAsInt(window.last()));
    }

    private static Stream<Mistake> markets(Assessment month) {
        boolean both = Market.BOTH.stream()
                .allMatch(market -> month.input().days().stream().anyMatch(day -> day.in(market) != null));
        return Market.BOTH.stream()
                .filter(kept -> both)
                .map(kept -> new Mistake(
                        new Reason(Cause.MARKET, "Only the " + kept.label() + " market was assessed."),
                        Cause.MARKET,
                        inHours(date -> true, List.of(kept == Market.DA ? Market.RT : Market.DA), hours -> null)));
    }

    /** An hourly table does not name its outages, so each exempt day and each run of them stands for one. */
    private static Stream<Mistake> exemptHours(Assessment month, boolean fromRecords) {
        List<LocalDate> dates = month.input().days().stream()
                .filter(day -> Market.BOTH.stream()
                        .map(day::in)
                        .anyMatch(hours -> hours != null && EXEMPT.stream().anyMatch(hours::has)))
                .map(day -> day.day().date())
                .toList();
        Set<List<LocalDate>> spans = new LinkedHashSet<>();
        for (int first = 0, at = 0; !fromRecords && at < dates.size(); at++) {
            first = at > 0 && dates.get(at - 1).plusDays(1).equals(dates.get(at)) ? first : at;
            spans.add(List.of(dates.get(at)));
            if (!dates.contains(dates.get(at).plusDays(1))) {
                spans.add(dates.subList(first, at + 1));
            }
        }
        long exemptOutages = month.input().days().stream()
                .flatMap(day -> day.outages().stream())
                .filter(ResourceDay.Applied::exempt)
                .map(applied -> applied.outage().name())
                .distinct()
                .count();
        if (!dates.isEmpty() && (!fromRecords || exemptOutages > 1)) {
            spans.add(dates);
        }
        return spans.stream()
                .map(span -> new Mistake(
                        new Reason(
                                Cause.EXEMPTION,
                                "No exemption was applied "
                                        + (span.size() == 1 ? "on " : "from " + span.get(0) + " to ")
                                        + span.get(span.size() - 1) + ".",
                                span.get(0)),
                        List.of(Cause.EXEMPTION, span),
                        inHours(span::contains, Market.BOTH, hours -> hours.without(EXEMPT))));
    }

    private static Stream<Mistake> bids(Assessment month) {
        return month.input().days().stream()
                .flatMap(day -> Stream.of(List.of(Market.DA), List.of(Market.RT), Market.BOTH)
                        .filter(markets -> markets.stream().allMatch(market -> day.in(market) != null))
                        .map(markets -> {
                            LocalDate date = day.day().date();
                            String whose = markets.size() > 1
                                    ? "Both markets'"
                                    : markets.get(0).title();
                            return new Mistake(
                                    new Reason(Cause.BIDS, whose + " bids of " + date + " were missing.", date),
                                    date,
                                    markets,
                                    inHours(date::equals, markets, hours -> hours.without(Quantity.BID)));
                        }));
    }

    private UnaryOperator<Mistake.Trial> inRecords(UnaryOperator<ResourceRecords> change) {
        return trial -> {
            ResourceRecords records = change.apply(trial.records());
            RaaimRules rules = trial.assessment().rules();
            return new Mistake.Trial(records, Methods.assess(portfolio.build(records, rules), rules));
        };
    }

    private Mistake inRules(Cause cause, String detail, Map<RuleKey<?>, String> values) {
        return new Mistake(new Reason(cause, detail), values.keySet(), trial -> {
            MonthRules rules = trial.assessment().rules().values();
            for (Map.Entry<RuleKey<?>, String> value : values.entrySet()) {
                rules = rules.with(value.getKey(), value.getValue());
            }
            return new Mistake.Trial(
                    trial.records(),
                    Methods.assess(trial.assessment().input(), prepared.computeIfAbsent(rules, RaaimRules::new)));
        });
    }

    private static UnaryOperator<Mistake.Trial> inHours(
            Predicate<LocalDate> dates, List<Market> markets, Function<MarketDay, @Nullable MarketDay> change) {
        return trial -> new Mistake.Trial(
                trial.records(),
                Methods.reassess(trial.assessment(), trial.assessment().input().map(dates, markets, change)));
    }

    private static LocalDate within(YearMonth month, Instant start) {
        return start.isBefore(Pacific.startOf(month)) ? month.atDay(1) : Pacific.dateOf(start);
    }
}
