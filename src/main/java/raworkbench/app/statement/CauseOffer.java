package raworkbench.app.statement;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.Cases;
import raworkbench.app.correction.RecordDiff;
import raworkbench.app.market.SettledMarket;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.check.mistake.Change;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.pool.SettledLine;

/**
 * What the user can do with a cause: try it as a what-if, or accept it. Each is offered only once it has been worked
 * through and gives the statement's cent.
 *
 * @param ways one for each of the cause's reasons
 * @param whatIf the edits to try, or none if it cannot be tried
 * @param limits says why something is not offered, or is empty
 */
public record CauseOffer(
        List<Reason.Way> ways, List<Edit> whatIf, @Nullable Acceptance acceptance, String limits) {
    /** A pair's ways nearly always fit at once, so a long search would only keep the user waiting. */
    private static final int MOST_TRIED = 24;

    /**
     * Finds the first ways that fit together.
     *
     * @param current the case with all its what-if edits, whether or not the line was checked with them
     * @param choices the ways to choose from, for each of the cause's reasons
     */
    public static CauseOffer of(
            CheckedLine line, StudyCache current, List<List<Reason.Way>> choices, Progress progress) {
        if (choices.stream().anyMatch(List::isEmpty)) {
            return new CauseOffer(
                    List.of(), List.of(), null, "No record or rule stands for this cause, so it cannot be tried.");
        }
        CauseOffer offer = firstFitting(line, current, choices, progress);
        if (offer != null) {
            return offer;
        }
        return new CauseOffer(
                choices.stream().map(ways -> ways.get(0)).toList(),
                List.of(),
                null,
                choices.size() > 1 && choices.stream().allMatch(ways -> ways.size() == 1)
                        ? "These two do not give the statement's amount together. Pick others."
                        : "Made in this case, the change does not give the statement's amount, so it is not offered. A scenario, an edit or the pool may stand in its way.");
    }

    /** Null if no ways among the choices give the statement's amount together. */
    public static @Nullable CauseOffer firstFitting(
            CheckedLine line, StudyCache current, List<List<Reason.Way>> choices, Progress progress) {
        for (List<Reason.Way> ways : combinations(choices)) {
            progress.report("Trying the cause", Progress.UNKNOWN);
            // Bids are dropped from the day as it then is, so the order of a pair can matter.
            for (List<Reason.Way> ordered :
                    ways.size() == 1 ? List.of(ways) : List.of(ways, List.of(ways.get(1), ways.get(0)))) {
                List<Edit> edits = ordered.stream()
                        .flatMap(way -> changeOf(way).edits().stream())
                        .toList();
                CauseOffer offer = fitting(line, current, ways, edits, progress);
                if (offer != null) {
                    return offer;
                }
            }
        }
        return null;
    }

    /** The first day of the way that changes the fewest. */
    public static Optional<LocalDate> tellingDay(List<Reason.Way> ways) {
        return ways.stream()
                .map(Reason.Way::days)
                .filter(days -> !days.isEmpty())
                .min(comparingInt(List::size))
                .map(days -> days.get(0));
    }

    public static Change changeOf(Reason.Way way) {
        return (Change) way.change();
    }

    /** Two ways about one record, or one day's bids, would hide each other. Those that share no day come first. */
    private static List<List<Reason.Way>> combinations(List<List<Reason.Way>> choices) {
        Stream<List<Reason.Way>> all = choices.size() == 1
                ? choices.get(0).stream().map(List::of)
                : choices.get(0).stream()
                        .flatMap(one -> choices.get(1).stream().map(other -> List.of(one, other)))
                        .filter(pair -> Collections.disjoint(subjects(pair.get(0)), subjects(pair.get(1))))
                        .sorted(comparing(pair -> !Collections.disjoint(
                                pair.get(0).days(), pair.get(1).days())));
        return all.limit(MOST_TRIED).toList();
    }

    private static List<Object> subjects(Reason.Way way) {
        return changeOf(way).edits().stream()
                .<Object>map(
                        edit -> edit instanceof RecordEdit one ? one.name() : List.of(edit.getClass(), edit.first()))
                .toList();
    }

    /** Null if the ways do not give the statement's amount. */
    private static @Nullable CauseOffer fitting(
            CheckedLine line, StudyCache current, List<Reason.Way> ways, List<Edit> edits, Progress progress) {
        Finding finding = line.finding();
        YearMonth month = finding.key().month();
        List<RuleValue> rules = ways.stream()
                .flatMap(way -> changeOf(way).rules().entrySet().stream())
                .map(rule -> RuleValue.set(rule.getKey(), rule.getValue(), month, month, ""))
                .sorted(comparing(rule -> rule.key().name()))
                .toList();
        List<Edit> kept = current.study().edits().stream()
                .filter(edit -> line.restsOnEdits() || !line.isTouchedBy(edit))
                .toList();
        boolean triable = rules.isEmpty()
                && line.hasMonth()
                && gives(
                        finding,
                        current.withEdits(
                                Stream.concat(kept.stream(), edits.stream()).toList()),
                        progress);
        List<Edit> whatIf = triable ? edits : List.of();
        if (line.restsOnEdits()) {
            return triable || !rules.isEmpty()
                    ? new CauseOffer(
                            ways,
                            whatIf,
                            null,
                            "This cause rests on your what-if edits. To accept one, check the line without them.")
                    : null;
        }
        Study study = current.unedited().study();
        StudyCache ruled = rules.isEmpty()
                ? current
                : new StudyCache(
                        study.withCaseRules(Cases.withRules(study.layers().byHand(), rules)));
        if (!(triable && kept.isEmpty()) && !gives(finding, ruled.withEdits(edits), progress)) {
            return null;
        }
        try {
            return new CauseOffer(
                    ways,
                    whatIf,
                    new Acceptance(finding, corrections(finding.key(), current.unedited(), edits), rules),
                    "");
        } catch (BadInputException refused) {
            return new CauseOffer(
                    ways,
                    whatIf,
                    null,
                    refused.getMessage()
                            + (rules.isEmpty() ? "" : " Once the rule is set, the other change can be tried."));
        }
    }

    private static RecordDiff corrections(LineKey key, StudyCache unedited, List<Edit> edits) {
        if (!edits.stream().allMatch(RecordEdit.class::isInstance)) {
            boolean hourly = unedited.study().portfolio().get(key.resourceId()).hasHourlyRows(key.month());
            throw new BadInputException((hourly ? "An hourly table" : "Bids")
                    + " cannot be corrected here. To keep this change, mend the file and import it again.");
        }
        Assessor before = unedited.assess(monthOf(key)).assessor();
        return RecordDiff.of(
                unedited.study().corrections(),
                before.portfolio().get(key.resourceId()),
                before.after(edits).portfolio().get(key.resourceId()));
    }

    /** Whether the study's amount for the line is the statement's. A payment's rate is picked again, since the change may bear on it. */
    static boolean gives(Finding finding, StudyCache cache, Progress progress) {
        LineKey key = finding.key();
        Assess assess = cache.assess(monthOf(key));
        Money amount;
        if (!assess.monthsOf(key.resourceId()).contains(key.month())) {
            amount = Money.ZERO;
        } else if (key.code() == ChargeCode.RAAIM_CHARGE) {
            amount = Money.sum(
                    assess.one(key.resourceId(), key.month()).lines(),
                    line -> key.covers(line.product()) ? line.charge() : Money.ZERO);
        } else {
            List<SettledLine> lines = SettledMarket.through(key.month(), cache, assess, progress)
                    .lines(new Selection(Set.of(key.resourceId()), Set.of(key.month())))
                    .stream()
                    .filter(line -> key.covers(line.of().product()))
                    .toList();
            return Payments.of(cache, key.month(), progress)
                    .paid(lines)
                    .equals(Optional.ofNullable(finding.statement()));
        }
        return amount.equals(finding.statement());
    }

    private static Selection monthOf(LineKey key) {
        return new Selection(Set.of(), Set.of(key.month()));
    }
}
