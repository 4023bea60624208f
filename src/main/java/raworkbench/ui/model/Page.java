package raworkbench.ui.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import raworkbench.app.Operations;
import raworkbench.app.cases.Sample;
import raworkbench.app.operation.Operation;
import raworkbench.core.Text;

/** The window's pages, in the order they are listed. Some are made of operations, named here by their commands. */
public enum Page {
    MONTH("Month"),
    STATEMENT("Statement", "raaim check", "raaim versions", "raaim outlook"),
    MARKET("Market", "raaim settle"),
    POLICY("Policy", "raaim compare", "raaim side-by-side", "raaim sweep", "raaim game", "raaim screen"),
    NET_LOAD("Net load"),
    FLEXIBLE(
            "Flexible",
            "flex need",
            "flex allocate",
            "flex efc",
            "flex showings",
            "flex backstop",
            "flex opportunity-cost",
            "flex sfcp"),
    UCAP(
            "UCAP",
            "ucap value",
            "ucap resource",
            "ucap availability",
            "ucap cushion",
            "ucap showings",
            "ucap compare",
            "ucap portfolio"),
    CHARGES(
            "Charges",
            "energy rie",
            "energy deviation",
            "energy default-bid",
            "energy meaf",
            "backstop allocate",
            "backstop pay",
            "backstop notice"),
    RULES("Rules"),
    DATA("Data"),
    MANUAL("Manual");

    private static final Map<Page, List<Operation>> OPERATIONS = new ConcurrentHashMap<>();

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> commands;

    Page(String title, String... commands) {
        this.title = title;
        this.commands = List.of(commands);
    }

    static Page of(String command) {
        return Arrays.stream(values())
                .filter(page -> page.commands.contains(command))
                .findFirst()
                .orElseThrow();
    }

    public String title() {
        return title;
    }

    public String key() {
        return this == MANUAL ? "F1" : "Ctrl+" + (ordinal() + 1) % 10;
    }

    /** Whether it always offers the choice of a resource. On other pages that depends on the operation. */
    public boolean listsResources() {
        return this == MONTH || this == DATA;
    }

    /** The page of the manual that is about it. */
    public String manual() {
        return "docs/"
                + switch (this) {
                    case MONTH, NET_LOAD, MANUAL -> "window";
                    case STATEMENT -> "statements";
                    case DATA -> "tables";
                    default -> Text.id(this);
                }
                + ".md";
    }

    public List<Operation> operations() {
        return OPERATIONS.computeIfAbsent(
                this, page -> commands.stream().map(Operations::named).toList());
    }

    /** The sample that gives it something to show. */
    public Sample sample() {
        return switch (this) {
            case MARKET, POLICY, UCAP -> Sample.MARKET;
            case CHARGES -> Sample.CHARGES;
            default -> Sample.PORTFOLIO;
        };
    }
}
