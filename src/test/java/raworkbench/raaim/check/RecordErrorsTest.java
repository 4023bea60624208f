package raworkbench.raaim.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.core.Rounding;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.DifferenceParts;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.reference.RandomFleet;

/** Another party's statement is made by assessing altered tables. The check must name the alteration, and must name nothing for an arbitrary amount. */
@Tag("long")
class RecordErrorsTest {
    /** The lines of each kind, as for the rates in the manual. */
    private static final int LINES = Integer.getInteger("lines", 100);

    private static final Map<Long, StudyCache> RIGHT = new ConcurrentHashMap<>();

    private static StudyCache right(long seed) {
        return RIGHT.computeIfAbsent(seed, unused -> PlantedFleet.read(RandomFleet.of(seed)));
    }

    @AfterAll
    static void forget() {
        RIGHT.clear();
    }

    private static List<Assessment> months(StudyCache cache, YearMonth month) {
        return cache.assess().keys(new Selection(Set.of(), Set.of(month))).stream()
                .map(cache.assess()::one)
                .toList();
    }

    private static StatementLine stated(String id, MonthLine line, Money amount, double availability, int decimals) {
        DoubleFunction<StatedFigure> figure = value -> decimals == 0
                ? null
                : new StatedFigure(Rounding.halfUp(value, decimals).doubleValue(), decimals);
        return new StatementLine(
                new LineKey(id, line.rules().month(), line.product().id(), ChargeCode.RAAIM_CHARGE),
                amount,
                "",
                figure.apply(line.obligationMw()),
                figure.apply(100 * availability),
                null);
    }

    /** The lines that both sides have, and that differ by more than rounding. */
    private static List<Finding> check(StudyCache ours, YearMonth month, List<StatementLine> statement) {
        Assess assess = ours.assess();
        RaaimCheck check = new RaaimCheck(
                assess.assessor(),
                ours.study().rulebook(),
                SettledMarket.through(month, ours, assess, Progress.NONE).settlement(),
                statement,
                key -> Determinants.NONE);
        return statement.parallelStream()
                .map(line -> check.check(line.key(), Progress.NONE))
                .filter(finding -> finding.computed() != null && finding.isProblem())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(PlantedFleet.Kind.class)
    void aPlantedErrorIsAmongTheFirstFiveRows(PlantedFleet.Kind kind) {
        List<String> missed = new ArrayList<>();
        int lines = 0;
        for (long seed = 1; lines < LINES; seed++) {
            PlantedFleet fleet = PlantedFleet.of(seed, kind);
            YearMonth month = fleet.right().month();
            int decimals = seed % 3 == 0 ? 2 : 6;
            List<StatementLine> statement = months(PlantedFleet.read(fleet.wrong()), month).stream()
                    .filter(each -> fleet.words().containsKey(each.input().resourceId()))
                    .flatMap(each -> each.lines().stream()
                            .map(line -> stated(
                                    each.input().resourceId(), line, line.charge(), line.availability(), decimals)))
                    .toList();
            for (Finding finding : check(right(seed), month, statement)) {
                String words = fleet.words().get(finding.key().resourceId());
                lines++;
                if (finding.candidates().stream()
                        .limit(5)
                        .noneMatch(each -> each.is(kind.cause) && each.detail().contains(words))) {
                    missed.add("seed " + seed + ", " + finding.key() + ", " + words + ": "
                            + finding.candidates().get(0).detail());
                }
                assertThatPartsAddUp(finding);
            }
        }
        System.out.printf("%s: named in %d of %d lines%n", kind, lines - missed.size(), lines);

        assertThat(missed).hasSizeLessThanOrEqualTo(lines / 20);
    }

    private static void assertThatPartsAddUp(Finding finding) {
        DifferenceParts parts = finding.parts();
        assertThat(parts.obligation().plus(parts.availability()).plus(parts.price()))
                .isEqualTo(finding.difference());
        finding.candidates().stream()
                .filter(each -> each.reasons().size() == 2)
                .forEach(pair ->
                        assertThat(Money.sum(pair.reasons(), Reason::part)).isEqualTo(finding.difference()));
    }

    /** The amounts are near ours, where fits are thickest. Any stated availability is the one that gives the amount. */
    @ParameterizedTest
    @ValueSource(ints = {0, 2, 6})
    void arbitraryAmountsStayUnexplained(int decimals) {
        Random random = new Random(decimals);
        List<Finding> findings = new ArrayList<>();
        for (long seed = 1; findings.size() < 2 * LINES; seed++) {
            YearMonth month = RandomFleet.of(seed).month();
            List<StatementLine> statement = new ArrayList<>();
            for (Assessment each : months(right(seed), month)) {
                for (MonthLine line : each.lines()) {
                    double whole = line.obligationMw() * line.price() * 1000;
                    Money amount = Money.of(Math.abs(line.charge().value() + whole * 0.05 * random.nextGaussian()));
                    statement.add(
                            stated(each.input().resourceId(), line, amount, 0.945 - amount.value() / whole, decimals));
                }
            }
            findings.addAll(check(right(seed), month, statement));
        }
        List<String> explained = findings.stream()
                .map(finding -> finding.candidates().get(0))
                .filter(first -> !first.is(Cause.UNEXPLAINED))
                .map(Finding.Candidate::detail)
                .toList();
        System.out.printf(
                "Figures to %d decimals: %d of %d arbitrary amounts unexplained%n",
                decimals, findings.size() - explained.size(), findings.size());
        assertThat(explained).hasSizeLessThanOrEqualTo(findings.size() / 100);
        findings.stream().filter(finding -> decimals > 0).forEach(finding -> {
            assertThatPartsAddUp(finding);
            assertThat(finding.parts().availability())
                    .as("%s", finding.stated())
                    .isEqualTo(finding.difference());
        });
    }
}
