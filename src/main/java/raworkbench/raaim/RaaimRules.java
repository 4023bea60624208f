package raworkbench.raaim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.HolidayCalendar;
import raworkbench.core.HourSet;
import raworkbench.core.HourWindow;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.rules.ChargePeriod;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.TightMonth;

/** A month's rules, worked out once into the form that an assessment reads. */
public final class RaaimRules {
    private final MonthRules values;
    private final String method;
    private final double lower;
    private final double upper;
    private final double price;
    private final double flexiblePrice;
    private final @Nullable Double genericRate;
    private final @Nullable Double flexibleRate;
    private final boolean advisory;
    private final RecordRules forRecords;
    private final ChargePeriod period;
    private final boolean tiersFollowLmp;
    private final Map<String, List<Tier>> tiersByNode = new ConcurrentHashMap<>();
    private final Map<LocalDate, String> holidays;
    private final boolean holidayMoved;
    private final @Nullable TightMonth tight;
    private final List<Notice> tightNotices;

    /** By capacity, then by day of the month. */
    private final HourSet[][] hours = new HourSet[Capacity.values().length][];

    /** The same, also on the days on which the capacity is not assessed. */
    private final HourSet[][] windows = new HourSet[Capacity.values().length][];

    private final int[] possibleDays = new int[Capacity.values().length];

    public RaaimRules(MonthRules values) {
        this.values = values;
        method = values.get(RuleKeys.METHOD);
        lower = values.get(RuleKeys.LOWER) / 100;
        upper = values.get(RuleKeys.UPPER) / 100;
        if (thresholdsCross(values)) {
            throw new BadInputException(NoticeKind.BAD_RULES
                    .of("The rules for " + Text.month(values.month()) + " put the charge threshold (lower, "
                            + Text.percent(lower, 4) + ") above the payment threshold (upper, " + Text.percent(upper, 4)
                            + "). Change one of them.")
                    .offering(Remedy.Action.SEE_RULES));
        }
        price = values.get(RuleKeys.PRICE);
        flexiblePrice = values.get(RuleKeys.FLEXIBLE_PRICE);
        genericRate = values.get(RuleKeys.GENERIC_PAYMENT_RATE).orElse(null);
        flexibleRate = values.get(RuleKeys.FLEXIBLE_PAYMENT_RATE).orElse(null);
        advisory = values.get(RuleKeys.ADVISORY);
        forRecords = RecordRules.of(values);
        period = values.get(RuleKeys.PERIOD);
        tiersFollowLmp = Tier.followLmp(values);
        // Data that is missing stops the month here, and not half-way through a fleet.
        if (!tiersFollowLmp) {
            tiersByNode.put("", Tier.in(values, ""));
        } else if (!values.data().prices().get().hasAnyIn(values.month())) {
            throw BadInputException.missingTable(
                    "prices",
                    "A tier follows the LMP, but there are no prices for " + Text.month(values.month())
                            + ". Add them, or set the tier only for the months covered.");
        }

        HolidayCalendar calendar =
                HolidayCalendar.valueOf(values.get(RuleKeys.HOLIDAYS).toUpperCase(Locale.ROOT));
        holidays = calendar.in(values.month(), values.get(RuleKeys.HOLIDAYS_OBSERVED));
        holidayMoved = holidays.keySet().stream()
                .anyMatch(date -> !calendar.in(values.month(), false).containsKey(date));

        tight = values.tightMonth().orElse(null);
        tightNotices = tight == null ? List.of() : TightHoursReading.notices(values.month(), tight);
        for (Capacity capacity : Capacity.values()) {
            HourWindow window = values.window(capacity.hoursKey());
            hours[capacity.ordinal()] = TradingDay.in(values.month()).stream()
                    .map(day -> hoursOn(day, capacity, window))
                    .toArray(HourSet[]::new);
            windows[capacity.ordinal()] =
                    TradingDay.in(values.month()).stream().map(window::on).toArray(HourSet[]::new);
            possibleDays[capacity.ordinal()] = (int) Arrays.stream(hours[capacity.ordinal()])
                    .filter(day -> !day.isEmpty())
                    .count();
        }
    }

    private HourSet hoursOn(TradingDay day, Capacity capacity, HourWindow window) {
        if (capacity == Capacity.GENERIC && tight != null) {
            return tight.on(day.date());
        }
        return isAssessed(capacity, day.date()) ? window.on(day) : HourSet.NONE;
    }

    /** Generic and category 3 are assessed on weekdays that are not holidays. Tariff 40.9.3.1(a)(2). */
    private boolean isAssessed(Capacity capacity, LocalDate date) {
        return capacity.isAssessedEveryDay() || !(HolidayCalendar.isWeekend(date) || holidays.containsKey(date));
    }

    public MonthRules values() {
        return values;
    }

    public String method() {
        return method;
    }

    public YearMonth month() {
        return values.month();
    }

    /** The charge threshold, as a share. */
    public double lower() {
        return lower;
    }

    /** The payment threshold, as a share. */
    public double upper() {
        return upper;
    }

    /** In $/kW-month. */
    public double price(Product product) {
        return product == Product.FLEXIBLE ? flexiblePrice : price;
    }

    /** The payment rate in $/kW-month, if the user has given it. */
    public Optional<Double> publishedRate(Product product) {
        return Optional.ofNullable(product == Product.FLEXIBLE ? flexibleRate : genericRate);
    }

    public boolean advisory() {
        return advisory;
    }

    public RecordRules forRecords() {
        return forRecords;
    }

    public ChargePeriod period() {
        return period;
    }

    public boolean hasTiers() {
        return forRecords.tiered();
    }

    /** Throws {@link BadInputException} if a tier needs a price that the node lacks. */
    public List<Tier> tiers(String node) {
        return tiersByNode.computeIfAbsent(tiersFollowLmp ? node : "", key -> Tier.in(values, key));
    }

    /** Whether the node has every price that the tiers need. */
    public boolean canPrice(String node) {
        try {
            tiers(node);
            return true;
        } catch (BadInputException lacking) {
            return false;
        }
    }

    /** Whether it has a period or a tier that the tariff has not. */
    public boolean isRedesigned() {
        return period != ChargePeriod.MONTH || hasTiers();
    }

    /** For work that only the tariff's shape allows. {@code work} starts a sentence. */
    public void requireTariffShape(String work) {
        if (isRedesigned()) {
            throw new BadInputException(NoticeKind.BAD_RULES
                    .of(work + " cannot follow tiers or a period shorter than the month, which the rules for "
                            + Text.month(month()) + " have.")
                    .offering(Remedy.Action.SEE_RULES));
        }
    }

    public Optional<String> holiday(LocalDate date) {
        return Optional.ofNullable(holidays.get(date));
    }

    /** The day's assessment hours: none on a day when this capacity is not assessed. */
    public HourSet hours(Capacity capacity, LocalDate date) {
        return hours[capacity.ordinal()][date.getDayOfMonth() - 1];
    }

    /** Its hours of the day, whether or not it is assessed that day. */
    HourSet window(Capacity capacity, LocalDate date) {
        return windows[capacity.ordinal()][date.getDayOfMonth() - 1];
    }

    /** The days of the month on which it can be assessed. */
    public int possibleDays(Capacity capacity) {
        return possibleDays[capacity.ordinal()];
    }

    /** Empty unless generic capacity is assessed in tight hours. */
    public Optional<TightMonth> tightHours() {
        return Optional.ofNullable(tight);
    }

    /** What to tell of the tight hours wherever generic capacity is shown. */
    public List<Notice> tightNotices() {
        return tightNotices;
    }

    /** The rules that decide when this capacity is assessed. */
    public List<RuleKey<?>> keysFor(Capacity capacity) {
        boolean inTightHours = capacity == Capacity.GENERIC && tight != null;
        return holidayMoved && !capacity.isAssessedEveryDay() && !inTightHours
                ? List.of(capacity.hoursKey(), RuleKeys.HOLIDAYS_OBSERVED)
                : List.of(capacity.hoursKey());
    }

    /** Whether the charge threshold is above the payment threshold, which no assessment allows. */
    public static boolean thresholdsCross(MonthRules values) {
        return values.get(RuleKeys.LOWER) > values.get(RuleKeys.UPPER);
    }
}
