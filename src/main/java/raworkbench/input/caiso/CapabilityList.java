package raworkbench.input.caiso;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capability;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.Technology;
import raworkbench.input.Located;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;

/** The Master Generating Capability list, which gives the Pmax and technology of every resource in the market. */
public final class CapabilityList extends RecordTable<Capability> {
    private static final Column RESOURCE = Column.text("RESOURCE_ID");
    private static final Column CAPACITY = Column.number("NET_DEPENDABLE_CAPACITY");
    private static final Column SOURCE = Column.text("ENERGY_SOURCE");
    private static final String TOPIC = "the capability list";

    public CapabilityList() {
        super(Layout.of("capability list", List.of(RESOURCE, CAPACITY, SOURCE)).published(), Capability.class);
    }

    @Override
    protected boolean skips(Row row) {
        boolean unusable = row.isBlank(RESOURCE) || row.isBlankOrZero(CAPACITY);
        if (unusable) {
            row.notice(Notice.Level.NOTE, "rows without a capability", "left out, as it has no ID or no capacity.");
        }
        return unusable;
    }

    @Override
    protected Capability parse(Row row) {
        return new Capability(row.identifier(RESOURCE), row.mw(CAPACITY), row.text(SOURCE));
    }

    /** Rows that disagree are all kept, since most are about resources that the case does not hold. */
    @Override
    protected List<Capability> resolve(List<Located<Capability>> rows, Problems problems) {
        return rows.stream().map(Located::value).distinct().toList();
    }

    /** The entry to use for a resource of the case, given its rows of the list and its row of the resources table. */
    public static @Nullable Capability chosen(List<Capability> rows, @Nullable Resource own, Problems problems) {
        if (rows.isEmpty()) {
            return null;
        }
        Capability listed = rows.get(0);
        if (own != null) {
            warnIfNotThermal(own, listed, problems);
            return null;
        }
        if (rows.size() > 1) {
            List<String> said = rows.stream()
                    .map(row -> Text.mw(row.pmax()) + " MW of " + row.energySource())
                    .sorted()
                    .toList();
            problems.notice(Notice.warning(
                    TOPIC,
                    "The capability list's rows for " + listed.resourceId() + " disagree (" + Text.some(said, 4)
                            + "), so none is used. Give its pmax_mw and technology in a resources table."));
            return null;
        }
        if (listed.technology().isEmpty()) {
            problems.notice(Notice.warning(
                    TOPIC,
                    "The capability list gives " + Problems.quoted(listed.energySource()) + " as the energy source of "
                            + listed.resourceId()
                            + ", so it is taken as thermal. If it is not, give its technology in a resources table."));
        }
        return listed;
    }

    /** A blank technology in the resources table means thermal, which hides what the list says. */
    private static void warnIfNotThermal(Resource own, Capability listed, Problems problems) {
        listed.technology()
                .filter(technology -> technology != Technology.THERMAL
                        && own.traits().technology() == Technology.THERMAL
                        && !(technology.isStorage() && own.isStorage()))
                .ifPresent(technology -> problems.notice(Notice.warning(
                        TOPIC,
                        own.id() + " is " + Text.id(technology) + " in the capability list, but is taken as thermal, "
                                + "since the resources table wins and a blank technology there means thermal.")));
    }

    @Override
    protected List<@Nullable Object> cells(Capability capability) {
        return row(capability.resourceId(), mw(capability.pmax()), capability.energySource());
    }

    @Override
    public String owner(Capability capability) {
        return capability.resourceId();
    }
}
