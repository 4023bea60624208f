package raworkbench.app.charges;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.Study;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.Side;
import raworkbench.core.Notice;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.input.own.BackstopTables;

/** Some months' backstop designations and adjustments, with each day's price. */
record Designations(
        List<BackstopDay> days, List<Adjustment> adjustments, Map<LocalDate, Double> prices, List<Notice> notices) {

    /** Refuses a day that has no price. */
    static Designations of(Study study, Predicate<YearMonth> wanted) {
        List<BackstopDay> days = study.records().of(BackstopTables.BACKSTOP).stream()
                .filter(day -> wanted.test(day.month()))
                .sorted(comparing(BackstopDay::date))
                .toList();
        Map<YearMonth, MonthRules> rules = days.stream()
                .map(BackstopDay::month)
                .distinct()
                .collect(toMap(month -> month, study.rulebook()::in, (first, second) -> first, TreeMap::new));
        Map<LocalDate, Double> prices = new TreeMap<>();
        days.forEach(day -> prices.computeIfAbsent(
                day.date(), date -> BackstopLine.price(date, requireNonNull(rules.get(day.month())))));
        return new Designations(
                days,
                study.records().of(BackstopTables.ADJUSTMENTS).stream()
                        .filter(each -> wanted.test(YearMonth.from(each.date())))
                        .toList(),
                prices,
                Stream.concat(
                                BackstopDay.overlaps(days).stream(),
                                rules.values().stream()
                                        .flatMap(month -> month.caveats(List.of(RuleKeys.BACKSTOP_PRICE)).stream()))
                        .toList());
    }

    double price(LocalDate date) {
        return requireNonNull(prices.get(date));
    }

    List<BackstopLine> lines(Side side) {
        return lines(side, day -> "");
    }

    List<BackstopLine> lines(Side side, Function<BackstopDay, String> finer) {
        return BackstopLine.of(side, days, this::price, finer);
    }

    List<Adjustment> adjustments(Side side) {
        return adjustments.stream().filter(each -> each.side() == side).toList();
    }
}
