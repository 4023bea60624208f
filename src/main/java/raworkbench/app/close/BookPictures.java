package raworkbench.app.close;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.raaim.close.BookFigure;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookMonth;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.Sharing;

/** The charts of the books. */
final class BookPictures {
    private static final int MOST_MONTHS = 12;
    private static final List<Hue> GROUPS = List.of(Hue.BLUE, Hue.GOLD, Hue.GREEN, Hue.PURPLE, Hue.PALE);

    private BookPictures() {}

    /** One code's months: what is billed, what is accrued, and what was booked before. */
    static Picture months(List<BookMonth> all, BookMonth picked) {
        List<BookMonth> shown = around(
                all.stream().filter(month -> month.code() == picked.code()).toList(), picked);
        return new Picture(
                picked.code().side().title() + " by month", () -> bars(shown).picking(picked), shown);
    }

    /** The last few, or those from the picked one on if it is earlier. */
    private static <T> List<T> around(List<T> all, T picked) {
        int first = Math.max(0, Math.min(all.indexOf(picked), all.size() - MOST_MONTHS));
        return all.subList(first, Math.min(all.size(), first + MOST_MONTHS));
    }

    static Bars<BookMonth> lastCharges(List<BookMonth> charges) {
        return bars(around(charges, charges.get(charges.size() - 1)));
    }

    private static Bars<BookMonth> bars(List<BookMonth> months) {
        ChargeCode code = months.get(0).code();
        Bars<BookMonth> bars =
                new Bars<>("", code.side().title() + " ($)", months, month -> Text.shortMonth(month.month()));
        series(bars, code, BookMonth::lines);
        return bars;
    }

    /** Billed and accrued are stacked, so a true-up is the distance from the bar's end to the mark. */
    private static <T> void series(Bars<T> bars, ChargeCode code, Function<T, List<BookLine>> lines) {
        Function<BookFigure, ToDoubleFunction<T>> value = figure -> item -> dollars(figure.of(lines.apply(item)));
        bars.stacked("Billed", hue(code), value.apply(BookFigure.BILLED))
                .stacked("Accrued", Hue.GREY, value.apply(BookFigure.ACCRUAL));
        Predicate<T> closed = item -> lines.apply(item).stream().anyMatch(BookLine::wasClosed);
        if (bars.items().stream().anyMatch(closed)) {
            bars.marked(
                    "Booked before",
                    Hue.INK,
                    item -> closed.test(item)
                            ? value.apply(BookFigure.BOOKED_BEFORE).applyAsDouble(item)
                            : Double.NaN);
        }
    }

    /** The picked resource's charges and payments, month by month. */
    static Picture resource(List<BookLine> all, BookLine picked) {
        String id = picked.key().resourceId();
        List<BookLine> own =
                all.stream().filter(line -> line.key().resourceId().equals(id)).toList();
        List<YearMonth> months = around(
                own.stream().map(line -> line.key().month()).distinct().toList(),
                picked.key().month());
        Function<YearMonth, List<BookLine>> lines = month ->
                own.stream().filter(line -> line.key().month().equals(month)).toList();
        return new Picture(id + " by month", () -> {
            Bars<YearMonth> bars = new Bars<>("", "Billed and accrued ($)", months, Text::shortMonth)
                    .picking(picked.key().month());
            for (ChargeCode code : List.of(ChargeCode.RAAIM_CHARGE, ChargeCode.RAAIM_PAYMENT)) {
                bars.stacked(
                        code.side().title(),
                        hue(code),
                        month -> dollars(BookFigure.BILLED.of(lines.apply(month).stream()
                                .filter(line -> line.key().code() == code)
                                .toList())));
            }
            return bars.stacked("Accrued", Hue.GREY, month -> dollars(BookFigure.ACCRUAL.of(lines.apply(month))));
        });
    }

    static List<Picture> shares(List<Sharing.Share> all, Sharing.Share picked, Sharing sharing) {
        List<Sharing.Share> own =
                all.stream().filter(share -> share.code() == picked.code()).toList();
        List<Sharing.Share> peers = own.stream()
                .filter(share -> share.month().equals(picked.month()))
                .toList();
        String side = picked.code().side().title();
        String month = Text.shortMonth(picked.month());

        return List.of(
                new Picture(side + " by " + sharing.noun(), () -> stacked(own, picked)),
                Picture.ranking(
                        month,
                        side + " ($)",
                        peers,
                        picked,
                        Sharing.Share::group,
                        BookPictures::size,
                        bars -> bars.beside("Billed", hue(picked.code()), share -> dollars(share.billed()))
                                .beside("Computed", Hue.GREY, share -> dollars(share.computed()))));
    }

    /** The largest groups have a colour each, and the rest share one. */
    private static Bars<YearMonth> stacked(List<Sharing.Share> shares, Sharing.Share picked) {
        NavigableMap<YearMonth, List<Sharing.Share>> months = Groups.sortedBy(shares, Sharing.Share::month);
        Map<String, Double> sizes =
                shares.stream().collect(toMap(Sharing.Share::group, BookPictures::size, Double::sum, TreeMap::new));
        List<String> largest = sizes.keySet().stream()
                .sorted(comparing((String group) -> sizes.getOrDefault(group, 0.0))
                        .reversed())
                .limit(GROUPS.size())
                .toList();
        Function<Predicate<String>, ToDoubleFunction<YearMonth>> sum =
                wanted -> month -> months.getOrDefault(month, List.of()).stream()
                        .filter(share -> wanted.test(share.group()))
                        .mapToDouble(share -> Money.orZero(share.computed()).value())
                        .sum();
        Bars<YearMonth> bars = new Bars<>(
                        "", "Computed ($)", around(List.copyOf(months.keySet()), picked.month()), Text::shortMonth)
                .picking(picked.month());
        largest.forEach(group -> bars.stacked(group, GROUPS.get(largest.indexOf(group)), sum.apply(group::equals)));
        return sizes.size() > largest.size()
                ? bars.stacked(
                        Text.count(sizes.size() - (long) largest.size(), "other"),
                        Hue.GREY,
                        sum.apply(group -> !largest.contains(group)))
                : bars;
    }

    static double size(Sharing.Share share) {
        return Math.max(
                Money.orZero(share.billed()).abs().value(),
                Money.orZero(share.computed()).abs().value());
    }

    static Picture closes(List<Close> all, Close picked) {
        List<Close> shown = around(all, picked);
        return new Picture(
                "Booked at each close",
                () -> {
                    Bars<Close> bars = new Bars<>("", "Booked ($)", shown, Close::name).picking(picked);
                    Stream.of(ChargeCode.RAAIM_CHARGE, ChargeCode.RAAIM_PAYMENT)
                            .forEach(code -> bars.beside(
                                    code.side().title(),
                                    hue(code),
                                    close -> BookColumns.booked(close, code).value()));
                    return bars;
                },
                shown);
    }

    private static Hue hue(ChargeCode code) {
        return code == ChargeCode.RAAIM_CHARGE ? Hue.ORANGE : Hue.BLUE;
    }

    private static double dollars(@Nullable Money amount) {
        return amount == null ? Double.NaN : amount.value();
    }
}
