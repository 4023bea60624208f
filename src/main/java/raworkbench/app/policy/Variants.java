package raworkbench.app.policy;

import static java.util.stream.Collectors.toCollection;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Saved;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.raaim.method.Methods;

/** The methods and scenarios that a run sets side by side. */
final class Variants {
    static final Param<List<String>> SCENARIO = Param.list(
                    "scenario",
                    "Scenarios",
                    "A scenario that is built in or saved, or a scenario file. May be repeated.",
                    "")
            .whenBlank("none")
            .suggesting((cache, saved) -> names(proposalsAndOwn(cache, saved)));
    static final Param<List<String>> METHOD = Param.list(
                    "method",
                    "Methods",
                    "in-force, or a method: " + String.join(", ", RuleKeys.METHOD.choices())
                            + ". May be repeated; the first is the baseline.",
                    "")
            .whenBlank("automatic")
            .suggesting((cache, saved) -> names(Scenarios.methods()));

    /** A study under one scenario. */
    record Variant(Scenario scenario, StudyCache cache) {
        String name() {
            return scenario.name();
        }
    }

    private Variants() {}

    private static List<String> names(List<Scenario> scenarios) {
        return scenarios.stream().map(Scenario::name).distinct().toList();
    }

    /** Of the built-in proposals, only those that change a rule of RAAIM. */
    private static List<Scenario> proposalsAndOwn(StudyCache cache, Saved saved) {
        return Stream.concat(
                        Scenarios.builtIn().stream()
                                .filter(scenario -> !Scenarios.methods().contains(scenario)
                                        && scenario.changes().stream()
                                                .anyMatch(change -> change.key().decidesRaaim())),
                        Scenarios.own(cache.study(), saved).stream())
                .toList();
    }

    /** Two or more. The rules in force are the baseline unless a method is named for it. */
    static List<Variant> toCompare(Request request) {
        List<String> names = names(request);
        Scenario picked = request.study().layers().scenario();
        if (names.isEmpty()) {
            names.addAll(
                    picked.equals(Scenario.IN_FORCE)
                            ? List.of(Methods.DAILY.name(), Methods.HOURLY.name())
                            : List.of(Scenario.IN_FORCE.name(), picked.name()));
        } else if (names.size() == 1 || request.find(METHOD).isEmpty()) {
            names.add(0, Scenario.IN_FORCE.name());
        }
        List<Variant> variants = of(names, request);
        if (variants.size() < 2) {
            throw new BadInputException(
                    "There is nothing to compare the rules in force with. Name a method or a scenario.");
        }
        return variants;
    }

    /** Those named, or else the study as it stands. */
    static List<Variant> toOverlay(Request request) {
        List<String> names = names(request);
        return names.isEmpty()
                ? List.of(new Variant(request.study().layers().scenario(), request.cache()))
                : of(names, request);
    }

    static List<Notice> notices(List<Variant> variants, Request request, List<YearMonth> months) {
        List<Scenario> scenarios = variants.stream().map(Variant::scenario).toList();
        List<Notice> notices = new ArrayList<>(Scenarios.leftOut(request.study(), scenarios));
        for (Scenario scenario : scenarios) {
            notices.add(Scenarios.notice(scenario, request.study(), months));
            scenario.changes().forEach(change -> RuleDoubts.ofStored(change).ifPresent(notices::add));
        }
        return notices;
    }

    private static List<String> names(Request request) {
        return Stream.of(METHOD, SCENARIO)
                .flatMap(param -> request.find(param).orElse(List.of()).stream())
                .collect(toCollection(ArrayList::new));
    }

    private static List<Variant> of(List<String> names, Request request) {
        List<Scenario> scenarios = names.stream()
                .map(name -> Scenarios.named(name, request.study(), request.saved()))
                .distinct()
                .toList();
        for (RuleValue override : request.study().layers().overrides()) {
            if (scenarios.stream()
                    .flatMap(scenario -> scenario.changes().stream())
                    .anyMatch(change -> change.key().equals(override.key()))) {
                throw new BadInputException("The value given for " + override.key()
                        + " would win over the methods or scenarios that change it. Leave it out.");
            }
        }
        return scenarios.stream()
                .map(scenario -> new Variant(scenario, request.cache().under(scenario)))
                .toList();
    }
}
