package raworkbench.ui.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.app.catalog.Topic;
import raworkbench.app.importing.Sample;
import raworkbench.app.operation.Operation;

/** The window's pages, in the order they are listed. Some show a topic's operations. */
public enum Page {
    OVERVIEW("Overview", Topic.OVERVIEW),
    MONTH("Month"),
    PLAN("Plan", Topic.PLAN),
    STATEMENT("Statement", Topic.STATEMENT),
    CLOSE("Close", Topic.CLOSE),
    MARKET("Market", Topic.MARKET),
    POLICY("Policy", Topic.POLICY),
    NET_LOAD("Net load"),
    FLEXIBLE("Flexible", Topic.FLEXIBLE),
    UCAP("UCAP", Topic.UCAP),
    CHARGES("Charges", Topic.CHARGES),
    RULES("Rules"),
    DATA("Data"),
    MANUAL("Manual");

    private final String title;
    private final @Nullable Topic topic;

    Page(String title) {
        this(title, null);
    }

    Page(String title, @Nullable Topic topic) {
        this.title = title;
        this.topic = topic;
    }

    static Page of(Operation operation) {
        return Arrays.stream(values())
                .filter(page ->
                        page.operations().stream().anyMatch(own -> own.command().equals(operation.command())))
                .findFirst()
                .orElseThrow();
    }

    public String title() {
        return title;
    }

    public String key() {
        return switch (this) {
            case OVERVIEW -> "Ctrl+Shift+O";
            case RULES -> "Ctrl+Shift+R";
            case DATA -> "Ctrl+Shift+D";
            case MANUAL -> "F1";
            default -> "Ctrl+" + (ordinal() - MONTH.ordinal() + 1) % 10;
        };
    }

    /** The heading that it is listed under. */
    public String group() {
        return switch (this) {
            case OVERVIEW, MONTH, PLAN, STATEMENT, CLOSE -> "My resources";
            case MARKET, POLICY -> "Market and policy";
            case NET_LOAD, FLEXIBLE, UCAP, CHARGES -> "Beyond RAAIM";
            case RULES, DATA -> "This case";
            case MANUAL -> "Help";
        };
    }

    /** Whether it always offers the choice of a resource. On other pages that depends on the operation. */
    public boolean listsResources() {
        return this == MONTH || this == DATA;
    }

    public List<Operation> operations() {
        return topic == null ? List.of() : topic.operations();
    }

    /** The sample that gives it something to show. */
    public Sample sample() {
        return switch (this) {
            case OVERVIEW, MARKET, POLICY, UCAP -> Sample.MARKET;
            case CHARGES -> Sample.CHARGES;
            default -> Sample.PORTFOLIO;
        };
    }
}
