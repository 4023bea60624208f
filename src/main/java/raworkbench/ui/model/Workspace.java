package raworkbench.ui.model;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.close.CloseBooks;
import raworkbench.app.importing.Sample;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.Scenario;
import raworkbench.raaim.edit.Edit;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.ui.model.task.Tasks;

/** The open case and the user's place in it. Used on the window's thread; every change is saved behind the scenes. */
public final class Workspace implements AutoCloseable {

    private static final String LAST_CASE = "case";
    private static final String LEAVE_OUT_EDITS = "leave out edits";

    private final Cases cases;
    private final Tasks tasks;
    private final Clock clock;
    private final List<Runnable> listeners = new ArrayList<>();
    private final Map<Page, LocalDate> lastDates = new EnumMap<>(Page.class);
    private final Map<String, String> preferences = new HashMap<>();
    private final EditHistory history = new EditHistory();
    private final CaseNews news = new CaseNews(this);
    private final Map<StoredCase, Position> unsavedPositions = new ConcurrentHashMap<>();
    private List<StoredCase> allCases = List.of();
    private @Nullable LoadedCase loaded;
    private Position position = Position.START;
    private boolean started;
    private @Nullable OperationRun shownRun;

    /** Only the background thread uses this. */
    private @Nullable OpenedCase latest;

    /** What a task hands back to the window. {@code opening} is where to go in place of the saved position's resource and month. */
    private record LoadResult(
            List<StoredCase> cases, @Nullable LoadedCase loaded, Position saved, Link.@Nullable ToMonth opening) {}

    public Workspace(Cases cases, Tasks tasks, Clock clock) {
        this.clock = clock;
        this.cases = cases;
        this.tasks = tasks;
    }

    /** Opens the store where it was left. A new store opens on the filing's example. */
    public void start() {

        tasks.run(
                "Opening the store",
                progress -> {
                    // Writing takes the file's lock, so that a second window is refused now and not at its first edit.
                    cases.saveSettings(null, Map.of());
                    return cases.settings(null);
                },
                saved -> {
                    preferences.putAll(saved);
                    started = true;
                    load(
                            "Opening the case",
                            progress -> {
                                List<StoredCase> all = cases.all();
                                if (all.isEmpty() && !saved.containsKey(LAST_CASE)) {
                                    return Sample.FILING_EXAMPLE.open(cases, progress);
                                }
                                return all.stream()
                                        .max(comparing(
                                                each -> Long.toString(each.id()).equals(saved.get(LAST_CASE))))
                                        .map(last -> OpenedCase.open(cases, last, progress))
                                        .orElse(null);
                            },
                            () -> {});
                    changed();
                });
    }

    /** Saves nothing more, until it is started again. */
    void stop() {
        started = false;
        preferences.clear();
        forget();
    }

    /** Whether the store has been opened. */
    public boolean isStarted() {
        return started;
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Pacific.ZONE);
    }

    public Tasks tasks() {
        return tasks;
    }

    Cases cases() {
        return cases;
    }

    public Path storePath() {
        return cases.path();
    }

    public List<StoredCase> allCases() {
        return allCases;
    }

    public Optional<LoadedCase> loaded() {
        return Optional.ofNullable(loaded);
    }

    /** The open case's study, or an empty one. */
    public Study study() {
        return loaded == null ? Study.EMPTY : loaded.study();
    }

    public List<StoredImport> imports() {
        return loaded == null ? List.of() : loaded.opened().imports();
    }

    /** The scenario that new rule values go into, if the one showing is saved in the store. */
    public Optional<Scenario> editedScenario() {
        return loaded().flatMap(open -> Optional.of(study().layers().scenario())
                .filter(open.opened().saved().scenarios()::contains));
    }

    public Position position() {
        return position;
    }

    /** The month that is showing, or null if no case has set one yet. */
    public @Nullable YearMonth shownMonth() {
        return position.date().equals(Position.NO_DATE) ? null : position.month();
    }

    public List<YearMonth> months() {
        return loaded == null ? List.of() : loaded.months(position);
    }

    public Optional<String> preference(String name) {
        return Optional.ofNullable(preferences.get(name));
    }

    public void prefer(String name, String value) {
        if (!value.equals(preferences.put(name, value)) && started) {
            tasks.save(() -> cases.saveSettings(null, Map.of(name, value)));
        }
    }

    public void go(Position wanted) {
        Position settled = loaded == null ? wanted : loaded.settle(wanted);
        if (!settled.equals(position)) {
            position = settled;
            if (!tasks.status().busy()) {
                tasks.say("");
            }
            savePosition();
            changed();
        }
    }

    /** Shows a page. It keeps the picked day if that page has its month, and otherwise returns to the day last picked there. */
    public void show(Page page) {
        lastDates.put(position.page(), position.date());
        Position there = position.onPage(page);
        Optional<YearMonth> opening = loaded().filter(open -> !lastDates.containsKey(page))
                .flatMap(open -> there.operation()
                        .flatMap(operation -> operation.hints().opening().apply(open.cache())));
        if (opening.filter(month -> !month.equals(there.month())).isPresent()) {
            go(there.on(opening.get().atDay(1)));
            return;
        }
        boolean hasMonth = loaded == null
                || loaded.months(there).isEmpty()
                || loaded.months(there).contains(there.month());
        go(hasMonth ? there : there.on(lastDates.getOrDefault(page, there.date())));
    }

    public void show(YearMonth month) {
        if (loaded != null && !month.equals(position.month())) {
            go(loaded.inMonth(position, month));
        }
    }

    public void showData(DataView view) {
        position = position.choosing(Position.DATA_VIEW, view.name());
        show(Page.DATA);
        changed();
    }

    public void showRule(RuleKey<?> key) {
        position = position.choosing(Position.RULE, key.name());
        show(Page.RULES);
        changed();
    }

    /** Shows a resource-month on the Month page, with any edits that the link brings. */
    public void open(Link.ToMonth link) {
        if (loaded != null) {
            Position there = position.onPage(Page.MONTH)
                    .ofResource(link.resourceId())
                    .ofProduct(link.product())
                    .viewing(Position.View.DAY);
            if (!includesEdits()) {
                // The plan was worked out without the earlier edits. They are undone, and can be redone.
                link.edits()
                        .forEach(edit -> edit.resources()
                                .forEach(id ->
                                        history.undoAll(there.ofResource(id).on(edit.first()))));
            }
            go(link.day() == null ? loaded.inMonth(there, link.month()) : there.on(link.day()));
            if (!link.edits().isEmpty()) {
                edit(edits -> edits.addAllAsOne(link.edits()));
                go(loaded.atAssessedProduct(position));
            }
        }
    }

    public void showResource(String resource) {
        if (loaded != null && (position.page() == Page.DATA || loaded.showsOneResource(position))) {
            go(position.ofResource(resource));
        } else if (loaded != null && !resource.equals(position.resource())) {
            Position there = loaded.settle(position.onPage(Page.MONTH).ofResource(resource));
            go(loaded.inMonth(there, there.month()));
        }
    }

    /** Moves to the month before or after, if there is one. */
    public void moveMonth(int by) {
        int at = months().indexOf(position.month()) + by;
        if (at >= 0 && at < months().size()) {
            show(months().get(at));
        }
    }

    /** Whether the page that is showing includes the what-if edits. The Month page always does. */
    public boolean includesEdits() {
        return position.operation()
                .map(operation -> operation.takes(Operation.SharedOption.WHAT_IF)
                        && position.choice(LEAVE_OUT_EDITS).isEmpty())
                .orElse(position.page() == Page.MONTH);
    }

    /** Sets whether the what-if edits count, on all pages of RAAIM's operations at once. */
    public void includeEdits(boolean included) {
        go(position.choosing(LEAVE_OUT_EDITS, included ? "" : "true"));
    }

    /** Takes back every edit of the case. Each can still be redone in its own month. */
    public void undoEveryEdit() {
        edit(EditHistory::undoEverything);
    }

    public CaseNews news() {
        return news;
    }

    public EditHistory history() {
        return history;
    }

    /** Changes the what-if edits. */
    public void edit(Consumer<EditHistory> change) {
        if (loaded != null) {
            change.accept(history);
            StoredCase owner = loaded.stored();
            List<Edit> edits = history.edits();
            loaded = loaded.withEdits(edits);
            position = loaded.settle(position);
            tasks.save(() -> cases.saveEdits(owner, edits));
            changed();
        }
    }

    /** The case as the last background work left it, with all that has been saved to it. For the background thread. */
    private OpenedCase latest(OpenedCase known) {
        return (latest != null && latest.stored().id() == known.stored().id() ? latest : known)
                .with(cases.saved(known.stored()));
    }

    void replace(StoredCase owner, Saved saved) {
        if (loaded != null && loaded.stored().id() == owner.id()) {
            loaded = new LoadedCase(loaded.opened().with(saved), loaded.cache(), loaded.rampMonths());
            changed();
        }
    }

    /** Lets go of the open case, so that nothing more is saved to it. */
    void forget() {
        arrive(new LoadResult(allCases, null, Position.START, null));
    }

    /** Changes the open case, if there is one, as the work before left it, which the window may not have heard of yet. */
    void change(String doing, BiFunction<OpenedCase, Progress, OpenedCase> work, Runnable after) {
        loaded().ifPresent(open -> load(doing, progress -> work.apply(latest(open.opened()), progress), after));
    }

    /** Does work that ends in an open case, or in null for none, and then shows it. */
    void load(String doing, Function<Progress, @Nullable OpenedCase> work, Runnable after) {
        LoadedCase before = loaded;
        tasks.run(
                doing,
                progress -> {
                    latest = work.apply(progress);
                    return prepare(latest, before);
                },
                arrival -> {
                    arrive(arrival);
                    after.run();
                });
    }

    /** The same, for work that may stop short of a change and leave the open case as it is. {@code after} hears what it found either way. */
    <T> void loadIfAny(
            String doing,
            Function<Progress, T> work,
            Function<T, Optional<OpenedCase>> opened,
            Consumer<T> after,
            Predicate<Tasks.Failure> handled) {
        LoadedCase before = loaded;
        tasks.run(
                doing,
                progress -> {
                    T found = work.apply(progress);
                    return Map.entry(found, opened.apply(found).map(next -> {
                        latest = next;
                        return prepare(next, before);
                    }));
                },
                result -> {
                    result.getValue().ifPresent(this::arrive);
                    after.accept(result.getKey());
                },
                handled);
    }

    /** Runs on the background thread. */
    private LoadResult prepare(@Nullable OpenedCase opened, @Nullable LoadedCase before) {
        if (opened == null) {
            return new LoadResult(cases.all(), null, Position.START, null);
        }
        Map<String, String> settings = cases.settings(opened.stored());
        LoadedCase next = LoadedCase.of(opened, settings.getOrDefault(Cases.SCENARIO, ""), before);
        Position saved = Position.fromSettings(settings);
        return new LoadResult(
                cases.all(), next, saved, next.opening(saved, before).orElse(null));
    }

    private void arrive(LoadResult arrival) {
        LoadedCase next = arrival.loaded();
        // Within one case the window's position and edits are newer than the store's.
        if (loaded == null
                || next == null
                || loaded.stored().id() != next.stored().id()) {
            position = arrival.saved();
            history.reset(next == null ? List.of() : next.opened().saved().edits());
            lastDates.clear();
        }
        if (loaded != null
                && next != null
                && !loaded.opened().imports().equals(next.opened().imports())) {
            // New files are what the next close is about, and a kept close would hide them.
            position = position.forgetting("--" + CloseBooks.AS_OF.name());
        }
        allCases = arrival.cases();
        loaded = next == null ? null : next.withEdits(history.edits());
        prefer(LAST_CASE, next == null ? "" : Long.toString(next.stored().id()));
        if (loaded != null) {
            Link.ToMonth opening = arrival.opening();
            if (opening != null) {
                position = loaded.inMonth(
                        position.ofResource(opening.resourceId()).ofProduct(opening.product()), opening.month());
            }
            position = loaded.settle(position);
            savePosition();
        }
        news.follow();
        changed();
    }

    /** Holding an arrow key makes many positions, and only the last is worth writing. */
    private void savePosition() {
        if (loaded == null) {
            return;
        }
        StoredCase owner = loaded.stored();
        unsavedPositions.put(owner, position);
        tasks.save(() -> Optional.ofNullable(unsavedPositions.remove(owner))
                .ifPresent(latest -> cases.saveSettings(owner, latest.toSettings())));
    }

    void sayWhatItHolds() {
        loaded().ifPresent(open -> tasks.say(CaseTables.summary(open.opened())));
    }

    void changed() {
        listeners.forEach(Runnable::run);
    }

    @Override
    public void close() {
        tasks.close();
        cases.close();
    }

    /** The run of the page of operations that was last drawn. */
    Optional<OperationRun> shownRun() {
        return Optional.ofNullable(shownRun);
    }

    void showRun(OperationRun run) {
        shownRun = run;
    }
}
