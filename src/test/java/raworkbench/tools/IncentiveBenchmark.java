package raworkbench.tools;

import raworkbench.app.policy.Incentive;
import java.util.List;
import java.util.Map;
import raworkbench.core.Progress;
import raworkbench.app.study.ReadFiles;
import raworkbench.support.ReferenceData;
import raworkbench.app.operation.Request;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.app.study.Saved;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Selection;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import java.time.YearMonth;
/** The real report's year at NQC: settled again under a changed rule, and its incentive curve. */
public final class IncentiveBenchmark {
private IncentiveBenchmark() {}

public static void main(String[] args) {
Study study = ReadFiles.read(List.of(ReferenceData.outages()), List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "")), Progress.NONE);
for (String scenario : List.of("in-force", "tiered-example")) {
Stopwatch.repeat("settle under " + scenario, 7, () -> {
StudyCache cache = new StudyCache(study.under(Scenarios.named(scenario, study, Saved.NOTHING)));
return SettledMarket.through(YearMonth.of(2024, 12), cache, cache.assess(), Progress.NONE);
});
if (args.length == 0) {
Stopwatch.repeat("the incentive curve under " + scenario + ", at 11 prices", 2, () -> new Incentive().answer(new Request(new StudyCache(study), Selection.ALL, Map.of("scenario", scenario), Saved.NOTHING, Progress.NONE)));
}
}
}
}
