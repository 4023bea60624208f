package raworkbench.app.operation;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.app.operation.Operation.SharedOption;

/** Declares an operation: its names, the tables that it gives, and what it takes. */
public final class Signature {
    final String command;
    final String title;
    final String description;
    final Set<SharedOption> options = EnumSet.noneOf(SharedOption.class);
    List<DetailLevel> levels = List.of();
    List<Param<?>> params = List.of();
    final Map<String, DetailLevel> levelsOfParams = new HashMap<>();
    WindowHints hints = WindowHints.NONE;
    boolean slow;
    List<Param<?>> fleetParams = List.of();
    List<DetailLevel> grouped = List.of();
    List<DetailLevel> onRequest = List.of();

    private Signature(String command, String title, String description) {
        this.command = command;
        this.title = title;
        this.description = description;
    }

    /** {@code command} is two words, such as {@code ucap value}. */
    public static Signature of(String command, String title, String description) {
        return new Signature(command, title, description);
    }

    /** For RAAIM's results, which what-if edits therefore reach. */
    public static Signature ofRaaim(String command, String title, String description) {
        return of(command, title, description).with(SharedOption.RESOURCE, SharedOption.MONTH, SharedOption.WHAT_IF);
    }

    /** For one document about RAAIM's results. */
    public static Signature ofDocument(String command, String title, String description) {
        return ofRaaim(command, title, description).with(SharedOption.DOCUMENT).giving(DetailLevel.DOCUMENT);
    }

    /** The first is the default. */
    public Signature giving(List<DetailLevel> tables) {
        levels = tables;
        return this;
    }

    public Signature giving(DetailLevel... tables) {
        return giving(List.of(tables));
    }

    public Signature with(SharedOption... shared) {
        options.addAll(List.of(shared));
        return this;
    }

    public Signature taking(Param<?>... own) {
        params = List.of(own);
        return this;
    }

    /** It takes {@code --where}, and no table of it can be added up. */
    public Signature filtering() {
        fleetParams = List.of(Where.PARAM);
        return this;
    }

    /** It takes {@code --where}, and {@code --group-by} for these tables, whose rows are of resources and can be added. With none, it does its own sums. */
    public Signature grouping(DetailLevel... tables) {
        fleetParams = List.of(Grouping.PARAM, Where.PARAM);
        grouped = List.of(tables);
        return this;
    }

    /** These tables are slow, and are worked out only if {@link Request#wants} them. */
    public Signature onRequest(DetailLevel... tables) {
        onRequest = List.of(tables);
        return this;
    }

    /** The param is only for this table. */
    public Signature asking(Param<?> param, DetailLevel level) {
        levelsOfParams.put(param.name(), level);
        return this;
    }

    public Signature picked(WindowHints by) {
        hints = by;
        return this;
    }

    /** For a long search, which the window starts only when it is asked to. */
    public Signature waitingToStart() {
        slow = true;
        return this;
    }
}
