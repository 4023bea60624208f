package raworkbench.ui.overview;

import java.util.List;
import java.util.stream.DoubleStream;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.raaim.MonthLine;

/** The colours of the heat map, and the short figures in its cells. */
sealed interface HeatScale {
    String CLEAR = "heat-0";
    String PAID = "heat-paid";

    /** A colour, as a style class, and what it means. */
    record Swatch(String style, String meaning) {}

    List<Swatch> legend();

    /** Takes the product with the lowest availability, and both products' charges. */
    String style(MonthLine worst, Money charge);

    String text(MonthLine worst, Money charge);

    /** Writes dollars in at most four characters, as 950, 7.4k or 12M. */
    static String brief(double dollars) {
        // These are the values that round up to the next unit.
        boolean millions = dollars >= 999_500;
        if (dollars < 999.5) {
            return dollars > 0 && dollars < 1 ? "<1" : Text.number(dollars, 0);
        }
        double scaled = dollars / (millions ? 1e6 : 1e3);
        return Text.number(scaled, scaled < 10 ? 1 : 0) + (millions ? "M" : "k");
    }

    /** Each shade is ten times the one before, since a few charges dwarf the rest. The darkest starts at {@code top}. With {@code roomy} cells the amounts are written in full. */
    record Charges(double top, boolean roomy) implements HeatScale {
        private static final double LEAST_TOP = 1000;
        private static final int MOST_ROOMY_MONTHS = 4;

        static Charges upTo(Money largest, int months) {
            return new Charges(
                    Math.pow(10, Math.floor(Math.log10(Math.max(LEAST_TOP, largest.value())))),
                    months <= MOST_ROOMY_MONTHS);
        }

        @Override
        public List<Swatch> legend() {
            return List.of(
                    new Swatch(CLEAR, "No charge"),
                    new Swatch("heat-1", "Under $" + brief(top / 100)),
                    new Swatch("heat-2", "From $" + brief(top / 100)),
                    new Swatch("heat-3", "From $" + brief(top / 10)),
                    new Swatch("heat-4", "From $" + brief(top)));
        }

        @Override
        public String style(MonthLine worst, Money charge) {
            return charge.isZero()
                    ? CLEAR
                    : "heat-"
                            + (1
                                    + DoubleStream.of(top / 100, top / 10, top)
                                            .filter(from -> charge.value() >= from)
                                            .count());
        }

        @Override
        public String text(MonthLine worst, Money charge) {
            return roomy && !charge.isZero() ? Text.fixed(charge.dollars(), 2) : brief(charge.value());
        }
    }

    /** The thresholds of the month's own rules part the paid, the clear and the charged. */
    record Availability() implements HeatScale {
        @Override
        public List<Swatch> legend() {
            return List.of(
                    new Swatch(PAID, "Eligible for payment"),
                    new Swatch(CLEAR, "Dead band"),
                    new Swatch("heat-1", "Charged"),
                    new Swatch("heat-2", "Under 90 %"),
                    new Swatch("heat-3", "Under 75 %"),
                    new Swatch("heat-4", "Under 50 %"));
        }

        @Override
        public String style(MonthLine worst, Money charge) {
            if (worst.shortfallMw() == 0) {
                return worst.eligibleMw() > 0 ? PAID : CLEAR;
            }
            return "heat-"
                    + (1
                            + DoubleStream.of(0.9, 0.75, 0.5)
                                    .filter(under -> worst.availability() < under)
                                    .count());
        }

        @Override
        public String text(MonthLine worst, Money charge) {
            String percent = Text.fixed(worst.availability() * 100, 1);
            return percent.equals("100.0") ? "100" : percent;
        }
    }
}
