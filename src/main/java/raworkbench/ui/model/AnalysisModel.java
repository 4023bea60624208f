package raworkbench.ui.model;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Where;
import raworkbench.app.policy.Compare;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Remedy;
import raworkbench.core.Step;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.Scenario;

/** What the user has picked on a page of operations: which one, its params, its table, row and chart. */
public final class AnalysisModel {
    private static final Set<String> SHARED = Set.of("--" + Compare.SCENARIO.name(), "--" + Where.PARAM.name());

    /** The field of a Policy view that works under one scenario. It holds the last of those that are ticked. */
    private static final Param<String> UNDER = Param.text(
                    "under",
                    "Scenario",
                    "The scenario to work under: the last that is ticked in the other Policy views.",
                    "")
            .whenBlank("as in the top bar")
            .suggesting((cache, saved) -> Stream.concat(
                            Stream.of(""), Compare.SCENARIO.field().suggestions().apply(cache, saved).stream())
                    .toList());

    private final Workspace workspace;
    private final Page page;
    private final OperationRun run;

    /** The headline figure whose steps are showing in place of the row's, or -1. */
    private int stat = -1;

    public AnalysisModel(Workspace workspace, Page page) {
        this.workspace = workspace;
        this.page = page;
        run = new OperationRun(workspace);
    }

    /** Starts the operation, unless what was last asked for is still what is wanted. */
    public void refresh() {
        query().ifPresentOrElse(
                        next -> {
                            if (run.ask(next)) {
                                stat = -1;
                            }
                        },
                        () -> run.refuse("No case is open."));
    }

    /** What the page asks for, if a case is open. */
    Optional<OperationRun.Query> query() {
        Operation operation = operation();
        return workspace.loaded().map(loaded -> {
            Map<String, String> args = new HashMap<>();
            operation.params().forEach(param -> args.put(param.name(), arg(param)));
            if (operation.isOnRequest(choice("level"))) {
                args.put(Operation.LEVEL.name(), choice("level"));
            }
            if (operation.takes(Operation.SharedOption.TODAY)) {
                args.put(Operation.TODAY.name(), workspace.today().toString());
            }
            StudyCache cache =
                    workspace.includesEdits() ? loaded.cache() : loaded.cache().unedited();
            return new OperationRun.Query(
                    operation,
                    under().map(cache::under).orElse(cache),
                    loaded.selection(workspace.position()),
                    args,
                    loaded.opened().saved().withEdits(workspace.history().edits()));
        });
    }

    /** Those that have a field. */
    public List<Param<?>> params() {
        return Stream.concat(takesOneScenario() ? Stream.of(UNDER) : Stream.empty(), operation().params().stream())
                .toList();
    }

    private boolean takesOneScenario() {
        return page == Page.POLICY && !operation().params().contains(Compare.SCENARIO);
    }

    private List<String> ticked() {
        return Compare.SCENARIO.parse(arg(Compare.SCENARIO));
    }

    /** The ticked scenario that the view works under in place of the top bar's. */
    public Optional<Scenario> under() {
        return !takesOneScenario()
                ? Optional.empty()
                : ticked().stream()
                        .reduce((earlier, later) -> later)
                        .flatMap(name -> workspace
                                .loaded()
                                .flatMap(loaded -> Scenarios.find(
                                        name, loaded.study(), loaded.opened().saved())));
    }

    /** The Month page follows the top bar, so that is first set to the scenario that gave the row. */
    public void follow(Link.ToMonth link) {
        under().filter(scenario -> !scenario.equals(workspace.study().layers().scenario()))
                .ifPresentOrElse(
                        scenario -> new CaseActions(workspace).workUnder(scenario.name(), () -> workspace.open(link)),
                        () -> workspace.open(link));
    }

    public boolean hasLabels() {
        return workspace
                .loaded()
                .filter(loaded -> !Grouping.offered(loaded.cache()).isEmpty())
                .isPresent();
    }

    public OperationRun run() {
        return run;
    }

    /** The param whose value was refused, if it was that and not the data. */
    public Optional<Param<?>> refusedParam() {
        return operation().params().stream()
                .filter(param -> run.refusal().stream()
                        .anyMatch(reason -> reason.remedies().contains(new Remedy.SetParam(param.name()))))
                .findFirst();
    }

    /** While working, the last outcome of the same operation, if there is one. */
    public Optional<Outcome> outcome() {
        return run.outcome();
    }

    public Operation operation() {
        return workspace.position().operation().orElseThrow();
    }

    public void show(Operation picked) {
        workspace.go(workspace.position().choosing(page.name(), picked.name()).atStep(-1));
    }

    /** A list keeps only what is still offered, since a scenario that was ticked may have been deleted. */
    public String arg(Param<?> param) {
        if (param.equals(UNDER)) {
            return under().map(Scenario::name).orElse("");
        }
        String chosen = choice("--" + param.name());
        if (param.equals(Where.PARAM) || param.equals(Grouping.PARAM)) {
            return !showsFleet()
                    ? ""
                    : param.equals(Where.PARAM) || suggestions(param).contains(chosen) ? chosen : "";
        }
        return param.form() != Param.Form.LIST || chosen.isEmpty()
                ? chosen
                : Stream.of(chosen.split(","))
                        .filter(suggestions(param)::contains)
                        .collect(joining(","));
    }

    public void set(Param<?> param, String value) {
        if (param.equals(UNDER)) {
            set(
                    Compare.SCENARIO,
                    value.isEmpty()
                            ? ""
                            : Stream.concat(ticked().stream().filter(name -> !name.equals(value)), Stream.of(value))
                                    .collect(joining(",")));
            return;
        }
        Position there = choosing(workspace.position(), "--" + param.name(), value.strip());
        Optional<DetailLevel> own = param.equals(Grouping.PARAM) && !value.isBlank()
                ? levelToGroup().or(() -> operation().levelOf(param))
                : operation().levelOf(param);
        if (own.isPresent()) {
            there = choosing(there, "level", own.get().id());
        }
        for (Param<?> stale : param.field().clears()) {
            there = choosing(there, "--" + stale.name(), "");
        }
        workspace.go(there);
    }

    /** What an empty field comes to. */
    public String blank(Param<?> param) {
        RuleKey<?> rule = param.field().rule();
        return rule == null
                ? param.field().blank()
                : workspace
                        .study()
                        .rulebook()
                        .in(workspace.position().month())
                        .entry(rule)
                        .value();
    }

    /** Whether it shows many resources, which can then be grouped and filtered. */
    public boolean showsFleet() {
        return workspace
                .loaded()
                .filter(loaded -> !loaded.showsOneResource(workspace.position()))
                .isPresent();
    }

    /** The table that is showing if it can be grouped, or else the first that can. */
    private Optional<DetailLevel> levelToGroup() {
        List<DetailLevel> tables = outcome().isEmpty()
                ? operation().groupedLevels()
                : Stream.concat(Stream.of(level()), levels().stream())
                        .map(OutcomeTable::level)
                        .toList();
        return tables.stream().filter(operation().groupedLevels()::contains).findFirst();
    }

    public List<String> suggestions(Param<?> param) {
        return workspace
                .loaded()
                .map(loaded -> param.field()
                        .suggestions()
                        .apply(loaded.cache(), loaded.opened().saved()))
                .orElse(param.choices());
    }

    public List<OutcomeTable<?>> levels() {
        return outcome().orElseThrow().levels().stream()
                .filter(OutcomeTable::isInWindow)
                .toList();
    }

    public OutcomeTable<?> level() {
        return levels().stream()
                .filter(level -> level.id().equals(choice("level")))
                .findFirst()
                .orElse(levels().get(0));
    }

    public void showLevel(String id) {
        choose("level", id);
    }

    /** The picked row, or -1 if there is none. It is remembered by its subject, so it survives a new result. */
    public int row() {
        OutcomeTable<?> level = level();
        String[] picked = choice("row " + level.id()).split(" ", 2);
        int size = level.items().size();
        if (picked.length < 2 || !picked[0].matches("\\d{1,9}")) {
            return size == 0 ? -1 : level.start();
        }
        return IntStream.concat(IntStream.of(Integer.parseInt(picked[0])), IntStream.range(0, size))
                .filter(row -> row < size && level.subject(row).strip().equals(picked[1].strip()))
                .findFirst()
                .orElse(size == 0 ? -1 : level.start());
    }

    public void pickRow(int row) {
        if (outcome().isPresent() && row >= 0 && row < level().items().size()) {
            choose("row " + level().id(), row + " " + level().subject(row));
        }
    }

    /** The position at which an operation's page shows the row with this subject. */
    public static Position atRow(Position from, Operation operation, String level, String subject) {
        return choosing(atLevel(from, operation, level), "row " + level, "0 " + subject);
    }

    private static Position atLevel(Position from, Operation operation, String level) {
        Page page = Page.of(operation);
        return choosing(from.onPage(page).choosing(page.name(), operation.name()), "level", level);
    }

    public List<Picture> pictures() {
        return row() < 0 ? List.of() : level().pictures(row());
    }

    public int picture(int count) {
        String picked = choice("picture " + level().id());
        return picked.matches("\\d") ? Math.min(count - 1, Integer.parseInt(picked)) : 0;
    }

    public void showPicture(int index) {
        workspace.go(choosing(workspace.position(), "picture " + level().id(), Integer.toString(index)));
    }

    public List<Step> steps() {
        List<Outcome.Stat> stats = outcome().orElseThrow().stats();
        if (stat >= 0 && stat < stats.size()) {
            return stats.get(stat).steps();
        }
        return row() < 0 ? List.of() : level().explanation(row()).steps();
    }

    public int stat() {
        return stat;
    }

    public void showStat(int index) {
        stat = index;
        workspace.go(workspace.position().atStep(-1));
        workspace.changed();
    }

    public void showStep(int index) {
        workspace.go(workspace.position().atStep(index));
    }

    public List<Link> links() {
        return row() < 0 ? List.of() : level().links(row());
    }

    public void follow(Link.ToLevel link) {

        Position there = atLevel(
                        workspace.position(), link.operation(), link.level().id())
                .atStep(-1);
        for (Map.Entry<Param<?>, String> arg : link.args().entrySet()) {
            there = choosing(there, "--" + arg.getKey().name(), arg.getValue());
        }
        if (!link.row().isEmpty()) {
            there = atRow(there, link.operation(), link.level().id(), link.row());
        }
        stat = -1;
        there = link.month() == null
                ? there
                : new Scope(there.on(link.month().atDay(1)), link.operation()).withSpan(Scope.ONE_MONTH);
        there = link.resourceId().isEmpty() || !link.operation().hints().widensToFleet()
                ? there
                : new Scope(there, link.operation()).withFleet(false);
        workspace.go(link.resourceId().isEmpty() ? there : there.ofResource(link.resourceId()));
    }

    private String choice(String name) {
        return workspace.position().choice(key(workspace.position(), name));
    }

    private void choose(String name, String value) {
        boolean hadStat = stat >= 0;
        stat = -1;
        workspace.go(choosing(workspace.position(), name, value).atStep(-1));
        if (hadStat) {
            workspace.changed();
        }
    }

    private static Position choosing(Position at, String name, String value) {
        return at.choosing(key(at, name), value);
    }

    /** Each operation has choices of its own, but for those that its page shares. These are those of the one that shows at a position. */
    private static String key(Position at, String name) {
        if (SHARED.contains(name)) {
            return at.page() + " " + name;
        }
        return at.page() + " " + at.operation().orElseThrow().name() + " " + name;
    }
}
