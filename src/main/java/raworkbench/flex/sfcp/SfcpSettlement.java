package raworkbench.flex.sfcp;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.sfcp.MonthPerformance.Derate;

/** Every resource of one month under every method. Section 8 of the 2013 proposal. */
public record SfcpSettlement(List<SfcpLine> lines, List<Notice> notices) {
    public static SfcpSettlement of(
            List<OfferedMonth> fleet, Derate derate, List<PastAvailability> history, MonthRules rules) {
        AvailabilityTarget scpTarget = AvailabilityTarget.of(SfcpProduct.GENERIC, rules, history);
        AvailabilityTarget sfcpTarget = AvailabilityTarget.of(SfcpProduct.FLEXIBLE, rules, history);
        List<Derate> ways =
                derate == Derate.CHOICE ? List.of(Derate.PRO_RATA, Derate.GENERIC, Derate.FLEXIBLE) : List.of(derate);
        List<SfcpLine> all = new ArrayList<>();
        List<Notice> notices = new ArrayList<>(caveats(fleet, List.of(scpTarget, sfcpTarget), rules));
        for (SfcpLine.Method method : SfcpLine.Method.values()) {
            List<SfcpLine> lines = new ArrayList<>();
            for (OfferedMonth resource : fleet) {
                Stream<SfcpLine> tried = ways.stream().map(way -> {
                    Derate bucket = method == SfcpLine.Method.BUCKET ? way : null;
                    MonthPerformance scp = MonthPerformance.generic(resource.scpHours(rules), bucket, rules, scpTarget);
                    MonthPerformance sfcp =
                            MonthPerformance.flexible(resource.sfcpHours(rules), bucket, rules, sfcpTarget);
                    return new SfcpLine(
                            resource.resourceId(), rules.month(), method, scp, sfcp, 0, 0, resource.premises());
                });
                lines.add(tried.min(comparing(SfcpLine::charge)).orElseThrow());
            }
            double scpRate = creditRate(lines, SfcpLine::scp, RuleKeys.SCP_CREDIT_RATE, rules, notices);
            double sfcpRate = creditRate(lines, SfcpLine::sfcp, RuleKeys.SFCP_CREDIT_RATE, rules, notices);
            lines.forEach(line -> all.add(line.credited(scpRate, sfcpRate)));
        }
        return new SfcpSettlement(all, notices);
    }

    /** A given rate wins. Otherwise each method's credits come out of its own charges, or are paid at the charge rate. */
    private static double creditRate(
            List<SfcpLine> lines,
            Function<SfcpLine, MonthPerformance> side,
            RuleKey<Optional<Double>> given,
            MonthRules rules,
            List<Notice> notices) {
        double eligible = lines.stream()
                .map(side)
                .mapToDouble(MonthPerformance::eligibleMw)
                .sum();
        if (eligible == 0) {
            return 0;
        }
        Optional<Double> perKw = rules.get(given);
        if (perKw.isPresent()) {
            return perKw.get() * 1000;
        }
        if (rules.get(RuleKeys.SFCP_CREDITS).equals("charge-rate")) {
            return side.apply(lines.get(0)).rate();
        }
        notices.add(NoticeKind.OWN_POOL
                .of(side.apply(lines.get(0)).product().mechanism()
                        + " credits share out the charges of the resources that are loaded.")
                .offering(given.toChange("If they are not the whole market")));
        return Money.sum(lines, line -> line.charged(side.apply(line))).value() / eligible;
    }

    private static List<Notice> caveats(List<OfferedMonth> fleet, List<AvailabilityTarget> targets, MonthRules rules) {
        List<RuleKey<?>> keys = new ArrayList<>(List.of(RuleKeys.SCP_HOURS));
        targets.stream().filter(target -> target.years().isEmpty()).forEach(target -> keys.add(target.key()));
        fleet.forEach(resource -> keys.addAll(resource.restsOn()));
        return rules.caveats(keys);
    }
}
