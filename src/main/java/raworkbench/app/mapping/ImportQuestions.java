package raworkbench.app.mapping;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.importing.Incoming;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Problems;
import raworkbench.table.Table;
import raworkbench.table.file.Input;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;
import raworkbench.table.mapping.SheetSample;

/**
 * What the user must be asked before something can be imported.
 *
 * @param readable the names of the inputs that hold a table which needs no answer
 * @param saved the store's mappings
 */
public record ImportQuestions(Incoming incoming, List<SheetToMap> sheets, Set<String> readable, List<Mapping> saved) {
    private record Found(String input, SheetSample sample) {}

    /** Beside known or likely tables, an unknown sheet is asked about only if it is much like one of ours. With {@code everySheet}, all are. */
    public static ImportQuestions about(Incoming incoming, boolean everySheet, List<Mapping> saved, Progress progress) {
        Map<List<String>, List<Found>> byHeader = new LinkedHashMap<>();
        Set<String> readable = new HashSet<>();
        Problems unreadable = new Problems();
        for (Input input : incoming.inputs()) {
            try {
                List<SheetSample> samples = UnknownSheets.samples(List.of(input), progress, sheet -> {
                    boolean unknown = UnknownSheets.isUnknown(sheet, saved);
                    if (!unknown) {
                        readable.add(input.name());
                    }
                    return unknown || everySheet;
                });
                Map<Boolean, List<SheetSample>> byPlausible = samples.stream()
                        .collect(Collectors.partitioningBy(sample -> everySheet || UnknownSheets.isPlausible(sample)));
                (readable.contains(input.name())
                                        || !byPlausible
                                                .getOrDefault(true, List.of())
                                                .isEmpty()
                                ? Stream.of(true)
                                : Stream.of(true, false))
                        .flatMap(plausible -> byPlausible.getOrDefault(plausible, List.of()).stream())
                        .forEach(sample -> byHeader.computeIfAbsent(sample.header(), header -> new ArrayList<>())
                                .add(new Found(input.name(), sample)));
            } catch (BadInputException damaged) {
                unreadable.add(damaged);
            }
        }
        // With nothing to ask, the import itself reports damaged files, together with all else that is wrong.
        if (!byHeader.isEmpty()) {
            unreadable.refuseIfAny();
        }
        return new ImportQuestions(
                incoming,
                byHeader.values().stream().map(alike -> question(alike, saved)).toList(),
                readable,
                saved);
    }

    private static SheetToMap question(List<Found> alike, List<Mapping> saved) {
        SheetSample sample = alike.get(0).sample();
        Mappings mappings = Mappings.of(saved);
        return new SheetToMap(
                sample,
                alike.stream().map(found -> found.sample().origin()).toList(),
                alike.stream().map(Found::input).collect(Collectors.toSet()),
                HeaderSearch.nearest(sample, Tables.layouts())
                        .filter(table -> table.lacking().isEmpty())
                        .map(Table::layout),
                mappings.chosen(mappings.matches(sample), new Problems()).stream()
                        .map(MappingMatch::mapping)
                        .toList());
    }

    /** What there is to import once these are mapped. An input whose only tables were skipped is left out, or it would be refused. */
    public Optional<Incoming> toImport(List<SheetToMap> mapped) {
        Set<String> skipped = new HashSet<>();
        sheets.forEach(sheet -> skipped.addAll(sheet.inputs()));
        mapped.forEach(sheet -> skipped.removeAll(sheet.inputs()));
        skipped.removeAll(readable);
        return incoming.without(skipped);
    }
}
