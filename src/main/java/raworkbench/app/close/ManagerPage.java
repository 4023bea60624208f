package raworkbench.app.close;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Sender;
import raworkbench.raaim.close.BookFigure;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookMonth;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.Sharing;
import raworkbench.report.Document;
import raworkbench.table.out.ResultTable;

/** The books on one page. Every list and name is cut short, so that it stays one page for any fleet. */
final class ManagerPage {
    private static final int MOST_MONTHS = 5;
    private static final int MOST_NAMED = 3;
    private static final int LONGEST_NAME = 20;

    private record Period(String name, List<BookLine> lines) {}

    private ManagerPage() {}

    static Document of(ShownBooks books, Sender sender, LocalDate today) {
        Close kept = books.kept();
        Document page = new Document(
                Text.shortened(books.title(), 36),
                Stream.of(
                                Text.shortened(sender.company(), 30),
                                Text.shortened(books.covers(), 50),
                                kept == null ? "As of " + date(today) : "Closed on " + date(kept.closedOn()))
                        .filter(part -> !part.isEmpty())
                        .collect(joining(" · ")));
        page.figures(CloseBooks.stats(books).stream()
                .map(stat -> Map.entry(
                        stat.label() + (stat.restsOn() == RestsOn.RECORDS ? "" : " (" + stat.restsOn() + ")"),
                        stat.value()))
                .toList());
        List<BookMonth> charges = BookMonth.of(books.linesOf(ChargeCode.RAAIM_CHARGE));
        page.list(Stream.of(largest(books), disputes(books), shares(books))
                .filter(point -> !point.isEmpty())
                .toList());
        if (!charges.isEmpty()) {
            page.chart("Charges by month", "", BookPictures.lastCharges(charges));
        }
        if (!books.lines().isEmpty()) {
            page.table(periods(books));
        }
        return page.aside(caveats(books));
    }

    private static String largest(ShownBooks books) {
        String named = named(
                books.lines().stream().filter(line -> !line.toBook().isZero()).toList(),
                ManagerPage::name,
                BookLine::toBook);
        return named.isEmpty() ? "There is nothing to book." : "Largest entries: " + named + ".";
    }

    private static String disputes(ShownBooks books) {
        String open = named(
                books.lines().stream()
                        .filter(line -> !line.inDispute().isZero())
                        .toList(),
                ManagerPage::name,
                BookLine::inDispute);
        Money recovered = Money.orZero(BookFigure.RECOVERED.of(books.lines()));
        return ((open.isEmpty() ? "" : "In dispute: " + open + ". ")
                        + (recovered.isZero() ? "" : "Disputes have recovered " + recovered + " in all."))
                .strip();
    }

    /** Those of the last month that has any. */
    private static String shares(ShownBooks books) {
        List<Sharing.Share> all = Sharing.BY_LSE.shares(books.linesOf(ChargeCode.RAAIM_CHARGE)).stream()
                .filter(share -> !Money.orZero(share.computed()).isZero())
                .toList();
        if (all.stream().allMatch(share -> share.group().equals(Sharing.BY_LSE.remainder()))) {
            return "";
        }
        YearMonth last = all.get(all.size() - 1).month();
        return Text.month(last) + "'s computed charges by LSE: "
                + named(
                        all.stream().filter(share -> share.month().equals(last)).toList(),
                        share -> Text.shortened(share.group(), LONGEST_NAME),
                        share -> Money.orZero(share.computed()))
                + ".";
    }

    private static <T> String named(List<T> items, Function<T, String> name, Function<T, Money> amount) {
        return items.stream()
                .sorted(comparing((T item) -> amount.apply(item).abs()).reversed())
                .limit(MOST_NAMED)
                .map(item -> name.apply(item) + ", " + amount.apply(item))
                .collect(joining("; "));
    }

    private static String name(BookLine line) {
        return Text.shortened(line.key().resourceId(), LONGEST_NAME) + " in "
                + Text.shortMonth(line.key().month());
    }

    /** The last months, and any before them as one row. */
    private static ResultTable periods(ShownBooks books) {
        NavigableMap<YearMonth, List<BookLine>> months =
                Groups.sortedBy(books.lines(), line -> line.key().month());
        List<Period> periods = new ArrayList<>();
        int earlier = months.size() > MOST_MONTHS ? months.size() - MOST_MONTHS + 1 : 0;
        if (earlier > 0) {
            periods.add(new Period(
                    "Earlier",
                    months.values().stream()
                            .limit(earlier)
                            .flatMap(List::stream)
                            .toList()));
        }
        months.entrySet().stream()
                .skip(earlier)
                .forEach(month -> periods.add(new Period(Text.shortMonth(month.getKey()), month.getValue())));
        periods.add(new Period("Total", books.lines()));
        BiFunction<BookFigure, ChargeCode, Function<Period, @Nullable Object>> sum =
                (figure, code) -> period -> figure.of(period.lines().stream()
                        .filter(line -> line.key().code() == code)
                        .toList());
        String booked = books.kept() == null ? " to book ($)" : " booked ($)";
        return ResultTable.<Period>of("months")
                .text("month", "Month", Period::name)
                .usd("billed", "Charges billed ($)", sum.apply(BookFigure.BILLED, ChargeCode.RAAIM_CHARGE))
                .usd("accrued", "Charges accrued ($)", sum.apply(BookFigure.ACCRUAL, ChargeCode.RAAIM_CHARGE))
                .usd("charges", "Charges" + booked, sum.apply(BookFigure.TO_BOOK, ChargeCode.RAAIM_CHARGE))
                .usd("paid", "Payments stated ($)", sum.apply(BookFigure.BILLED, ChargeCode.RAAIM_PAYMENT))
                .usd("payments", "Payments" + booked, sum.apply(BookFigure.TO_BOOK, ChargeCode.RAAIM_PAYMENT))
                .from(periods::stream);
    }

    private static String caveats(ShownBooks books) {
        List<String> caveats = new ArrayList<>(
                List.of("Charges are positive and payments negative. What is booked is the billed and accrued amount"
                        + (books.since().isEmpty()
                                ? "."
                                : ", less that at the close " + Text.shortened(books.since(), LONGEST_NAME) + ".")));
        Groups.sortedBy(
                        books.lines().stream()
                                .filter(line -> line.bookedRestsOn() != RestsOn.RECORDS)
                                .toList(),
                        BookLine::bookedRestsOn)
                .forEach((ground, lines) -> {
                    List<YearMonth> months = lines.stream()
                            .map(line -> line.key().month())
                            .distinct()
                            .toList();
                    caveats.add(ground.title() + ": "
                            + (months.size() == 1 ? Text.month(months.get(0)) : Text.count(months.size(), "month"))
                            + ".");
                });
        long blank = books.lines().stream().filter(BookLine::lacksRate).count();
        if (blank > 0) {
            caveats.add("Left out for want of a rate: " + Text.count(blank, "payment") + ".");
        }
        return String.join(" ", caveats);
    }

    private static String date(LocalDate day) {
        return day.getDayOfMonth() + " " + Text.month(YearMonth.from(day));
    }
}
