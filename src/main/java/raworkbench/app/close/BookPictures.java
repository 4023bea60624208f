package raworkbench.app.close;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.raaim.close.BookFigure;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.BookMonth;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.Sharing;

/** The charts of the books. */
final class BookPictures {
    private static final int MOST_MONTHS = 12;

    private BookPictures() {}

    /** One code's months, up to the picked one or else the last: what is billed, what is accrued, and what was booked before. */
    static Picture months(List<BookMonth> all, BookMonth picked) {
        List<BookMonth> own =
                all.stream().filter(month -> month.code() == picked.code()).toList();
        int first = Math.max(0, Math.min(own.indexOf(picked), own.size() - MOST_MONTHS));
        List<BookMonth> shown = own.subList(first, Math.min(own.size(), first + MOST_MONTHS));
        return new Picture(
                picked.code().side().title() + " by month", () -> bars(shown).picking(picked), shown);
    }

    static Bars<BookMonth> lastCharges(List<BookMonth> charges) {
        return bars(charges.subList(Math.max(0, charges.size() - MOST_MONTHS), charges.size()));
    }

    private static Bars<BookMonth> bars(List<BookMonth> months) {
        ChargeCode code = months.get(0).code();
        Bars<BookMonth> bars =
                new Bars<>("", code.side().title() + " ($)", months, month -> Text.shortMonth(month.month()));
        series(bars, code, BookMonth::lines);
        return bars;
    }

    /** Billed and accrued are stacked, so a true-up is the distance from the bar's end to the mark. */
    static <T> void series(Bars<T> bars, ChargeCode code, Function<T, List<BookLine>> lines) {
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

    static Picture lines(List<BookLine> all, BookLine picked) {
        LineKey key = picked.key();
        String title = key.code().side().title() + ", " + Text.shortMonth(key.month());
        List<BookLine> peers = all.stream()
                .filter(line ->
                        line.key().month().equals(key.month()) && line.key().code() == key.code())
                .toList();
        return peers.stream().allMatch(line -> line.lacksRate() && line.billed() == null)
                ? Picture.saying(title, "No rate is known for these payments yet.")
                : Picture.ranking(
                        title,
                        "$",
                        peers,
                        picked,
                        line -> line.key().resourceId(),
                        line -> line.booked().abs().value(),
                        bars -> series(bars, key.code(), List::of));
    }

    static Picture shares(List<Sharing.Share> all, Sharing.Share picked) {
        String title = picked.code().side().title() + ", " + Text.shortMonth(picked.month());
        List<Sharing.Share> peers = all.stream()
                .filter(share -> share.month().equals(picked.month()) && share.code() == picked.code())
                .toList();
        return peers.stream().allMatch(share -> share.computed() == null && share.billed() == null)
                ? Picture.saying(title, "No rate is known for these payments yet.")
                : Picture.ranking(
                        title,
                        "$",
                        peers,
                        picked,
                        Sharing.Share::group,
                        BookPictures::size,
                        bars -> bars.beside("Billed", hue(picked.code()), share -> dollars(share.billed()))
                                .beside("Computed", Hue.GREY, share -> dollars(share.computed())));
    }

    static double size(Sharing.Share share) {
        return Math.max(
                Money.orZero(share.billed()).abs().value(),
                Money.orZero(share.computed()).abs().value());
    }

    static Picture closes(List<Close> all, Close picked) {
        int first = Math.max(0, Math.min(all.indexOf(picked), all.size() - MOST_MONTHS));
        List<Close> shown = all.subList(first, Math.min(all.size(), first + MOST_MONTHS));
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
