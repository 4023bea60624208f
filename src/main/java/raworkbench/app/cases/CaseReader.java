package raworkbench.app.cases;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Progress;
import raworkbench.core.TradingDay;
import raworkbench.core.correction.Correction;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Source;
import raworkbench.store.Blocks;
import raworkbench.store.Sql;
import raworkbench.store.Store;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/**
 * Reads a case's imports and joins them. It can leave most resources' hours in the store. The case
 * still knows of those what its notices and other resources' figures need, so both are the same as if all were read.
 */
final class CaseReader {
    private final Store store;
    private final Problems problems;
    private final Progress progress;

    /** The resources that are read in full, or null for all. */
    private @Nullable Set<String> wanted;

    private boolean toAssess;
    private int blocks;
    private int blocksRead;

    CaseReader(Store store, Problems problems, Progress progress) {
        this.store = store;
        this.problems = problems;
        this.progress = progress;
    }

    /** Reads in full only these resources, their substitutes, those they stand in for, and those that are corrected. */
    CaseReader only(Set<String> resources, List<Correction> corrections) {
        wanted = Stream.concat(
                        resources.stream(),
                        corrections.stream()
                                .flatMap(correction -> Stream.of(correction.original(), correction.corrected()))
                                .flatMap(cells -> Stream.ofNullable(cells.get(Correction.RESOURCE_COLUMN))))
                .collect(toSet());
        return this;
    }

    /** Reads the others' hours too if these have gaps, since the whole fleet tells which days are loaded. */
    CaseReader toAssess() {
        toAssess = true;
        return this;
    }

    Dataset read(List<StoredImport> imports) {
        return read(imports, Map.of());
    }

    /** Joins stored imports and some that are not stored yet in the order of their IDs, since of repeated outage rows the last wins. */
    Dataset read(List<StoredImport> imports, Map<Long, Dataset> unstored) {
        SortedMap<Long, Dataset> all = new TreeMap<>(unstored);
        Dataset unread =
                imports.isEmpty() ? new Dataset() : store.read(sql -> readInto(all, imports, sql), new Dataset());
        return Dataset.join(
                Stream.concat(all.values().stream(), Stream.of(unread)).toList(), problems);
    }

    /** Returns what stands for the hours that were not read. */
    private Dataset readInto(SortedMap<Long, Dataset> all, List<StoredImport> imports, Sql sql) {
        List<ImportBlocks> opened = new ArrayList<>();
        for (StoredImport stored : imports) {
            stored.notices().forEach(problems::notice);
            String doing = "Opening " + stored.source();
            ImportBlocks each = new ImportBlocks(
                    sql, stored, problems, () -> progress.report(doing, (double) ++blocksRead / blocks));
            blocks += each.count();
            opened.add(each);
            all.put(stored.id(), each.data());
        }
        opened.forEach(ImportBlocks::readRows);
        Predicate<String> shared = sharedByReports(opened, all.values());
        opened.forEach(each -> each.readOutages(shared));
        if (wanted == null) {
            opened.forEach(each -> each.readHours(null));
            return new Dataset();
        }
        Set<String> inFull = withPartners(wanted, all.values());
        opened.forEach(each -> inFull.forEach(each::readHours));
        if (toAssess && hasGaps(opened)) {
            for (ImportBlocks each : opened) {
                each.hourKeys().stream()
                        .map(Blocks.HourKey::resourceId)
                        .distinct()
                        .filter(id -> !inFull.contains(id))
                        .forEach(each::readHours);
            }
            return new Dataset();
        }
        return unreadHours(opened, inFull);
    }

    private static boolean hasGaps(List<ImportBlocks> opened) {
        return opened.stream()
                .flatMap(each ->
                        Arrays.stream(HourGrid.Kind.values()).flatMap(kind -> each.data().grid(kind).months().stream()))
                .anyMatch(month -> month.blocks().get().stream()
                                .mapToInt(block -> block.hours().given().count())
                                .sum()
                        < Market.BOTH.size()
                                * TradingDay.in(month.month()).stream()
                                        .mapToInt(TradingDay::hours)
                                        .sum());
    }

    /** Tells the resources that the reports of several imports name. Files of one name can be one report, which then bears on all. */
    private static Predicate<String> sharedByReports(List<ImportBlocks> opened, Collection<Dataset> all) {
        List<Place.Origin> files = all.stream()
                .flatMap(data -> data.parts().stream()
                        .filter(part -> part.table()
                                .equals(Tables.OUTAGE_REPORT.layout().name()))
                        .map(Source.Part::origin)
                        .distinct())
                .toList();
        if (Set.copyOf(files).size() < files.size()) {
            return resourceId -> true;
        }
        Set<String> seen = new HashSet<>();
        Set<String> shared = new HashSet<>();
        all.forEach(data -> seen.addAll(data.owners(Tables.OUTAGE_REPORT)));
        opened.stream().flatMap(ImportBlocks::reportedResources).forEach(resourceId -> {
            if (!seen.add(resourceId)) {
                shared.add(resourceId);
            }
        });
        return shared::contains;
    }

    private static Set<String> withPartners(Set<String> resources, Collection<Dataset> all) {
        Set<String> more = new TreeSet<>(resources);
        all.stream()
                .flatMap(data -> data.rows(Tables.SUBSTITUTIONS).stream())
                .map(row -> List.of(row.value().resourceId(), row.value().substituteId()))
                .filter(pair -> !Collections.disjoint(resources, pair))
                .forEach(more::addAll);
        return more;
    }

    /** Gives each month once, since months that overlap would have to be read. Public bids are given as plain bids for the same reason. */
    private Dataset unreadHours(List<ImportBlocks> opened, Set<String> read) {
        Map<HourGrid.Kind, Map<String, Map<YearMonth, Set<Market>>>> kinds = new EnumMap<>(HourGrid.Kind.class);
        for (ImportBlocks each : opened) {
            for (Blocks.HourKey block : each.hourKeys()) {
                if (!read.contains(block.resourceId())) {
                    HourGrid.Kind kind = each.kindOf(block.table());
                    kinds.computeIfAbsent(
                                    kind == HourGrid.Kind.PUBLIC_BIDS ? HourGrid.Kind.BIDS : kind,
                                    unused -> new TreeMap<>())
                            .computeIfAbsent(block.resourceId(), unused -> new TreeMap<>())
                            .computeIfAbsent(block.month(), unused -> EnumSet.noneOf(Market.class))
                            .addAll(block.markets());
                }
            }
        }
        Dataset unread = new Dataset();
        kinds.forEach((kind, resources) ->
                resources.forEach((resourceId, months) -> months.forEach((month, markets) -> unread.grid(kind)
                        .add(new HourGrid.Month(resourceId, month, markets, ImportBlocks.unread()), problems))));
        return unread;
    }
}
