package raworkbench.ucap.value;

import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/**
 * A resource's RAAIM charges, beside the value of the capacity that UCAP would take from it in the same months.
 *
 * @param price of capacity, in $/kW-month
 */
public record RaaimComparison(String resourceId, List<ComparedMonth> months, double price) {

    private static final int KW_PER_MW = 1000;

    public record ComparedMonth(YearMonth month, Money charge, Valuation value) {

        double lostMw() {
            return value.lostMw();
        }

        Step step() {
            return Step.of(
                    Text.month(month),
                    "NQC − UCAP",
                    number(value.nqcMw()) + " − " + number(value.mw()),
                    lostMw(),
                    Unit.MW);
        }
    }

    public Money charges() {
        return Money.sum(months, ComparedMonth::charge);
    }

    /** The RA years whose UCAP is used. */
    public List<Integer> years() {
        return months.stream().map(each -> each.value().year()).distinct().toList();
    }

    private double lostMwMonths() {
        return months.stream().mapToDouble(ComparedMonth::lostMw).sum();
    }

    public double meanLostMw() {
        return lostMwMonths() / months.size();
    }

    public Money lostValue() {
        return Money.of(lostMwMonths() * price * KW_PER_MW);
    }

    public Money difference() {
        return lostValue().minus(charges());
    }

    public List<Step> steps() {
        return List.of(
                Step.sum(
                        "RAAIM charges",
                        "the months' charges, before any incentive payments",
                        months.stream()
                                .map(each -> Step.given(
                                        Text.month(each.month()),
                                        "its charge",
                                        each.charge().value(),
                                        Unit.USD))
                                .toList(),
                        charges().value(),
                        Unit.USD),
                Step.of(
                                "Value taken by UCAP",
                                "the months' NQC − UCAP × capacity price × 1,000",
                                number(lostMwMonths(), 8) + " × " + number(price) + " × 1,000",
                                lostValue())
                        .restingOn(months.stream().map(ComparedMonth::step).toList()),
                Step.of(
                        "More under UCAP",
                        "value taken − RAAIM charges",
                        lostValue() + " − " + charges(),
                        difference()));
    }
}
