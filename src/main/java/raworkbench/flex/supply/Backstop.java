package raworkbench.flex.supply;

import static java.util.stream.Collectors.toMap;
import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;

/**
 * What CAISO buys when the showings fall short in total, and who pays. Section 10 of the 2013 proposal.
 *
 * @param genericDeficiency null if no generic requirement is given for the month
 * @param genericCost the part of the cost that the generic deficiency would have had alone
 */
public record Backstop(
        YearMonth month,
        Step deficiency,
        @Nullable Step genericDeficiency,
        Procurement bought,
        Money genericCost,
        List<Payer> payers,
        List<Notice> notices) {
    static final double NOISE_MW = 1e-6;

    /** {@code genericRequirements} are the month's, by LSE. */
    public static Backstop of(
            MonthShowings showings, Map<String, Double> genericRequirements, List<Uncommitted> uncommitted) {
        MonthRules rules = showings.rules();
        List<LseShowing> lses = showings.lses();
        double required = lses.stream().mapToDouble(LseShowing::systemPartMw).sum();
        Step flexible = deficiency(lses, required);
        GenericShowings generic = GenericShowings.of(showings, genericRequirements);
        Step genericStep = generic.deficiency();
        double genericMw = genericStep.value();

        List<Procurement.ShortDay> days = TradingDay.in(rules.month()).stream()
                .map(TradingDay::date)
                .map(date -> new Procurement.ShortDay(
                        date,
                        Math.max(0, required - LseShowing.countedOn(lses, date)),
                        Math.max(0, generic.requiredMw() - generic.countedOn(date))))
                .toList();
        List<Uncommitted> lists = Uncommitted.in(rules.month(), uncommitted);
        Procurement bought = Procurement.of(days, showings, lists);
        Money genericCost = flexible.value() <= NOISE_MW
                ? bought.cost()
                : Collections.min(List.of(
                        bought.cost(),
                        Money.of(Math.min(genericMw, bought.genericMw()) * rules.get(RuleKeys.CPM_PRICE) * 1000 / 12)));

        Subject subject = Subject.month(rules.month());
        List<Notice> notices = new ArrayList<>(generic.notices());
        notCured(subject, bought.flexibleMw(), flexible.value(), "MW").ifPresent(notices::add);
        notCured(subject, bought.genericMw(), genericMw, "generic MW").ifPresent(notices::add);
        if (!bought.proven()) {
            notices.add(NoticeKind.NOT_PROVEN_BEST.about(
                    subject, "not every set of resources could be tried, so a cheaper one may exist."));
        }
        if (flexible.value() > NOISE_MW) {
            List<LocalDate> worst = List.of(LseShowing.together(lses).date());
            notices.addAll(ofLists(
                    subject,
                    lists,
                    showings.resources().stream()
                            .map(shown -> SpareCapacity.of(shown, worst, lists, rules))
                            .toList()));
        }
        return new Backstop(
                rules.month(),
                flexible,
                generic.required().isEmpty() ? null : genericStep,
                bought,
                genericCost,
                Payer.of(generic, bought, genericCost),
                notices);
    }

    private static Step deficiency(List<LseShowing> lses, double required) {
        boolean lowered = lses.stream().anyMatch(lse -> lse.systemPartMw() < 0);
        return LseShowing.together(lses)
                .deficiency("Cumulative deficiency", "all that must be shown − all that counts", required)
                .noting(lowered ? "An LSE's negative allocation lowers what must be shown in total." : "");
    }

    private static Optional<Notice> notCured(Subject month, double boughtMw, double shortMw, String unit) {
        return shortMw - boughtMw <= 1e-3
                ? Optional.empty()
                : Optional.of(NoticeKind.NOT_CURED.about(
                        month,
                        "the resources loaded cure only " + number(boughtMw, 1) + " of " + number(shortMw, 1) + " "
                                + unit + "."));
    }

    private static List<Notice> ofLists(Subject month, List<Uncommitted> lists, List<SpareCapacity> spare) {
        Map<List<String>, Double> offered = spare.stream()
                .flatMap(each -> each.contracted().stream())
                .collect(toMap(each -> List.of(each.lseId(), each.resourceId()), Designation::flexibleMw));
        if (lists.isEmpty()) {
            return offered.values().stream().allMatch(mw -> mw <= NOISE_MW)
                    ? List.of()
                    : List.of(NoticeKind.METHOD
                            .about(
                                    month,
                                    "no uncommitted capacity is listed, so each LSE is taken to offer the flexible MW that it shows only as generic.")
                            .offering(new Remedy.GiveTable("uncommitted capacity")));
        }
        List<Notice> notices = new ArrayList<>(List.of(NoticeKind.METHOD.about(
                month, "of the capacity that is already RA, only what the LSEs list as uncommitted is bought.")));
        for (Uncommitted row : lists) {
            double mw = offered.getOrDefault(List.of(row.lseId(), row.resourceId()), 0.0);
            if (mw < row.mw() - 1e-3) {
                notices.add(NoticeKind.LISTED_NOT_FREE.about(
                        month,
                        row.lseId() + " lists " + number(row.mw()) + " MW of " + row.resourceId() + ", but only "
                                + number(mw, 1) + " MW are known to be flexible and free for it to offer."));
            }
        }
        return notices;
    }

    public double deficiencyMw() {
        return deficiency.value();
    }

    public List<Designation> designations() {
        return bought.designations();
    }

    public double procuredMw() {
        return bought.flexibleMw();
    }

    public List<Step> deficiencies() {
        return Stream.concat(Stream.of(deficiency), Stream.ofNullable(genericDeficiency))
                .toList();
    }

    public Step cost() {
        List<Step> parts = designations().stream().map(Designation::step).toList();
        boolean both = !genericCost.isZero() && deficiencyMw() > NOISE_MW;
        return Step.sum("Backstop cost", "the designations, for one month", parts, bought.cost())
                .citing(Proposal.section("10"))
                .noting(
                        both
                                ? "Generic MW that come with flexible ones cure both deficiencies. Open reading: the generic deficiency bears "
                                        + genericCost + ", its own MW at the CPM price, and the flexible one the rest."
                                : "");
    }

    public List<Step> steps(Payer payer) {
        return Stream.of(deficiencies(), List.of(cost()), payer.steps(payers))
                .flatMap(List::stream)
                .toList();
    }
}
