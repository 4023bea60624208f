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

    public static final Param<String> LEVEL = Param.text("by", "Table", "The table that is wanted.", "");

    private final Signature signature;

    protected Operation(Signature signature) {
        this.signature = signature;
    }

    /** Throws {@link BadInputException} if the study lacks what it needs. */
    protected abstract Outcome run(Request request);

    public final List<Param<?>> params() {
        return Stream.concat(signature.params.stream(), signature.fleetParams.stream())
                .toList();
    }

    public final WindowHints hints() {
        return signature.hints;
    }

    /** Runs it, adds what was said of its input and of the case's what-if edits, and marks its figures. Throws as {@link #run} does. */
    public final Outcome answer(Request asked) {
        Request request = signature.fleetParams.isEmpty() ? asked : asked.narrowed();
        Grouping grouping = signature.grouped.isEmpty()
                ? null
                : request.find(Grouping.PARAM)
                        .map(column -> Grouping.named(column, Grouping.columns(request.cache()), Grouping.PARAM))
                        .orElse(null);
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
                        .toList())
                .changing(table -> table.grouped(
                        signature.grouped.contains(table.level()) ? grouping : null,
                        request.study().portfolio()));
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

    /** The tables that {@code --group-by} adds up. */
    public final List<DetailLevel> groupedLevels() {
        return signature.grouped;
    }

    /** Whether the table of this ID is worked out only for a request that names it as its {@link #LEVEL}. */
    public final boolean isOnRequest(String level) {
        return signature.onRequest.stream().anyMatch(slow -> slow.id().equals(level));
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
