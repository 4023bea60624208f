package raworkbench.app.statement.dispute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.correction.Verdict;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.Finding;

/** What the user should know before signing a letter. None of it is for CAISO. */
record Doubts(Dispute dispute, Saved saved, LocalDate today) {
    /** These say how the program works, and nothing of this claim. */
    private static final Set<NoticeKind> GENERAL =
            EnumSet.of(NoticeKind.NQC_RESOURCES, NoticeKind.OWN_POOL, NoticeKind.ASSUMPTIONS_NOT_TRIED);

    List<Notice> all() {
        List<Notice> doubts = new ArrayList<>();
        Finding.bySide(dispute.disputed()).forEach((side, lines) -> {
            Money difference = Money.sum(lines, Finding::difference);
            if (difference.cents() < 0 && dispute.hasClaim()) {
                doubts.add(NoticeKind.LETTER_AGAINST_YOU.of("The difference in " + Text.lowered(side.title())
                        + " is in your favour. If CAISO corrects it, it costs you " + difference.abs() + "."));
            }
        });
        for (Finding line : dispute.disputed()) {
            doubts.addAll(ofLine(line));
        }
        doubts.addAll(ofRecords());
        doubts.addAll(dispute.notices().stream()
                .filter(notice -> !GENERAL.contains(notice.kind()))
                .toList());
        if (dispute.assessed() != null) {
            doubts.addAll(
                    dispute.checked().assess().assumptions(new Assess.Key(dispute.resourceId(), dispute.month())));
        }
        return doubts.stream().distinct().toList();
    }

    private List<Notice> ofLine(Finding line) {
        List<Notice> doubts = new ArrayList<>(line.notices());
        String name = "the " + Dispute.name(line);
        Finding.Candidate named = dispute.causes().get(line.key());
        List<Finding.Candidate> fitting =
                line.candidates().stream().filter(Dispute::isChange).toList();
        if (named != null && (fitting.size() > 1 || !fitting.get(0).detail().equals(named.detail()))) {
            doubts.add(NoticeKind.LETTER_CAUSE.of(
                    "The letter names one of several changes that give CAISO's " + Dispute.name(line)
                            + ". Look it up before you send it. The kinds that fit: " + line.causes() + "."));
        } else if (named == null && line.stated() != null && line.computed() != null && Dispute.differs(line)) {
            doubts.add(NoticeKind.LETTER_CAUSE.of("No cause is known for " + name + ", so the letter names none."));
        }
        if (line.disputeBy() != null
                && today.isAfter(line.disputeBy())
                && Dispute.differs(line)
                && saved.review(line.key()).filing() == null) {
            doubts.add(NoticeKind.LETTER_LATE.of("The last day for a dispute was " + Text.date(line.disputeBy())
                    + (dispute.checked().study().rulebook().in(dispute.month()).isAssumed(RuleKeys.DISPUTE_DAYS)
                            ? ", by a time limit that is assumed."
                            : ".")));
        }
        Filing filing = saved.review(line.key()).filing();
        if (filing != null && !filing.claimed().equals(line.difference())) {
            doubts.add(NoticeKind.LETTER_FIGURES.of("The dispute of " + name + " was filed for " + filing.claimed()
                    + ". The letter gives today's difference, " + line.difference() + "."));
        }
        if (line.stated() != null && line.stated().reversed()) {
            doubts.add(NoticeKind.LETTER_FIGURES.of(line.stated().whyReversed()));
        }
        RestsOn ground = dispute.checked().restsOn(line);
        if (ground != RestsOn.RECORDS) {
            doubts.add(NoticeKind.LETTER_FIGURES.of(
                    "Your figure for " + name + " is marked \"" + ground.title() + "\". " + ground.meaning()));
        }
        if (!dispute.checked().rateWords(line).isEmpty()) {
            doubts.add(NoticeKind.LETTER_RATE.of(Text.capitalized(name) + ": "
                    + Text.lowered(dispute.checked().rateWords(line))));
        }
        return doubts;
    }

    private List<Notice> ofRecords() {
        Study study = dispute.checked().study();
        List<Notice> doubts = new ArrayList<>(study.notices().stream()
                .filter(notice -> notice.bearsOnFigures() && notice.subject().overlaps(dispute.subject()))
                .toList());
        study.corrections().verdicts().stream()
                .filter(Verdict::counts)
                .map(Verdict::correction)
                .filter(correction -> correction.resourceId().equals(dispute.resourceId()))
                .forEach(correction -> doubts.add(NoticeKind.LETTER_TYPED.of(
                        "A typed correction counts as your record. " + Text.capitalized(Text.id(correction.kind()))
                                + " in " + correction.table() + ": " + correction.recordText()
                                + (correction.differences().isEmpty()
                                        ? "."
                                        : " (" + correction.differences() + ")."))));
        study.rulebook().changes().stream()
                .filter(rule -> rule.holdsIn(dispute.month()))
                .forEach(rule -> doubts.add(NoticeKind.LETTER_TYPED.of(
                        "You have set a rule: " + rule.key().label() + " is " + rule.value() + ".")));
        if (dispute.leavesOutPayments()) {
            doubts.add(NoticeKind.UNCHECKED_PAYMENTS.about(
                    dispute.subject(), "a payment cannot be checked without a rate, so the letter leaves it out."));
        }
        return doubts;
    }
}
