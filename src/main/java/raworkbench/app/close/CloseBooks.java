package raworkbench.app.close;

import static java.util.stream.Collectors.partitioningBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.close.BookFigure;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookMonth;
import raworkbench.raaim.close.BookSteps;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.CloseScope;
import raworkbench.raaim.close.Sharing;
import raworkbench.table.value.Dates;

/** {@code raaim close}: what to book, what is in dispute, and whose the dollars are. */
public final class CloseBooks extends Operation {
    public static final Param<YearMonth> THROUGH = new Param<>(
                    "through",
                    "Through",
                    "The last month to include, such as 2026-11.",
                    Param.Form.TEXT,
                    "",
                    List.of(),
                    text -> Dates.month(text)
                            .orElseThrow(() -> new IllegalArgumentException("a month, such as 2026-11")))
            .whenBlank("the latest month")
            .suggesting((cache, saved) ->
                    cache.assess().allMonths().stream().map(YearMonth::toString).toList())
            .shownAs(text -> Dates.month(text).map(Text::month).orElse(text));

    public static final Param<String> AS_OF = Param.text(
                    "as-of", "As of", "Give the figures that the close of this name kept.", "")
            .whenBlank("today")
            .suggesting((cache, saved) -> Stream.concat(
                            Stream.of(""), saved.closes().stream().map(Close::name))
                    .toList())
            .shownAs(name -> "Close " + name)
            .clearing(THROUGH);

    public static final DetailLevel MONTH = new DetailLevel("month", "Months");
    private static final DetailLevel LINE = new DetailLevel("line", "Lines");
    private static final DetailLevel LSE = new DetailLevel("lse", "By LSE");
    private static final DetailLevel CONTRACT = new DetailLevel("contract", "By contract");
    private static final DetailLevel LABEL = new DetailLevel("label", "By label");
    private static final DetailLevel CLOSE = new DetailLevel("close", "Closes");

    public CloseBooks() {
        super(Signature.of("raaim close", "Close", "What to book, what is in dispute, and whose the dollars are.")
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .giving(LINE, MONTH, LSE, CONTRACT, LABEL, CLOSE)
                .taking(AS_OF, THROUGH)
                .grouping()
                .asking(Grouping.PARAM, LABEL));
    }

    /** The books that a request asks for. */
    public static ShownBooks books(Request request) {
        Function<Stream<String>, CloseScope> scope = known -> new CloseScope(
                request.selection().resourcesAmong(known.toList()),
                request.selection().months(),
                request.find(THROUGH).orElse(null));
        List<Close> closes = request.saved().closes();
        return request.find(AS_OF)
                .map(name -> Closes.find(name, closes)
                        .orElseThrow(() -> AS_OF.refusal("there is no close named " + name + ". "
                                + (closes.isEmpty()
                                        ? "Closes are kept with a case, and there is none yet."
                                        : "There is "
                                                + Text.some(
                                                        closes.stream()
                                                                .map(Close::name)
                                                                .toList(),
                                                        12) + "."))))
                .map(close -> ShownBooks.of(
                        close,
                        scope.apply(
                                close.lines().stream().map(line -> line.key().resourceId()))))
                .orElseGet(() -> ShownBooks.standing(
                        request.cache(),
                        scope.apply(Stream.concat(
                                request.assess().months().keySet().stream(),
                                request.study().statement().stream()
                                        .map(StatementLine::key)
                                        .filter(key -> key.code().isRaaim())
                                        .map(LineKey::resourceId))),
                        request.saved(),
                        request.progress()));
    }

    /** A close may have a label that the records have since lost. */
    static String label(Request request, ShownBooks books) {
        Set<String> known = new TreeSet<>(Grouping.columns(request.cache()));
        books.lines().forEach(line -> known.addAll(line.holders().labels().keySet()));
        return Grouping.named(request.find(Grouping.PARAM).orElse(ResourceLabel.TECHNOLOGY), known, Grouping.PARAM)
                .column();
    }

    @Override
    protected Outcome run(Request request) {
        ShownBooks books = books(request);
        String label = label(request, books);
        List<BookLine> all = books.lines();
        String none = "There is no charge or payment in these months.";
        List<BookMonth> months = BookMonth.of(all);
        List<Close> closes = request.saved().closes();
        return new Outcome(
                stats(books),
                List.of(
                        new OutcomeTable<>(MONTH, months, BookColumns.months(all))
                                .whenEmpty(none)
                                .explained(BookMonth::name, BookSteps::of)
                                .openingAt(month -> Money.orZero(BookFigure.TO_BOOK.of(month.lines()))
                                        .abs()
                                        .value())
                                .pictured(month -> List.of(BookPictures.months(months, month))),
                        new OutcomeTable<>(LINE, all, BookColumns.lines(all))
                                .whenEmpty(none)
                                .explained(BookLine::name, books::explain)
                                .largestFirst(line -> line.toBook().abs().value())
                                .pictured(line -> List.of(BookPictures.resource(all, line)))
                                .linked(line -> books.kept() != null
                                                || line.parts().isEmpty()
                                                || !request.assess()
                                                        .monthsOf(line.key().resourceId())
                                                        .contains(line.key().month())
                                        ? List.of()
                                        : List.of(Link.ToMonth.of(
                                                line.key().resourceId(),
                                                line.key().month(),
                                                line.parts().get(0).product()))),
                        shares(LSE, "lse_id", Sharing.BY_LSE, all).whenEmpty(none),
                        shares(CONTRACT, "contract_id", Sharing.BY_CONTRACT, all)
                                .whenEmpty(none),
                        shares(LABEL, label, Sharing.byLabel(label), all).whenEmpty(none),
                        new OutcomeTable<>(CLOSE, closes, BookColumns.closes())
                                .whenEmpty("The books have not been closed yet.")
                                .explained(
                                        Close::name,
                                        close -> Stream.of(ChargeCode.RAAIM_PAYMENT, ChargeCode.RAAIM_CHARGE)
                                                .map(code -> BookSteps.total(
                                                        code.side().title() + " booked, " + close.name(),
                                                        BookFigure.TO_BOOK,
                                                        ShownBooks.of(close, CloseScope.ALL)
                                                                .linesOf(code)))
                                                .toList())
                                .openingAt(closes::indexOf)
                                .pictured(close -> List.of(BookPictures.closes(closes, close)))
                                .linked(close -> List.of(new Link.ToLevel(
                                        "Open this close",
                                        this,
                                        MONTH,
                                        "",
                                        null,
                                        Map.of(AS_OF, close.name(), THROUGH, ""))))),
                books.notices());
    }

    private static OutcomeTable<Sharing.Share> shares(
            DetailLevel level, String column, Sharing sharing, List<BookLine> lines) {
        List<Sharing.Share> shares = sharing.shares(lines);
        return new OutcomeTable<>(level, shares, BookColumns.shares("by " + level.id(), column, sharing))
                .explained(Sharing.Share::name, BookSteps::of)
                .inWindow(rows -> rows.stream()
                        .filter(share -> share.computed() != null || share.billed() != null)
                        .toList())
                .openingAt(BookPictures::size)
                .pictured(share -> BookPictures.shares(shares, share, sharing));
    }

    /** Charges and payments are booked apart, since one would hide the other. */
    static List<Outcome.Stat> stats(ShownBooks books) {
        List<BookLine> all = books.lines();
        List<BookLine> disputed =
                all.stream().filter(line -> !line.inDispute().isZero()).toList();
        List<BookLine> accrued = books.linesOf(ChargeCode.RAAIM_CHARGE).stream()
                .filter(line -> !Money.orZero(line.accrual()).isZero())
                .toList();
        Money recovered = Money.orZero(BookFigure.RECOVERED.of(all));
        return List.of(
                toBook(books, ChargeCode.RAAIM_CHARGE),
                toBook(books, ChargeCode.RAAIM_PAYMENT),
                stat("Accrued charges", BookFigure.ACCRUAL, accrued)
                        .noting(
                                accrued.isEmpty()
                                        ? "Nothing waits for a statement"
                                        : "Not yet billed: "
                                                + Text.months(accrued.stream()
                                                        .map(line -> line.key().month())
                                                        .toList()))
                        .resting(RestsOn.weakest(accrued, BookLine::restsOn)),
                stat("In dispute", BookFigure.IN_DISPUTE, disputed)
                        .noting((disputed.isEmpty() ? "Nothing outstanding" : Text.count(disputed.size(), "line"))
                                + (recovered.isZero() ? "" : "; " + recovered + " recovered so far"))
                        .resting(RestsOn.weakest(disputed, BookLine::restsOn)));
    }

    private static Outcome.Stat toBook(ShownBooks books, ChargeCode code) {
        List<BookLine> lines = books.linesOf(code);
        Map<Boolean, List<BookMonth>> isNew = BookMonth.of(lines).stream().collect(partitioningBy(BookMonth::isNew));
        Function<Boolean, Money> sum = fresh -> Money.sum(
                isNew.getOrDefault(fresh, List.of()), month -> Money.orZero(BookFigure.TO_BOOK.of(month.lines())));
        long blank = lines.stream().filter(BookLine::lacksRate).count();
        String note = !sum.apply(false).isZero()
                ? sum.apply(true) + " new, " + sum.apply(false).signed() + " for closed months"
                : blank > 0
                        ? "Leaves out " + Text.number((double) blank) + " with no known rate"
                        : books.since().isEmpty()
                                ? "Billed and accrued; no earlier close"
                                : "Since the close " + books.since();
        return stat(code.side().title() + (books.kept() == null ? " to book" : " booked"), BookFigure.TO_BOOK, lines)
                .noting(note)
                .resting(RestsOn.weakest(
                                lines.stream()
                                        .filter(line -> !line.toBook().isZero())
                                        .toList(),
                                BookLine::bookedRestsOn)
                        .and(blank > 0 ? RestsOn.PARTIAL : RestsOn.RECORDS));
    }

    private static Outcome.Stat stat(String label, BookFigure figure, List<BookLine> lines) {
        return Outcome.Stat.of(label, List.of(BookSteps.total(label, figure, lines)));
    }
}
