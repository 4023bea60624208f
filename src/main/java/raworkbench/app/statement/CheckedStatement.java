package raworkbench.app.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.charges.OtherCharges;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Claims;
import raworkbench.core.statement.ComputedLine;
import raworkbench.core.statement.Determinant;
import raworkbench.core.statement.DifferenceParts;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.Records;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.check.RaaimCheck;
import raworkbench.raaim.pool.SettledLine;

/** A statement's latest lines, each checked. {@code raaim} is null if it has no RAAIM lines. */
public record CheckedStatement(
        StudyCache cache,
        @Nullable Raaim raaim,
        OtherCharges others,
        YearEndLines yearEnd,
        ComparedDays days,
        List<Finding> findings,
        List<Notice> notices,
        Map<LineKey, RestsOn> grounds) {

    /** The market that its RAAIM lines are checked against. */
    public record Raaim(SettledMarket market, RaaimCheck check) {
        static @Nullable Raaim of(StudyCache cache, List<StatementLine> lines, ComparedDays days, Progress progress) {
            Set<YearMonth> months =
                    lines.stream().map(line -> line.key().month()).collect(toSet());
            if (months.isEmpty()) {
                return null;
            }
            Assess assess = cache.assess(new Selection(Set.of(), months));
            YearMonth last = Collections.max(months);
            // A later month need not be assessable, as when its tight hours are not known yet.
            assess.selected(new Selection(
                    Set.of(),
                    assess.allMonths().stream()
                            .filter(month -> !month.isAfter(last) || assess.canAssess(month))
                            .collect(toSet())));
            SettledMarket market = SettledMarket.through(last, cache, assess, progress);
            return new Raaim(
                    market,
                    new RaaimCheck(assess.assessor(), cache.study().rulebook(), market.settlement(), lines, days::of));
        }

        List<Notice> notices(List<LineKey> keys, Selection selection) {
            List<Notice> notices = new ArrayList<>(market.notices(keys.stream()
                    .filter(key -> key.code().isRaaim())
                    .map(key -> new Assess.Key(key.resourceId(), key.month()))
                    .toList()));
            keys.stream()
                    .flatMap(key -> check.paidLines(key).stream())
                    .flatMap(line -> line.pool().aboveCap().stream())
                    .forEach(notices::add);
            check.unpaidWithoutRate().stream()
                    .filter(key -> selection.has(key.resourceId()))
                    .forEach(key -> notices.add(NoticeKind.UNCHECKED_PAYMENTS
                            .about(
                                    key.subject(),
                                    "MW are eligible and the statement has no payment, but no rate says how much is due.")
                            .offering(check.lines(key).get(0).pool().givePublishedRate())));
            return notices;
        }

        /** A payment rests on its rate too. */
        RestsOn restsOn(LineKey key) {
            return market.assess()
                    .marks()
                    .on(key.subject())
                    .and(RestsOn.weakest(check.lines(key), line -> market.restsOn(line.of())))
                    .and(RestsOn.weakest(check.ratesUsed(key), market::restsOn));
        }
    }

    public static CheckedStatement of(StudyCache cache, Selection selection, Progress progress) {
        return cache.remember(CheckedStatement.class, selection, () -> check(cache, selection, progress));
    }

    private static CheckedStatement check(StudyCache cache, Selection selection, Progress progress) {
        Records records = cache.study().records();
        List<Determinant> determinants = records.of(Tables.DETERMINANTS);
        List<StatementLine> all = Versions.latest(
                determinants.isEmpty() ? records.required(Tables.STATEMENT) : records.of(Tables.STATEMENT));
        selection.requireMonthsAmong(
                Stream.concat(
                                all.stream().map(line -> line.key().month()),
                                determinants.stream().map(Determinant::month))
                        .toList(),
                "statement line");
        Map<LineKey, StatementLine> stated = all.stream()
                .filter(line -> selection.has(line.key().month()))
                .collect(toMap(StatementLine::key, line -> line));
        Assess assess = cache.assess(selection);
        Stream.concat(
                        stated.keySet().stream()
                                .filter(key -> key.code().isRaaim())
                                .map(LineKey::month),
                        determinants.stream().map(Determinant::month).filter(selection::has))
                .distinct()
                .sorted()
                .filter(assess::canAssess)
                .forEach(month -> assess.rulesFor(month)
                        .requireTariffShape("The statement check, with its search for causes and its letter,"));
        ComparedDays days = ComparedDays.of(cache, selection, progress);
        Raaim raaim = Raaim.of(
                cache,
                stated.values().stream()
                        .filter(line -> line.key().code().isRaaim())
                        .toList(),
                days,
                progress);
        OtherCharges others = OtherCharges.of(cache, stated, progress);
        YearEndLines yearEnd = YearEndLines.of(cache, stated.values(), progress);
        selection.requireResourcesAmong(Stream.of(
                        cache.assess(selection).months().keySet().stream(),
                        all.stream().map(line -> line.key().resourceId()),
                        others.lines().keySet().stream().map(LineKey::resourceId))
                .flatMap(ids -> ids)
                .toList());
        List<LineKey> keys = Stream.of(
                        stated.keySet().stream().filter(key -> !key.code().isRaaim()),
                        raaim == null ? Stream.<LineKey>empty() : raaim.check().keys().stream(),
                        others.lines().values().stream()
                                .filter(line -> !line.amount().isZero())
                                .map(ComputedLine::key))
                .flatMap(some -> some)
                .filter(key -> selection.has(key.resourceId()))
                .distinct()
                .sorted()
                .toList();
        Rulebook rulebook = cache.study().rulebook();
        Map<YearMonth, List<StatementLine>> byMonth =
                all.stream().collect(Collectors.groupingBy(line -> line.key().month()));
        List<Finding> findings = progress.map("Checking the statement", keys, key -> {
            ComputedLine other = others.lines().get(key);
            Finding finding = key.code().isRaaim()
                    ? days.named(requireNonNull(raaim).check().check(key, progress))
                    : key.code() == ChargeCode.YEAR_END
                            ? yearEnd.of(key).finding()
                            : other != null
                                    ? other.check(stated.get(key))
                                    : Finding.of(key, stated.get(key), null, List::of, List::of);
            return finding.dated(rulebook.in(key.month()), byMonth.getOrDefault(key.month(), List.of()));
        });
        List<Notice> notices = new ArrayList<>();
        for (Finding finding : findings) {
            notices.addAll(finding.notices());
            if (finding.disputeBy() != null) {
                // It moves no dollars, and the date says that it is assumed where it stands.
                rulebook.in(finding.key().month())
                        .caveats(List.of(RuleKeys.DISPUTE_DAYS))
                        .forEach(assumed -> notices.add(assumed.settled("").offering(assumed.remedies())));
            }
        }
        notices.addAll(raaim == null ? List.of() : raaim.notices(keys, selection));
        notices.addAll(others.notices());
        notices.addAll(yearEnd.notices());
        notices.addAll(days.notices());
        Marks marks = new Marks(Stream.concat(cache.study().notices().stream(), others.notices().stream())
                .toList());
        return new CheckedStatement(
                cache,
                raaim,
                others,
                yearEnd,
                days,
                findings,
                notices.stream().distinct().toList(),
                keys.stream()
                        .collect(toMap(
                                key -> key,
                                key -> key.code().isRaaim()
                                        ? requireNonNull(raaim).restsOn(key)
                                        : marks.on(key.subject())
                                                .and(yearEnd.grounds().getOrDefault(key, RestsOn.RECORDS)))));
    }

    /** The months that have statement lines or determinants. */
    public static List<YearMonth> months(StudyCache cache) {
        record Months(List<YearMonth> all) {}
        Records records = cache.study().records();
        return cache.unedited()
                .remember(
                        Months.class,
                        "",
                        () -> new Months(Stream.concat(
                                        records.of(Tables.STATEMENT).stream()
                                                .map(line -> line.key().month()),
                                        records.of(Tables.DETERMINANTS).stream().map(Determinant::month))
                                .distinct()
                                .sorted()
                                .toList()))
                .all();
    }

    /** Its differences and the user's disputes of any month. */
    public Claims claims(Saved saved) {
        return new Claims(
                findings,
                saved.reviews().keySet(),
                saved::review,
                study().records().of(Tables.STATEMENT));
    }

    public RestsOn restsOn(Finding finding) {
        return requireNonNull(grounds.get(finding.key()));
    }

    /** A sentence that says at which rates a payment was checked, or empty. */
    public String rateWords(Finding finding) {
        if (finding.key().code() == ChargeCode.YEAR_END) {
            return yearEnd.of(finding.key()).basis();
        }
        return finding.key().code().isRaaim() ? requireNonNull(raaim).check().rateWords(finding.key()) : "";
    }

    public Study study() {
        return cache.study();
    }

    /** The computed side's steps, and then the difference. */
    public List<Step> explain(Finding finding) {
        LineKey key = finding.key();
        List<Step> steps = new ArrayList<>();
        if (key.code().isRaaim()) {
            RaaimCheck check = requireNonNull(raaim).check();
            for (SettledLine line : check.lines(key)) {
                steps.addAll(raaim.market().explain(line, false));
                steps.addAll(key.code() == ChargeCode.RAAIM_PAYMENT ? check.paymentSteps(line) : List.of());
            }
            check.total(key).ifPresent(steps::add);
        } else if (key.code() == ChargeCode.YEAR_END) {
            steps.addAll(yearEnd.of(key).steps().get());
        } else {
            Optional.ofNullable(others.lines().get(key))
                    .ifPresent(line -> steps.addAll(line.steps().get()));
        }
        DifferenceParts parts = finding.parts();
        steps.addAll(parts == null ? List.of() : parts.steps());
        steps.add(finding.step());
        return steps;
    }

    public List<Notice> noticesOn(Assess.Key month) {
        return Stream.concat(
                        raaim == null ? Stream.empty() : raaim.market().notices(List.of(month)).stream(),
                        others.notices().stream())
                .distinct()
                .toList();
    }

    /** For a line that {@link #isAssessed}. */
    public Assess assess() {
        return requireNonNull(raaim).market().assess();
    }

    public boolean isAssessed(LineKey key) {
        return key.code().isRaaim() && assess().monthsOf(key.resourceId()).contains(key.month());
    }
}
