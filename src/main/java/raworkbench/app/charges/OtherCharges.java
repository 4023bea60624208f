package raworkbench.app.charges;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Link;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.Side;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.ComputedLine;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.energy.EnergyDay;
import raworkbench.energy.Terms;

/** The statement lines other than RAAIM's, as computed, each with the changes that are tried when it differs. */
public record OtherCharges(Map<LineKey, ComputedLine> lines, List<Notice> notices) {

    /** Every line of the charge codes and months that the statement has. */
    public static OtherCharges of(StudyCache cache, List<LineKey> stated, Progress progress) {
        Map<LineKey, ComputedLine> lines = new HashMap<>();
        List<Notice> notices = new ArrayList<>();
        stated.stream()
                .collect(groupingBy(LineKey::code, TreeMap::new, mapping(LineKey::month, toSet())))
                .forEach((code, months) -> {
                    Selection selection = new Selection(Set.of(), months);
                    Stream<ComputedLine> computed = switch (code) {
                        case BACKSTOP_CHARGE, BACKSTOP_PAYMENT ->
                            backstop(
                                    cache.study(),
                                    code == ChargeCode.BACKSTOP_CHARGE ? Side.CHARGE : Side.PAYMENT,
                                    months,
                                    notices);
                        case RESIDUAL_ENERGY, REAL_TIME_RECOVERY -> {
                            List<EnergyDay> days = Intervals.of(cache).days(selection, progress);
                            notices.addAll(Intervals.of(cache).notices(days));
                            yield Days.byMonth(days, EnergyDay::resourceId, EnergyDay::date).stream()
                                    .map(month -> energy(code, month));
                        }
                        case DAY_AHEAD_RECOVERY ->
                            Days.byMonth(MeteredDay.of(cache, selection), MeteredDay::resourceId, MeteredDay::date)
                                    .stream()
                                    .map(OtherCharges::dayAhead);
                        case RAAIM_CHARGE, RAAIM_PAYMENT -> Stream.empty();
                    };
                    computed.forEach(line -> lines.put(line.key(), line));
                    if (EnumSet.range(ChargeCode.RESIDUAL_ENERGY, ChargeCode.DAY_AHEAD_RECOVERY)
                            .contains(code)) {
                        notices.add(Notice.note(
                                "parts of a charge code",
                                "Lines of " + code + " are checked for "
                                        + (code == ChargeCode.RESIDUAL_ENERGY
                                                ? "residual imbalance energy"
                                                : "energy bid cost")
                                        + " alone. The code holds more."));
                    }
                });
        return new OtherCharges(lines, notices);
    }

    /** Where the Charges page shows a line. */
    public static Link link(LineKey key) {
        String command = switch (key.code()) {
            case BACKSTOP_PAYMENT -> "backstop pay";
            case RESIDUAL_ENERGY -> "energy rie";
            case REAL_TIME_RECOVERY -> "energy deviation";
            case DAY_AHEAD_RECOVERY -> "energy meaf";
            default -> "backstop allocate";
        };
        boolean energy = command.startsWith("energy");
        return new Link.ToLevel(
                "Open its days", command, energy ? "day" : "ba", energy ? key.resourceId() : "", key.month(), Map.of());
    }

    /** One day stands for itself. */
    static Step overDays(String title, List<Step> days) {
        return days.size() == 1
                ? days.get(0)
                : Step.sum(
                        title,
                        "the days, each rounded to the cent",
                        days.stream().filter(day -> day.value() != 0).toList(),
                        Money.sum(days, day -> Money.of(day.value())).value(),
                        Unit.USD);
    }

    private static Stream<ComputedLine> backstop(Study study, Side side, Set<YearMonth> months, List<Notice> notices) {
        Designations all = Designations.of(study, months::contains);
        notices.addAll(all.notices());
        Map<LineKey, List<BackstopLine>> lines = all.lines(side).stream()
                .collect(
                        groupingBy(line -> new LineKey(line.baId(), line.first().month(), "", side.code())));
        Map<LineKey, List<Adjustment>> adjustments = all.adjustments(side).stream()
                .collect(groupingBy(each -> new LineKey(each.baId(), YearMonth.from(each.date()), "", side.code())));
        List<Double> prices = study.rulebook().values(RuleKeys.BACKSTOP_PRICE).stream()
                .flatMap(value -> RuleKeys.BACKSTOP_PRICE.parse(value.value()).stream())
                .filter(price -> !price.isNaN())
                .distinct()
                .toList();
        return Stream.concat(lines.keySet().stream(), adjustments.keySet().stream())
                .distinct()
                .map(key -> backstop(
                        key, lines.getOrDefault(key, List.of()), adjustments.getOrDefault(key, List.of()), prices));
    }

    private static ComputedLine backstop(
            LineKey key, List<BackstopLine> days, List<Adjustment> adjustments, List<Double> prices) {
        Money adjusted = Money.sum(adjustments, Adjustment::amount);
        Function<Function<BackstopLine, Money>, Money> total =
                amount -> Money.sum(days, amount).plus(adjusted);
        return new ComputedLine(
                key,
                total.apply(BackstopLine::amount),
                () -> List.of(overDays(
                        key.code().title(),
                        Stream.concat(
                                        days.stream().map(day -> day.steps().get(2)),
                                        adjustments.stream().map(Adjustment::step))
                                .toList())),
                () -> {
                    Map<Reason, Money> tried = new LinkedHashMap<>();
                    prices.forEach(price -> tried.put(
                            new Reason(Cause.PRICE, "A price of $" + Text.number(price, 6) + "/kW-day on every day."),
                            total.apply(day -> day.amount(day.mw(), price))));
                    IntStream.rangeClosed(2, 5)
                            .forEach(decimals -> tried.put(
                                    new Reason(Cause.PRICE, "The price rounded to " + decimals + " decimals."),
                                    total.apply(day -> day.amount(
                                            day.mw(),
                                            BigDecimal.valueOf(day.price())
                                                    .setScale(decimals, RoundingMode.HALF_UP)
                                                    .doubleValue()))));
                    tried.put(
                            new Reason(Cause.OUTAGE, "The backstop resources' own outages not taken off."),
                            total.apply(day -> day.amount(
                                    day.parts().stream()
                                            .mapToDouble(BackstopDay::mw)
                                            .sum(),
                                    day.price())));
                    tried.put(
                            new Reason(Cause.ADJUSTMENT, "The pass-through adjustments left out."),
                            Money.sum(days, BackstopLine::amount));
                    return tried;
                });
    }

    private static ComputedLine energy(ChargeCode code, List<EnergyDay> days) {
        boolean residual = code == ChargeCode.RESIDUAL_ENERGY;
        Terms.Rule rule = days.get(0).rule();
        Function<Terms, Money> total = terms -> Money.sum(
                days,
                day -> residual
                        ? day.residualAmount(terms)
                        : day.recovery(terms).shortfall().negated());
        return new ComputedLine(
                new LineKey(days.get(0).resourceId(), YearMonth.from(days.get(0).date()), "", code),
                total.apply(Terms.of(rule)),
                () -> residual
                        ? List.of(SettleResidual.total(days))
                        : paid(RepriceDeviation.shortfall(days, terms -> terms)),
                () -> {
                    Map<Reason, Money> tried = new LinkedHashMap<>();
                    Arrays.stream(Terms.Rule.values())
                            .forEach(other -> tried.put(under(other), total.apply(Terms.of(other))));
                    tried.put(
                            new Reason(Cause.METHOD, "The persistent deviation metric not applied."),
                            total.apply(Terms.of(rule).withoutMetric()));
                    tried.put(
                            new Reason(Cause.PRICE, "Bids as submitted, not as mitigated."),
                            total.apply(new Terms(rule, true, false, true, true)));
                    tried.put(
                            new Reason(Cause.PRICE, "The LMP in place of the MSS price."),
                            total.apply(new Terms(rule, true, true, false, true)));
                    tried.put(
                            new Reason(Cause.METHOD, "The real-time performance metric not applied."),
                            total.apply(new Terms(rule, true, true, true, false)));
                    return tried;
                });
    }

    private static ComputedLine dayAhead(List<MeteredDay> days) {
        MeteredDay first = days.get(0);
        return new ComputedLine(
                new LineKey(first.resourceId(), YearMonth.from(first.date()), "", ChargeCode.DAY_AHEAD_RECOVERY),
                MeteredDay.shortfall(days, first.rule()).negated(),
                () -> paid(MeteredDay.step(days)),
                () -> {
                    Map<Reason, Money> tried = new LinkedHashMap<>();
                    Stream.of(Terms.Rule.BEFORE, Terms.Rule.AFTER)
                            .forEach(other -> tried.put(
                                    under(other),
                                    MeteredDay.shortfall(days, other).negated()));
                    tried.put(
                            new Reason(Cause.METHOD, "The metered energy adjustment factor not applied."),
                            MeteredDay.shortfall(days, null).negated());
                    return tried;
                });
    }

    private static Reason under(Terms.Rule rule) {
        return new Reason(
                rule == Terms.Rule.ALL_LMP ? Cause.PRICE : Cause.METHOD, "Settled under " + rule.words() + ".");
    }

    private static List<Step> paid(Step shortfall) {
        return List.of(
                shortfall,
                Step.given("Bid cost recovery", "the shortfall, as a payment", -shortfall.value(), Unit.USD));
    }
}
