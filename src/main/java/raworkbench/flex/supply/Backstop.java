package raworkbench.flex.supply;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Shares;

/** What CAISO buys when the showings fall short in total, and who pays. Section 10 of the 2013 proposal. */
public record Backstop(
        YearMonth month,
        double requiredMw,
        double countedMw,
        List<Designation> designations,
        List<Payer> payers,
        boolean provenLeastCost) {
    static final double NOISE_MW = 1e-6;

    /** The groups are bought from in this order. */
    public enum Tier {
        RA,
        PARTIAL_RA,
        NON_RA
    }

    /** Flexible MW cost the adder, and the generic MW that come with them cost the CPM price. Prices are in $/kW-year. */
    public record Designation(
            String resourceId, Tier tier, double flexibleMw, double baseMw, double adder, double cpmPrice) {
        public double genericMw() {
            return tier == Tier.RA ? 0 : flexibleMw + baseMw;
        }

        public Money cost() {
            return Money.of((flexibleMw * adder + genericMw() * cpmPrice) * 1000 / 12);
        }

        Designation upTo(double mw) {
            return new Designation(resourceId, tier, Math.min(flexibleMw, mw), baseMw, adder, cpmPrice);
        }

        public Step step() {
            String formula = "(flexible MW × adder + generic MW bought × CPM price) × 1,000 ÷ 12 months";
            String flexible = number(flexibleMw, 8) + " × " + number(adder);
            String generic = number(genericMw(), 8) + " × " + number(cpmPrice);
            return Step.of("Cost, " + resourceId, formula, "(" + flexible + " + " + generic + ") × 1,000 ÷ 12", cost())
                    .citing(Proposal.section("10"))
                    .noting(
                            tier != Tier.RA && baseMw > 0
                                    ? "Open reading: a long-start unit's Pmin, or a CHP unit's must-take MW, is bought too."
                                    : "");
        }
    }

    /**
     * An LSE, with its requirement as its own authority allocates it.
     *
     * @param weight its part of the authority's shortfall, in MW
     */
    public record Payer(LseShowing lse, double lraShortMw, double requiredMw, double weight, Money cost) {
        public double shortMw() {
            return Math.max(0, requiredMw - lse.countedMw());
        }

        Payer paying(Money amount) {
            return new Payer(lse, lraShortMw, requiredMw, weight, amount);
        }
    }

    public static Backstop of(MonthShowings showings) {
        MonthRules rules = showings.rules();
        List<LseShowing> lses = showings.lses();
        double required = lses.stream().mapToDouble(LseShowing::systemPartMw).sum();
        double counted = lses.stream().mapToDouble(LseShowing::countedMw).sum();
        List<Designation> offers = showings.resources().stream()
                .flatMap(shown -> offers(shown, rules.get(RuleKeys.SFCP_ADDER), rules.get(RuleKeys.CPM_PRICE)))
                .toList();
        List<Designation> bought = new ArrayList<>();
        double left = required - counted;
        boolean proven = true;
        for (Tier tier : Tier.values()) {
            CheapestCover cover = new CheapestCover(
                    offers.stream().filter(offer -> offer.tier() == tier).toList(), left);
            proven &= cover.isProven();
            for (Designation offer : cover.offers()) {
                bought.add(offer.upTo(left));
                left -= offer.flexibleMw();
            }
        }
        List<Payer> payers = payers(lses, Money.sum(bought, Designation::cost));
        return new Backstop(rules.month(), required, counted, List.copyOf(bought), payers, proven);
    }

    /** Flexibility within what is already RA comes at the adder alone. Beyond that, the capacity must be bought with it. */
    private static Stream<Designation> offers(ResourceShowing shown, double adder, double cpmPrice) {
        Efc efc = shown.efc();
        if (efc == null) {
            return Stream.empty();
        }
        double withinRa = Math.max(shown.countedMw(), Math.min(efc.mw(), shown.genericMw()));
        double base = Math.max(0, efc.baseMw() - shown.genericMw());
        return Stream.of(
                        new Designation(shown.resourceId(), Tier.RA, withinRa - shown.countedMw(), 0, adder, cpmPrice),
                        new Designation(
                                shown.resourceId(),
                                shown.genericMw() > 0 ? Tier.PARTIAL_RA : Tier.NON_RA,
                                Math.min(efc.mw() - withinRa, efc.nqcMw() - shown.genericMw() - base),
                                base,
                                adder,
                                cpmPrice))
                .filter(offer -> offer.flexibleMw() > NOISE_MW);
    }

    /** Each authority that is short by CAISO's allocation bears a share. It falls on those of its LSEs that are short by the authority's own split. */
    private static List<Payer> payers(List<LseShowing> lses, Money cost) {
        Map<String, List<LseShowing>> authorities = lses.stream()
                .filter(lse -> !lse.isMss())
                .collect(groupingBy(lse -> lse.allocation().lse().lraId()));
        List<Payer> payers = authorities.entrySet().stream()
                .flatMap(own -> payersUnder(own.getKey(), own.getValue()))
                .sorted(comparing(payer -> payer.lse().lseId()))
                .toList();
        if (cost.isZero()) {
            return payers;
        }
        List<Money> costs =
                cost.split(payers.stream().mapToDouble(Payer::weight).toArray());
        return IntStream.range(0, payers.size())
                .mapToObj(i -> payers.get(i).paying(costs.get(i)))
                .toList();
    }

    private static Stream<Payer> payersUnder(String authority, List<LseShowing> lses) {
        double required = lses.stream().mapToDouble(LseShowing::systemPartMw).sum();
        double lraShort = Math.max(
                0, required - lses.stream().mapToDouble(LseShowing::countedMw).sum());
        List<LseShares> shares =
                lses.stream().map(lse -> lse.allocation().lse()).toList();
        double[] own = shares.stream().anyMatch(lse -> lse.percent().containsKey(LseShares.Of.LRA))
                ? Arrays.stream(Shares.typed(LseShares.Of.LRA, shares, authority))
                        .map(share -> share * required)
                        .toArray()
                : lses.stream().mapToDouble(LseShowing::requiredMw).toArray();
        double[] shortMw = new double[own.length];
        Arrays.setAll(shortMw, i -> Math.max(0, own[i] - lses.get(i).countedMw()));
        double total = Arrays.stream(shortMw).sum();
        return IntStream.range(0, own.length)
                .mapToObj(i -> new Payer(
                        lses.get(i), lraShort, own[i], total == 0 ? 0 : lraShort * shortMw[i] / total, Money.ZERO));
    }

    public double deficiencyMw() {
        return Math.max(0, requiredMw - countedMw);
    }

    public double procuredMw() {
        return designations.stream().mapToDouble(Designation::flexibleMw).sum();
    }

    public List<Notice> notices() {
        String cured = "the resources loaded cure only " + number(procuredMw(), 1) + " of " + number(deficiencyMw(), 1)
                + " MW.";
        List<Notice> notices = new ArrayList<>();
        if (deficiencyMw() - procuredMw() > 1e-3) {
            notices.add(NoticeKind.NOT_CURED.about(Subject.month(month), cured));
        }
        if (!provenLeastCost) {
            notices.add(NoticeKind.NOT_PROVEN_BEST.about(
                    Subject.month(month),
                    "there are too many sets of resources to try them all, so a cheaper one may exist."));
        }
        return notices;
    }

    public Step deficiency() {
        boolean offset = payers.stream().anyMatch(payer -> payer.lse().systemPartMw() < 0);
        String formula = "all that must be shown − all that counts";
        String numbers = "max(0, " + number(requiredMw) + " − " + number(countedMw) + ")";
        return Step.of("Cumulative deficiency", formula, numbers, deficiencyMw(), Unit.MW)
                .citing(Proposal.section("10"))
                .noting(offset ? "An LSE's negative allocation lowers what must be shown in total." : "");
    }

    public Step cost() {
        List<Step> parts = designations.stream().map(Designation::step).toList();
        double total = Money.sum(designations, Designation::cost).value();
        return Step.sum("Backstop cost", "the designations, for one month", parts, total, Unit.USD)
                .citing(Proposal.section("10"));
    }

    public List<Step> steps(Payer payer) {
        double total = payers.stream().mapToDouble(Payer::weight).sum();
        String id = payer.lse().lseId();
        return List.of(
                deficiency(),
                cost(),
                Step.of(
                        "Short by its authority's allocation, " + id,
                        "requirement as its authority allocates it − counted",
                        "max(0, " + number(payer.requiredMw()) + " − "
                                + number(payer.lse().countedMw()) + ")",
                        payer.shortMw(),
                        Unit.MW),
                Step.of(
                        "Its part of the authority's shortfall, " + id,
                        "the authority's " + number(payer.lraShortMw()) + " MW, shared among its LSEs that are short",
                        "",
                        payer.weight(),
                        Unit.MW),
                Step.of(
                                "Its cost, " + id,
                                "cost × its part ÷ all authorities' shortfalls",
                                total == 0
                                        ? ""
                                        : cost().valueText() + " × " + number(payer.weight(), 8) + " ÷ "
                                                + number(total, 8),
                                payer.cost())
                        .citing(Proposal.section("10")));
    }
}
