package raworkbench.app.operation;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import raworkbench.app.Saved;
import raworkbench.app.Workings;
import raworkbench.app.raaim.WhatIfNotices;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;

/** Something a user can work out from a study. It is a command and a view of the window at once. */
public abstract class Operation {
    /** What a command can be narrowed by. */
    public enum Narrowing {
        RESOURCE,
        MONTH
    }

    private final String name;
    private final String title;
    private final String description;
    private final List<String> levels;
    private final Set<Narrowing> narrowings;

    /** {@code levels} are the values of {@code --by}, separated by bars, with the default first. */
    protected Operation(String name, String title, String description, String levels, Narrowing... narrowings) {
        this.name = name;
        this.title = title;
        this.description = description;
        this.levels = List.of(levels.split("\\|"));
        this.narrowings = Set.of(narrowings);
    }

    /** Throws {@link BadInputException} if the study lacks what it needs. */
    protected abstract Outcome run(Request request);

    /** Runs it, and says whether the result includes the case's what-if edits. Throws as {@link #run} does. */
    public final Outcome answer(Request request) {
        String remedy = !takesWhatIf()
                ? "They reach RAAIM only."
                : request.inWindow() ? "Tick the box above to apply them." : "Add --what-if to apply them.";
        return run(request)
                .noting(WhatIfNotices.of(
                        request.workings(), request.selection(), request.saved().edits(), remedy));
    }

    public boolean takesWhatIf() {
        return false;
    }

    public List<Param<?>> params() {
        return List.of();
    }

    /** Values for the window to offer for a param that also takes others. */
    public List<String> suggestions(Param<?> param, Workings workings, Saved saved) {
        return List.of();
    }

    /** A param's value as the window lists it. */
    public String shown(Param<?> param, String value) {
        return param.choices().isEmpty() ? value : Text.capitalized(value.replace('-', ' '));
    }

    /** The months that the window shows one at a time; empty if it shows all together. Must be quick. */
    public List<YearMonth> months(Workings workings, String resource) {
        return List.of();
    }

    /** Likewise the resources. */
    public List<String> resources(Workings workings) {
        return List.of();
    }

    /** Whether {@code --out} may name a folder, for the document that each row has. */
    public boolean writesFolder() {
        return false;
    }

    public final String name() {
        return name;
    }

    public final String title() {
        return title;
    }

    public final String description() {
        return description;
    }

    public final List<String> levels() {
        return levels;
    }

    public final boolean narrowsBy(Narrowing narrowing) {
        return narrowings.contains(narrowing);
    }
}
