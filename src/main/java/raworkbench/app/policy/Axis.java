package raworkbench.app.policy;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.app.operation.Param;
import raworkbench.core.AssessmentHours;
import raworkbench.core.BadInputException;
import raworkbench.core.HourWindow;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.TierHours;
import raworkbench.core.rules.TierKeys;
import raworkbench.core.rules.TierPrice;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.table.value.Numbers;

/** Something to vary, and its values. It is a rule, or one of a few things about the resource. An automatic range shows no resource above its Pmax. */
record Axis(String key, List<String> values, boolean automatic) {
    static final String OUTAGE_DAYS = "outage_days";

    private static final int MOST_VALUES = 200;
    private static final List<Quantity> SHOWN =
            Capacity.FLEXIBLE.stream().map(Capacity::shown).toList();

    static List<String> keys() {
        return Stream.of(
                        SHOWN.stream().map(Quantity::column),
                        Stream.of(OUTAGE_DAYS),
                        RuleKeys.all().stream().filter(RuleKey::decidesCharge).map(RuleKey::name))
                .flatMap(some -> some)
                .toList();
    }

    static String label(String key) {
        return key.equals(OUTAGE_DAYS)
                ? "Outage length, days"
                : shown(key)
                        .map(quantity -> quantity.label() + ", MW")
                        .orElseGet(() -> RuleKeys.named(key).label());
    }

    /** {@code range} is FROM:TO, FROM:TO:STEP, or values separated by semicolons. With none, a range that suits the key. */
    static Axis of(String typed, Param<String> field, Optional<String> range, LongSupplier pmax, MonthRules rules) {
        String key = typed.toLowerCase(Locale.ROOT);
        if (!keys().contains(key)) {
            throw new BadInputException(typed + " cannot be varied. The nearest that can is "
                    + Spelling.nearest(typed, keys()).orElseThrow() + ".");
        }
        Axis axis = new Axis(
                key,
                range.map(text -> values(text).orElseThrow(() -> badRange(field, text)))
                        .orElseGet(() -> usual(key, pmax, rules)),
                range.isEmpty());
        for (String value : axis.values) {
            try {
                if (axis.isRule()) {
                    requireNonNull(RuleKeys.named(key).parse(value));
                } else if (!(Numbers.typed(value) >= 0 && Numbers.typed(value) <= Mw.LARGEST)
                        || (key.equals(OUTAGE_DAYS) && !value.matches("\\d{1,2}"))) {
                    throw new IllegalArgumentException(
                            key.equals(OUTAGE_DAYS) ? "a whole number of days" : "MW of at least 0");
                }
            } catch (IllegalArgumentException e) {
                throw field.refusal("found " + value + ", expected " + e.getMessage()
                        + ". A range is FROM:TO:STEP, or values separated by semicolons.");
            }
        }
        return axis;
    }

    /** Empty if it is no range, or has too many values. */
    static Optional<List<String>> values(String range) {
        if (!range.contains(":")) {
            List<String> listed = Arrays.stream(range.split(";"))
                    .map(String::strip)
                    .filter(value -> !value.isEmpty())
                    .distinct()
                    .toList();
            return Optional.of(listed).filter(values -> !values.isEmpty() && values.size() <= MOST_VALUES);
        }
        double[] ends =
                Arrays.stream(range.split(":")).mapToDouble(Numbers::typed).toArray();
        double step = ends.length == 3
                ? ends[2]
                : ends.length == 2 ? Math.pow(10, Math.floor(Math.log10((ends[1] - ends[0]) / 2))) : Double.NaN;
        if (!(step > 0 && ends[1] >= ends[0] && (ends[1] - ends[0]) / step < MOST_VALUES)) {
            return Optional.empty();
        }
        return Optional.of(steps(ends[0], ends[1], step));
    }

    private static List<String> steps(double from, double to, double step) {
        return IntStream.rangeClosed(0, (int) ((to - from) / step + 1e-9))
                .mapToObj(i -> Mw.decimal(Mw.of(from + i * step)).toPlainString())
                .toList();
    }

    private static BadInputException badRange(Param<String> field, String range) {
        return field.refusal("found " + range + ", expected FROM:TO:STEP or values separated by semicolons, with 1 to "
                + MOST_VALUES + " values.");
    }

    private static List<String> usual(String key, LongSupplier pmax, MonthRules rules) {
        if (key.equals(OUTAGE_DAYS)) {
            return steps(0, 14, 1);
        }
        if (shown(key).isPresent()) {
            long wholeMw = pmax.getAsLong() / Mw.ONE;
            // The first MW is where a method can jump.
            return Stream.concat(
                            Stream.of(0L, 1L), IntStream.rangeClosed(1, 10).mapToObj(tenth -> wholeMw * tenth / 10))
                    .distinct()
                    .sorted()
                    .map(String::valueOf)
                    .toList();
        }
        RuleKey<?> rule = RuleKeys.named(key);
        if (rules.get(rule) instanceof HourWindow window) {
            return shifted(window);
        }
        for (TierKeys tier : RuleKeys.TIERS) {
            if (tier.all().contains(rule) && !rule.equals(tier.exempt())) {
                return ofTier(tier, rule, rules);
            }
        }
        if (rules.get(rule) instanceof AssessmentHours.Tight tight) {
            return List.of(rules.genericWindow().value(), tight.toString());
        }
        if (rule.equals(RuleKeys.LOWER) || rule.equals(RuleKeys.UPPER)) {
            double lower = rules.get(RuleKeys.LOWER);
            return rule.equals(RuleKeys.LOWER)
                    ? steps(Math.max(0, lower - 10), rules.get(RuleKeys.UPPER), 1)
                    : steps(lower, 100, 0.5);
        }
        return !rule.choices().isEmpty()
                ? rule.choices()
                : rules.get(rule) instanceof Double
                        ? steps(0, 10, 1)
                        : List.of(rules.entry(rule).value(), "none");
    }

    private static List<String> shifted(HourWindow window) {
        return IntStream.rangeClosed(-3, 3)
                .filter(by -> window.first() + by >= 1 && window.last() + by <= 24)
                .mapToObj(by -> new HourWindow(window.first() + by, window.last() + by).toString())
                .toList();
    }

    private static List<String> ofTier(TierKeys tier, RuleKey<?> rule, MonthRules rules) {
        if (rule.equals(tier.buffer())) {
            return steps(0, 50, 5);
        }
        if (rule.equals(tier.stopLoss())) {
            return toTwice(rules.get(tier.stopLoss()).orElse(0.0), 5);
        }
        if (rule.equals(tier.price())) {
            TierPrice price = rules.get(tier.price());
            return price.timesLmp()
                    ? toTwice(price.amount(), 1).stream()
                            .map(times -> times + "*lmp")
                            .toList()
                    : toTwice(price.amount(), 100);
        }
        TierHours hours = rules.get(tier.hours());
        if (hours instanceof TierHours.LmpAbove above) {
            return toTwice(above.price(), 100).stream()
                    .map(price -> "lmp>" + price)
                    .toList();
        }
        return hours instanceof TierHours.Daily daily
                ? shifted(daily.window())
                : Stream.of("none", rules.entry(rule).value(), "19-20", "17-21", "16-22")
                        .distinct()
                        .toList();
    }

    /** From 0 to twice a value, or to twice {@code usual} if the value is 0. */
    private static List<String> toTwice(double value, double usual) {
        double middle = value > 0 ? value : usual;
        return steps(0, 2 * middle, middle / 5);
    }

    private static Optional<Quantity> shown(String key) {
        return SHOWN.stream().filter(quantity -> quantity.column().equals(key)).findFirst();
    }

    /** One of its values, in words. */
    String at(String value) {
        return label(key) + ": " + value;
    }

    boolean isRule() {
        return !key.equals(OUTAGE_DAYS) && shown(key).isEmpty();
    }

    /** Warns if it shows more flexible MW than the resource could ever offer. */
    Optional<Notice> beyond(ResourceMonth month) {
        OperatingRange range = month.range();
        long most = automatic || shown(key).isEmpty()
                ? 0
                : values.stream()
                        .mapToLong(value -> Mw.of(Numbers.typed(value)))
                        .max()
                        .orElse(0);
        return most <= range.pmax() + range.charging()
                ? Optional.empty()
                : Optional.of(NoticeKind.SWEEP_ABOVE_PMAX.of(
                        "The sweep shows up to " + Text.mw(most) + " flexible MW for " + month.resourceId()
                                + ", whose Pmax is " + Text.mw(range.pmax())
                                + " MW. What it cannot offer is charged."));
    }

    MonthRules applyTo(MonthRules rules, String value) {
        return isRule() ? rules.with(RuleKeys.named(key), value) : rules;
    }

    /** A showing replaces the category's own. An outage replaces the month's, and takes the whole resource. */
    List<Edit> edits(ResourceMonth month, String value, LocalDate outageFrom) {
        if (isRule()) {
            return List.of();
        }
        if (key.equals(OUTAGE_DAYS)) {
            Edit lifted = new OutageEdit.Clear(Extent.ofMonth(month), true);
            int days = Math.min(Integer.parseInt(value), outageFrom.lengthOfMonth() - outageFrom.getDayOfMonth() + 1);
            Extent out = Extent.ofDays(month.resourceId(), outageFrom, outageFrom.plusDays(days - 1));
            return days == 0 ? List.of(lifted) : List.of(lifted, new OutageEdit.Add(out, month.pmax(), false));
        }
        Quantity quantity = shown(key).orElseThrow();
        long shown = month.most(quantity);
        return LongStream.of(-shown, Math.min(Mw.of(Numbers.typed(value)), automatic ? month.pmax() : Long.MAX_VALUE))
                .filter(mw -> mw != 0)
                .<Edit>mapToObj(mw -> new ShowingEdit.Add(Extent.ofMonth(month), Capacity.shownAs(quantity), mw))
                .toList();
    }
}
