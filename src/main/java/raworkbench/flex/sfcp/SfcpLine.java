package raworkbench.flex.sfcp;

import static java.util.Comparator.comparing;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;

/** A resource's month under one of the three methods. Credit rates are in dollars for a MW and a month. */
public record SfcpLine(
        String resourceId,
        YearMonth month,
        Method method,
        Standing scp,
        Standing sfcp,
        double scpCreditRate,
        double sfcpCreditRate) {
    public enum Method {
        BUCKET,
        ADDER,
        WORSE_OF
    }

    /** Every resource of one month under every method. Each method's credits come out of its own charges. */
    public static List<SfcpLine> settle(
            SortedMap<String, List<OfferedHour>> fleet,
            Standing.Derate derate,
            MonthRules rules,
            Target generic,
            Target flexible) {
        List<SfcpLine> all = new ArrayList<>();
        for (Method method : Method.values()) {
            List<Standing.Derate> ways = derate == Standing.Derate.CHOICE
                    ? List.of(Standing.Derate.PRO_RATA, Standing.Derate.GENERIC, Standing.Derate.FLEXIBLE)
                    : List.of(derate);
            List<SfcpLine> lines = fleet.entrySet().stream()
                    .map(resource -> ways.stream()
                            .map(way -> {
                                Standing.Derate bucket = method == Method.BUCKET ? way : null;
                                return new SfcpLine(
                                        resource.getKey(),
                                        rules.month(),
                                        method,
                                        Standing.generic(resource.getValue(), bucket, rules, generic),
                                        Standing.flexible(resource.getValue(), bucket, rules, flexible),
                                        0,
                                        0);
                            })
                            .min(comparing(SfcpLine::charge))
                            .orElseThrow())
                    .toList();
            double scpRate = creditRate(lines, SfcpLine::scp, rules);
            double sfcpRate = creditRate(lines, SfcpLine::sfcp, rules);
            lines.forEach(line ->
                    all.add(new SfcpLine(line.resourceId, line.month, method, line.scp, line.sfcp, scpRate, sfcpRate)));
        }
        return all;
    }

    private static double creditRate(List<SfcpLine> lines, Function<SfcpLine, Standing> side, MonthRules rules) {
        double eligible = lines.stream()
                .mapToDouble(line -> side.apply(line).eligibleMw())
                .sum();
        if (eligible == 0) {
            return 0;
        }
        return rules.get(RuleKeys.SFCP_CREDITS).equals("charge-rate")
                ? side.apply(lines.get(0)).rate()
                : Money.sum(lines, line -> line.charged(side.apply(line))).value() / eligible;
    }

    /** Under worse-of, only the larger of the two charges applies. */
    public Money charged(Standing side) {
        Standing worse = sfcp.charge().compareTo(scp.charge()) > 0 ? sfcp : scp;
        return method != Method.WORSE_OF || side.product() == worse.product() ? side.charge() : Money.ZERO;
    }

    public Money charge() {
        return charged(scp).plus(charged(sfcp));
    }

    public Money credit() {
        return Money.of(scp.eligibleMw() * scpCreditRate + sfcp.eligibleMw() * sfcpCreditRate)
                .negated();
    }

    public Money net() {
        return charge().plus(credit());
    }

    public List<Step> steps() {
        String charges = method == Method.WORSE_OF
                ? "max(" + scp.charge() + ", " + sfcp.charge() + ")"
                : scp.charge() + " + " + sfcp.charge();
        return Stream.of(
                        scp.steps(),
                        sfcp.steps(),
                        List.of(
                                Step.of(
                                                "Credits",
                                                "MW above each dead band × its credit rate",
                                                number(scp.eligibleMw()) + " × " + number(scpCreditRate) + " + "
                                                        + number(sfcp.eligibleMw()) + " × " + number(sfcpCreditRate),
                                                credit().negated())
                                        .citing(Proposal.section("8.2")),
                                Step.of(
                                                "Net charge, " + Text.id(method),
                                                (method == Method.WORSE_OF ? "the larger charge" : "both charges")
                                                        + " − credits",
                                                charges + " − " + credit().negated(),
                                                net())
                                        .citing(Proposal.section("8.1." + (method.ordinal() + 1)))))
                .flatMap(List::stream)
                .toList();
    }
}
