package raworkbench.tools;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.policy.Compare;
import raworkbench.app.policy.DesignRule;
import raworkbench.app.policy.SearchMoves;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.rules.ProposedScenario;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.Sender;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.ReferenceData;
import raworkbench.support.Scratch;

/** Compares a real year, reassesses a loaded 2,000-resource month under a changed rule, and searches for moves. */
public final class PolicyBenchmark {
    private PolicyBenchmark() {}

    public static void main(String[] args) throws IOException {
        designYear();
        if (List.of(args).contains("design")) {
            return;
        }
        compareYear();
        search("sample-data/five-day-outage", "RESOURCE_A", YearMonth.of(2018, 4));
        search("sample-data/made-up-market", "DEMO_UNIT_12", YearMonth.of(2025, 1));
        search("sample-data/made-up-portfolio", "DEMO_COMBINED_CYCLE", YearMonth.of(2025, 11));
        try (Scratch scratch = new Scratch()) {
            search(troubledFleet().in(scratch.path("")).toString(), "UNIT_0", MadeUpRecords.JULY);
            MarketBenchmark.write(scratch.path("hourly.csv"), 2000, MarketBenchmark.MONTH);
            Study study = ReadFiles.read(List.of(scratch.path("hourly.csv")), List.of(), Progress.NONE);
            Function<Study, Object> settle = under -> {
                StudyCache cache = new StudyCache(under);
                return SettledMarket.through(MarketBenchmark.MONTH, cache, cache.assess(), Progress.NONE);
            };
            Stopwatch.once("settle 2,000 resources as loaded", () -> settle.apply(study));
            Stopwatch.repeat(
                    "again under generic.hours=16-20",
                    9,
                    () -> settle.apply(study.overriddenBy(
                            List.of(RuleValue.set(RuleKeys.GENERIC_HOURS, "16-20", null, null, "")))));
        }
    }

    private static void compareYear() {
        Study study = ReadFiles.read(
                List.of(ReferenceData.outages()),
                List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "")),
                Progress.NONE);
        Stopwatch.repeat(
                "compare the outage report's year under two methods",
                3,
                () -> new Compare()
                        .answer(new Request(
                                new StudyCache(study),
                                Selection.ALL,
                                Map.of("method", "daily,hourly"),
                                Saved.NOTHING,
                                Progress.NONE)));
    }

    /** The largest portfolio that is searched: 25 slow units of one coordinator, each with six outages and a charge. */
    private static MadeUpRecords troubledFleet() {
        MadeUpRecords records = new MadeUpRecords();
        for (int unit = 0; unit < 25; unit++) {
            String id = "UNIT_" + unit;
            records.resource(id + ",300,80,290,240,,5,SC")
                    .shown(id, "generic", 200)
                    .shown(id, "flex1", 100)
                    .bids(id, "150,150,0");
            for (int day = 2 + unit % 3; day < 30; day += 5) {
                records.outage(id, "%02d 14:00".formatted(day), "%02d 20:00".formatted(day + 1), 250 - unit);
            }
        }
        return records;
    }

    private static void search(String folder, String resource, YearMonth month) {
        Study study = ReadFiles.read(List.of(Path.of(folder)), List.of(), Progress.NONE);
        Stopwatch.repeat(
                "search " + resource,
                5,
                () -> new SearchMoves()
                        .run(new Request(
                                new StudyCache(study),
                                new Selection(Set.of(resource), Set.of(month)),
                                Map.of("movable", "all"),
                                Saved.NOTHING,
                                Progress.NONE)));
    }

    /** Each run changes one rule of a design, as a card does. The rules in force have been worked out once. */
    private static void designYear() {
        StudyCache cache = new StudyCache(ReadFiles.read(
                List.of(ReferenceData.outages(), ReferenceData.tightHours()),
                List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "")),
                Progress.NONE));
        Selection year = new Selection(
                Set.of(),
                Set.copyOf(cache.assess().allMonths().stream()
                        .filter(month -> month.getYear() == 2024)
                        .toList()));
        Scenario start =
                new Scenario("design", ProposedScenario.TIERED.scenario().changes());
        Function<Scenario, Object> show = design -> {
            Outcome outcome = new DesignRule()
                    .answer(new Request(
                            cache,
                            year,
                            Map.of("scenario", design.name()),
                            Saved.ofStore(List.of(design), Sender.NONE),
                            Progress.NONE));
            outcome.levels().forEach(OutcomeTable::arrangeForWindow);
            return outcome;
        };
        Stopwatch.once("open a design on the outage report's year", () -> show.apply(start));
        AtomicInteger run = new AtomicInteger();
        Map<RuleKey<?>, IntFunction<String>> changes = new LinkedHashMap<>();
        changes.put(RuleKeys.TIERS.get(0).price(), count -> Integer.toString(30 + count));
        changes.put(RuleKeys.LOWER, count -> Integer.toString(80 + count));
        changes.put(RuleKeys.TIERS.get(0).hours(), count -> count + "-21");
        changes.forEach((key, value) -> Stopwatch.repeat(
                "the design's year after a change to " + key,
                5,
                () -> show.apply(
                        start.with(List.of(RuleValue.set(key, value.apply(run.incrementAndGet()), null, null, ""))))));
    }
}
