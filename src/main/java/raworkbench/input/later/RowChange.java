package raworkbench.input.later;

/**
 * A difference between a case's records before an import and after it.
 *
 * @param resourceId or whatever else its table groups records by
 * @param before empty if it is added
 * @param after empty if it is dropped
 */
public record RowChange(String table, String resourceId, String key, String before, String after) {
    public enum Action {
        ADDED,
        REPLACED,
        DROPPED
    }

    public Action action() {
        return before.isEmpty() ? Action.ADDED : after.isEmpty() ? Action.DROPPED : Action.REPLACED;
    }
}
