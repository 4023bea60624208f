package raworkbench.core.fleet;

/**
 * One thing that the user says of a resource. It wins over the resources table, and needs no row there, so a resource
 * that is known only from CAISO's report keeps that report's Pmax and NQC.
 *
 * @param label {@code technology}, {@code sc_id}, {@code exempt}, or a label of the user's own
 * @param value for a technology or an exemption, the ID of its constant
 */
public record ResourceLabel(String resourceId, String label, String value) {
    public static final String TECHNOLOGY = "technology";
    public static final String COORDINATOR = "sc_id";
    public static final String EXEMPT = "exempt";

    /** A label as a reader calls it. */
    public static String noun(String label) {
        return label.equals(COORDINATOR) ? "coordinator" : label.replace('_', ' ');
    }

    /** The name of the group of those that have no such thing. */
    public static String none(String noun) {
        // Every resource has a technology, though it may not be known.
        return noun.equals(TECHNOLOGY) ? "unknown" : "(no " + noun + ")";
    }
}
