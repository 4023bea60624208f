package raworkbench.raaim.check;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.statement.Determinant;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Performance;
import raworkbench.raaim.method.Methods;

/** Our month, as more and more of CAISO's figures are put in place of ours. */
final class CaisoMonth {
    private Assessment month;

    /** CAISO's weighted days, which stand whatever their hours add up to. */
    private final List<Determinant> days = new ArrayList<>();

    CaisoMonth(Assessment ours) {
        month = ours;
    }

    /** Puts a row in, and says whether it could: a day's figures are of no use for a product that the method does not assess. */
    boolean take(Determinant row, Determinants.Ours ours, boolean forOneMarket) {
        boolean assessed = (row.product() == Product.COMBINED)
                == month.line(Product.COMBINED).isPresent();
        if (row.hourEnding() == null && !assessed) {
            return false;
        }
        if (row.hourEnding() == null
                && !forOneMarket
                && month.line(row.product()).stream().allMatch(line -> line.unit() == Unit.MW_DAYS)) {
            return days.add(row);
        }
        DayHours day = withHours(month.day(row.date()), row.product());
        double hours = row.hourEnding() != null
                ? 1
                : day.hours(row.product()).count()
                        / month.dayLine(row.product(), row.date())
                                .map(DayLine::weightingFactor)
                                .orElse(1.0);
        Performance more = new Performance(
                Mw.of((row.obligationMw() - ours.obligationMw()) * hours),
                Mw.of((row.availableMw() - ours.availableMw()) * hours));
        // Generic MW that a flexible obligation covers are still shown, and still count in the weighting.
        boolean inGenericHours =
                row.hourEnding() == null || day.genericHours().has(day.day().slotOf(row.hourEnding()));
        boolean shownAsGeneric = row.product() != Product.FLEXIBLE
                || (row.hourEnding() != null
                        && inGenericHours
                        && day.choose(Product.GENERIC).used().obligation() > 0);
        boolean asCounted = row.market() == null || (row.hourEnding() == null && !forOneMarket);
        Market market = requireNonNullElse(ours.market(), Market.RT);
        DayHours.Sums sums = day.in(market).plus(row.product(), more, shownAsGeneric ? more.obligation() : 0);
        day = day.with(market, sums);
        if (asCounted) {
            // The row is of the market that counted, so the other must not take its place.
            Market other = market == Market.DA ? Market.RT : Market.DA;
            day = day.with(
                    other,
                    day.in(other)
                            .taking(month.line(Product.COMBINED).isPresent() ? Product.COMBINED : row.product(), sums));
        }
        month = Methods.supposing(month, day);
        return true;
    }

    Money charge() {
        Set<Product> products = EnumSet.noneOf(Product.class);
        month.lines().forEach(line -> products.add(line.product()));
        days.forEach(day -> products.add(day.product()));
        return Money.sum(products, this::charge);
    }

    private Money charge(Product product) {
        MonthLine line = month.line(product)
                .orElseGet(() -> new MonthLine(product, 0, 0, Unit.MW_DAYS, 0, new TreeMap<>(), month.rules()));
        double owed = line.owed();
        double met = line.met();
        double obligationMw = line.obligationMw();
        for (Determinant row :
                days.stream().filter(day -> day.product() == product).toList()) {
            DayLine ours = month.dayLine(product, row.date())
                    .orElseGet(() -> DayLine.of(withHours(month.day(row.date()), product), product, month.rules()));
            owed += row.obligationMw() - ours.obligationMw();
            met += row.availableMw() - ours.availableMw();
            obligationMw += (row.obligationMw() - ours.obligationMw()) / ours.possibleDays();
        }
        return owed < 1e-9
                ? Money.ZERO
                : line.supposing(owed, met, obligationMw).charge();
    }

    /** CAISO may have assessed a day that we do not. It is given the usual hours of the month's highest category. */
    private DayHours withHours(DayHours day, Product product) {
        if (!day.hours(product).isEmpty()) {
            return day;
        }
        Capacity capacity = product != Product.FLEXIBLE
                ? Capacity.GENERIC
                : month.days().stream()
                        .flatMap(each -> Stream.ofNullable(each.category()))
                        .sorted()
                        .findFirst()
                        .orElse(Capacity.FLEX1);
        HourSet hours = month.rules().values().window(capacity.hoursKey()).on(day.day());
        DayHours.Flexible flexible = new DayHours.Flexible(capacity, hours);
        return product == Product.FLEXIBLE
                ? new DayHours(
                        day.input(),
                        day.genericHours(),
                        flexible,
                        flexible,
                        day.overlapOnce(),
                        day.dayAhead(),
                        day.realTime(),
                        day.tiers())
                : new DayHours(
                        day.input(),
                        hours,
                        day.flexibleDayAhead(),
                        day.flexibleRealTime(),
                        day.overlapOnce(),
                        day.dayAhead(),
                        day.realTime(),
                        day.tiers());
    }
}
