package raworkbench.raaim;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The daily method a second time, in exact fractions and sharing no code with the program, to check it against. It takes
 * rows of the hourly table, and fixed windows.
 */
final class ExactDailyMethod {
    static final List<String> RULES = List.of(
            "--set",
            "generic.hours=17-21",
            "--set",
            "flex2.hours=15-19",
            "--set",
            "flex3.hours=14-18",
            "--set",
            "price=3.786");
    private static final Map<String, int[]> WINDOWS = Map.of(
            "generic", new int[] {17, 21}, "flex1", new int[] {6, 22}, "flex2", new int[] {15, 19}, "flex3", new int[] {
                14, 18
            });
    private static final Set<String> HOLIDAYS =
            Set.of("2018-11-12", "2018-11-22", "2021-12-24", "2021-12-31", "2024-07-04", "2026-02-16");

    record Q(BigInteger n, BigInteger d) {
        static final Q ZERO = of("0");

        static Q of(Object decimal) {
            return new Q(
                    new BigDecimal(decimal.toString()).movePointRight(6).toBigIntegerExact(),
                    BigInteger.valueOf(1_000_000));
        }

        private static Q reduced(BigInteger n, BigInteger d) {
            return new Q(n.divide(n.gcd(d)), d.divide(n.gcd(d)));
        }

        Q plus(Q o) {
            return reduced(n.multiply(o.d).add(o.n.multiply(d)), d.multiply(o.d));
        }

        Q minus(Q o) {
            return plus(new Q(o.n.negate(), o.d));
        }

        Q times(Q o) {
            return reduced(n.multiply(o.n), d.multiply(o.d));
        }

        Q over(Q o) {
            return times(new Q(o.d, o.n));
        }

        boolean below(Q o) {
            return minus(o).n.signum() < 0;
        }

        boolean positive() {
            return n.signum() > 0;
        }

        Q min(Q o) {
            return below(o) ? this : o;
        }

        Q max(Q o) {
            return below(o) ? o : this;
        }

        String cents() {
            return new BigDecimal(n)
                    .divide(new BigDecimal(d), 2, RoundingMode.HALF_UP)
                    .toPlainString();
        }
    }

    private ExactDailyMethod() {}

    /** One resource-month's charges, generic first. */
    static List<String> charges(List<Map<String, String>> rows) {
        // By product: obligation, available, monthly MW.
        Q[][] month = {{Q.ZERO, Q.ZERO, Q.ZERO}, {Q.ZERO, Q.ZERO, Q.ZERO}};
        rows.stream()
                .collect(groupingBy(row -> LocalDate.parse(row.get("trade_date"))))
                .forEach((date, day) -> {
                    String category = Stream.of("flex1", "flex2", "flex3")
                            .filter(name -> day.stream()
                                    .anyMatch(row -> Q.of(row.get(name + "_mw")).positive()))
                            .findFirst()
                            .orElse("flex1");
                    Q[][] da = sums(day, "DA", date, category);
                    Q[][] rt = sums(day, "RT", date, category);
                    Q[][] used = new Q[2][];
                    for (int p = 0; p < 2; p++) {
                        boolean dayAhead = da[p][0].positive()
                                && (!rt[p][0].positive()
                                        || da[p][1].over(da[p][0]).below(rt[p][1].over(rt[p][0])));
                        Q hours = Q.of(p == 1 && category.equals("flex1") ? 17 : 5);
                        used[p] = Arrays.stream(dayAhead ? da[p] : rt[p])
                                .map(sum -> sum.over(hours))
                                .toArray(Q[]::new);
                    }
                    for (int p = 0; p < 2; p++) {
                        if (used[p][0].positive()) {
                            Q factor = used[0][2].max(used[1][0]).over(used[0][0].plus(used[1][0]));
                            String product = p == 0 ? "generic" : category;
                            long possible = date.withDayOfMonth(1)
                                    .datesUntil(date.withDayOfMonth(1).plusMonths(1))
                                    .filter(each -> assessed(product, each))
                                    .count();
                            month[p][0] = month[p][0].plus(used[p][0].times(factor));
                            month[p][1] = month[p][1].plus(used[p][1].times(factor));
                            month[p][2] =
                                    month[p][2].plus(used[p][0].times(factor).over(Q.of(possible)));
                        }
                    }
                });
        return Arrays.stream(month)
                .filter(line -> line[0].positive())
                .map(line -> line[2].times(
                                Q.of("0.945").minus(line[1].over(line[0])).max(Q.ZERO))
                        .times(Q.of(3786))
                        .cents())
                .toList();
    }

    /** By product: obligation, available, and uncapped generic. */
    private static Q[][] sums(List<Map<String, String>> day, String market, LocalDate date, String category) {
        Q[][] sums = {{Q.ZERO, Q.ZERO, Q.ZERO}, {Q.ZERO, Q.ZERO, Q.ZERO}};
        for (Map<String, String> row :
                day.stream().filter(each -> each.get("market").equals(market)).toList()) {
            Function<String, Q> mw = name -> Q.of(row.get(name + "_mw").isEmpty() ? "1000000" : row.get(name + "_mw"));
            int hour = Integer.parseInt(row.get("hour_ending"));
            Predicate<String> on = product ->
                    assessed(product, date) && hour >= WINDOWS.get(product)[0] && hour <= WINDOWS.get(product)[1];
            Q offered = mw.apply("self_schedule").plus(mw.apply("economic")).min(mw.apply("limit"));
            Q charging = mw.apply("charging").min(mw.apply("limit"));
            Q flex = on.test(category)
                    ? mw.apply("flex1")
                            .plus(mw.apply("flex2"))
                            .plus(mw.apply("flex3"))
                            .minus(mw.apply("flex_exempt"))
                            .max(Q.ZERO)
                    : Q.ZERO;
            Q flexMet = flex.min(
                    offered.minus(mw.apply("self_schedule")).max(Q.ZERO).plus(charging));
            Q uncapped = on.test("generic")
                    ? mw.apply("generic").minus(mw.apply("generic_exempt")).max(Q.ZERO)
                    : Q.ZERO;
            Q generic = uncapped.minus(flex).max(Q.ZERO);
            Q genericMet = generic.min(offered.minus(flexMet.minus(charging).max(Q.ZERO)));
            sums = new Q[][] {
                {sums[0][0].plus(generic), sums[0][1].plus(genericMet), sums[0][2].plus(uncapped)},
                {sums[1][0].plus(flex), sums[1][1].plus(flexMet), Q.ZERO}
            };
        }
        return sums;
    }

    private static boolean assessed(String product, LocalDate date) {
        return product.equals("flex1")
                || product.equals("flex2")
                || (date.getDayOfWeek().getValue() <= 5 && !HOLIDAYS.contains(date.toString()));
    }
}
