package raworkbench.app.raaim;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.hours.NqcShowings;
import raworkbench.raaim.method.Caveats;

/** Assesses a study's resource-months. One at a time, so that a market's year need not fit in memory twice. */
public final class Assess {
    /** A resource in a month. */
    public record Key(String resourceId, YearMonth month) {}

    private static final int BATCH = 256;

    /** A run that is both this long and this large comes of open-ended showings, and would take minutes. */
    private static final int MOST_MONTHS_UNASKED = 120;

    private static final int MOST_KEYS_UNASKED = 20_000;

    private final Study study;
    private final List<YearMonth> nqcMonths;
    private final Assessor assessor;
    private final Map<String, SortedSet<YearMonth>> months;
    private final List<YearMonth> allMonths;

    private Assess(
            Study study, List<YearMonth> nqcMonths, Assessor assessor, Map<String, SortedSet<YearMonth>> months) {
        this.study = study;
        this.nqcMonths = nqcMonths;
        this.assessor = assessor;
        this.months = months;
        SortedSet<YearMonth> all = new TreeSet<>();
        months.values().forEach(all::addAll);
        allMonths = List.copyOf(all);
    }

    /** The study without its what-if edits. {@code more} are months to estimate at NQC besides those that its data covers. */
    public static Assess imported(Study study, Set<YearMonth> more) {
        Rulebook rulebook = study.rulebook();
        List<YearMonth> nqcMonths = Stream.concat(NqcShowings.months(study.portfolio()).stream(), more.stream())
                .distinct()
                .sorted()
                .filter(month -> rulebook.in(month).get(RuleKeys.SHOW_NQC))
                .toList();
        Portfolio shown = NqcShowings.addedTo(study.portfolio(), nqcMonths);
        Map<String, SortedSet<YearMonth>> months = new LinkedHashMap<>();
        for (ResourceRecords records : shown.resources()) {
            SortedSet<YearMonth> own = records.months();
            if (!own.isEmpty()) {
                months.put(records.resourceId(), own);
            }
        }
        return new Assess(study, nqcMonths, new Assessor(shown, rulebook::in), months);
    }

    /** With these edits made. An edit can give a resource a month, as when it makes it a substitute, but takes none away. */
    public Assess after(List<Edit> edits) {
        Assessor edited = assessor.after(edits);
        Map<String, SortedSet<YearMonth>> all = months;
        for (String id :
                edits.stream().flatMap(edit -> edit.resources().stream()).collect(toSet())) {
            SortedSet<YearMonth> own = new TreeSet<>(monthsOf(id));
            if (own.addAll(
                    edited.portfolio().find(id).map(ResourceRecords::months).orElse(Collections.emptySortedSet()))) {
                all = new TreeMap<>(all);
                all.put(id, own);
            }
        }
        return new Assess(study, nqcMonths, edited, all);
    }

    /** Its records, with any showings at NQC and any edits, and its rules. */
    public Assessor assessor() {
        return assessor;
    }

    /** Each resource that has something to assess, in order, with its months. */
    public Map<String, SortedSet<YearMonth>> months() {
        return Collections.unmodifiableMap(months);
    }

    public List<YearMonth> allMonths() {
        return allMonths;
    }

    public List<YearMonth> monthsOf(String resourceId) {
        return List.copyOf(months.getOrDefault(resourceId, Collections.emptySortedSet()));
    }

    public Assessment one(String resourceId, YearMonth month) {
        return assessor.assess(resourceId, month);
    }

    public Assessment one(Key key) {
        return one(key.resourceId(), key.month());
    }

    /** The notices that concern a month as a whole. */
    public List<Notice> notices(YearMonth month) {
        return isAtNqc(month) ? NqcShowings.notices(study.portfolio(), month) : List.of();
    }

    /** The notices of each month that these are in. */
    public List<Notice> notices(List<Key> keys) {
        return monthsOf(keys).stream().flatMap(month -> notices(month).stream()).toList();
    }

    /** The months that these are in, the earliest first. */
    public static List<YearMonth> monthsOf(List<Key> keys) {
        return keys.stream().map(Key::month).distinct().sorted().toList();
    }

    public boolean isAtNqc(YearMonth month) {
        return nqcMonths.contains(month);
    }

    /** The selected resource-months, by resource and then month, which may be none. */
    public List<Key> keys(Selection selection) {
        List<Key> keys = new ArrayList<>();
        months.forEach((id, own) -> {
            for (YearMonth month : own) {
                if (selection.has(id) && selection.has(month)) {
                    keys.add(new Key(id, month));
                }
            }
        });
        return keys;
    }

    /** The selected resource-months. What would stop a run is refused here, before any result is given. */
    public List<Key> selected(Selection selection) {
        List<Key> selected = keys(selection);
        refuseIfEmpty(selection, selected);
        List<YearMonth> span = monthsOf(selected);
        if (selection.months().isEmpty() && span.size() > MOST_MONTHS_UNASKED && selected.size() > MOST_KEYS_UNASKED) {
            throw new BadInputException("The showings run from " + Text.month(span.get(0)) + " to "
                    + Text.month(span.get(span.size() - 1)) + ", which makes " + Text.number(selected.size())
                    + " resource-months and would take minutes. Pick the months, as in --month " + span.get(0)
                    + ", or end the showings sooner.");
        }
        span.forEach(this::rulesFor);
        return selected;
    }

    /** The one selected resource-month. */
    public Key only(Selection selection) {
        List<Key> selected = selected(selection);
        if (selected.size() > 1) {
            throw new BadInputException(
                    "This is for one resource and month, and there are " + Text.number(selected.size())
                            + ". Pick one, as in --resource " + selected.get(0).resourceId() + " --month "
                            + selected.get(0).month() + ".");
        }
        return selected.get(0);
    }

    /** The selected assessments. {@code notices} hears each one's caveats as the stream is read. */
    public Supplier<Stream<Assessment>> all(Selection selection, Consumer<Notice> notices) {
        List<Key> selected = selected(selection);
        notices(selected).forEach(notices);
        // A batch at a time on all cores, so that the results can be written as they come.
        return () -> IntStream.iterate(0, from -> from < selected.size(), from -> from + BATCH)
                .boxed()
                .flatMap(from -> selected.subList(from, Math.min(selected.size(), from + BATCH)).parallelStream()
                        .map(this::one)
                        .map(assessment -> Map.entry(assessment, caveats(assessment)))
                        .toList()
                        .stream())
                .map(each -> {
                    each.getValue().forEach(notices);
                    return each.getKey();
                });
    }

    private static List<Notice> caveats(Assessment assessment) {
        ResourceMonth month = assessment.input();
        return !assessment.lines().isEmpty()
                        || month.days().stream()
                                .anyMatch(day -> !day.basis().exemptCapacity().isEmpty())
                ? Caveats.of(assessment)
                : Stream.concat(
                                Caveats.of(assessment).stream(),
                                Stream.of(Notice.note(
                                        "resources with no obligation",
                                        month.resourceId() + " has no obligation in " + Text.month(month.month())
                                                + ", so it has no line.")))
                        .toList();
    }

    public RaaimRules rulesFor(YearMonth month) {
        return assessor.rules(month);
    }

    /** Whether the month's rules allow an assessment. */
    public boolean canAssess(YearMonth month) {
        return assessor.canAssess(month);
    }

    private void refuseIfEmpty(Selection selection, List<Key> selected) {
        if (months.isEmpty()) {
            throw new BadInputException(
                    NqcShowings.months(study.portfolio()).isEmpty() || !nqcMonths.isEmpty()
                            ? "There is nothing to assess: no resource is shown. Give a showings table or an hourly table."
                            : "There is nothing to assess: no resource is shown. Give a showings table, or add --show-nqc for an estimate.");
        }
        for (String resource : selection.resources()) {
            if (!months.containsKey(resource)
                    && study.portfolio().find(resource).isPresent()) {
                throw new BadInputException(resource + " has no showing to assess.");
            }
        }
        selection.requireResourcesAmong(months.keySet());
        if (selected.isEmpty()) {
            List<YearMonth> shown = monthsOf(keys(new Selection(selection.resources(), Set.of())));
            throw new BadInputException("Nothing is shown in " + Text.some(new TreeSet<>(selection.months()), 12)
                    + ". There are showings in " + Text.some(shown, 12) + ".");
        }
    }
}
