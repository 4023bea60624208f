package raworkbench.app;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import raworkbench.app.raaim.Assess;
import raworkbench.core.price.Prices;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Scenario;
import raworkbench.input.own.PriceTables;

/** A study, with the slow results that several operations share. Thread-safe. */
public final class Workings {
    private final Study study;
    private final Map<List<Object>, Object> remembered = new ConcurrentHashMap<>();

    public Workings(Study study) {
        this.study = study;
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

    public Workings under(Scenario scenario) {
        return scenario.equals(study.layers().scenario())
                ? this
                : remember(Workings.class, scenario, () -> new Workings(study.under(scenario)));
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
        return remember(Assess.class, more, () -> new Assess(study, more));
    }

    public Prices prices() {
        return remember(Prices.class, "", () -> new Prices(study.records().of(PriceTables.PRICES)));
    }

    public FindRamps ramps() {
        return remember(FindRamps.class, "", () -> FindRamps.in(study));
    }
}
