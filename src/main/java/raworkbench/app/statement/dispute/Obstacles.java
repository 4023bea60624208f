package raworkbench.app.statement.dispute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Footing;

/** What would make a letter untrue, and so must be settled before one is written. */
final class Obstacles {
    private Obstacles() {}

    /** Throws {@link BadInputException} if there is anything. */
    static void refuse(Dispute dispute) {
        Subject subject = dispute.subject();
        List<Notice> reasons = new ArrayList<>();
        Assessment month = dispute.assessed();
        if (month != null) {
            List<Footing> footings = month.lines().stream()
                    .map(line -> month.footing(line.product()))
                    .toList();
            List<LocalDate> assumed = footings.stream()
                    .flatMap(each -> each.assumedDays().stream())
                    .toList();
            List<LocalDate> gaps = footings.stream()
                    .flatMap(each -> each.daysWithGaps().stream())
                    .toList();
            if (month.input().loading().atNqc()) {
                reasons.add(refusal(subject, "its showing is only supposed at NQC")
                        .offering(new Remedy.GiveTable("showings")));
            }
            if (!assumed.isEmpty()) {
                reasons.add(refusal(subject, "its bids are not loaded for " + dispute.inWords(assumed))
                        .offering(
                                new Remedy.GiveTable("bids"),
                                complete("If nothing was offered then", "Treat the bids as complete", dispute)));
            }
            if (!gaps.isEmpty()) {
                reasons.add(refusal(subject, "the hourly table lacks assessment hours on " + dispute.inWords(gaps))
                        .offering(complete("If no row is missing", "Treat the table as complete", dispute)));
            }
        }
        List<Notice> questions = dispute.checked().study().notices().stream()
                .filter(notice -> notice.isQuestion() && notice.subject().overlaps(subject))
                .toList();
        if (reasons.isEmpty() && !questions.isEmpty()) {
            reasons.add(refusal(subject, "a question about its input is open"));
        }
        if (reasons.isEmpty()) {
            dispute.notices().stream()
                    .filter(notice -> notice.mark() == RestsOn.PARTIAL)
                    .findFirst()
                    .ifPresent(gap -> reasons.add(refusal(subject, "some of its data is missing")
                            .offering(gap.remedies())
                            .advising(gap.text())));
        }
        if (!reasons.isEmpty()) {
            reasons.addAll(questions);
            throw new BadInputException(reasons, null);
        }
    }

    private static Notice refusal(Subject subject, String why) {
        return NoticeKind.BAD_INPUT.about(subject, why + ", so a letter could give CAISO a wrong figure.");
    }

    private static Remedy complete(String when, String label, Dispute dispute) {
        return new Remedy.SetRule(when, label, RuleKeys.BIDS_COMPLETE.name(), "true", dispute.month());
    }
}
