package raworkbench.ui.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.coverage.Coverage;
import raworkbench.app.help.OwnNames;
import raworkbench.app.operation.Link;
import raworkbench.app.overview.LargestCharge;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.Scenario;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Edit;
import raworkbench.store.StoredCase;

/** An open case, with the slow parts of showing it already worked out. Made off the window's thread. Its cache includes the what-if edits. */
public record LoadedCase(OpenedCase opened, StudyCache cache, List<YearMonth> rampMonths) {
    /** Prepares a case under the scenario of this name, if there is one. It reuses the results of {@code before} if the data and rules are the same. */
    static LoadedCase of(OpenedCase opened, String scenario, @Nullable LoadedCase before) {
        Study study = opened.study()
                .under(Scenarios.find(scenario, opened.study(), opened.saved()).orElse(Scenario.IN_FORCE));
        StudyCache cache =
                before != null && before.cache.unedited().study().equals(study) ? before.cache : new StudyCache(study);
        cache.assess();
        Coverage.of(cache);
        return new LoadedCase(opened, cache, cache.ramps().months());
    }

    LoadedCase withEdits(List<Edit> edits) {
        return new LoadedCase(opened, cache.withEdits(edits), rampMonths);
    }

    public StoredCase stored() {
        return opened.stored();
    }

    public Study study() {
        return cache.study();
    }

    public Assess assess() {
        return cache.assess();
    }

    public Ramps ramps() {
        return cache.ramps();
    }

    /** Whether the page at this position shows one resource of its own list. */
    public boolean showsOneResource(Position position) {
        return position.operation()
                .filter(operation -> !operation.hints().resources().apply(cache).isEmpty()
                        && !new Scope(position, operation).isFleet())
                .isPresent();
    }

    /** The resources and months whose figures show at this position. */
    Selection selection(Position position) {
        return position.operation()
                .map(operation -> new Selection(
                        showsOneResource(position) ? Set.of(position.resource()) : Set.of(),
                        new Scope(position, operation).months(months(position))))
                .orElseGet(() -> new Selection(Set.of(position.resource()), Set.of(position.month())));
    }

    /** The resources that can be picked from this position. */
    public List<String> resources(Position position) {
        if (position.page() == Page.DATA) {
            return Coverage.of(cache).resources();
        }
        return showsOneResource(position)
                ? position.operation().orElseThrow().hints().resources().apply(cache)
                : List.copyOf(assess().months().keySet());
    }

    /** The months that a page can show from this position. */
    public List<YearMonth> months(Position position) {
        List<YearMonth> assessed = assess().monthsOf(position.resource());
        return position.operation()
                .map(operation -> new Scope(position, operation).isFleet()
                        ? assess().allMonths()
                        : operation.hints().months().apply(cache, position.resource()))
                .orElseGet(() -> switch (position.page()) {
                    case MONTH -> assessed;
                    case NET_LOAD -> rampMonths;
                    case DATA -> Coverage.of(cache).months();
                    default ->
                        Stream.concat(assessed.stream(), rampMonths.stream())
                                .distinct()
                                .sorted()
                                .toList();
                });
    }

    /**
     * Finds the largest charge if the user has not yet been anywhere in this case, or had nothing to assess until now.
     *
     * @param before the case that was open, which may be this one as it was
     */
    Optional<Link.ToMonth> opening(Position saved, @Nullable LoadedCase before) {
        boolean wasEmpty = before != null
                && before.stored().id() == stored().id()
                && before.assess().months().isEmpty();
        boolean hasChoice = assess().months().size() > 1 || assess().allMonths().size() > 1;
        return hasChoice && (wasEmpty || !Coverage.of(cache).resources().contains(saved.resource()))
                ? LargestCharge.in(assess())
                : Optional.empty();
    }

    /** The nearest position that exists in this case. */
    Position settle(Position wanted) {
        List<String> resources = resources(wanted);
        Position position = resources.isEmpty() || resources.contains(wanted.resource())
                ? wanted
                : wanted.ofResource(resources.get(0));
        List<YearMonth> months = months(position);
        if (months.isEmpty() || months.contains(position.month())) {
            return position;
        }
        return inMonth(
                position,
                Collections.min(
                        months,
                        Comparator.comparingLong(
                                month -> Math.abs(position.month().until(month, ChronoUnit.MONTHS)))));
    }

    /** Moves to the day of the month that matters most: that of the largest ramp, or the one that lost the most while still offering something. */
    Position inMonth(Position position, YearMonth month) {
        Optional<LocalDate> day = position.page() == Page.NET_LOAD
                ? ramps().ranked(month).stream().findFirst().map(Ramp::date)
                : worstDay(position.resource(), month);
        return position.on(day.orElse(month.atDay(1)), Position.ANY_HOUR);
    }

    /** A what-if can leave the picked product with no obligation. The other is then shown, on its worst day. */
    Position atAssessedProduct(Position position) {
        List<MonthLine> lines = assessed(position.resource(), position.month())
                .map(Assessment::lines)
                .orElse(List.of());
        return lines.isEmpty() || lines.stream().anyMatch(line -> line.product().includes(position.product()))
                ? position
                : inMonth(position.ofProduct(lines.get(0).product()), position.month());
    }

    private Optional<LocalDate> worstDay(String resource, YearMonth month) {
        return assessed(resource, month).stream()
                .flatMap(each -> each.dayLines().stream())
                .max(Comparator.<DayLine, Boolean>comparing(day -> day.availableMw() > 0 && day.unavailableMw() > 0)
                        .thenComparingDouble(DayLine::unavailableMw))
                .map(DayLine::date);
    }

    private Optional<Assessment> assessed(String resource, YearMonth month) {
        if (!assess().monthsOf(resource).contains(month)) {
            return Optional.empty();
        }
        try {
            return Optional.of(assess().one(resource, month));
        } catch (BadInputException shownByTheMonthPage) {
            return Optional.empty();
        }
    }

    /** The names that the user gave to resources, companies and scenarios. */
    public Stream<String> ownNames() {
        return Stream.concat(
                OwnNames.in(study()), opened.saved().scenarios().stream().map(Scenario::name));
    }

    /** A typed ID as the case spells it, if it differs only in capitals or spaces. */
    public String spelt(String typed) {
        return study().portfolio().resources().stream()
                .map(ResourceRecords::resourceId)
                .filter(typed.strip()::equalsIgnoreCase)
                .findFirst()
                .orElse(typed);
    }

    /** What people call a resource, or empty. */
    public String nameOf(String resourceId) {
        return study().portfolio().find(resourceId).map(ResourceRecords::name).orElse("");
    }
}
