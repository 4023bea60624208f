package raworkbench.app.statement.dispute;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.report.Document;

/** {@code raaim report}: a letter to CAISO about one resource-month's differences, as one printable HTML file. */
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
                        "A letter that disputes a resource-month's statement, as one HTML file.")
                .taking(CAUSE, TEXT));
    }

    /** For the one selected resource-month, or else the only one that has a problem. */
    @Override
    protected Outcome run(Request request) {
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
                Dispute.of(checked, keys.get(0).resourceId(), keys.get(0).month(), request.saved());
        Dispute named = request.find(CAUSE)
                .map(cause -> dispute.naming(NamedCause.among(dispute.disputed(), cause)))
                .orElse(dispute);
        return Outcome.of(
                new Link.ToFile(
                        title(),
                        name(),
                        Document.WORD_FIRST,
                        file -> write(named, request.find(TEXT).orElse(""), file)),
                List.of());
    }

    public static void save(
            CheckedStatement checked,
            String resourceId,
            YearMonth month,
            Saved saved,
            Map<LineKey, Finding.Candidate> picked,
            String text,
            Path file) {
        write(Dispute.of(checked, resourceId, month, saved).naming(picked), text, file);
    }

    private static void write(Dispute dispute, String text, Path file) {
        Document page = new Document(
                dispute.hasClaim() ? "Settlement dispute" : "Settlement check",
                "Charges are positive and payments negative.");
        new Letter(dispute, page).write(text.strip());
        new Appendices(dispute, page).write();
        page.save(file);
    }

    /** Why no letter can be written about a resource-month, or nothing if one can. */
    public static List<Notice> refusal(CheckedStatement checked, String resourceId, YearMonth month) {
        try {
            Dispute.of(checked, resourceId, month, Saved.NOTHING);
            return List.of();
        } catch (BadInputException refused) {
            return refused.reasons();
        }
    }

    /** The letter about a line's resource-month, which names this cause for the line and has the user's text, if any. */
    public static Link.ToFile link(CheckedLine line, Saved saved, Finding.Candidate cause, String text) {
        LineKey key = line.finding().key();
        return new Link.ToFile(
                CheckedLine.LETTER,
                key.resourceId() + " " + key.month() + " dispute",
                Document.WORD_FIRST,
                file -> save(line.statement(), key.resourceId(), key.month(), saved, Map.of(key, cause), text, file));
    }
}
