package raworkbench.ui.model;

/** The window's pages, in the order they are listed. */
public enum Page {
    MONTH("Month"),
    NET_LOAD("Net load"),
    RULES("Rules"),
    DATA("Data");

    private final String title;

    Page(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
