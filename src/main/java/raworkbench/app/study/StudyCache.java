package raworkbench.app.study;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.price.Prices;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Scenario;
import raworkbench.flex.Ramps;
import raworkbench.input.own.PriceTables;
import raworkbench.raaim.edit.Edit;

/** A study, with the slow results that several operations share. Thread-safe. */
public final class StudyCache {
    /** Each edit of a scenario makes another, and each may hold a year's results. */
    private static final int MOST_SCENARIOS = 6;

    private final Study study;

    /** The one that was used longest ago comes first. */
    private final Map<Scenario, StudyCache> scenarios = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<List<Object>, Object> remembered = new ConcurrentHashMap<>();

    /** The same study with no what-if edits, which keeps all that they cannot change. Null if this one has none. */
    private final @Nullable StudyCache unedited;

    public StudyCache(Study study) {
        this(study, study.edits().isEmpty() ? null : new StudyCache(study.withEdits(List.of())));
    }

    private StudyCache(Study study, @Nullable StudyCache unedited) {
        this.study = study;
        this.unedited = unedited;
    }

    /** With these what-if edits in place of any others. */
    public StudyCache withEdits(List<Edit> edits) {
        if (edits.equals(study.edits())) {
            return this;
        }
        return edits.isEmpty() ? unedited() : new StudyCache(study.withEdits(edits), unedited());
    }

    public StudyCache unedited() {
        return unedited == null ? this : unedited;
    }

    public Study study() {
        return study;
    }

    /** Works something out once for each key. Nothing is kept of work that fails or is cancelled. */
    public <T> T remember(Class<T> type, Object key, Supplier<T> work) {
        Object known = remembered.get(List.of(type, key));
        if (known == null) {
            known = work.get();
            remembered.put(List.of(type, key), requireNonNull(known));
        }
        return type.cast(known);
    }

    public StudyCache under(Scenario scenario) {
        if (scenario.equals(study.layers().scenario())) {
            return this;
        }
        synchronized (scenarios) {
            StudyCache cache = scenarios.computeIfAbsent(
                    scenario,
                    unused -> unedited == null
                            ? new StudyCache(study.under(scenario))
                            : unedited.under(scenario).withEdits(study.edits()));
            if (scenarios.size() > MOST_SCENARIOS) {
                scenarios.remove(scenarios.keySet().iterator().next());
            }
            return cache;
        }
    }

    public Assess assess() {
        return assess(Selection.ALL);
    }

    public Assess assess(Selection selection) {
        // Only a month beyond the outage data can add to what is shown at NQC.
        Set<YearMonth> more = selection.months().stream()
                .filter(month -> !study.portfolio().outageMonths().contains(month)
                        && study.rulebook().in(month).get(RuleKeys.SHOW_NQC))
                .collect(toSet());
        return remember(
                Assess.class,
                more,
                () -> unedited == null
                        ? Assess.imported(study, more)
                        : unedited.assess(selection).after(study.edits()));
    }

    public Prices prices() {
        return unedited()
                .remember(Prices.class, "", () -> new Prices(study.records().of(PriceTables.PRICES)));
    }

    public Ramps ramps() {
        return unedited().remember(Ramps.class, "", () -> Ramps.find(study.load(), study.rulebook()));
    }
}
