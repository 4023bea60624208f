package raworkbench.app.raaim;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.method.Methods;
import raworkbench.raaim.records.Edit;

/** Assesses a study's resource-months. One at a time, so that a market's year need not fit in memory twice. */
public final class Assess {
    private final Study study;
    private final Selection selection;
    private final List<YearMonth> nqcMonths;
    private final SortedMap<String, SortedSet<YearMonth>> months;
    private final Map<YearMonth, RaaimRules> rules = new ConcurrentHashMap<>();

    public Assess(Study study, Selection selection) {
        this.study = study;
        this.selection = selection;
        Collection<YearMonth> candidates =
                selection.months().isEmpty() ? study.portfolio().outageMonths() : selection.months();
        nqcMonths = candidates.stream()
                .sorted()
                .filter(month -> study.rulebook().in(month).get(RuleKeys.SHOW_NQC))
                .toList();
        months = study.portfolio().months(nqcMonths);
    }

    /** Each resource that has something to assess, with its months. */
    public SortedMap<String, SortedSet<YearMonth>> months() {
        return Collections.unmodifiableSortedMap(months);
    }

    public Assessment one(String resourceId, YearMonth month) {
        RaaimRules inForce = rulesFor(month);
        return Methods.assess(study.portfolio().build(resourceId, inForce), inForce);
    }

    /** The notices that concern a month as a whole. */
    public List<Notice> notices(YearMonth month) {
        return nqcMonths.contains(month) ? study.portfolio().nqcNotices(month) : List.of();
    }

    /**
     * The selected resource-months by resource and then month. What would stop the run is refused here, before any
     * result is given.
     *
     * @param notices hears each result's caveats as the stream is read
     */
    public Supplier<Stream<Assessment>> all(List<Edit> edits, Consumer<Notice> notices) {
        List<Map.Entry<String, YearMonth>> selected = months.entrySet().stream()
                .filter(resource -> selection.has(resource.getKey()))
                .flatMap(resource -> resource.getValue().stream()
                        .filter(selection::has)
                        .map(month -> Map.entry(resource.getKey(), month)))
                .toList();
        refuseIfEmpty(selected);
        selected.stream().map(Map.Entry::getValue).distinct().sorted().forEach(month -> {
            rulesFor(month);
            notices(month).forEach(notices);
        });
        return () -> selected.stream().map(key -> {
            Assessment assessment =
                    WhatIf.of(one(key.getKey(), key.getValue()), edits).current();
            Caveats.of(assessment).forEach(notices);
            if (assessment.lines().isEmpty()) {
                notices.accept(Notice.note(
                        "resources with no obligation",
                        key.getKey() + " has no obligation in " + Text.month(key.getValue()) + ", so it has no line."));
            }
            return assessment;
        });
    }

    private RaaimRules rulesFor(YearMonth month) {
        return rules.computeIfAbsent(
                month, key -> new RaaimRules(study.rulebook().in(key)));
    }

    private void refuseIfEmpty(List<?> selected) {
        if (months.isEmpty()) {
            throw new BadInputException(
                    study.portfolio().outageMonths().isEmpty() || !nqcMonths.isEmpty()
                            ? "There is nothing to assess: no resource is shown. Give a showings table or an hourly table."
                            : "There is nothing to assess: no resource is shown. Give a showings table, or add --show-nqc for an estimate.");
        }
        for (String resource : selection.resources()) {
            if (!months.containsKey(resource)) {
                throw new BadInputException(
                        study.portfolio().find(resource).isPresent()
                                ? resource + " has no showing to assess."
                                : "There is no resource " + resource + ". The nearest is "
                                        + Spelling.nearest(resource, months.keySet())
                                                .orElseThrow() + ".");
            }
        }
        if (selected.isEmpty()) {
            List<YearMonth> shown = months.entrySet().stream()
                    .filter(resource -> selection.has(resource.getKey()))
                    .flatMap(resource -> resource.getValue().stream())
                    .distinct()
                    .sorted()
                    .toList();
            throw new BadInputException("Nothing is shown in " + Text.some(new TreeSet<>(selection.months()), 12)
                    + ". There are showings in " + Text.some(shown, 12) + ".");
        }
    }
}
