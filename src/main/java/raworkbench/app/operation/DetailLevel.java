package raworkbench.app.operation;

/**
 * One of the tables that an operation can give. Its view declares it once, as a constant.
 *
 * @param id its value of {@code --by}
 * @param title its tab in the window
 */
public record DetailLevel(String id, String title) {
    /** The only level of an operation that gives one document. */
    public static final DetailLevel DOCUMENT = new DetailLevel("document", "Document");
}
