package raworkbench.input.own;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;

/** Scenarios, as they are shared: a rules table with a column for the name. */
public final class ScenariosTable extends RecordTable<ScenariosTable.Line> {
    private static final Column SCENARIO = Column.text("scenario");
    private static final RulesTable RULES = new RulesTable();

    /** One change of one scenario. */
    public record Line(String scenario, RuleValue change) {}

    public ScenariosTable() {
        super(
                Layout.of(
                        "scenarios",
                        Stream.concat(Stream.of(SCENARIO), RULES.layout().columns().stream())
                                .toList(),
                        RulesTable.FROM,
                        RulesTable.TO),
                Line.class);
    }

    public static List<Scenario> scenarios(List<Line> lines) {
        return lines.stream()
                .collect(groupingBy(Line::scenario, TreeMap::new, mapping(Line::change, Collectors.toList())))
                .entrySet()
                .stream()
                .map(named -> new Scenario(named.getKey(), named.getValue()))
                .toList();
    }

    @Override
    protected Line parse(Row row) {
        Line line = new Line(row.identifier(SCENARIO), RULES.parse(row));
        row.require(!line.scenario().contains(","), SCENARIO, "a name without a comma");
        RuleDoubts.of(line.change()).ifPresent(doubt -> row.notice(doubt.level(), doubt.topic(), doubt.text()));
        return line;
    }

    @Override
    protected List<@Nullable Object> cells(Line line) {
        List<@Nullable Object> cells = new ArrayList<>(RULES.cells(line.change()));
        cells.add(0, line.scenario());
        return cells;
    }

    @Override
    public String owner(Line line) {
        return line.scenario();
    }

    @Override
    protected Object key(Line line) {
        return List.of(line.scenario(), RULES.key(line.change()));
    }
}
