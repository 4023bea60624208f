package raworkbench.app.correction;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.correction.Verdict;
import raworkbench.core.fleet.Substitution;
import raworkbench.input.record.Located;
import raworkbench.table.cell.Place;

/** One table's imported records, with corrections laid over them one by one. */
final class Overlay<T> {
    private final Correctable<T> kind;
    private final List<Located<T>> imported;
    private final Map<String, List<Located<T>>> importedByResource;
    /** Gives a resource's records in CAISO's reports, the same objects each time. */
    private final Function<String, List<Located<T>>> reported;

    /** What lies over each imported row. Equal rows may add up, so they are told apart by identity. */
    private final IdentityHashMap<Located<T>, Applied<T>> covered = new IdentityHashMap<>();

    private final List<Applied<T>> applied = new ArrayList<>();

    /** A correction that counts, with the imported row that it lies over and the row that it gives. */
    private record Applied<T>(
            Correction correction,
            @Nullable Located<T> original,
            @Nullable Located<T> row) {}

    Overlay(Correctable<T> kind, List<Located<T>> imported, Function<String, List<Located<T>>> reported) {
        this(
                kind,
                imported,
                imported.stream().collect(groupingBy(row -> kind.table().owner(row.value()))),
                reported);
    }

    private Overlay(
            Correctable<T> kind,
            List<Located<T>> imported,
            Map<String, List<Located<T>>> importedByResource,
            Function<String, List<Located<T>>> reported) {
        this.reported = reported;
        this.kind = kind;
        this.imported = imported;
        this.importedByResource = importedByResource;
    }

    /** The same imported records, with no correction yet. */
    Overlay<T> bare() {
        return new Overlay<>(kind, imported, importedByResource, reported);
    }

    /** Makes a correction that notes what the imports now hold. The cells are clean ones. */
    Correction correction(Map<String, String> original, Map<String, String> corrected) {
        return new Correction(
                kind.name(),
                original,
                corrected,
                seen(kind.readStored(original), kind.readStored(corrected)),
                Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    private Correction.Seen seen(@Nullable T original, @Nullable T corrected) {
        return new Correction.Seen(
                count(original, kind::areEqual), count(corrected, kind::areEqual), count(corrected, kind.alike()));
    }

    /** Rows with one key are one record. */
    private int count(@Nullable T value, BiPredicate<T, T> test) {
        Set<Object> keys = new HashSet<>();
        return (int) matching(value, test)
                .map(row -> kind.table().key(row.value()))
                .filter(key -> key == null || keys.add(key))
                .count();
    }

    private Stream<Located<T>> matching(@Nullable T value, BiPredicate<T, T> test) {
        if (value == null) {
            return Stream.empty();
        }
        String resourceId = kind.table().owner(value);
        return Stream.concat(
                        importedByResource.getOrDefault(resourceId, List.of()).stream(),
                        reported.apply(resourceId).stream())
                .filter(row -> test.test(value, row.value()));
    }

    /** Lays a correction over the records if it fits. Messages name its record by {@code place}. */
    Verdict apply(Correction correction, Place place) {
        T original = kind.readStored(correction.original());
        T corrected = kind.readStored(correction.corrected());
        Correction.Seen then = correction.seen();
        Correction.Seen now = seen(original, corrected);
        // One of several rows that add up is corrected alone, but a row with a key is corrected with all its repeats.
        List<Located<T>> taken = matching(original, kind::areEqual)
                .filter(row -> !covered.containsKey(row))
                .limit(original != null && kind.table().key(original) == null ? 1 : Long.MAX_VALUE)
                .toList();
        if (now.equal() > then.equal()) {
            return Verdict.setAside(correction, "The imports now hold this very record.");
        }
        if (original != null && taken.isEmpty()) {
            return Verdict.setAside(correction, "The imported record has changed or gone.");
        }
        if (now.originals() != then.originals()) {
            return Verdict.setAside(
                    correction,
                    "The imports had " + Text.count(then.originals(), "such row") + ", and now have " + now.originals()
                            + ".");
        }
        if (original == null && corrected instanceof Substitution && now.alike() > then.alike()) {
            // A typed substitution is most often a plan, and this is CAISO's record of it.
            return Verdict.setAside(correction, "A later import has a substitution for the same time.");
        }
        Optional<T> rival = corrected == null ? Optional.empty() : rival(corrected, original, taken);
        if (rival.isPresent()) {
            return Verdict.setAside(
                    correction,
                    "The case has another row for the same " + kind.noun() + ": "
                            + Correction.text(kind.cells(rival.get())) + ".");
        }
        Applied<T> made = new Applied<>(
                correction,
                taken.isEmpty() ? null : taken.get(0),
                corrected == null ? null : new Located<>(corrected, place));
        applied.add(made);
        taken.forEach(row -> covered.put(row, made));
        return now.alike() > then.alike()
                ? new Verdict(
                        correction,
                        Verdict.Fit.DOUBTFUL,
                        "A later import has another " + kind.noun() + " for the same time, and both count.")
                : Verdict.fits(correction);
    }

    /** A record that the corrected one cannot stand beside, unless the imported one already did so. */
    private Optional<T> rival(T corrected, @Nullable T original, List<Located<T>> taken) {
        BiPredicate<T, T> clash = (one, other) -> kind.haveOneKey(one, other)
                || (kind.table().owner(one).equals(kind.table().owner(other))
                        && kind.exclusive().test(one, other));
        return Stream.concat(
                        matching(corrected, clash).filter(row -> !covered.containsKey(row) && !taken.contains(row)),
                        typed().filter(row -> clash.test(corrected, row.value())))
                .filter(row -> original == null
                        || !clash.test(original, row.value())
                        || (kind.haveOneKey(corrected, row.value()) && !isReported(row)))
                .map(Located::value)
                .findFirst();
    }

    /** The rows that corrections give. */
    private Stream<Located<T>> typed() {
        return applied.stream().flatMap(each -> Stream.ofNullable(each.row()));
    }

    /** The rows that count, but for those of CAISO's reports. A changed row keeps its place in the order. */
    @SuppressWarnings("ReferenceEquality") // Equal rows are told apart by identity.
    List<Located<T>> ownRows() {
        Stream<Located<T>> inReports = takenFromReports().stream()
                .map(kind.table()::owner)
                .distinct()
                .sorted()
                .flatMap(resourceId -> reported.apply(resourceId).stream());
        Stream<Located<T>> standing = Stream.concat(imported.stream(), inReports)
                .flatMap(row -> {
                    Applied<T> over = covered.get(row);
                    return over == null
                            ? Stream.of(row).filter(own -> !isReported(own))
                            : Stream.ofNullable(row == over.original() ? over.row() : null);
                });
        return Stream.concat(
                        standing,
                        applied.stream()
                                .filter(each -> each.original() == null)
                                .flatMap(each -> Stream.ofNullable(each.row())))
                .toList();
    }

    /** The records of CAISO's reports that are changed or deleted. */
    List<T> takenFromReports() {
        return covered.keySet().stream()
                .filter(Overlay::isReported)
                .map(Located::value)
                .toList();
    }

    private static boolean isReported(Located<?> row) {
        return row.place().equals(ReportedOutages.PLACE);
    }

    /** The records that name a resource. Those with no correction are kept to one month, if one is given. */
    List<RecordRow> rows(String resourceId, Predicate<T> ofResource, @Nullable YearMonth month) {
        List<RecordRow> rows = new ArrayList<>();
        Set<Object> keys = typed().flatMap(row -> Stream.ofNullable(kind.table().key(row.value())))
                .collect(toCollection(HashSet::new));
        for (Applied<T> each : applied) {
            if (Stream.of(each.original(), each.row()).anyMatch(row -> row != null && ofResource.test(row.value()))) {
                rows.add(new RecordRow(
                        kind.name(),
                        each.correction().cells(),
                        each.correction(),
                        each.original() == null ? "" : source(each.original())));
            }
        }
        for (Located<T> row : Stream.concat(imported.stream(), reported.apply(resourceId).stream())
                .toList()) {
            if (ofResource.test(row.value()) && !covered.containsKey(row)) {
                // Of rows with one key the user's own come first, and they are the ones that count.
                Object key = kind.table().key(row.value());
                if ((key == null || keys.add(key))
                        && (month == null || kind.touches().test(row.value(), month))) {
                    rows.add(new RecordRow(kind.name(), kind.cells(row.value()), null, source(row)));
                }
            }
        }
        return rows;
    }

    private static String source(Located<?> row) {
        return isReported(row)
                ? row.place().origin().file()
                : row.place().toString().replaceFirst("^.*[/\\\\]", "");
    }
}
