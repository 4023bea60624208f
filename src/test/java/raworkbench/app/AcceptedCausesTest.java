package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.Corrections;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.statement.Acceptance;
import raworkbench.app.statement.CauseOffer;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.statement.DifferenceBars;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Waterfall;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;

/** Whatever is offered for a cause gives the statement's amount, when the case is read afresh from its store. */
class AcceptedCausesTest extends FileTest {
    private static final String STATEMENT =
            "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct\n";
    private static final String REPORT =
            "OUTAGE MRID,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW\n";

    private final List<String> accepted = new ArrayList<>();
    private int made;

    private Cases cases() {
        return new Cases(folder.resolve("store"));
    }

    private List<Path> write(Map<String, List<String>> tables) {
        made++;
        return tables.entrySet().stream()
                .map(table -> file(
                        made + table.getKey() + ".csv",
                        String.join("\n", table.getValue()).getBytes(StandardCharsets.UTF_8)))
                .toList();
    }

    /** The generic line that these other records or rules give. */
    private Path statementOf(String resource, Object... args) {
        Map<String, String> row = Run.assess(AsGiven.OPTIONS, Run.flat(args)).row(resource, "generic");
        return file(STATEMENT
                + String.join(
                        ",",
                        resource,
                        row.get("month"),
                        "generic",
                        "8830",
                        row.get("charge_usd"),
                        row.get("obligation_mw"),
                        row.get("availability_pct")));
    }

    private static CheckedLine line(Study study) {
        CheckedStatement checked = CheckedStatement.of(new StudyCache(study), Selection.ALL, Progress.NONE);
        return new CheckedLine(
                checked,
                checked.findings().stream()
                        .filter(finding -> finding.stated() != null)
                        .findFirst()
                        .orElseThrow());
    }

    private static CauseOffer offer(CheckedLine line, Finding.Candidate cause) {
        return CauseOffer.of(
                line,
                line.statement().cache(),
                cause.reasons().stream().map(Reason::ways).toList(),
                Progress.NONE);
    }

    /** Accepts each cause that can be, and undoes it again. */
    private void acceptEach(List<Path> records, Path statement, RuleValue... rules) {
        try (Cases cases = cases()) {
            OpenedCase opened = new ImportFiles(cases, "case " + made++, Progress.NONE)
                    .answering(AsGiven.ANSWERS)
                    .add(Stream.concat(records.stream(), Stream.of(statement)).toList(), List.of(rules));
            CheckedLine line = line(opened.study());
            Finding finding = line.finding();
            for (Finding.Candidate cause : finding.candidates()) {
                Waterfall bars = DifferenceBars.of(finding, line.days(), cause).chart("Computed", "Statement");
                assertThat(bars.start().amount().plus(Money.sum(bars.parts(), Waterfall.Bar::amount)))
                        .isEqualTo(finding.statement());
                CauseOffer offer = offer(line, cause);
                if (!offer.whatIf().isEmpty()) {
                    assertThat(line(opened.study().withEdits(offer.whatIf()))
                                    .finding()
                                    .causes())
                            .as(cause.detail())
                            .isEqualTo("match");
                }
                if (offer.acceptance() != null) {
                    offer.acceptance().saveTo(cases, opened, Scenario.IN_FORCE, Progress.NONE);
                    assertThat(line(OpenedCase.open(cases, opened.stored(), Progress.NONE)
                                            .study())
                                    .finding()
                                    .causes())
                            .as(cause.detail())
                            .isEqualTo("match");
                    accepted.add(cause.causes());
                    cases.saveRules(opened.stored(), opened.rules());
                    assertThat(line(opened.corrected(cases, all -> Corrections.NONE, Progress.NONE)
                                            .study())
                                    .finding()
                                    .computed())
                            .isEqualTo(finding.computed());
                } else if (cause.reasons().stream()
                        .noneMatch(reason -> reason.ways().isEmpty())) {
                    assertThat(offer.limits()).as(cause.detail()).startsWith("Bids cannot be corrected");
                }
            }
        }
    }

    private static void alter(
            Map<String, List<String>> tables, String table, int column, UnaryOperator<String> change) {
        List<String> rows = tables.get(table);
        IntStream.range(1, rows.size())
                .filter(at -> rows.get(at).startsWith("R0,"))
                .findFirst()
                .ifPresent(at -> {
                    String[] cells = rows.get(at).split(",", -1);
                    cells[column] = change.apply(cells[column]);
                    rows.set(at, String.join(",", cells));
                });
    }

    @Test
    void aPlantedErrorInRandomRecordsIsAcceptedAndTheLineMatches() {
        for (int seed = 0; seed < 28; seed++) {
            RandomCase ours = new RandomCase(seed, 2, YearMonth.of(seed % 2 == 0 ? 2024 : 2021, 11));
            Map<String, List<String>> theirs = new RandomCase(seed, 2, ours.month()).tables();
            List<String> options = List.of();
            switch (seed % 7) {
                case 0 ->
                    alter(
                            theirs,
                            "showings",
                            4,
                            mw -> new BigDecimal(mw).add(BigDecimal.TEN).toString());
                case 1 ->
                    alter(
                            theirs,
                            "showings",
                            3,
                            end -> LocalDate.parse(end).minusDays(9).toString());
                case 2 ->
                    alter(
                            theirs,
                            "outages",
                            2,
                            end -> Instant.parse(end).plus(Duration.ofDays(3)).toString());
                case 3 -> alter(theirs, "outages", 4, type -> type.equals("forced") ? "planned" : "forced");
                case 4 -> theirs.get("substitutions").removeIf(row -> row.startsWith("R0,"));
                case 5 -> options = List.of("--set", "price=3.786");
                default -> options = List.of("--set", RuleKeys.HOLIDAYS.name() + "=nerc");
            }
            acceptEach(write(ours.tables()), statementOf("R0", write(theirs), options));
        }

        assertThat(accepted).contains("showing", "outage", "price", "holidays");
    }

    private static String reported(String... spans) {
        return REPORT
                + Stream.of(spans)
                        .map(span -> "7,A,FORCED,PLANT_TROUBLE," + span + ",110,100\n")
                        .collect(Collectors.joining());
    }

    @Test
    void theRowsOfAReportedOutageAndAShowingAtNqcAreCorrected() {
        String first = "2025-07-07 00:00,2025-07-09 00:00,110";
        String second = "2025-07-09 00:00,2025-07-11 00:00,80";
        String third = "2025-07-11 00:00,2025-07-16 00:00,60";
        List<Path> ours = List.of(file(reported(first, second, third)));
        RuleValue atNqc = RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "");
        Map<String, List<Path>> theirs = new TreeMap<>(Map.of(
                "outage ending early", List.of(file(reported(first, "2025-07-09 00:00,2025-07-10 00:00,80"))),
                "outage starting late", List.of(file(reported("2025-07-10 00:00,2025-07-11 00:00,80", third))),
                "showing of other MW", List.of(ours.get(0), showings("A,generic,2025-07-01,2025-07-31,105")),
                "pmax of the NQC", List.of(ours.get(0), file("resource_id,pmax_mw\nA,100\n"))));
        theirs.forEach((error, records) -> {
            accepted.clear();
            acceptEach(ours, statementOf("A", records, "--show-nqc", "--month", "2025-07"), atNqc);
            assertThat(accepted).as(error).contains(error.substring(0, error.indexOf(' ')));
        });
    }

    @Test
    void anExemptionIsRuledAndASubstitutionDeleted() {
        Path shown = showings("A,generic,2025-07-01,2025-07-31,100");
        Path sizes = file("resource_id,pmax_mw\nA,100\nB,100\n");
        String outages =
                "resource_id,start,end,curtailment_mw,exempt\nA,2025-07-07 00:00,2025-07-12 00:00,100,no\nA,2025-07-21 00:00,2025-07-24 00:00,70,";
        Path moved = file(
                "resource_id,substitute_id,product,start,end,mw\nA,B,generic,2025-07-07 00:00,2025-07-09 00:00,60\n");
        Path forced = file(outages + "no");
        List<Path> ours = List.of(shown, sizes, forced, moved);
        acceptEach(ours, statementOf("A", shown, sizes, file(outages + "yes"), moved));
        acceptEach(ours, statementOf("A", shown, sizes, forced));
        assertThat(accepted).contains("exemption", "substitution");
    }

    @Test
    void aMarketThatWasNotAssessedBecomesWaivers() {
        Path shown = showings("A,generic,2025-07-01,2025-07-31,100");
        Path bids = file("resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw\n"
                + IntStream.range(0, 31 * 24)
                        .mapToObj(hour -> "A,%s,%d,".formatted(LocalDate.of(2025, 7, 1 + hour / 24), 1 + hour % 24))
                        .map(start -> start + "DA,0,50\n" + start + "RT,0,90\n")
                        .collect(Collectors.joining()));
        // 100 MW × (94.5 % − 90 %) × $4,404.
        acceptEach(List.of(shown, bids), file(STATEMENT + "A,2025-07,generic,8830,19818.00,,"));
        assertThat(accepted).contains("market");
    }

    @Test
    void aCauseOfAPaymentIsOfferedAtTheRateThatTheOthersImply() {
        // 1.5 % of each showing is paid, at $2.125. By our records A lost a day, and is due nothing.
        acceptEach(
                List.of(
                        showings(
                                "A,generic,2024-07-01,2024-07-31,100\nB,generic,2024-07-01,2024-07-31,200\nC,generic,2024-07-01,2024-07-31,40"),
                        file("resource_id,start,end,curtailment_mw\nA,2024-07-08 00:00,2024-07-09 00:00,100")),
                file(
                        STATEMENT
                                + "A,2024-07,generic,8831,-3187.50,,\nB,2024-07,generic,8831,-6375.00,,\nC,2024-07,generic,8831,-1275,,"));
        assertThat(accepted).contains("outage");
    }

    @Test
    void thatNothingWasOfferedOnTheDaysNotLoadedIsSetAsARule() {
        // 12 days of 22 are lost: (1,200 − 121) MW-days at $4,404 ÷ 22.
        acceptEach(
                List.of(new MadeUpRecords()
                        .shown("A", "generic", 100)
                        .bids("A", "", 1, 15, "0,100,0")
                        .in(folder)),
                file(STATEMENT + "A,2025-07,generic,8830,215996.18,,"));
        assertThat(accepted).containsExactly("bids");
    }

    @Test
    void aScenarioThatWouldUndoTheRuleRefusesItAndNothingIsSaved() {
        try (Cases cases = cases()) {
            // 100 MW × (94.5 % − 16 ÷ 21) × $4,404.
            OpenedCase opened = new ImportFiles(cases, "April", Progress.NONE)
                    .add(
                            List.of(
                                    Path.of("sample-data/five-day-outage"),
                                    file(STATEMENT + "RESOURCE_A,2018-04,generic,8830,80635.14,,")),
                            List.of());
            Scenario fixed = new Scenario("fixed", List.of(RuleValue.set(RuleKeys.PRICE, "3.786", null, null, "")));
            CheckedLine under = line(opened.study().under(fixed));
            assertThat(offer(under, under.finding().candidates().get(0)).acceptance())
                    .isNull();
            CheckedLine line = line(opened.study());
            Acceptance price = offer(line, line.finding().candidates().get(0)).acceptance();
            assertThatThrownBy(() -> price.saveTo(cases, opened, fixed, Progress.NONE))
                    .hasMessageContaining("nothing was changed");
            assertThat(OpenedCase.open(cases, opened.stored(), Progress.NONE).rules())
                    .isEmpty();
        }
    }
}
