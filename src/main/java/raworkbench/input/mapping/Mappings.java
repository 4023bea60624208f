package raworkbench.input.mapping;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.Remedy;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.TableReader;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingMatch;

/**
 * The mappings that an input may be read through. Those of an earlier list win over those of a later one.
 *
 * @param given those that the user named for this run
 * @param kept those that the import was read through before
 * @param saved the store's
 */
public record Mappings(List<Mapping> given, List<Mapping> kept, List<Mapping> saved) {

    public static final Mappings NONE = of(List.of());

    public static Mappings of(List<Mapping> given) {
        return new Mappings(given, List.of(), List.of());
    }

    /** The tables that a mapping can give. */
    public static List<Layout> layouts() {
        return Tables.own().stream().map(TableReader::layout).toList();
    }

    /** The table that a mapping names. A last word is enough, as in waivers for market waivers. */
    public static Optional<Layout> layout(String table) {
        return layouts().stream()
                .filter(layout -> Text.key(layout.name()).equals(Text.key(table)))
                .findFirst()
                .or(() -> layouts().stream()
                        .filter(layout -> layout.name().endsWith(" " + table))
                        .findFirst());
    }

    /** What stops a mapping from working on any sheet. */
    public static List<String> faults(Mapping mapping) {
        return layout(mapping.table())
                .map(mapping::faults)
                .orElseGet(() -> List.of("table: there is no table " + Problems.quoted(mapping.table())
                        + ". The nearest is "
                        + Spelling.nearest(
                                        mapping.table(),
                                        layouts().stream().map(Layout::name).toList())
                                .orElseThrow() + "."));
    }

    /** Throws {@link BadInputException} if it has faults. */
    public static Mapping checked(Mapping mapping) {
        Problems problems = new Problems();
        faults(mapping).forEach(fault -> problems.add("", "The mapping " + mapping.name() + ", " + fault));
        problems.refuseIfAny();
        return mapping;
    }

    /** Every mapping that has a header on this sheet, whether or not it has them all. */
    public List<MappingMatch> matches(Sheet sheet) {
        return Stream.of(given, kept, saved)
                .flatMap(List::stream)
                .distinct()
                .filter(mapping -> !mapping.onlyIgnores())
                .flatMap(mapping -> MappingMatch.of(mapping, sheet).stream())
                .toList();
    }

    /** Of those that apply, for each table the one that names the most headers. Two that differ and name as many are a problem. */
    public List<MappingMatch> chosen(List<MappingMatch> matches, Problems problems) {
        List<MappingMatch> applying = Stream.of(given, kept, saved)
                .map(tier -> matches.stream()
                        .filter(match -> match.applies() && tier.contains(match.mapping()))
                        .toList())
                .filter(tier -> !tier.isEmpty())
                .findFirst()
                .orElse(List.of());
        Map<Optional<Layout>, MappingMatch> byTable = new LinkedHashMap<>();
        applying.stream()
                .sorted(Comparator.comparingInt(MappingMatch::headersNamed).reversed())
                .forEach(match -> {
                    MappingMatch best =
                            byTable.putIfAbsent(layout(match.mapping().table()), match);
                    if (best != null
                            && best.headersNamed() == match.headersNamed()
                            && !best.mapping().isSameAs(match.mapping())) {
                        problems.add(
                                match.headerPlace(),
                                "the mappings " + best.mapping().name() + " and "
                                        + match.mapping().name()
                                        + " both fit it.");
                        problems.offer(Remedy.Action.NAME_ONE_MAPPING);
                    }
                });
        return List.copyOf(byTable.values());
    }

    /** Those that say which columns of one of our own tables do not matter, and that name one which this table has. */
    public List<Mapping> ignoringIn(Table table) {
        return Stream.of(given, kept, saved)
                .flatMap(List::stream)
                .distinct()
                .filter(mapping -> mapping.onlyIgnores()
                        && layout(mapping.table())
                                .map(Layout::name)
                                .equals(Optional.of(table.layout().name()))
                        && table.header().stream().anyMatch(mapping::ignores))
                .toList();
    }
}
