package raworkbench.app.study;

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
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Lazy;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Footing;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Assumption;
import raworkbench.raaim.edit.Assumptions;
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
    private final Assumptions assumptions;
    private final Supplier<Marks> marks;
    private final Map<YearMonth, List<Notice>> nqcNotices = new ConcurrentHashMap<>();

    private Assess(
            Study study, List<YearMonth> nqcMonths, Assessor assessor, Map<String, SortedSet<YearMonth>> months) {
        this.study = study;
        this.nqcMonths = nqcMonths;
        this.assessor = assessor;
        this.months = months;
        SortedSet<YearMonth> all = new TreeSet<>();
        months.values().forEach(all::addAll);
        allMonths = List.copyOf(all);
        assumptions = new Assumptions(assessor);
        marks = new Lazy<>(() -> new Marks(study.notices()));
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

    /** A notice for each assumed rule that moves the month's charge, with the dollars. It assesses the month a few times more. */
    public List<Notice> assumptions(Key key) {
        return assumptions.of(one(key)).stream().map(Assumption::notice).toList();
    }

    /** The same for every selected month, the largest first. */
    public List<Assumption> assumptions(Selection selection, Progress progress) {
        return progress.map("Trying the assumed rules", selected(selection), key -> assumptions.of(one(key))).stream()
                .flatMap(List::stream)
                .sorted(Assumption.LARGEST_FIRST)
                .toList();
    }

    /** The month as it would be if nothing was offered on the days whose bids are not loaded. */
    public Assessment ifNothingOffered(Key key) {
        return assumptions.ifNothingOffered(one(key));
    }

    /** Those that the input's own notices put on figures. */
    public Marks marks() {
        return marks.get();
    }

    /** What a product's month rests on, with any doubt about its records and any gap in the tight hours. */
    public Footing footing(Assessment month, Product product) {
        Footing own = month.footing(product);
        RestsOn tight = product == Product.FLEXIBLE
                ? RestsOn.RECORDS
                : RestsOn.weakest(
                        product.isTier()
                                ? month.line(product)
                                        .map(MonthLine::tier)
                                        .map(tier -> tier.of().notices())
                                        .orElse(List.of())
                                : month.rules().tightNotices(),
                        Notice::mark);
        Subject line = Subject.resource(
                        month.input().resourceId(), month.input().month())
                .ofProduct(product == Product.COMBINED ? "" : product.id());
        RestsOn input = marks().on(line)
                .and(RestsOn.weakest(
                        month.input().notices(),
                        notice -> notice.subject().overlaps(line) ? notice.mark() : RestsOn.RECORDS));
        return new Footing(own.restsOn().and(tight).and(input), own.assumedDays(), own.daysWithGaps());
    }

    /** The notices that concern a month as a whole. */
    public List<Notice> notices(YearMonth month) {
        return isAtNqc(month)
                ? nqcNotices.computeIfAbsent(month, unused -> NqcShowings.notices(study.portfolio(), month))
                : List.of();
    }

    /** The notices of each month that these are in. */
    public List<Notice> notices(List<Key> keys) {
        return monthsOf(keys).parallelStream()
                .flatMap(month -> notices(month).stream())
                .toList();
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
            throw new BadInputException(
                    "The showings run from " + Text.month(span.get(0)) + " to "
                            + Text.month(span.get(span.size() - 1)) + ", which makes " + Text.number(selected.size())
                            + " resource-months and would take minutes. Pick the months, or end the showings sooner.",
                    new Remedy.Pick(List.of(), span.get(0)));
        }
        span.forEach(this::rulesFor);
        return selected;
    }

    /** The one selected resource-month. */
    public Key only(Selection selection) {
        List<Key> selected = selected(selection);
        if (selected.size() > 1) {
            throw new BadInputException(
                    "This is for one resource and month, and there are " + Text.number(selected.size()) + ".",
                    new Remedy.Pick(
                            List.of(selected.get(0).resourceId()),
                            selected.get(0).month()));
        }
        return selected.get(0);
    }

    /** The selected assessments. {@code notices} hears each one's caveats as the stream is read. */
    public Supplier<Stream<Assessment>> all(Selection selection, Consumer<Notice> notices) {
        List<Key> selected = selected(selection);
        notices(selected).forEach(notices);
        // For a fleet, the assumed rules are tried only on request.
        boolean trying = selected.stream().map(Key::resourceId).distinct().count() == 1;
        // A batch at a time on all cores, so that the results can be written as they come.
        return () -> IntStream.iterate(0, from -> from < selected.size(), from -> from + BATCH)
                .boxed()
                .flatMap(from -> selected.subList(from, Math.min(selected.size(), from + BATCH)).parallelStream()
                        .map(this::one)
                        .map(assessment -> Map.entry(assessment, caveats(assessment, trying)))
                        .toList()
                        .stream())
                .map(each -> {
                    each.getValue().forEach(notices);
                    return each.getKey();
                });
    }

    private List<Notice> caveats(Assessment assessment, boolean tryingAssumptions) {
        ResourceMonth month = assessment.input();
        List<Notice> notices = new ArrayList<>(Caveats.of(assessment));
        if (tryingAssumptions) {
            notices.removeIf(notice -> notice.kind() == NoticeKind.ASSUMPTIONS_NOT_TRIED);
            assumptions.of(assessment).forEach(each -> notices.add(each.notice()));
        }
        if (assessment.lines().isEmpty()
                && month.days().stream()
                        .allMatch(day -> day.basis().exemptCapacity().isEmpty())) {
            notices.add(NoticeKind.NO_OBLIGATION.about(
                    Subject.resource(month.resourceId(), month.month()), "it has no obligation, so it has no line."));
        }
        return notices;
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
            Notice none = NoticeKind.MISSING_TABLE
                    .of("There is nothing to assess: no resource is shown, and there is no hourly table.")
                    .offering(new Remedy.GiveTable("showings"));
            throw new BadInputException(
                    NqcShowings.months(study.portfolio()).isEmpty() || !nqcMonths.isEmpty()
                            ? none
                            : none.offering(new Remedy.SetRule(
                                    "For an estimate", "Estimate at NQC", RuleKeys.SHOW_NQC.name(), "true", null)));
        }
        for (String resource : selection.resources()) {
            if (selection.named()
                    && !months.containsKey(resource)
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
