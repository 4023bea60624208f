package raworkbench.app.scenario;

import java.io.File;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.ProposedScenario;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.rules.Scenario;
import raworkbench.input.catalog.Tables;
import raworkbench.input.own.ScenariosTable;
import raworkbench.raaim.Method;
import raworkbench.raaim.method.Methods;
import raworkbench.table.out.ResultTable;

/** Finds scenarios by name: the rules in force, each method, the user's own in the store or among a study's tables, and then the proposals. */
public final class Scenarios {
    private static final int LONGEST_NAME = 60;

    private Scenarios() {}

    /** The rules in force, the methods and the proposals. */
    public static List<Scenario> builtIn() {
        return Stream.concat(methods().stream(), proposals().stream()).toList();
    }

    public static List<Scenario> proposals() {
        return ProposedScenario.all().stream().map(ProposedScenario::scenario).toList();
    }

    /** The rules in force, then each method on its own. */
    public static List<Scenario> methods() {
        return Stream.concat(
                        Stream.of(Scenario.IN_FORCE),
                        Methods.all().stream()
                                .map(method -> new Scenario(
                                        method.name(),
                                        List.of(RuleValue.set(RuleKeys.METHOD, method.name(), null, null, "")))))
                .toList();
    }

    /** The user's own. A saved one hides a table's of the same name. */
    public static List<Scenario> own(Study study, Saved saved) {
        Map<String, Scenario> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Stream.concat(
                        saved.scenarios().stream(),
                        ScenariosTable.scenarios(study.records().of(Tables.SCENARIOS)).stream())
                .forEach(scenario -> named.putIfAbsent(scenario.name(), scenario));
        return List.copyOf(named.values());
    }

    /** Every scenario that a name can find. The user's own hides a proposal of the same name, which may be the newer of the two. */
    public static List<Scenario> all(Study study, Saved saved) {
        List<Scenario> own = own(study, saved);
        Stream<Scenario> proposals = proposals().stream()
                .filter(proposal -> among(own, proposal.name()).isEmpty());
        return Stream.of(methods().stream(), proposals, own.stream())
                .flatMap(some -> some)
                .toList();
    }

    public static Optional<Scenario> find(String name, Study study, Saved saved) {
        return among(all(study, saved), name);
    }

    public static Optional<Scenario> among(List<Scenario> scenarios, String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    /** By its name, or by the path of its file. A file hides a proposal too. */
    public static Scenario named(String name, Study study, Saved saved) {
        return among(methods(), name)
                .or(() -> among(own(study, saved), name))
                .or(() -> new File(name).isFile()
                        ? Optional.of(read(Path.of(name)).get(0))
                        : among(proposals(), name))
                .orElseThrow(() -> new BadInputException("There is no method, scenario or scenario file named " + name
                        + ". There are: "
                        + Text.some(
                                all(study, saved).stream().map(Scenario::name).toList(), 15) + "."));
    }

    /** A plain rules table is a scenario too, named after its file. */
    public static List<Scenario> read(Path file) {
        Study read = ReadFiles.read(List.of(file), List.of(), Progress.NONE);
        List<Scenario> scenarios = own(read, Saved.NOTHING);
        if (scenarios.isEmpty() && read.layers().tables().isEmpty()) {
            throw new BadInputException(file + " holds no scenario. It needs the columns scenario, key and value.");
        }
        return scenarios.isEmpty()
                ? List.of(new Scenario(
                        String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", ""),
                        read.layers().tables()))
                : scenarios;
    }

    public static ResultTable file(Scenario scenario) {
        return Tables.SCENARIOS.write(scenario.changes().stream()
                .map(change -> new ScenariosTable.Line(scenario.name(), change))
                .toList());
    }

    /** Throws {@link BadInputException} unless a scenario can have this name. */
    public static String checkedName(String name) {
        String tidy = name.strip();
        if (tidy.isEmpty()
                || tidy.length() > LONGEST_NAME
                || tidy.chars().anyMatch(c -> c == ',' || Character.isISOControl(c))) {
            throw new BadInputException(
                    "A scenario needs a name of 1 to " + LONGEST_NAME + " characters, without a comma.");
        }
        if (among(methods(), tidy).isPresent()) {
            throw new BadInputException(tidy + " is the name of a method. Give the scenario another.");
        }
        return tidy;
    }

    /** How it differs from the study's rules in these months, in a line. With no month, from today's. */
    public static String summary(Scenario scenario, Study study, Collection<YearMonth> months) {
        List<String> own = Stream.of(
                        study.layers().tables(),
                        study.layers().byHand(),
                        study.layers().overrides())
                .flatMap(List::stream)
                .filter(rule -> rule.key().decidesRaaim())
                .map(rule -> rule.key().label() + ": " + rule.value())
                .distinct()
                .toList();
        if (scenario.changes().isEmpty() && !own.isEmpty()) {
            return "the rules in force, with your own values: " + String.join("; ", own);
        }

        return method(scenario)
                .map(Method::summary)
                .or(() -> ProposedScenario.of(scenario).map(ProposedScenario::summary))
                .orElseGet(() -> scenario.summary(inForce(study, months)));
    }

    private static List<MonthRules> inForce(Study study, Collection<YearMonth> months) {
        Rulebook rulebook = study.under(Scenario.IN_FORCE).rulebook();
        return (months.isEmpty()
                        ? Stream.of(YearMonth.now(Pacific.ZONE))
                        : months.stream().sorted())
                .map(rulebook::in)
                .toList();
    }

    /** Warns if the study is under a scenario that is none of those compared, each of which takes its place. */
    public static List<Notice> leftOut(Study study, List<Scenario> compared) {
        Scenario picked = study.layers().scenario();
        return picked.equals(Scenario.IN_FORCE) || compared.contains(picked)
                ? List.of()
                : List.of(
                        NoticeKind.SCENARIO_NOT_APPLIED.of(
                                "The scenario " + picked.name()
                                        + " in the top bar is not applied here, since each scenario that is compared takes its place. To see it, make it one of them."));
    }

    private static Optional<Method> method(Scenario scenario) {
        return Methods.all().stream()
                .filter(method ->
                        method.name().equals(scenario.name()) && methods().contains(scenario))
                .findFirst();
    }

    /** Where a built-in scenario comes from. It is empty for the user's own. */
    public static String source(Scenario scenario) {
        if (scenario.equals(Scenario.IN_FORCE)) {
            return "the rulebook, which gives each value's source";
        }
        return method(scenario)
                .map(Method::source)
                .or(() -> ProposedScenario.of(scenario).map(ProposedScenario::source))
                .orElse("");
    }

    /** What a proposal's scenario lacks of its source. It is empty for any other. */
    public static String leavesOut(Scenario scenario) {
        return ProposedScenario.of(scenario).map(ProposedScenario::leavesOut).orElse("");
    }

    public static Notice notice(Scenario scenario, Study study, Collection<YearMonth> months) {
        String hides = among(proposals(), scenario.name())
                .filter(proposal -> !proposal.equals(scenario))
                .map(proposal -> " This is your own scenario, not the built-in " + proposal.name() + ".")
                .orElse("");
        return NoticeKind.SCENARIO.about(
                Subject.named(scenario.name()), summary(scenario, study, months) + "." + hides);
    }

    public static ResultTable table(List<Scenario> scenarios) {
        return ResultTable.<Scenario>of("scenarios")
                .scenario(Scenario::name)
                .text("summary", "Summary", scenario -> summary(scenario, Study.EMPTY, List.of()))
                .text("source", "Source", Scenarios::source)
                .text("leaves_out", "Leaves out", Scenarios::leavesOut)
                .from(scenarios::stream);
    }
}
