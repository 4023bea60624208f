package raworkbench.app.operation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.study.Saved;
import raworkbench.app.study.StudyCache;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;

/** Something a user can work out from a study. It is a command and a view of the window at once. */
public abstract class Operation {
    /** What a command can be narrowed by. */
    public enum Narrowing {
        RESOURCE,
        MONTH,
        /** {@code --explain} may name a day, which the operation reads as {@link #EXPLAINED_DAY}. */
        DAY
    }

    public static final Param<Function<YearMonth, LocalDate>> EXPLAINED_DAY =
            Param.day("explain", "Day", "The day to explain.");

    private final String command;
    private final String title;
    private final String description;
    private final List<DetailLevel> levels;
    private final Set<Narrowing> narrowings;

    /**
     * @param command its two words, such as {@code ucap value}
     * @param levels the tables that it gives, with the default first
     */
    protected Operation(
            String command, String title, String description, List<DetailLevel> levels, Narrowing... narrowings) {
        this.command = command;
        this.title = title;
        this.description = description;
        this.levels = levels;
        this.narrowings = Set.of(narrowings);
    }

    /** Throws {@link BadInputException} if the study lacks what it needs. */
    protected abstract Outcome run(Request request);

    /** Runs it, adds what was said of its input and of the case's what-if edits, and marks its figures. Throws as {@link #run} does. */
    public final Outcome answer(Request request) {

        Outcome outcome = run(request);
        if (!Set.copyOf(outcome.levels().stream().map(OutcomeTable::level).toList())
                .equals(Set.copyOf(levels))) {
            throw new IllegalStateException(command + " does not give the tables that it declares");
        }
        List<Notice> ofEdits = takesWhatIf()
                ? WhatIfNotices.of(
                        request.cache(), request.selection(), request.saved().edits())
                : WhatIfNotices.beyondRaaim(request.saved().edits());
        return outcome.noting(Stream.concat(ofEdits.stream(), request.study().noticesOn(request.selection()).stream())
                .toList());
    }

    public boolean takesWhatIf() {
        return false;
    }

    public List<Param<?>> params() {
        return List.of();
    }

    /** Values for the window to offer for a param that also takes others. */
    public List<String> suggestions(Param<?> param, StudyCache cache, Saved saved) {
        return List.of();
    }

    /** The params whose values make no sense once this one changes, so that the window clears them. */
    public List<Param<?>> dependents(Param<?> param) {
        return List.of();
    }

    /** A param's value as the window lists it. */
    public String shown(Param<?> param, String value) {
        return param.choices().isEmpty() ? value : Text.capitalized(value.replace('-', ' '));
    }

    /** The months that the window shows one at a time; empty if it shows all together. Must be quick. */
    public List<YearMonth> months(StudyCache cache, String resource) {
        return List.of();
    }

    /** Likewise the resources. */
    public List<String> resources(StudyCache cache) {
        return List.of();
    }

    /** Whether the window lets the user widen it from one month to several, or from one resource to all. */
    public boolean widens(Narrowing narrowing) {
        return false;
    }

    /** Whether the window opens it over many months rather than the picked one. */
    public boolean opensWide() {
        return false;
    }

    /** Whether {@code --out} may name a folder, for the document that each row has. */
    public boolean writesFolder() {
        return false;
    }

    public final String command() {
        return command;
    }

    /** The first word of its command. */
    public final String group() {
        return command.substring(0, command.indexOf(' '));
    }

    /** The second word of its command. */
    public final String name() {
        return command.substring(command.indexOf(' ') + 1);
    }

    public final String title() {
        return title;
    }

    public final String description() {
        return description;
    }

    public final List<DetailLevel> levels() {
        return levels;
    }

    public final boolean narrowsBy(Narrowing narrowing) {
        return narrowings.contains(narrowing);
    }
}
