package raworkbench.app.ucap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Saved;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.rules.ProposedScenario;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.Valuation;
import raworkbench.ucap.value.ValueChange;

/** {@code ucap scenarios}: each resource's UCAP under two scenarios. Their seasons may differ, so they are compared by the month. */
public final class CompareDesigns extends Operation {
    private static final Param<String> BASELINE = Param.text(
                    "baseline",
                    "Baseline",
                    "A scenario, or a scenario file.",
                    ProposedScenario.CAISO_2020.scenario().name())
            .suggesting(CompareDesigns::designs);
    private static final Param<String> SCENARIO = Param.text(
                    "scenario",
                    "Scenario",
                    "The scenario, or scenario file, to set against the baseline.",
                    ProposedScenario.CPUC_2025.scenario().name())
            .suggesting(CompareDesigns::designs);
    private static final Param<Month> MONTH = monthOfYear();

    public CompareDesigns() {
        super(Signature.of("ucap scenarios", "Two designs", "UCAP under two scenarios, side by side.")
                .giving(DesignsView.RESOURCE, DesignsView.TECHNOLOGY, DesignsView.MONTH)
                .grouping(DesignsView.RESOURCE)
                .with(SharedOption.RESOURCE)
                .taking(BASELINE, SCENARIO, MONTH, UcapLoader.YEAR));
    }

    /** August is a peak month in both proposals. */
    private static Param<Month> monthOfYear() {
        Param<Month> any = Param.choice(
                "month", "Month", "The month of the RA year for which resources are compared.", Month.class);
        return new Param<>(any.name(), any.label(), any.help(), any.form(), "august", any.choices(), any.parser());
    }

    /** The case's own rules, and the scenarios that change a rule of UCAP. */
    private static List<String> designs(StudyCache cache, Saved saved) {
        return Scenarios.all(cache.study(), saved).stream()
                .filter(scenario -> scenario.equals(Scenario.IN_FORCE)
                        || Scenarios.own(cache.study(), saved).contains(scenario)
                        || scenario.changes().stream()
                                .anyMatch(change -> change.key().name().startsWith("ucap.")))
                .map(Scenario::name)
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        Request baseline = under(BASELINE, request);
        Request scenario = under(SCENARIO, request);
        int nextYear = Math.max(FleetValuation.nextYear(factors(baseline)), FleetValuation.nextYear(factors(scenario)));
        int year = request.find(UcapLoader.YEAR).orElse(nextYear);
        FleetValuation before = UcapLoader.valuation(baseline, year);
        FleetValuation after = UcapLoader.valuation(scenario, year);
        List<String> ids = UcapLoader.selected(request, before.factors());
        List<ValueChange> changes = Arrays.stream(Month.values())
                .map(month -> YearMonth.of(year, month))
                .flatMap(month ->
                        ids.stream().map(id -> new ValueChange(month, before.of(id, month), after.of(id, month))))
                .toList();
        YearMonth month = YearMonth.of(year, request.get(MONTH));
        List<Notice> ofBaseline = notices(
                baseline, before, changes.stream().map(ValueChange::baseline).toList());
        List<Notice> ofScenario = notices(
                scenario, after, changes.stream().map(ValueChange::scenario).toList());
        List<Notice> notices = new ArrayList<>(ofBaseline);
        notices.addAll(ofScenario);
        notices.addAll(Scenarios.leftOut(request.study(), List.of(scenarioOf(baseline), scenarioOf(scenario))));
        return new DesignsView(scenarioOf(baseline).name(), scenarioOf(scenario).name())
                .of(
                        changes,
                        month,
                        restsOn(baseline, ofBaseline, before, ids, month),
                        restsOn(scenario, ofScenario, after, ids, month),
                        notices);
    }

    private static RestsOn restsOn(
            Request request, List<Notice> notices, FleetValuation fleet, List<String> ids, YearMonth month) {
        return UcapLoader.restsOn(
                request, notices, ids.stream().flatMap(id -> fleet.of(id, month).subjects(month).stream()));
    }

    private static Request under(Param<String> param, Request request) {
        Scenario scenario = Scenarios.named(request.get(param), request.study(), request.saved());
        for (RuleValue set : request.study().layers().overrides()) {
            if (scenario.changes().stream().anyMatch(change -> change.key().equals(set.key()))) {
                throw new BadInputException(NoticeKind.BAD_RULES
                        .of("The rule " + set.key() + " is set for both sides, but the scenario " + scenario.name()
                                + " has a value of its own.")
                        .advising("Leave the rule unset, or put your value in a scenario of your own."));
            }
        }
        return request.under(scenario);
    }

    private static Scenario scenarioOf(Request request) {
        return request.study().layers().scenario();
    }

    private static FleetFactors factors(Request request) {
        try {
            return UcapLoader.factors(request).orRefuse();
        } catch (BadInputException refused) {
            throw new BadInputException(
                    refused.reasons().stream()
                            .map(reason -> reason.about(
                                    Subject.named("Under " + scenarioOf(request).name())))
                            .toList(),
                    refused);
        }
    }

    /** Each says which scenario it is about. */
    private static List<Notice> notices(Request request, FleetValuation fleet, List<Valuation> shown) {
        Scenario scenario = scenarioOf(request);
        List<Notice> own = new ArrayList<>(FleetValuation.notices(fleet.factors(), shown));
        Arrays.stream(Month.values())
                .forEach(month ->
                        fleet.yearNotice(YearMonth.of(fleet.year(), month)).ifPresent(own::add));

        return Stream.concat(
                        own.stream()
                                .map(notice -> notice.about(notice.subject()
                                        .called(
                                                notice.subject().words().isEmpty()
                                                        ? "Under " + scenario.name()
                                                        : notice.subject().words() + ", under " + scenario.name()))),
                        Stream.of(Scenarios.notice(scenario, request.study(), List.of())))
                .toList();
    }
}
