package raworkbench.flex.sfcp;

import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.flex.Proposal;

/** A resource's month under one of the three methods. Credit rates are in dollars for a MW and a month. */
public record SfcpLine(
        String resourceId,
        YearMonth month,
        Method method,
        MonthPerformance scp,
        MonthPerformance sfcp,
        double scpCreditRate,
        double sfcpCreditRate,
        List<Step> premises) {
    public enum Method {
        BUCKET,
        ADDER,
        WORSE_OF
    }

    SfcpLine credited(double scpRate, double sfcpRate) {
        return new SfcpLine(resourceId, month, method, scp, sfcp, scpRate, sfcpRate, premises);
    }

    /** Under worse-of, only the larger of the two charges applies. */
    public Money charged(MonthPerformance side) {
        MonthPerformance worse = sfcp.charge().compareTo(scp.charge()) > 0 ? sfcp : scp;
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
        String credited = number(scp.eligibleMw(), 8) + " × " + number(scpCreditRate) + " + "
                + number(sfcp.eligibleMw(), 8) + " × " + number(sfcpCreditRate);
        Step credits = Step.of("Credits", "MW above each dead band × its credit rate", credited, credit().negated())
                .citing(Proposal.section("8.2"));
        String formula = (method == Method.WORSE_OF ? "the larger charge" : "both charges") + " − credits";
        Step net = Step.of("Net charge, " + Text.id(method), formula, charges + " − " + credit().negated(), net())
                .citing(Proposal.section(
                        switch (method) {
                            case BUCKET -> "8.1.1";
                            case ADDER -> "8.1.2";
                            case WORSE_OF -> "8.1.3";
                        }));
        return Stream.of(premises, scp.steps(), sfcp.steps(), List.of(credits, net))
                .flatMap(List::stream)
                .toList();
    }
}
