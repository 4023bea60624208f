package raworkbench.app.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.StudyCache;
import raworkbench.app.charges.OtherCharges;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.raaim.Assess;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.ComputedLine;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.Tables;
import raworkbench.raaim.check.RaaimCheck;

/** A statement's latest lines, each checked. {@code raaim} is null if it has no RAAIM lines. */
public record CheckedStatement(
        StudyCache cache, @Nullable Raaim raaim, OtherCharges others, List<Finding> findings, List<Notice> notices) {

    /** The market that its RAAIM lines are checked against. */
    public record Raaim(SettledMarket market, RaaimCheck check) {
        static @Nullable Raaim of(StudyCache cache, List<StatementLine> lines, Progress progress) {
            Set<YearMonth> months =
                    lines.stream().map(line -> line.key().month()).collect(toSet());
            if (months.isEmpty()) {
                return null;
            }
            Assess assess = cache.assess(new Selection(Set.of(), months));
            assess.selected(new Selection(Set.of(), Set.copyOf(assess.allMonths())));
            SettledMarket market = SettledMarket.through(Collections.max(months), cache, assess, progress);
            return new Raaim(
                    market,
                    new RaaimCheck(assess.assessor().portfolio(), cache.study().rulebook(), market.settlement()));
        }

        List<Notice> notices(List<LineKey> keys) {
            Set<YearMonth> paid = keys.stream()
                    .filter(key -> key.code() == ChargeCode.RAAIM_PAYMENT)
                    .map(LineKey::month)
                    .collect(toSet());
            return Stream.concat(
                            market
                                    .notices(keys.stream()
                                            .filter(key -> key.code().isRaaim())
                                            .map(key -> new Assess.Key(key.resourceId(), key.month()))
                                            .toList())
                                    .stream(),
                            market.poolNotices(paid::contains).stream())
                    .toList();
        }
    }

    public static CheckedStatement of(StudyCache cache, Selection selection, Progress progress) {
        return cache.remember(CheckedStatement.class, selection, () -> check(cache, selection, progress));
    }

    private static CheckedStatement check(StudyCache cache, Selection selection, Progress progress) {
        List<StatementLine> all = Versions.latest(cache.study().records().required(Tables.STATEMENT));
        selection.requireMonthsAmong(
                all.stream().map(line -> line.key().month()).toList(), "statement line");
        Map<LineKey, StatementLine> stated = all.stream()
                .filter(line -> selection.has(line.key().month()))
                .collect(toMap(StatementLine::key, line -> line));
        List<StatementLine> raaimLines = stated.values().stream()
                .filter(line -> line.key().code().isRaaim())
                .toList();
        Raaim raaim = Raaim.of(cache, raaimLines, progress);
        OtherCharges others = OtherCharges.of(cache, List.copyOf(stated.keySet()), progress);
        selection.requireResourcesAmong(Stream.of(
                        cache.assess(selection).months().keySet().stream(),
                        all.stream().map(line -> line.key().resourceId()),
                        others.lines().keySet().stream().map(LineKey::resourceId))
                .flatMap(ids -> ids)
                .toList());
        List<LineKey> keys = Stream.of(
                        stated.keySet(),
                        raaim == null ? List.<LineKey>of() : raaim.check().expected(raaimLines),
                        others.lines().values().stream()
                                .filter(line -> !line.amount().isZero())
                                .map(ComputedLine::key)
                                .toList())
                .flatMap(Collection::stream)
                .filter(key -> selection.has(key.resourceId()))
                .distinct()
                .sorted()
                .toList();
        List<Finding> findings = progress.map("Checking the statement", keys, key -> {
            ComputedLine other = others.lines().get(key);
            if (other != null) {
                return other.check(stated.get(key));
            }
            return key.code().isRaaim()
                    ? requireNonNull(raaim).check().check(key, stated.get(key), progress)
                    : Finding.of(key, stated.get(key), null, List::of, List::of);
        });
        return new CheckedStatement(
                cache,
                raaim,
                others,
                findings,
                Stream.concat(raaim == null ? Stream.empty() : raaim.notices(keys).stream(), others.notices().stream())
                        .toList());
    }

    public Study study() {
        return cache.study();
    }

    /** The computed side's steps, and then the difference. */
    public List<Step> explain(Finding finding) {
        LineKey key = finding.key();
        Stream<Step> computed = key.code().isRaaim()
                ? requireNonNull(raaim).check().line(key).stream()
                        .flatMap(line ->
                                requireNonNull(raaim)
                                        .market()
                                        .explain(line, key.code() == ChargeCode.RAAIM_PAYMENT)
                                        .stream())
                : Stream.ofNullable(others.lines().get(key)).flatMap(line -> line.steps().get().stream());
        return Stream.concat(computed, Stream.of(finding.step())).toList();
    }

    List<Notice> noticesOn(Assess.Key month) {
        return Stream.concat(
                        raaim == null ? Stream.empty() : raaim.market().notices(List.of(month)).stream(),
                        others.notices().stream())
                .distinct()
                .toList();
    }

    /** For a line that {@link #isAssessed}. */
    Assess assess() {
        return requireNonNull(raaim).market().assess();
    }

    boolean isAssessed(LineKey key) {
        return key.code().isRaaim() && assess().monthsOf(key.resourceId()).contains(key.month());
    }
}
