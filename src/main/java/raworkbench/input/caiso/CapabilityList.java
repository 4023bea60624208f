package raworkbench.input.caiso;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capability;
import raworkbench.core.fleet.Resource;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Problems;

/** The Master Generating Capability list, which gives the Pmax and technology of every resource in the market. */
public final class CapabilityList {

    private CapabilityList() {}

    public static RecordTable<Capability> declare() {
        Declaration<Capability> table = new Declaration<>("capability list");
        Column resource = table.text("RESOURCE_ID", Capability::resourceId);
        Column capacity = table.mw(Column.number("NET_DEPENDABLE_CAPACITY"), Capability::pmax);
        Column source = table.text("ENERGY_SOURCE", Capability::energySource);
        table.published();
        table.skip(row -> {
            boolean unusable = row.isBlank(resource) || row.isBlankOrZero(capacity);
            if (unusable) {
                row.notice(NoticeKind.ROWS_LEFT_OUT, "left out, as it has no ID or no capacity.");
            }
            return unusable;
        });
        // Rows that disagree are all kept, since most are about resources that the case does not hold.
        table.resolveBy(
                (rows, problems) -> rows.stream().map(Located::value).distinct().toList());
        return table.table(
                Capability::resourceId,
                row -> new Capability(row.identifier(resource), row.mw(capacity), row.text(source)));
    }

    /** The entry to use for a resource of the case, given its rows of the list and its row of the resources table. */
    public static @Nullable Capability chosen(List<Capability> rows, @Nullable Resource own, Problems problems) {
        if (rows.isEmpty()) {
            return null;
        }
        Capability listed = rows.get(0);
        if (own != null) {
            askIfNotThermal(own, listed, problems);
            return null;
        }
        if (rows.size() > 1) {
            List<String> said = rows.stream()
                    .map(row -> Text.mw(row.pmax()) + " MW of " + row.energySource())
                    .sorted()
                    .toList();
            ask(
                    listed,
                    "the capability list's rows for it disagree (" + Text.some(said, 4) + "), so none is used.",
                    problems);
            return null;
        }
        if (listed.technology().isEmpty()) {
            ask(
                    listed,
                    "the capability list gives " + Problems.quoted(listed.energySource())
                            + " as its energy source, so it is taken as thermal.",
                    problems);
        }
        return listed;
    }

    /** A blank technology in the resources table means thermal, which hides what the list says. */
    private static void askIfNotThermal(Resource own, Capability listed, Problems problems) {
        listed.technology()
                .filter(technology -> technology != Technology.THERMAL
                        && own.traits().technology() == Technology.THERMAL
                        && !(technology.isStorage() && own.isStorage()))
                .ifPresent(technology -> ask(
                        listed,
                        "it is " + Text.id(technology)
                                + " in the capability list, but is taken as thermal, since the resources table wins and a blank technology there means thermal.",
                        problems));
    }

    private static void ask(Capability listed, String fact, Problems problems) {
        problems.ask(NoticeKind.DOUBTFUL_TECHNOLOGY
                .about(Subject.resource(listed.resourceId()), fact)
                .offering(new Remedy.Answer("technology", listed.resourceId(), "thermal", "It is thermal"))
                .advising("If it is not, give its pmax_mw and technology in a resources table."));
    }
}
