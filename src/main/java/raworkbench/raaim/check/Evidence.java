package raworkbench.raaim.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.check.mistake.SoughtAmount;

/**
 * All that CAISO says of one line, which a cause has to agree with.
 *
 * @param product the combined one for a total
 * @param right the right way from the month's lines to their dollars
 * @param unrated the products whose payments cannot be worked out */
record Evidence(
        StatementLine stated,
        Product product,
        Assessment ours,
        LinePricing right,
        Determinants determinants,
        Set<Product> unrated)
        implements SoughtAmount {
    /** The month's lines that the statement's line stands for. The other method's one line may be stated under either product. */
    List<MonthLine> lines(Assessment month) {
        List<MonthLine> lines = month.lines();
        return lines.size() == 1 && lines.get(0).product() == Product.COMBINED
                ? lines
                : lines.stream()
                        .filter(line -> product.includes(line.product()))
                        .toList();
    }

    /** Not rounded, unless it is the sum of lines that each are. */
    double dollars(Assessment month, LinePricing pricing) {
        List<MonthLine> lines = lines(month);
        return lines.size() == 1
                ? pricing.dollars().applyAsDouble(lines.get(0))
                : Money.sum(lines, line -> Money.of(pricing.dollars().applyAsDouble(line)))
                        .value();
    }

    @Override
    public double miss(Assessment month) {
        return dollars(month, right) - stated.amount().value();
    }

    /** The figures that tell two months' lines apart. */
    List<Long> effect(Assessment month) {
        return lines(month).stream()
                .flatMap(line -> Stream.of(line.owed(), line.met(), line.obligationMw()))
                .map(Mw::of)
                .toList();
    }

    /** The line that the stated figures describe. What they mean on a total of two lines is not known, so they are then not used. */
    Optional<MonthLine> described(Assessment month) {
        List<MonthLine> lines = lines(month);
        return lines.size() == 1 ? Optional.of(lines.get(0)) : Optional.empty();
    }

    boolean figuresApply() {
        return lines(ours).size() <= 1;
    }

    @Override
    public OptionalDouble obligationMiss(Assessment month) {
        StatedFigure obligation = stated.obligationMw();
        return obligation != null && figuresApply()
                ? OptionalDouble.of(obligationMw(month) - obligation.value())
                : determinants.obligationMiss(ours, month, product);
    }

    @Override
    public boolean hasObligation(Assessment month) {
        StatedFigure obligation = stated.obligationMw();
        return (obligation != null && figuresApply())
                ? obligation.agrees(obligationMw(month))
                : determinants.hasObligations(month, product);
    }

    double obligationMw(Assessment month) {
        return lines(month).stream().mapToDouble(MonthLine::obligationMw).sum();
    }

    /** Whether the stated obligation and availability are this month's, to the digits given. */
    boolean hasFigures(Assessment month) {
        StatedFigure obligation = stated.obligationMw();
        StatedFigure availability = stated.availabilityPct();
        return !figuresApply()
                || ((obligation == null || obligation.agrees(obligationMw(month)))
                        && (availability == null
                                || described(month).stream()
                                        .allMatch(line -> availability.agrees(line.availability() * 100))));
    }

    boolean agreesWith(Assessment month) {
        return hasFigures(month)
                && determinants.agreeWith(month, product)
                && lines(month).stream().noneMatch(line -> line.eligibleMw() > 0 && unrated.contains(line.product()));
    }

    /** Whether the determinants themselves show a difference, so that a cause which agrees with them is no coincidence. */
    boolean pointsToDays() {
        return !determinants.agreeWith(ours, product);
    }

    /** The stated figures beside ours, in sentences that each begin with a space. */
    String figures() {
        return described(ours)
                .map(line -> (stated.availabilityPct() == null
                                ? ""
                                : " Availability: " + stated.availabilityPct() + " % stated, "
                                        + Text.percent(line.availability(), 4) + " computed.")
                        + (stated.obligationMw() == null
                                ? ""
                                : " Obligation: " + stated.obligationMw() + " MW stated, "
                                        + Text.number(line.obligationMw()) + " MW computed."))
                .orElse("");
    }

    /** What one more point of availability is worth in dollars, were the month beyond the threshold. */
    double dollarsPerPoint(MonthLine line) {
        MonthLine beyond =
                line.supposing(1, stated.key().code() == ChargeCode.RAAIM_PAYMENT ? 1 : 0, line.obligationMw());
        return Math.abs(right.dollars().applyAsDouble(beyond))
                / (beyond.shortfallMw() + beyond.eligibleMw())
                * line.obligationMw()
                / 100;
    }
}
