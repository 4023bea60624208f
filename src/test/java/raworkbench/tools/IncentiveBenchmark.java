package raworkbench.tools;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.operation.Request;
import raworkbench.app.policy.Incentive;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.support.ReferenceData;

/** The real report's year at NQC: settled again under a changed rule, and its incentive curve. */
public final class IncentiveBenchmark {
    private IncentiveBenchmark() {}

    public static void main(String[] args) {
        Study study = ReadFiles.read(
                List.of(ReferenceData.outages()),
                List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "")),
                Progress.NONE);
        for (String scenario : List.of("in-force", "tiered-example")) {
            Stopwatch.repeat("settle under " + scenario, 5, () -> {
                StudyCache cache = new StudyCache(study.under(Scenarios.named(scenario, study, Saved.NOTHING)));
                return SettledMarket.through(YearMonth.of(2024, 12), cache, cache.assess(), Progress.NONE);
            });
            Stopwatch.once(
                    "the incentive curve under " + scenario + ", at 11 prices",
                    () -> new Incentive()
                            .answer(new Request(
                                    new StudyCache(study),
                                    Selection.ALL,
                                    Map.of("scenario", scenario),
                                    Saved.NOTHING,
                                    Progress.NONE)));
        }
    }
}
