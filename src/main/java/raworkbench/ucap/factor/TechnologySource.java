package raworkbench.ucap.factor;

import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;

/** How a resource's technology is known. */
public enum TechnologySource {
    RECORDS,
    /** From its name in CAISO's outage report. */
    NAME,
    NONE;

    static TechnologySource of(ResourceRecords records) {
        return records.namedTechnology().isPresent() ? NAME : records.hasKnownTechnology() ? RECORDS : NONE;
    }

    /** The technology as a result shows it. */
    public String shown(Technology technology) {
        return this == NONE ? "unknown" : Text.id(technology);
    }

    /** For a row's basis. Empty unless it comes from the name. */
    public String basis(Technology technology) {
        return this == NAME ? Text.id(technology) + " by name" : "";
    }

    /** For a step. Empty if the records give it. */
    public String note(Technology technology) {
        return switch (this) {
            case RECORDS -> "";
            case NAME -> "Its technology, " + Text.id(technology) + ", is taken from its name in the outage report.";
            case NONE -> "Its technology is unknown, so it is valued as thermal.";
        };
    }
}
