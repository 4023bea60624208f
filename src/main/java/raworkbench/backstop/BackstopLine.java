package raworkbench.backstop;

import static java.util.Comparator.comparing;
import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import raworkbench.core.BadInputException;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/** Some of one associate's designations on one day, at a price in $/kW-day. It is rounded as a whole. */
public record BackstopLine(Side side, List<BackstopDay> parts, double price) implements BackstopEntry {

    /** Makes a line for each associate and day, and for each value of {@code finer} within those. */
    static List<BackstopLine> of(
            Side side, List<BackstopDay> days, ToDoubleFunction<LocalDate> price, Function<BackstopDay, String> finer) {
        SortedMap<BackstopDay, List<BackstopDay>> groups = new TreeMap<>(
                comparing(side::baId).thenComparing(BackstopDay::date).thenComparing(finer));
        days.forEach(
                day -> groups.computeIfAbsent(day, first -> new ArrayList<>()).add(day));
        return groups.values().stream()
                .map(parts -> new BackstopLine(
                        side, parts, price.applyAsDouble(parts.get(0).date())))
                .toList();
    }

    static double price(LocalDate date, MonthRules rules) {
        return rules.get(RuleKeys.BACKSTOP_PRICE)
                .get(date.getDayOfMonth() - 1)
                .orElseThrow(() -> new BadInputException(
                        "There is no backstop price for " + date + ". CAISO's run from 2013-01-01 to 2016-02-15.",
                        RuleKeys.BACKSTOP_PRICE.toChange("To give one, in $/kW-day")));
    }

    public BackstopDay first() {
        return parts.get(0);
    }

    @Override
    public String baId() {
        return side.baId(first());
    }

    @Override
    public LocalDate date() {
        return first().date();
    }

    public double mw() {
        return parts.stream().mapToDouble(BackstopDay::netMw).sum();
    }

    @Override
    public Money amount() {
        return amount(mw(), price);
    }

    /** Charges are positive, and payments negative. */
    Money amount(double mw, double atPrice) {
        return Money.of((side == Side.CHARGE ? 1 : -1) * mw * Mw.KW_PER_MW * atPrice);
    }

    public List<Step> steps() {
        List<Step> designations = parts.stream()
                .map(part -> Step.excess(
                        part.resourceId() + " for " + part.shortBaId(),
                        "designated − on outage",
                        part.mw(),
                        part.outageMw(),
                        part.netMw()))
                .toList();
        String day = Text.day(date());
        return List.of(
                Step.sum("Quantity, " + day, "its designations, net of outages", designations, mw(), Unit.MW)
                        .citing("CC 7887 guide, 3.6.5"),
                Step.given("Daily price, " + day, "the CPM price for a year ÷ its days", price, Unit.USD_PER_KW_DAY)
                        .citing("CC 7887 guide, 3.4"),
                amountStep());
    }

    @Override
    public Step amountStep() {
        String title = (side == Side.CHARGE ? "Charge, " : "Payment, ") + Text.day(date());
        String numbers = (side == Side.CHARGE ? "" : "−") + number(mw()) + " × 1,000 × " + number(price, 6);
        return Step.of(title, "MW × 1,000 × price", numbers, amount())
                .citing("CC 7887 guide, 3.6.4")
                .noting("The price is for a kW; the guide's formula omits the 1,000.");
    }
}
