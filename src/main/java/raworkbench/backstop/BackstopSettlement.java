package raworkbench.backstop;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;

/** Some months' backstop designations and adjustments, with each day's price. */
public record BackstopSettlement(
        List<BackstopDay> days, List<Adjustment> adjustments, Map<LocalDate, Double> prices, List<Notice> notices) {
    /** Refuses a day that has no price. */
    public static BackstopSettlement of(List<BackstopDay> designated, List<Adjustment> adjustments, Rulebook rulebook) {
        List<BackstopDay> days =
                designated.stream().sorted(comparing(BackstopDay::date)).toList();
        Map<YearMonth, MonthRules> rules = new TreeMap<>();
        Map<LocalDate, Double> prices = new TreeMap<>();
        for (BackstopDay day : days) {
            MonthRules month = rules.computeIfAbsent(day.month(), rulebook::in);
            prices.computeIfAbsent(day.date(), date -> BackstopLine.price(date, month));
        }
        List<Notice> notices = new ArrayList<>();
        rules.values().forEach(month -> notices.addAll(month.caveats(List.of(RuleKeys.BACKSTOP_PRICE))));
        return new BackstopSettlement(days, adjustments, prices, notices);
    }

    double price(LocalDate date) {
        return requireNonNull(prices.get(date));
    }

    public List<BackstopLine> lines(Side side, GuideLevel level) {
        return BackstopLine.of(side, days, this::price, day -> level.key(side, day));
    }

    public List<Adjustment> adjustments(Side side) {
        return adjustments.stream().filter(each -> each.side() == side).toList();
    }

    /** Lists the associates' computed lines, and then their adjustments. */
    public Stream<BackstopEntry> entries(Side side) {
        return Stream.concat(lines(side, GuideLevel.ASSOCIATE).stream(), adjustments(side).stream());
    }

    public List<DailyBalance> balances() {
        return DailyBalance.of(days, this::price);
    }
}
