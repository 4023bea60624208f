package raworkbench.app.operation;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.Notice;
import raworkbench.report.Document;

/** Something a user can work out from a study. It is a command and a view of the window at once. */
public abstract class Operation {
    /** What a command may take besides its own params. */
    public enum SharedOption {
        RESOURCE,
        MONTH,
        /** {@code --explain} may name a day, which the operation reads as {@link #EXPLAINED_DAY}. */
        DAY,
        /** The case's what-if edits reach it. */
        WHAT_IF,
        /** It counts days from {@link Request#today}. */
        TODAY,
        /** {@code --out} may name a folder, for the document that each row has. */
        FOLDER,
        /** It needs the sender's details, which are in the store even if its input is files. */
        SENDER,
        /** It gives one document and no table, so {@code --out} is needed. */
        DOCUMENT
    }

    public static final Param<Function<YearMonth, LocalDate>> EXPLAINED_DAY =
            Param.day("explain", "Day", "The day to explain.");

    public static final Param<LocalDate> TODAY =
            Param.date("today", "Today", "The day to count from. Default: today, in Pacific time.");

    private final Signature signature;

    protected Operation(Signature signature) {
        this.signature = signature;
    }

    /** Throws {@link BadInputException} if the study lacks what it needs. */
    protected abstract Outcome run(Request request);

    public final List<Param<?>> params() {
        return signature.params;
    }

    public final WindowHints hints() {
        return signature.hints;
    }

    /** Runs it, adds what was said of its input and of the case's what-if edits, and marks its figures. Throws as {@link #run} does. */
    public final Outcome answer(Request request) {
        Outcome outcome = run(request);
        if (!Set.copyOf(outcome.levels().stream().map(OutcomeTable::level).toList())
                .equals(Set.copyOf(levels()))) {
            throw new IllegalStateException(command() + " does not give the tables that it declares");
        }
        List<Notice> ofEdits = takes(SharedOption.WHAT_IF)
                ? WhatIfNotices.of(
                        request.cache(), request.selection(), request.saved().edits())
                : WhatIfNotices.unreached(request.saved().edits(), group().equals("raaim"));
        return outcome.noting(Stream.concat(ofEdits.stream(), request.study().noticesOn(request.selection()).stream())
                .toList());
    }

    public final String command() {
        return signature.command;
    }

    /** The first word of its command. */
    public final String group() {
        return command().substring(0, command().indexOf(' '));
    }

    /** The second word of its command. */
    public final String name() {
        return command().substring(command().indexOf(' ') + 1);
    }

    public final String title() {
        return signature.title;
    }

    public final String description() {
        return signature.description;
    }

    public final List<DetailLevel> levels() {
        return signature.levels;
    }

    /** The table that a param is for, which giving that param therefore asks for. */
    public final Optional<DetailLevel> levelOf(Param<?> param) {
        return Optional.ofNullable(signature.levelsOfParams.get(param.name()));
    }

    /** Only a Word document must have its sender, so a script that writes HTML needs no store. */
    public final boolean needsSenderFor(Path file) {
        return takes(SharedOption.SENDER) && Document.isWord(file);
    }

    public final boolean takes(SharedOption option) {
        return signature.options.contains(option);
    }

    public final boolean waitsToStart() {
        return signature.slow;
    }
}
