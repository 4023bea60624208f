package raworkbench.app.statement;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.Workings;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.raaim.Assess;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.Tables;
import raworkbench.raaim.check.RaaimCheck;

/** A statement's latest lines, each checked. */
public record CheckedStatement(
        Study study, SettledMarket market, RaaimCheck check, List<Finding> findings, List<Notice> notices) {
    public static CheckedStatement of(Workings workings, Selection selection, Progress progress) {
        return workings.remember(CheckedStatement.class, selection, () -> check(workings, selection, progress));
    }

    private static CheckedStatement check(Workings workings, Selection selection, Progress progress) {
        Study study = workings.study();
        List<StatementLine> all = Versions.latest(study.records().required(Tables.STATEMENT));
        selection.requireMonthsAmong(
                all.stream().map(line -> line.key().month()).toList(), "statement line");
        List<StatementLine> statement =
                all.stream().filter(line -> selection.has(line.key().month())).toList();
        Set<YearMonth> months =
                statement.stream().map(line -> line.key().month()).collect(toSet());
        Assess assess = workings.assess(new Selection(Set.of(), months));
        assess.selected(Selection.ALL);
        selection.requireResourcesAmong(Stream.concat(
                        assess.months().keySet().stream(),
                        all.stream().map(line -> line.key().resourceId()))
                .toList());
        SettledMarket market = SettledMarket.through(Collections.max(months), workings, assess, progress);
        RaaimCheck check = new RaaimCheck(study.portfolio(), study.rulebook(), market.settlement());
        Map<LineKey, StatementLine> stated = statement.stream().collect(toMap(StatementLine::key, line -> line));
        List<LineKey> keys = Stream.concat(stated.keySet().stream(), check.expected(statement).stream())
                .filter(key -> selection.has(key.resourceId()))
                .distinct()
                .sorted()
                .toList();
        List<Finding> findings =
                progress.map("Checking the statement", keys, key -> check.check(key, stated.get(key), progress));
        List<Notice> notices = new ArrayList<>(market.notices(keys.stream()
                .map(key -> new Assess.Key(key.resourceId(), key.month()))
                .toList()));
        notices.addAll(market.poolNotices(keys.stream()
                .filter(key -> key.code() == ChargeCode.RAAIM_PAYMENT)
                .map(LineKey::month)
                .collect(toSet())::contains));
        return new CheckedStatement(study, market, check, findings, notices);
    }

    /** The computed side's steps, and then the difference. */
    public List<Step> explain(Finding finding) {
        Stream<Step> computed = check.line(finding.key()).stream()
                .flatMap(line -> market.explain(line, finding.key().code() == ChargeCode.RAAIM_PAYMENT).stream());
        return Stream.concat(computed, Stream.of(finding.step())).toList();
    }

    public boolean isAssessed(LineKey key) {
        return market.assess().monthsOf(key.resourceId()).contains(key.month());
    }
}
