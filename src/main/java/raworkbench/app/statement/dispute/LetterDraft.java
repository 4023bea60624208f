package raworkbench.app.statement.dispute;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.Sender;
import raworkbench.raaim.edit.Edit;
import raworkbench.report.Document;

/** A letter that is ready to save, with what its signer should know first. */
public final class LetterDraft {
    private final Dispute dispute;
    private final Saved saved;
    private final LocalDate today;
    private final List<Notice> doubts;
    private final List<Notice> leftOut;

    LetterDraft(
            Dispute unnamed,
            Map<LineKey, Finding.Candidate> picked,
            Saved saved,
            LocalDate today,
            List<Notice> leftOut,
            Progress progress) {
        dispute = unnamed.naming(picked, progress);
        this.saved = saved;
        this.today = today;
        this.leftOut = leftOut;
        doubts = Stream.concat(leftOut.stream(), new Doubts(dispute, saved, today).all().stream())
                .toList();
    }

    /**
     * The letter about a line's resource-month, from the records alone: without what-if edits, and under no scenario.
     * Throws {@link BadInputException} if the figures are not fit to send.
     *
     * @param picked the cause to name for that line, if it fits the records too
     */
    public static LetterDraft of(
            StudyCache cache,
            LineKey key,
            Optional<Finding.Candidate> picked,
            Saved saved,
            LocalDate today,
            Progress progress) {
        CheckedStatement checked = CheckedStatement.of(
                cache.unedited().under(Scenario.IN_FORCE),
                new Selection(Set.of(key.resourceId()), Set.of(key.month())),
                progress);
        Dispute dispute = Dispute.of(checked, key.resourceId(), key.month());
        List<Notice> leftOut = new ArrayList<>();
        List<Edit> edits = saved.edits().stream()
                .filter(edit -> edit.touches(key.resourceId(), key.month()))
                .toList();
        if (!edits.isEmpty()) {
            leftOut.add(NoticeKind.LETTER_FIGURES.of("The letter gives the figures of your records, and leaves out "
                    + WhatIfNotices.count(edits) + " to this month."));
        }
        if (!cache.study().layers().scenario().changes().isEmpty()) {
            leftOut.add(
                    NoticeKind.LETTER_FIGURES.of("The letter follows the rules in force, and leaves out the scenario "
                            + cache.study().layers().scenario().name() + "."));
        }
        Optional<Finding.Candidate> fitting = picked.filter(cause -> dispute.lines().stream()
                .filter(line -> line.key().equals(key))
                .flatMap(line -> line.candidates().stream())
                .anyMatch(candidate -> includes(candidate, cause)));
        if (picked.filter(Dispute::isChange).isPresent() && fitting.isEmpty()) {
            leftOut.add(NoticeKind.LETTER_CAUSE.of(
                    "The cause that you picked does not fit the records alone, so the letter cannot name it."));
        }
        return new LetterDraft(
                dispute, fitting.map(cause -> Map.of(key, cause)).orElse(Map.of()), saved, today, leftOut, progress);
    }

    /** Whether a cause is this candidate, or this candidate with fewer ways. */
    private static boolean includes(Finding.Candidate candidate, Finding.Candidate cause) {
        return candidate.causes().equals(cause.causes())
                && IntStream.range(0, cause.reasons().size()).allMatch(at -> {
                    Reason whole = candidate.reasons().get(at);
                    Reason part = cause.reasons().get(at);
                    return part.ways().isEmpty()
                            ? whole.detail().equals(part.detail())
                            : whole.ways().containsAll(part.ways());
                });
    }

    /** The causes that the letter could name for a line. */
    public List<Finding.Candidate> causes(LineKey key) {
        return Stream.concat(
                        cause(key).stream(),
                        dispute.disputed().stream()
                                .filter(line -> line.key().equals(key) && Dispute.differs(line))
                                .flatMap(line -> Stream.concat(
                                        NamedCause.changes(line),
                                        line.candidates().stream().filter(Dispute::isAnyBids))))
                .filter(Dispute::isChange)
                .distinct()
                .toList();
    }

    /** The one that it names. */
    public Optional<Finding.Candidate> cause(LineKey key) {
        return Optional.ofNullable(dispute.causes().get(key));
    }

    public LetterDraft naming(LineKey key, Finding.Candidate cause, Progress progress) {
        Map<LineKey, Finding.Candidate> picked = new HashMap<>(dispute.causes());
        picked.put(key, cause);
        return new LetterDraft(dispute, picked, saved, today, leftOut, progress);
    }

    public String opening() {
        return new Letter(dispute, saved).opening();
    }

    public List<Notice> doubts() {
        return doubts;
    }

    /** A name for its file. */
    public String name() {
        return dispute.resourceId() + " " + dispute.month() + " dispute";
    }

    public void save(Sender sender, String text, Path file) {
        Document page = new Letter(dispute, saved).write(sender, today, text);
        new Enclosure(dispute, page).write();
        page.save(file);
    }
}
