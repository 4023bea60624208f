package raworkbench.input.own;

import java.util.List;
import raworkbench.core.Text;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Labels;
import raworkbench.table.Layout;

/** Labels, technologies and exemptions, a row for each thing that is said of a resource. */
public final class LabelsTable {
    private static final List<String> SET_APART =
            List.of(ResourceLabel.TECHNOLOGY, ResourceLabel.COORDINATOR, ResourceLabel.EXEMPT);

    private LabelsTable() {}

    /** {@code resources} is the layout of the resources table, whose other columns are no labels. */
    public static RecordTable<ResourceLabel> declare(Layout resources) {
        Declaration<ResourceLabel> table = new Declaration<>("labels");
        Column id = table.add(SharedColumns.RESOURCE, ResourceLabel::resourceId);
        Column label = table.text("label", ResourceLabel::label);
        Column value = table.text("value", LabelsTable::written);
        table.hasOneOtherColumnAtMost();
        return table.table(ResourceLabel::resourceId, each -> List.of(each.resourceId(), each.label()), row -> {
            String name = Labels.name(row.text(label));
            row.require(
                    SET_APART.contains(name) || Labels.allows(resources, name),
                    label,
                    "technology, sc_id, exempt, or a name that is unlike the resources table's other columns");
            row.require(!row.isBlank(value), value, "a value");
            return new ResourceLabel(
                    row.identifier(id),
                    name,
                    switch (name) {
                        case ResourceLabel.TECHNOLOGY -> Text.id(ResourcesTable.technology(row, value));
                        case ResourceLabel.EXEMPT ->
                            Text.id(row.parsed(value, ResourcesTable::ruling, Resource.Exempt.BY_RULE));
                        default -> row.text(value);
                    });
        });
    }

    private static String written(ResourceLabel row) {
        return row.label().equals(ResourceLabel.EXEMPT) && row.value().equals(Text.id(Resource.Exempt.BY_RULE))
                ? "no"
                : row.value();
    }
}
