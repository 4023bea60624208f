package raworkbench.app.statement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.check.YearEndCheck;
import raworkbench.raaim.pool.LoadShare;

/** The statement's lines of the year-end distribution, each checked, and what each rests on. */
public record YearEndLines(
        Map<LineKey, YearEndCheck.Result> results, Map<LineKey, RestsOn> grounds, List<Notice> notices) {
    static YearEndLines of(StudyCache cache, Collection<StatementLine> stated, Progress progress) {
        YearEndLines all = new YearEndLines(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        stated.stream()
                .filter(line -> line.key().code() == ChargeCode.YEAR_END)
                .sorted(comparing(StatementLine::key))
                .collect(groupingBy(line -> line.key().month(), TreeMap::new, toList()))
                .forEach((month, lines) -> {
                    List<LoadShare> shares = cache.study().records().of(Tables.LOAD_SHARES);
                    YearMonth december = YearEndCheck.december(month);
                    SettledMarket market = shares.isEmpty() ? null : market(cache, december, progress);
                    YearEndCheck check = new YearEndCheck(
                            month,
                            lines,
                            shares,
                            market == null ? List.of() : market.settlement().pools(december));
                    for (StatementLine line : lines) {
                        YearEndCheck.Result result = check.check(line);
                        all.results.put(line.key(), result);
                        all.grounds.put(
                                line.key(),
                                market == null ? RestsOn.RECORDS : RestsOn.weakest(result.pools(), market::restsOn));
                    }
                    if (shares.stream().noneMatch(share -> share.year() == december.getYear())) {
                        all.notices.add(NoticeKind.UNCHECKED_PAYMENTS
                                .about(
                                        Subject.month(month),
                                        "lines of " + ChargeCode.YEAR_END
                                                + " cannot be checked without the load shares of " + december.getYear()
                                                + ".")
                                .offering(new Remedy.GiveTable("load shares")));
                    }
                });
        return all;
    }

    /** Null if the loaded resources cannot be settled to the year's end. */
    private static @Nullable SettledMarket market(StudyCache cache, YearMonth december, Progress progress) {
        Assess assess = cache.assess(new Selection(Set.of(), Set.of(december)));
        List<YearMonth> months = assess.allMonths();
        return months.contains(december)
                        && months.stream().allMatch(month -> month.isAfter(december) || assess.canAssess(month))
                ? SettledMarket.through(december, cache, assess, progress)
                : null;
    }

    public YearEndCheck.Result of(LineKey key) {
        return requireNonNull(results.get(key));
    }
}
