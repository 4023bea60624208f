package raworkbench.app.correction;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Market;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.correction.Verdict;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.table.Labels;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** A case's corrections over its imported records. Immutable: each change gives another, and throws {@link BadInputException} if it is refused. */
public final class Corrections {
    public static final Corrections NONE = applyTo(new Dataset(), List.of(), new Problems());

    private final List<Overlay<?>> overlays;
    private final ImportedHours hours;
    private final ReportedOutages reports;
    private final List<Correction> corrections;
    private final List<Verdict> verdicts;

    private Corrections(
            List<Overlay<?>> imported, ImportedHours hours, ReportedOutages reports, List<Correction> corrections) {
        overlays = imported.stream().<Overlay<?>>map(Overlay::bare).toList();
        this.hours = hours;
        this.reports = reports;
        this.corrections = List.copyOf(corrections);
        Verdict[] found = new Verdict[corrections.size()];
        // Made-up bids come last, since they follow the corrected resources.
        IntStream.range(0, found.length)
                .boxed()
                .sorted(comparing(at -> isOfBids(corrections.get(at))))
                .forEachOrdered(at -> found[at] = apply(corrections.get(at), new Place(Place.Origin.TYPED, at + 1)));
        verdicts = List.of(found);
    }

    /** Corrects a case's joined imports in place, and tells of each correction that no longer fits. */
    public static Corrections applyTo(Dataset data, List<Correction> corrections, Problems problems) {
        ReportedOutages reports = new ReportedOutages(data.reported(Tables.OUTAGE_REPORT, problems));
        List<Overlay<?>> imported = Correctable.ALL.stream()
                .<Overlay<?>>map(kind -> kind.equals(Correctable.OUTAGES)
                        ? new Overlay<>(Correctable.OUTAGES, data.rows(Tables.OUTAGES), reports::of)
                        : overlay(kind, data))
                .toList();
        // Imports that disagree are refused as they are, or undoing a correction could leave a case that does not open.
        Problems conflicts = new Problems();
        if (!corrections.isEmpty()) {
            Correctable.ALL.forEach(kind -> data.resolved(kind.table(), conflicts));
        }
        Corrections made = new Corrections(
                imported, ImportedHours.of(data), reports, conflicts.count() > 0 ? List.of() : corrections);
        data.replaceReported(reports.without(made.overlay(Correctable.OUTAGES).takenFromReports()));
        if (!made.corrections.isEmpty()) {
            Correctable.ALL.stream()
                    .filter(kind -> !kind.equals(Correctable.MADE_UP_BIDS))
                    .forEach(kind -> made.writeRows(kind, data));
            made.writeBids(data, problems);
            made.report(problems);
        }
        return made;
    }

    private static <T> Overlay<T> overlay(Correctable<T> kind, Dataset data) {
        return new Overlay<>(kind, data.rows(kind.table()), resourceId -> List.of());
    }

    @SuppressWarnings("unchecked") // The overlays are in the order of the tables that made them.
    private <T> Overlay<T> overlay(Correctable<T> kind) {
        return (Overlay<T>) overlays.get(Correctable.ALL.indexOf(kind));
    }

    /** Whether it makes up bids. */
    public static boolean isOfBids(Correction correction) {
        return correction.table().equals(Correctable.MADE_UP_BIDS.name());
    }

    private Verdict apply(Correction correction, Place place) {
        try {
            String obstacle = isOfBids(correction)
                    ? obstacleTo(requireNonNull(Correctable.MADE_UP_BIDS.readStored(correction.cells())))
                    : "";
            return obstacle.isEmpty()
                    ? overlay(Correctable.named(correction.table())).apply(correction, place)
                    : Verdict.setAside(correction, obstacle);
        } catch (BadInputException unreadable) {
            return Verdict.setAside(correction, String.valueOf(unreadable.getMessage()));
        }
    }

    /** Why these bids cannot be made up, or empty if they can. */
    private String obstacleTo(MadeUpBids bids) {
        String month = Text.month(bids.month());
        if (hours.has(bids.resourceId(), bids.month())) {
            return "The imports have the hours of " + bids.resourceId() + " in " + month + ".";
        }
        return resource(bids.resourceId()).isEmpty()
                ? bids.resourceId() + " has no row in the resources table to give its Pmax."
                : "";
    }

    private Optional<Resource> resource(String id) {
        return overlay(Correctable.RESOURCES).ownRows().stream()
                .map(Located::value)
                .filter(resource -> resource.id().equals(id))
                .findFirst();
    }

    private <T> void writeRows(Correctable<T> kind, Dataset data) {
        data.replace(kind.table(), overlay(kind).ownRows());
    }

    private void writeBids(Dataset data, Problems problems) {
        for (Located<MadeUpBids> row : overlay(Correctable.MADE_UP_BIDS).ownRows()) {
            MadeUpBids bids = row.value();
            data.madeUpBids()
                    .computeIfAbsent(bids.resourceId(), unused -> new HashSet<>())
                    .add(bids.month());
            data.grid(HourGrid.SourceTable.BIDS)
                    .add(
                            bids.resourceId(),
                            bids.days(resource(bids.resourceId()).orElseThrow(), Market.BOTH, row.place()),
                            problems);
        }
    }

    private void report(Problems problems) {
        for (int at = 0; at < verdicts.size(); at++) {
            Verdict verdict = verdicts.get(at);
            Correction correction = verdict.correction();
            Subject named = Subject.resource(correction.resourceId())
                    .called("Correction " + (at + 1) + " (" + correction.table() + " of " + correction.resourceId()
                            + ", " + Text.id(correction.kind()) + ")");
            switch (verdict.fit()) {
                case SET_ASIDE ->
                    problems.notice(NoticeKind.CORRECTION_SET_ASIDE
                            .about(named, "it no longer fits, and is left out. " + verdict.why())
                            .offering(Remedy.Action.SEE_CORRECTIONS));
                case DOUBTFUL ->
                    problems.notice(NoticeKind.CORRECTION_IN_DOUBT
                            .about(named, "it may count twice. " + verdict.why())
                            .offering(Remedy.Action.SEE_CORRECTIONS));
                case FITS -> {}
            }
        }
        List<String> resources =
                toRecords().stream().map(Correction::resourceId).toList();
        if (!resources.isEmpty()) {
            problems.notice(
                    NoticeKind.CORRECTIONS.of("The records include " + Text.count(resources.size(), "typed correction")
                            + ", to " + Text.some(resources.stream().distinct().toList(), 4) + "."));
        }
    }

    /** The oldest first. */
    public List<Correction> list() {
        return corrections;
    }

    /** Those that count, but for typed statement lines, which are CAISO's figures and not the user's records. */
    public List<Correction> toRecords() {
        return verdicts.stream()
                .filter(Verdict::counts)
                .map(Verdict::correction)
                .filter(each -> !each.table().equals(Correctable.STATEMENT.name()))
                .toList();
    }

    /** Adds a statement line, in place of any for the same thing and version. */
    public Corrections type(StatementLine line) {
        Map<String, String> cells = Correctable.STATEMENT.cells(line);
        return statementRow(line, other -> Correctable.STATEMENT.haveOneKey(line, other))
                .map(row -> replace(row, cells))
                .orElseGet(() -> put(null, Correctable.STATEMENT.name(), Map.of(), cells));
    }

    /** The correction behind a line that was checked, if it was typed. The check may have taken a combined line as a total. */
    public Optional<Correction> behind(StatementLine checked) {
        return statementRow(
                        checked,
                        typed -> typed.equals(checked)
                                || (typed.key().coversAllProducts()
                                        && checked.key().coversAllProducts()
                                        && typed.ofProduct(checked.key().product())
                                                .equals(checked)))
                .map(RecordRow::correction);
    }

    private Optional<RecordRow> statementRow(StatementLine near, Predicate<StatementLine> wanted) {
        return rows(Correctable.STATEMENT, near.key().resourceId(), near.key().month()).stream()
                .filter(row -> wanted.test(requireNonNull(Correctable.STATEMENT.readStored(row.cells()))))
                .findFirst();
    }

    /** One for each correction, in their order. */
    public List<Verdict> verdicts() {
        return verdicts;
    }

    /** A resource's records, the corrected ones first. A month, if one is given, limits only the others. */
    public <T> List<RecordRow> rows(Correctable<T> kind, String resourceId, @Nullable YearMonth month) {
        return overlay(kind)
                .rows(
                        resourceId,
                        value -> kind.table().owner(value).equals(resourceId)
                                || (value instanceof Substitution moved
                                        && moved.substituteId().equals(resourceId)),
                        month);
    }

    /** The cells are by column, as they would be in a file. */
    public Corrections add(Correctable<?> kind, Map<String, String> typed) {
        return put(null, kind.name(), Map.of(), clean(kind, typed));
    }

    /** A record that is already corrected keeps one correction, which goes if the record is back as it was imported. */
    public Corrections change(RecordRow row, Map<String, String> typed) {
        Correctable<?> kind = Correctable.named(row.table());
        // A form has no fields for labels, and must not lose them.
        Map<String, String> cells = new HashMap<>(kind.labels(row.cells()));
        cells.putAll(typed);
        return replace(row, clean(kind, cells));
    }

    public Corrections delete(RecordRow row) {
        return replace(row, Map.of());
    }

    /** Gives each resource this value of a label, or with a blank one takes their rows out of the labels table. It is one pass, since a fleet has a thousand. */
    public Corrections label(Collection<String> resourceIds, String label, String value) {
        Correctable<ResourceLabel> kind = Correctable.LABELS;
        List<Correction> all = new ArrayList<>(corrections);
        for (String id : new TreeSet<>(resourceIds)) {
            Map<String, String> cells = value.isBlank()
                    ? Map.of()
                    : clean(kind, Map.of(Correction.RESOURCE_COLUMN, id, "label", label, "value", value));
            Optional<RecordRow> row = rows(kind, id, null).stream()
                    .filter(each -> each.cell("label").equals(Labels.name(label)))
                    .findFirst();
            Correction earlier = row.map(RecordRow::correction).orElse(null);
            Map<String, String> original = earlier != null
                    ? earlier.original()
                    : row.map(RecordRow::cells).orElse(Map.of());
            if (earlier == null || !earlier.corrected().equals(cells)) {
                all.remove(earlier);
                if (!cells.equals(original)) {
                    all.add(overlay(kind).correction(original, cells));
                }
            }
        }
        return new Corrections(overlays, hours, reports, all);
    }

    /** With its labels as they were in an earlier list, and all else as it is now. */
    public Corrections withLabelsOf(List<Correction> earlier) {
        Predicate<Correction> isLabel = each -> each.table().equals(Correctable.LABELS.name());
        return new Corrections(
                overlays,
                hours,
                reports,
                Stream.concat(
                                corrections.stream().filter(isLabel.negate()),
                                earlier.stream().filter(isLabel))
                        .toList());
    }

    public Corrections undo(Correction correction) {
        List<Correction> rest = new ArrayList<>(corrections);
        rest.remove(indexOf(correction));
        return new Corrections(overlays, hours, reports, rest);
    }

    /** Confirms a correction against the imports as they now are. */
    public Corrections keep(Correction correction) {
        return put(correction, correction.table(), correction.original(), correction.corrected());
    }

    /** Makes a change for each item in turn: all of them, or none if one is refused. */
    public <T> Corrections each(List<T> items, BiFunction<Corrections, T, Corrections> change) {
        Corrections after = this;
        for (T item : items) {
            after = change.apply(after, item);
        }
        return after;
    }

    private static <T> Map<String, String> clean(Correctable<T> kind, Map<String, String> typed) {
        return kind.cells(kind.readTyped(typed, new Problems()));
    }

    private Corrections replace(RecordRow row, Map<String, String> corrected) {
        Correction earlier = row.correction();
        Map<String, String> original = earlier == null ? row.cells() : earlier.original();
        if (corrected.equals(original)) {
            return earlier == null ? this : undo(earlier);
        }
        return put(earlier, row.table(), original, corrected);
    }

    private Corrections put(
            @Nullable Correction earlier, String table, Map<String, String> original, Map<String, String> corrected) {
        List<Correction> all = new ArrayList<>(corrections);
        int at = earlier == null ? all.size() : indexOf(earlier);
        all.add(at, overlay(Correctable.named(table)).correction(original, corrected));
        if (earlier != null) {
            all.remove(at + 1);
        }
        Corrections next = new Corrections(overlays, hours, reports, all);
        if (!next.verdicts.get(at).counts()) {
            throw new BadInputException(next.verdicts.get(at).why());
        }
        return next;
    }

    private int indexOf(Correction correction) {
        int at = corrections.lastIndexOf(correction);
        if (at < 0) {
            throw new BadInputException("That correction is no longer in the case.");
        }
        return at;
    }
}
