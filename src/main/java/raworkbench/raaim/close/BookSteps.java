package raworkbench.raaim.close;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.statement.LineKey;

/** The steps of the books, read off what each line kept. */
public final class BookSteps {
    private BookSteps() {}

    public static List<Step> of(BookLine line) {
        List<Step> steps = new ArrayList<>();
        String name = ", " + line.name();
        Money computed = line.computed();
        if (computed != null) {
            steps.add(Step.sum("Computed" + name, "the sum of the products", computed(line.parts()), computed));
        }
        Money billed = line.billed();
        if (billed != null) {
            steps.add(Step.given("Billed" + name, "from the statement's latest version", billed)
                    .noting(line.version().isEmpty() ? "" : "Version " + line.version() + ".")
                    .noting(billed.isZero() ? "A statement that covers a line and lacks it bills $0." : ""));
        }
        steps.add(accrual(line));
        Contested contested = line.contested();
        if (!contested.open().isEmpty()) {
            steps.add(excess("In dispute" + name, "billed − due, on the disputed line", contested.open())
                    .noting(
                            computed == null && !line.parts().isEmpty()
                                    ? "With no rate, the claim says what is due."
                                    : ""));
        }
        if (!contested.filed().isEmpty()) {
            steps.add(excess("Recovered" + name, "billed when the dispute was filed − billed now", contested.filed()));
        }
        steps.add(toBook(line));
        return steps;
    }

    private static List<Step> computed(List<BookLine.Part> parts) {
        return parts.stream()
                .map(part -> Step.given(part.product().title(), "its computed amount", Money.orZero(part.computed())))
                .toList();
    }

    private static Step accrual(BookLine line) {
        List<BookLine.Part> open =
                line.parts().stream().filter(part -> !part.covered()).toList();
        return Step.sum(
                        "Accrual, " + line.name(),
                        "the computed amount that no statement covers",
                        line.lacksRate() ? List.of() : computed(open),
                        Money.orZero(line.accrual()))
                .noting(
                        line.lacksRate()
                                ? "No rate is known for this payment, so it is left blank and counts as 0."
                                : line.isGone()
                                        ? "The records no longer give this line."
                                        : open.isEmpty()
                                                ? "A statement covers it."
                                                : line.billed() != null
                                                        ? "A typed line covers only its own product."
                                                        : "");
    }

    private static Step excess(String title, String formula, List<Contested.Excess> all) {
        List<Step> parts = all.stream()
                .map(each -> Step.difference(Text.capitalized(each.product()), formula, each.amount(), each.less()))
                .toList();
        return parts.size() == 1
                ? parts.get(0).titled(title)
                : Step.sum(title, "the sum of the products", parts, Money.sum(all, Contested.Excess::value));
    }

    private static Step toBook(BookLine line) {
        String now = Money.orZero(line.billed()) + " + " + Money.orZero(line.accrual());
        BookLine.Earlier earlier = line.earlier();
        if (earlier == null) {
            return Step.of("To book, " + line.name(), "billed + accrual", now, line.toBook())
                    .noting("There is no earlier close, and so no true-up.");
        }
        return Step.of(
                        "True-up, " + line.name(),
                        "billed + accrual − the same at the last close",
                        now + " − " + line.bookedBefore(),
                        line.toBook())
                .noting(
                        line.wasClosed()
                                ? "It was last closed in " + earlier.close() + "."
                                : earlier.close().isEmpty()
                                        ? "No close has included it."
                                        : "The close " + earlier.close() + " had no such line.");
    }

    /** Each of a month's sums that is not blank. */
    public static List<Step> of(BookMonth month) {
        return Arrays.stream(BookFigure.values())
                .filter(figure -> figure != BookFigure.TRUE_UP && figure.of(month.lines()) != null)
                .map(figure -> total(figure.title() + ", " + month.name(), figure, month.lines()))
                .toList();
    }

    public static Step total(String title, BookFigure figure, List<BookLine> lines) {
        return Step.total(
                title,
                lines,
                BookLine::name,
                line -> Money.orZero(figure.of(line)).value(),
                Unit.USD);
    }

    public static List<Step> of(Sharing.Share share) {
        List<Step> steps = new ArrayList<>();
        Optional.ofNullable(share.computed())
                .ifPresent(
                        amount -> steps.add(share("Computed share, " + share.name(), share.computedPieces(), amount)));
        Optional.ofNullable(share.billed())
                .ifPresent(amount -> steps.add(share("Billed share, " + share.name(), share.billedPieces(), amount)));
        return steps.isEmpty()
                ? List.of(Step.given("Share, " + share.name(), "nothing is billed, and no rate is known", Money.ZERO)
                        .noting("It is left blank."))
                : steps;
    }

    private static Step share(String title, List<Sharing.Piece> pieces, Money amount) {
        return Step.sum(
                title,
                "the sum of its shares of the lines",
                pieces.stream()
                        .filter(piece -> !piece.amount().isZero())
                        .map(BookSteps::piece)
                        .toList(),
                amount);
    }

    private static Step piece(Sharing.Piece piece) {
        Product product = piece.product();
        String title = piece.line().key().resourceId() + " " + (product == null ? LineKey.TOTAL : product.id());
        if (piece.weight() == piece.allWeights()) {
            return Step.given(title, "all of the amount", piece.amount());
        }
        return Step.of(
                        title,
                        piece.byComputed()
                                ? "amount × its computed share ÷ the computed amount"
                                : "amount × its MW-days ÷ all the MW-days shown",
                        piece.whole() + " × " + Text.number(piece.weight(), 6) + " ÷ "
                                + Text.number(piece.allWeights(), 6),
                        piece.amount())
                .noting("The odd cents go to the largest remainders.");
    }
}
