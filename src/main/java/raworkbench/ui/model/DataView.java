package raworkbench.ui.model;

/** What the upper half of the Data page shows. */
public enum DataView {
    QUESTIONS("Questions"),
    COVERAGE("Holds and lacks"),
    IMPORTS("Imports"),
    FILES("Files");

    private final String title;

    DataView(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
