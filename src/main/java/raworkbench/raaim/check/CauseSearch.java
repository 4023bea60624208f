package raworkbench.raaim.check;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.check.mistake.BidMistakes;
import raworkbench.raaim.check.mistake.ExemptionMistakes;
import raworkbench.raaim.check.mistake.Mistake;
import raworkbench.raaim.check.mistake.OutageMistakes;
import raworkbench.raaim.check.mistake.RuleMistakes;
import raworkbench.raaim.check.mistake.ShowingMistakes;
import raworkbench.raaim.check.mistake.TriedMonth;

/**
 * The search for one line's causes. Every amount comes from a named change, and only a showing's whole MW are fitted to the dollars. It goes from
 * few changes to many, and stops listing fits once they could be chance.
 */
final class CauseSearch {

    private final Judge judge;
    private final Evidence evidence;
    private final OutageMistakes outages;

    /** Changes to a whole record or rule, and to a day's bids. */
    private final List<Mistake> whole;

    private final ShowingMistakes showings;

    /** How far each move of an outage by whole days leaves the amount from the statement's. */
    private final Map<Mistake, Double> misses = new HashMap<>();

    /** A fit that is not listed, since it may be chance. */
    private String doubtful = "";

    CauseSearch(Judge judge, Rulebook rulebook) {
        this.judge = judge;
        evidence = judge.evidence();
        TriedMonth base = judge.base();
        outages = new OutageMistakes(base);
        showings = new ShowingMistakes(base);
        whole = Stream.of(
                        showings.resized(evidence),
                        showings.dropped(),
                        showings.inOtherCategories(),
                        outages.dropped(),
                        showings.asPmax(),
                        ExemptionMistakes.of(base),
                        RuleMistakes.of(base, rulebook),
                        BidMistakes.notLoaded(base, evidence.product()),
                        BidMistakes.wholeDays(base))
                .flatMap(kind -> kind)
                .toList();
    }

    /** A row for each cause that fits alone. */
    List<Finding.Candidate> singles() {
        List<Reason> reasons = new ArrayList<>(judge.repricings(judge.base()));
        List<Judge.Tried> fitting = new ArrayList<>(fitting(whole.stream().map(judge::tried)));
        addUnlessChance(
                fitting,
                fitting(Stream.concat(
                        Stream.concat(showings.atWholeMw(evidence), showings.moved(evidence))
                                .map(judge::tried),
                        outages.movedByDays().map(this::triedAndNoted))));
        addUnlessChance(fitting, fitting(byTheHour().map(judge::tried)));
        fitting.stream()
                .collect(groupingBy(each -> each.mistake().cause()))
                .values()
                .forEach(alike -> reasons.add(judge.reason(alike)));
        return reasons.stream()
                .sorted(comparing(Reason::cause))
                .map(reason -> new Finding.Candidate(List.of(reason)))
                .toList();
    }

    private Judge.Tried triedAndNoted(Mistake move) {
        Judge.Tried tried = judge.tried(move);
        misses.put(move, evidence.miss(tried.month()));
        return tried;
    }

    private Stream<Mistake> byTheHour() {
        return Stream.concat(outages.movedByHours(evidence, this::missOf), BidMistakes.runs(judge.base(), evidence));
    }

    private double missOf(Mistake move) {
        Double known = misses.get(move);
        return known != null ? known : evidence.miss(judge.tried(move).month());
    }

    private List<Judge.Tried> fitting(Stream<Judge.Tried> tried) {
        return tried.filter(each -> judge.fits(each.trial()))
                .map(each -> judge.unkept(each.mistake()))
                .toList();
    }

    private void addUnlessChance(List<Judge.Tried> listed, List<Judge.Tried> more) {
        if (!listed.isEmpty() || !judge.isLikelyChance()) {
            listed.addAll(more);
        } else if (!more.isEmpty()) {
            doubtful = more.get(0).mistake().sentence();
        }
    }

    /** The pairs that fit, or else what is known of the unexplained difference. */
    List<Finding.Candidate> pairs(Progress progress) {
        Pairs pairs = new Pairs(judge, progress);
        List<Finding.Candidate> found = new ArrayList<>();
        // Many pairs come to nothing, so a line of nothing is no evidence for any.
        if (doubtful.isEmpty() && !evidence.stated().amount().isZero()) {
            addPairs(found, pairs.among(whole.stream()));
            // With thousands more pairs, one would often fit a round amount. Only CAISO's own figures can tell them
            // apart.
            if (evidence.stated().hasFigures() || evidence.pointsToDays()) {
                addPairs(found, pairs.withOneOf(Stream.concat(showings.moved(evidence), outages.movedByDays())));
            }
        }
        if (!found.isEmpty()) {
            return Pairs.likeliest(found);
        }
        String limits = (doubtful.isEmpty()
                        ? ""
                        : " This would fit, but so many changes come close that it is likely chance: "
                                + Text.lowered(doubtful))
                + pairs.limits();
        return List.of(Finding.Candidate.of(
                Cause.UNEXPLAINED, "No listed change or pair of them fits." + size() + evidence.figures() + limits));
    }

    private void addPairs(List<Finding.Candidate> listed, List<Finding.Candidate> more) {
        if (!judge.isLikelyChance()) {
            listed.addAll(more);
        } else if (doubtful.isEmpty() && !more.isEmpty()) {
            doubtful = more.get(0).detail();
        }
    }

    /** The MW-days that the difference amounts to, where it is one product's. */
    private String size() {
        Assessment ours = evidence.ours();
        MonthLine line = evidence.described(ours).orElse(null);
        if (line == null || !(evidence.dollarsPerPoint(line) > 0)) {
            return "";
        }
        double mwDays = ours.dayLines(line.product()).stream()
                .mapToDouble(DayLine::obligationMw)
                .sum();
        double difference = -evidence.miss(ours);
        // Inside the dead band, the room to the threshold has to be used up first.
        double room = Math.max(
                0,
                evidence.stated().key().code() == ChargeCode.RAAIM_PAYMENT
                        ? line.rules().upper() - line.availability()
                        : line.availability() - line.rules().lower());
        double share = Math.abs(difference) / evidence.dollarsPerPoint(line) / 100 + room;
        return " The difference amounts to " + Unit.MW_DAYS.format(share * mwDays, 2)
                + (difference > 0 ? " less" : " more") + " available.";
    }
}
