package raworkbench.input.own;

import java.util.List;
import raworkbench.core.Groups;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** Scenarios, as they are shared: a rules table with a column for the name. */
public final class ScenariosTable {
    /** One change of one scenario. */
    public record Line(String scenario, RuleValue change) {}

    private ScenariosTable() {}

    public static RecordTable<Line> declare() {
        Declaration<Line> table = new Declaration<>("scenarios");
        Column name = table.text("scenario", Line::scenario);
        RulesTable.addColumns(table, Line::change);
        return table.table(Line::scenario, line -> List.of(line.scenario(), RulesTable.key(line.change())), row -> {
            Line line = new Line(row.identifier(name), RulesTable.parse(row));
            row.require(!line.scenario().contains(","), name, "a name without a comma");

            return line;
        });
    }

    public static List<Scenario> scenarios(List<Line> lines) {
        return Groups.sortedBy(lines, Line::scenario).values().stream()
                .map(own -> new Scenario(
                        own.get(0).scenario(), own.stream().map(Line::change).toList()))
                .toList();
    }
}
