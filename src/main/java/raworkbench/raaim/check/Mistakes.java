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
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.HourWindow;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Bid;
import raworkbench.raaim.MonthChange;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;

/** The mistakes to try on a resource-month. Each is a change to its records or to the rules. */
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
                        fromRecords ? noExemptions(base) : exemptHours(month),
                        bids(month, fromRecords))
                .flatMap(kind -> kind)
                .toList();
    }

    private Stream<Mistake> outages(Mistake.Trial base) {
        RecordRules rules = base.rules().forRecords();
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
                    inRecords(records -> records.withOutages(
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
                                "The substitution of " + Text.mw(moved.mw()) + " MW by " + moved.substituteName()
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

    private Stream<Mistake> markets(Assessment month) {
        boolean both = Market.BOTH.stream()
                .allMatch(market -> month.input().days().stream().anyMatch(day -> day.in(market) != null));
        return Market.BOTH.stream()
                .filter(kept -> both)
                .map(kept -> new Mistake(
                        new Reason(Cause.MARKET, "Only the " + kept.label() + " market was assessed."),
                        Cause.MARKET,
                        inRecords(records -> records.withMoreWaivers(TradingDay.in(
                                        month.input().month())
                                .stream()
                                .map(day -> new Waiver(
                                        records.resourceId(), day.date(), kept == Market.DA ? Market.RT : Market.DA))
                                .toList()))));
    }

    /** Where several outages are exempt, that none of them was. */
    private Stream<Mistake> noExemptions(Mistake.Trial base) {
        RecordRules rules = base.rules().forRecords();
        List<LocalDate> dates = exemptDays(base.assessment());
        long exempt = base.records().outages().in(rules.month()).stream()
                .filter(rules::exempts)
                .map(Outage::name)
                .distinct()
                .count();
        return dates.isEmpty() || exempt < 2
                ? Stream.empty()
                : Stream.of(notExempted(
                        dates,
                        inRecords(
                                records -> records.withOutages(records.outages().map(row -> row.ruledExempt(false))))));
    }

    /** An hourly table does not name its outages, so each exempt day and each run of them stands for one. */
    private Stream<Mistake> exemptHours(Assessment month) {
        List<LocalDate> dates = exemptDays(month);
        Set<List<LocalDate>> spans = new LinkedHashSet<>();
        for (int first = 0, at = 0; at < dates.size(); at++) {
            first = at > 0 && dates.get(at - 1).plusDays(1).equals(dates.get(at)) ? first : at;
            spans.add(List.of(dates.get(at)));
            if (!dates.contains(dates.get(at).plusDays(1))) {
                spans.add(dates.subList(first, at + 1));
            }
        }
        if (!dates.isEmpty()) {
            spans.add(dates);
        }
        return spans.stream().map(span -> notExempted(span, inHourlyTable(span::contains, Market.BOTH, EXEMPT)));
    }

    private static List<LocalDate> exemptDays(Assessment month) {
        return month.input().days().stream()
                .filter(day -> Market.BOTH.stream()
                        .map(day::in)
                        .anyMatch(hours -> hours != null && EXEMPT.stream().anyMatch(hours::has)))
                .map(ResourceDay::date)
                .toList();
    }

    private static Mistake notExempted(List<LocalDate> span, UnaryOperator<Mistake.Trial> make) {
        String when = (span.size() == 1 ? "on " : "from " + span.get(0) + " to ") + span.get(span.size() - 1);
        return new Mistake(
                new Reason(Cause.EXEMPTION, "No exemption was applied " + when + ".", span.get(0)),
                List.of(Cause.EXEMPTION, span),
                make);
    }

    private Stream<Mistake> bids(Assessment month, boolean fromRecords) {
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
                                    fromRecords
                                            ? withoutBids(day.day(), markets)
                                            : inHourlyTable(date::equals, markets, Quantity.BID));
                        }));
    }

    /** Bids of nothing, since no rows at all would say that a long-start unit was not committed. */
    private UnaryOperator<Mistake.Trial> withoutBids(TradingDay day, List<Market> markets) {
        Map<DayKey, MarketDay> nothing = markets.stream()
                .collect(toMap(market -> new DayKey(day.date(), market), market -> new Bid(0, 0, 0).allDay(day)));
        return inRecords(day.date()::equals, records -> records.withBids(YearMonth.from(day.date()), nothing));
    }

    private UnaryOperator<Mistake.Trial> inRecords(UnaryOperator<ResourceRecords> change) {
        return inRecords(date -> true, change);
    }

    private UnaryOperator<Mistake.Trial> inRecords(Predicate<LocalDate> dates, UnaryOperator<ResourceRecords> change) {
        return trial -> {
            ResourceRecords records = change.apply(trial.records());
            ResourceMonth month = MonthBuilder.rebuild(
                    portfolio, records, trial.rules(), trial.assessment().input(), dates);
            return new Mistake.Trial(records, Methods.reassess(trial.assessment(), month));
        };
    }

    private Mistake inRules(Cause cause, String detail, Map<RuleKey<?>, String> values) {
        return new Mistake(new Reason(cause, detail), values.keySet(), trial -> {
            MonthRules rules = trial.rules().values();
            for (Map.Entry<RuleKey<?>, String> value : values.entrySet()) {
                rules = rules.with(value.getKey(), value.getValue());
            }
            RaaimRules changed = prepared.computeIfAbsent(rules, RaaimRules::new);
            boolean sameHours = changed.forRecords().equals(trial.rules().forRecords());
            ResourceMonth month = MonthBuilder.rebuild(
                    portfolio, trial.records(), changed, trial.assessment().input(), date -> !sameHours);
            return new Mistake.Trial(trial.records(), Methods.assess(month, changed));
        });
    }

    private UnaryOperator<Mistake.Trial> inHourlyTable(
            Predicate<LocalDate> dates, List<Market> markets, List<Quantity> dropped) {
        return inRecords(records -> records.changedByHour(
                (MonthChange) month -> month.map(dates, markets, hours -> hours.without(dropped))));
    }

    private static LocalDate within(YearMonth month, Instant start) {
        return start.isBefore(Pacific.startOf(month)) ? month.atDay(1) : Pacific.dateOf(start);
    }
}
