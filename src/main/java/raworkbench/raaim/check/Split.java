package raworkbench.raaim.check;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.statement.DifferenceParts;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.MonthLine;

/** Splits a difference by the figures that the statement gives: first its obligation is taken, then its availability, and the rest is price. */
final class Split {
    private Split() {}

    /** Null unless the line states a figure and is one product's. {@code repriced} says whether another price alone explains it. */
    static @Nullable DifferenceParts of(Evidence evidence, boolean repriced) {
        MonthLine line = evidence.described(evidence.ours()).orElse(null);
        StatementLine stated = evidence.stated();
        if (line == null || !stated.hasFigures()) {
            return null;
        }
        Figure mw = new Figure(stated.obligationMw(), line.obligationMw());
        Figure pct = new Figure(stated.availabilityPct(), line.availability() * 100);
        BiFunction<Double, Double, Money> amount = (obligation, availability) ->
                Money.of(evidence.right().dollars().applyAsDouble(line.supposing(100, availability, obligation)));
        Money ours = Money.of(evidence.right().dollars().applyAsDouble(line));
        Money atObligation = mw.differs() ? amount.apply(mw.value(), line.availability() * 100) : ours;
        Money atBoth = pct.differs() ? amount.apply(mw.value(), pct.value()) : atObligation;

        // What the stated figures' rounding, or a figure that is not stated, can account for is not put down to the
        // price.
        List<Money> corners = Stream.of(-1, 1)
                .map(side -> amount.apply(
                        mw.value() + side * mw.doubt(),
                        pct.value()
                                + side
                                        * pct.doubt()
                                        * (ours.cents() < 0 || stated.amount().cents() < 0 ? 1 : -1)))
                .sorted()
                .toList();
        boolean withinDigits = stated.amount().compareTo(corners.get(0)) >= 0
                && stated.amount().compareTo(corners.get(1)) <= 0;
        boolean notPrice = !repriced && (withinDigits || !mw.given() || !pct.given());
        if (notPrice && (pct.differs() ? withinDigits : !pct.given() || (withinDigits && !mw.differs()))) {
            atBoth = stated.amount();
        } else if (notPrice) {
            atObligation = atObligation.plus(stated.amount().minus(atBoth));
            atBoth = stated.amount();
        }

        String subject = ", " + stated.key();
        Step obligation = Step.difference(
                        "Due to obligation" + subject,
                        "the amount at the stated obligation − the computed amount",
                        atObligation,
                        ours)
                .noting(mw.words(" MW"));
        Step availability = Step.difference(
                        "Due to availability" + subject,
                        "the amount at the stated availability too − the amount at the stated obligation",
                        atBoth,
                        atObligation)
                .noting(pct.words(" %"));
        Step price = Step.difference(
                "Due to price" + subject, "statement − the amount at its own figures", stated.amount(), atBoth);
        return new DifferenceParts(
                atObligation.minus(ours),
                atBoth.minus(atObligation),
                stated.amount().minus(atBoth),
                List.of(obligation, availability, price));
    }

    /** A stated figure beside ours. */
    private record Figure(@Nullable StatedFigure stated, double ours) {
        boolean given() {
            return stated != null;
        }

        boolean differs() {
            return stated != null && !stated.agrees(ours);
        }

        /** Ours has more digits, so it stands wherever the two agree. */
        double value() {
            return stated != null && differs() ? stated.value() : ours;
        }

        /** How far CAISO's own figure may be from {@link #value}. */
        double doubt() {
            return stated == null ? 0 : differs() ? stated.step() / 2 : stated.step();
        }

        String words(String unit) {
            return stated == null
                    ? "The statement does not give it, so it takes what nothing else accounts for."
                    : stated + unit + " stated, " + Text.number(ours, 6) + unit + " computed.";
        }
    }
}
