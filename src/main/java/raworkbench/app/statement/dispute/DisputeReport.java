package raworkbench.app.statement.dispute;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Assess;
import raworkbench.core.BadInputException;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Sender;
import raworkbench.report.Document;

/** {@code raaim report}: a letter to CAISO about one resource-month's differences. */
public final class DisputeReport extends Operation {
    private static final Param<String> CAUSE = Param.text(
            "cause",
            "Cause",
            "The cause that the letter names: a kind, such as bids, or some of the words of one change. Default: the first that fits.",
            "");
    private static final Param<String> TEXT = Param.text(
            "text", "Text", "Your own words to CAISO, for the first page. A line's note is never printed.", "");

    public DisputeReport() {
        super(Signature.ofDocument(
                        "raaim report",
                        "Report",
                        "A letter that disputes a resource-month's statement, as a Word or HTML file.")
                .with(SharedOption.TODAY, SharedOption.SENDER)
                .taking(CAUSE, TEXT));
    }

    /** For the one selected resource-month, or else the only one that has a problem. */
    @Override
    protected Outcome run(Request request) {
        if (!request.study().edits().isEmpty()
                || !request.study().layers().scenario().changes().isEmpty()) {
            throw new BadInputException(
                    "A letter gives CAISO the figures of your records under the rules in force, so it cannot be written with what-if edits or a scenario.");
        }
        CheckedStatement checked = CheckedStatement.of(request.cache(), request.selection(), request.progress());
        boolean anyProblem = checked.findings().stream().anyMatch(Finding::isProblem);
        boolean anyChecked = !checked.findings().stream().allMatch(Finding::isUnchecked);
        List<Assess.Key> keys = checked.findings().stream()
                .filter(finding -> anyProblem ? finding.isProblem() : !(anyChecked && finding.isUnchecked()))
                .map(finding ->
                        new Assess.Key(finding.key().resourceId(), finding.key().month()))
                .distinct()
                .toList();
        if (keys.size() != 1) {
            throw keys.isEmpty()
                    ? new BadInputException("There is no line to report on.")
                    : new BadInputException(
                            "A report is for one resource and month, and there are " + keys.size() + ": "
                                    + Text.some(
                                            keys.stream()
                                                    .map(key -> key.resourceId() + " " + key.month())
                                                    .toList(),
                                            8)
                                    + ".",
                            new Remedy.Pick(
                                    List.of(keys.get(0).resourceId()),
                                    keys.get(0).month()));
        }
        Dispute dispute =
                Dispute.of(checked, keys.get(0).resourceId(), keys.get(0).month());
        Map<LineKey, Finding.Candidate> picked = request.find(CAUSE)
                .map(cause -> NamedCause.among(dispute.disputed(), cause))
                .orElse(Map.of());
        LetterDraft draft =
                new LetterDraft(dispute, picked, request.saved(), request.today(), List.of(), request.progress());
        return Outcome.of(
                new Link.ToFile(title(), draft.name(), Document.WORD_FIRST, file -> save(draft, request, file)),
                draft.doubts());
    }

    private void save(LetterDraft draft, Request request, Path file) {
        Sender sender = request.saved().sender();
        if (needsSenderFor(file) && !sender.isComplete()) {
            throw new BadInputException(
                    file + " was not written, because a letter needs its sender.", Remedy.Action.GIVE_SENDER);
        }
        draft.save(sender, request.find(TEXT).orElse(""), file);
    }
}
