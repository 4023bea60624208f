package raworkbench.app.cases;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import raworkbench.core.BadInputException;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.input.mapping.Mappings;
import raworkbench.store.Sql;
import raworkbench.store.StoredMapping;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;
import raworkbench.table.out.ResultTable;

/** The store's mappings, which apply to every later import. */
public record SavedMappings(Cases cases) {

    public List<Mapping> all() {
        return read(cases.store().read(StoredMapping::all, List.of()));
    }

    public Mapping named(String name) {
        List<Mapping> all = all();
        return all.stream()
                .filter(mapping -> mapping.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no saved mapping named " + name + "."
                        + Spelling.nearest(name, all.stream().map(Mapping::name).toList())
                                .map(near -> " The nearest is " + near + ".")
                                .orElse("")));
    }

    /** Saves it in place of any of its name, and of any for the same table and headers. Returns the names of those. */
    public List<String> save(Mapping mapping) {
        return cases.store().writeAndGet(sql -> save(sql, mapping));
    }

    public static List<String> save(Sql sql, Mapping mapping) {
        String name = Cases.checkedName("mapping", mapping.name());
        List<String> replaced = read(StoredMapping.all(sql)).stream()
                .filter(old -> old.name().equalsIgnoreCase(name) || fitSameSheets(old, mapping))
                .map(Mapping::name)
                .toList();
        replaced.forEach(old -> StoredMapping.delete(sql, old));
        stored(Mappings.checked(mapping.named(name))).save(sql);
        return replaced;
    }

    private static boolean fitSameSheets(Mapping first, Mapping second) {
        Function<Mapping, Set<String>> headers =
                mapping -> mapping.headers().keySet().stream().map(Text::key).collect(Collectors.toSet());
        return Mappings.layout(first.table()).equals(Mappings.layout(second.table()))
                && headers.apply(first).equals(headers.apply(second));
    }

    /** Imports keep their own copies, so they can still be read again. */
    public void delete(Mapping mapping) {
        cases.store().write(sql -> StoredMapping.delete(sql, mapping.name()));
    }

    public ResultTable table() {
        return ResultTable.<Mapping>of("mappings")
                .text("name", "Name", Mapping::name)
                .text("table", "Table", Mapping::table)
                .text(
                        "headers",
                        "Their headers",
                        mapping -> String.join(", ", mapping.headers().keySet()))
                .from(all()::stream);
    }

    public static StoredMapping stored(Mapping mapping) {
        return new StoredMapping(mapping.name(), MappingJson.write(mapping));
    }

    public static List<Mapping> read(List<StoredMapping> stored) {
        return stored.stream()
                .map(each -> MappingJson.read(each.name(), each.json()))
                .toList();
    }
}
