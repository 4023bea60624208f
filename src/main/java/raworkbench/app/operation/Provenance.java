package raworkbench.app.operation;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.app.Version;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Scenario;

/**
 * Where an outcome comes from, for a reader who has not seen its page.
 *
 * @param source the case or the files, by their names
 */
public record Provenance(String source, Operation operation, Request request, Outcome outcome) {
    private static final List<String> NAMING_SCENARIOS = List.of("method", "baseline", "scenario");
    private static final int MOST_NAMED = 3;

    /** Whether the param's values are scenarios, by their names or their files. */
    public static boolean namesScenarios(String param) {
        return NAMING_SCENARIOS.contains(param);
    }

    /** Each that the figures were worked out under. An operation tells of those that it compares in its notices. */
    public List<Scenario> scenarios() {
        List<Scenario> known = new ArrayList<>(List.of(request.study().layers().scenario()));
        operation.params().stream()
                .filter(param -> namesScenarios(param.name()) && param.choices().isEmpty())
                .flatMap(param ->
                        Stream.of(request.args().getOrDefault(param.name(), "").split(",")))
                .filter(name -> !name.isBlank())
                .forEach(name -> known.add(Scenarios.named(name.strip(), request.study(), request.saved())));
        known.addAll(Scenarios.all(request.study(), request.saved()));
        List<Scenario> compared = outcome.notices().stream()
                .filter(notice -> notice.kind() == NoticeKind.SCENARIO)
                .flatMap(notice -> Scenarios.among(known, notice.subject().words()).stream())
                .distinct()
                .toList();
        return compared.isEmpty() ? known.subList(0, 1) : compared;
    }

    /** Empty if the operation has no months of its own and none was picked. */
    public List<YearMonth> months() {
        Set<YearMonth> picked = request.selection().months();
        return picked.isEmpty() && operation.takes(Operation.SharedOption.WHAT_IF)
                ? Assess.monthsOf(request.assess().keys(request.selection()))
                : picked.stream().sorted().toList();
    }

    /** What a chart of it says under its title. */
    public String caption() {
        return caption(
                source
                        + request.find(Where.PARAM)
                                .map(unused -> ", where " + request.args().get(Where.PARAM.name()))
                                .orElse(""),
                request.study(),
                new Selection(request.selection().resources(), Set.copyOf(months())),
                scenarios(),
                outcome.notices());
    }

    /** The same for any figures, given their notices. */
    public static String caption(
            String source, Study study, Selection selection, List<Scenario> scenarios, List<Notice> notices) {
        RestsOn ground = new Marks(notices).on(Subject.ALL);
        List<String> reasons = notices.stream()
                .filter(notice -> notice.mark() != RestsOn.RECORDS)
                .map(notice -> Text.lowered(notice.kind().title()))
                .distinct()
                .toList();
        boolean ownValues = study.under(Scenario.IN_FORCE).rulebook().changes().stream()
                .anyMatch(rule -> rule.key().bearing() != RuleKey.Bearing.READING
                        && !rule.key().equals(RuleKeys.SHOW_NQC));
        int corrections = study.corrections().list().size();
        return Stream.of(
                                source,
                                Text.some(new TreeSet<>(selection.resources()), MOST_NAMED),
                                Text.months(selection.months()),
                                corrections == 0 ? "" : Text.count(corrections, "typed correction"),
                                under(scenarios)
                                        + (ownValues ? ", with rule values set by hand" : "")
                                        + (study.edits().isEmpty()
                                                ? ""
                                                : ", after "
                                                        + Text.count(
                                                                study.edits().size(), "what-if edit")))
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" · "))
                + "\nRests on: " + Text.lowered(ground.title())
                + (reasons.isEmpty() ? "" : " (" + Text.some(reasons, MOST_NAMED) + ")")
                + ". Made with RA Workbench " + Version.text() + "; not CAISO's figures.";
    }

    static String under(List<Scenario> scenarios) {
        return "Under "
                + scenarios.stream()
                        .map(scenario -> scenario.equals(Scenario.IN_FORCE)
                                ? "the rules in force"
                                : "scenario " + scenario.name())
                        .collect(joining(" and "));
    }
}
