package raworkbench.core.rules;

import java.time.Month;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.core.AssessmentHours;
import raworkbench.core.HourWindow;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Spelling;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.YesNo;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.RuleKey.Bearing;

/** Every rule there is. Their values are in {@code rulebook.txt}. */
public final class RuleKeys {
    private static final Map<String, RuleKey<?>> ALL = new LinkedHashMap<>();

    public static final RuleKey<String> METHOD = on(
            Bearing.CHARGE,
            choice("method", "Assessment method", "daily", "hourly", "dmm", "sdge", "additive", "unweighted"));
    public static final RuleKey<Boolean> ADVISORY = on(Bearing.SETTLEMENT, flag("advisory", "Advisory month"));
    public static final RuleKey<Double> LOWER = on(Bearing.CHARGE, percentage("lower", "Charge threshold, %", 100));
    public static final RuleKey<Double> UPPER = on(Bearing.CHARGE, percentage("upper", "Payment threshold, %", 100));
    public static final RuleKey<Double> PRICE = on(Bearing.CHARGE, number("price", "RAAIM price, $/kW-month", 1000));
    public static final RuleKey<Double> FLEXIBLE_PRICE =
            on(Bearing.CHARGE, number("flexible.price", "Flexible price, $/kW-month", 1000));
    public static final RuleKey<Double> PAYMENT_CAP =
            on(Bearing.SETTLEMENT, number("payment.cap", "Payment rate cap, × price", 1000));
    public static final RuleKey<Optional<Double>> GENERIC_PAYMENT_RATE =
            on(Bearing.SETTLEMENT, optional("generic.payment_rate", "Published generic rate, $/kW-month", 1000));
    public static final RuleKey<Optional<Double>> FLEXIBLE_PAYMENT_RATE =
            on(Bearing.SETTLEMENT, optional("flexible.payment_rate", "Published flexible rate, $/kW-month", 1000));
    public static final RuleKey<Optional<Double>> GENERIC_CARRIED_IN =
            on(Bearing.SETTLEMENT, optional("generic.carried_in", "Generic opening balance, $", 2_000_000_000));
    public static final RuleKey<Optional<Double>> FLEXIBLE_CARRIED_IN =
            on(Bearing.SETTLEMENT, optional("flexible.carried_in", "Flexible opening balance, $", 2_000_000_000));
    public static final RuleKey<String> HOLIDAYS =
            on(Bearing.CHARGE, choice("holidays", "Holiday calendar", "federal", "nerc"));
    public static final RuleKey<Boolean> HOLIDAYS_OBSERVED =
            on(Bearing.CHARGE, flag("holidays.observed", "Moving of weekend holidays"));
    public static final RuleKey<AssessmentHours> GENERIC_HOURS =
            on(Bearing.CHARGE, add("generic.hours", "Generic assessment hours", AssessmentHours::parse));
    public static final RuleKey<HourWindow> FLEX1_HOURS = on(Bearing.CHARGE, hours("flex1.hours", "Category 1 hours"));
    public static final RuleKey<HourWindow> FLEX2_HOURS = on(Bearing.CHARGE, hours("flex2.hours", "Category 2 hours"));
    public static final RuleKey<HourWindow> FLEX3_HOURS = on(Bearing.CHARGE, hours("flex3.hours", "Category 3 hours"));
    public static final RuleKey<ChargePeriod> PERIOD = on(
            Bearing.CHARGE,
            oneOf(
                    "period",
                    "Period over which availability is averaged",
                    List.of("month", "week", "day"),
                    text -> Stream.of(ChargePeriod.values())
                            .filter(period -> Text.id(period).equalsIgnoreCase(text))
                            .findFirst()
                            .orElseThrow(() -> new IllegalArgumentException("month, week or day"))));
    public static final List<TierKeys> TIERS = List.of(tier(Product.TIER2), tier(Product.TIER3));
    public static final RuleKey<Boolean> EXEMPT_PLANNED =
            on(Bearing.CHARGE, flag("exempt.planned", "Exemption of planned outages"));
    public static final RuleKey<Set<String>> EXEMPT_NATURES =
            on(Bearing.CHARGE, add("exempt.natures", "Exempt natures of work", RuleParsers::natures));
    public static final RuleKey<Set<Technology>> EXEMPT_TECHNOLOGIES = on(
            Bearing.CHARGE, add("exempt.technologies", "Exempt technologies", RuleParsers.someOf(Technology.values())));
    public static final RuleKey<Double> EXEMPT_BELOW =
            on(Bearing.CHARGE, number("exempt.below_mw", "Exemption of small resources, Pmax below MW", Mw.LARGEST));
    public static final RuleKey<String> VARIABLE_MARKETS =
            on(Bearing.CHARGE, choice("variable.markets", "Markets for wind and solar", "RT", "both"));
    public static final RuleKey<String> VARIABLE_OFFERS = on(
            Bearing.CHARGE,
            choice("variable.offers", "Assumed offers of wind and solar that are not exempt", "weather", "pmax"));
    public static final RuleKey<Double> LONG_START =
            on(Bearing.CHARGE, number("long_start.minutes", "Long start, over minutes", 100_000));
    public static final RuleKey<Boolean> LONG_START_MIN_RUN =
            on(Bearing.CHARGE, flag("long_start.min_run", "Minimum run counts toward a long start"));
    public static final RuleKey<Boolean> BIDS_COMPLETE = on(Bearing.CHARGE, flag("bids.complete", "Bids are complete"));
    public static final RuleKey<Boolean> SHOW_NQC = on(Bearing.SETTLEMENT, flag("show.nqc", "Estimate at NQC"));
    public static final RuleKey<String> HOURS_NUMBERING =
            on(Bearing.READING, choice("hours.numbering", "Hour numbering on import", "clock", "consecutive"));
    public static final RuleKey<String> DATES_ORDER =
            on(Bearing.READING, choice("dates.order", "Order of dates on import", "ask", "day-first", "month-first"));
    public static final RuleKey<String> END_DATES = on(
            Bearing.READING,
            choice("outages.end_dates", "End dates without a time, on import", "ask", "inclusive", "midnight"));
    public static final RuleKey<Double> RAMP_SUSPECT_JUMP =
            number("ramp.suspect_jump_mw", "Suspect jump, MW in 5 min", Mw.LARGEST);

    public static final RuleKey<Double> FLEX_RESERVE_PCT =
            percentage("flex.reserve_pct", "Reserve, % of peak load", 100);
    public static final RuleKey<Double> FLEX_CONTINGENCY =
            number("flex.contingency_mw", "Most severe contingency, MW", Mw.LARGEST);
    public static final RuleKey<Double> FLEX_EPSILON = add(
            "flex.epsilon_mw",
            "Error term ε, MW",
            text -> text.startsWith("-")
                    ? -RuleParsers.decimal(text.substring(1), Mw.LARGEST)
                    : RuleParsers.decimal(text, Mw.LARGEST));
    public static final RuleKey<Double> FLEX_LOAD_SCALE = number("flex.load_scale", "Load, × as loaded", 100);
    public static final RuleKey<Double> FLEX_WIND_SCALE = number("flex.wind_scale", "Wind, × as loaded", 100);
    public static final RuleKey<Double> FLEX_SOLAR_SCALE = number("flex.solar_scale", "Solar, × as loaded", 100);
    public static final RuleKey<Double> FLEX_ADD_WIND = number("flex.add_wind_mw", "Wind added, MW", Mw.LARGEST);
    public static final RuleKey<Double> FLEX_ADD_SOLAR = number("flex.add_solar_mw", "Solar added, MW", Mw.LARGEST);
    public static final RuleKey<Optional<Double>> FLEX_WIND_MW =
            optional("flex.wind_mw", "Wind installed, MW", Mw.LARGEST);
    public static final RuleKey<Optional<Double>> FLEX_SOLAR_MW =
            optional("flex.solar_mw", "Solar installed, MW", Mw.LARGEST);
    public static final RuleKey<DaysLeftOut> FLEX_LEAVE_OUT =
            add("flex.leave_out", "Days left out of the need", DaysLeftOut::parse);
    public static final RuleKey<Double> FLEX_CATEGORY3 =
            percentage("flex.category3_pct", "Category 3, % of the need", 100);
    public static final RuleKey<String> FLEX_INACCURACY_PRICE =
            choice("flex.inaccuracy_price", "Price for inaccurate contract data", "adder", "cpm-and-adder");
    public static final RuleKey<Double> FLEX_YEAR_AHEAD =
            percentage("flex.year_ahead_pct", "Year-ahead showing, %", 100);
    public static final RuleKey<Double> FLEX_REGISTERED =
            percentage("flex.registered_pct", "Registered cost cap, %", 1000);
    public static final RuleKey<Double> EMISSION_RATE = number("flex.emission_rate", "Emissions, t/MMBtu", 1);
    public static final RuleKey<Double> CPM_PRICE = number("cpm.price", "CPM price, $/kW-year", 10_000);
    public static final RuleKey<Double> SFCP_ADDER = number("sfcp.adder", "Flexible adder, $/kW-year", 10_000);
    public static final RuleKey<Double> SFCP_TARGET = percentage("sfcp.target", "SFCP target, %", 100);
    public static final RuleKey<Double> SCP_TARGET = percentage("scp.target", "SCP target, %", 100);
    public static final RuleKey<Double> SFCP_BAND = percentage("sfcp.band", "SFCP dead band, ± points", 100);
    public static final RuleKey<Double> SFCP_FIRST_BAND =
            percentage("sfcp.first_band", "SFCP first dead band, ± points", 100);
    public static final RuleKey<Double> SFCP_FLOOR = percentage("sfcp.floor", "SFCP floor, %", 100);
    public static final RuleKey<Double> SFCP_REAL_TIME =
            percentage("sfcp.real_time_pct", "SFCP real-time weight, %", 100);
    public static final RuleKey<String> SFCP_CREDITS =
            choice("sfcp.credits", "SFCP credits", "self-funded", "charge-rate");
    public static final RuleKey<Optional<Double>> SFCP_CREDIT_RATE =
            optional("sfcp.credit_rate", "Given SFCP credit rate, $/kW-month", 1000);
    public static final RuleKey<Optional<Double>> SCP_CREDIT_RATE =
            optional("scp.credit_rate", "Given SCP credit rate, $/kW-month", 1000);
    public static final RuleKey<Set<String>> SFCP_EXEMPT_NATURES =
            add("sfcp.exempt_natures", "SFCP exempt natures of work", RuleParsers::natures);
    public static final RuleKey<Double> SFCP_LONG_START =
            number("sfcp.long_start_minutes", "SFCP long start, over minutes", 100_000);
    public static final RuleKey<String> SFCP_HOLIDAYS =
            choice("sfcp.holidays", "SFCP holiday calendar", "federal", "nerc");
    public static final RuleKey<HourWindow> SFCP_HOURS = hours("sfcp.hours", "SFCP hours");
    public static final RuleKey<HourWindow> SFCP_MORNING_HOURS =
            hours("sfcp.morning_hours", "Demand response morning hours");
    public static final RuleKey<HourWindow> SFCP_AFTERNOON_HOURS =
            hours("sfcp.afternoon_hours", "Demand response afternoon hours");
    public static final RuleKey<HourWindow> SFCP_SOLAR_HOURS = hours("sfcp.solar_hours", "SFCP solar hours");
    public static final RuleKey<HourWindow> SCP_HOURS = hours("scp.hours", "SCP hours");
    public static final RuleKey<String> SCP_DAYS = choice("scp.days", "SCP days", "weekdays", "all");

    public static final RuleKey<Set<Month>> UCAP_PEAK_MONTHS =
            add("ucap.peak_months", "UCAP peak months", RuleParsers::months);
    public static final RuleKey<String> UCAP_OFF_PEAK =
            choice("ucap.off_peak", "UCAP off-peak months", "following", "calendar-year");
    public static final RuleKey<String> UCAP_HOURS =
            choice("ucap.hours", "Hours that UCAP measures", "tight", "generic");
    public static final RuleKey<String> UCAP_CAPACITY =
            choice("ucap.capacity", "Capacity that UCAP derates", "nqc", "pmax");
    public static final RuleKey<Double> UCAP_TIGHT = percentage("ucap.tight_pct", "Tightest hours, % of a season", 100);
    public static final RuleKey<List<Double>> UCAP_WEIGHTS =
            weights("ucap.weights", "UCAP weights, latest year first", 3);
    public static final RuleKey<Optional<BestOf>> UCAP_BEST_YEARS =
            add("ucap.best_years", "Best years, in place of the weights", RuleParsers::bestOf);
    public static final RuleKey<String> UCAP_MISSING =
            choice("ucap.missing_years", "A missing year takes", "own-average", "class-average");
    public static final RuleKey<String> UCAP_CLASS_AVERAGE =
            choice("ucap.class_average", "Class average", "plain", "by-capacity");
    public static final RuleKey<String> UCAP_NEW =
            choice("ucap.new_resources", "New resources start from", "class-average", "nqc");
    public static final RuleKey<List<Double>> UCAP_FIRST_WEIGHTS =
            weights("ucap.first_year_weights", "Weights after one year, then NQC", 2);
    public static final RuleKey<List<Double>> UCAP_SECOND_WEIGHTS =
            weights("ucap.second_year_weights", "Weights after two years, then NQC", 3);
    public static final RuleKey<Set<Outage.Type>> UCAP_OUTAGE_TYPES =
            add("ucap.outage_types", "Outages that UCAP counts", RuleParsers.someOf(Outage.Type.values()));
    public static final RuleKey<Set<String>> UCAP_EXCLUDED =
            add("ucap.excluded_natures", "Natures of work that UCAP leaves out", RuleParsers::natures);
    public static final RuleKey<Set<String>> UCAP_WATER =
            add("ucap.water_natures", "Hydro's water outages", RuleParsers::natures);
    public static final RuleKey<String> UCAP_PERFORMANCE =
            choice("ucap.performance", "Performance is measured by", "resource", "coordinator");
    public static final RuleKey<Double> UCAP_STORAGE_HOURS =
            add("ucap.storage_hours", "Storage duration, hours", text -> RuleParsers.positive(text, 24));
    public static final RuleKey<Boolean> UCAP_STORAGE_LIMITS =
            flag("ucap.storage_limits", "Storage is held to its energy and bids");
    public static final RuleKey<Boolean> UCAP_HEADROOM = flag("ucap.headroom", "Derates first take the room above NQC");
    public static final RuleKey<Set<YearMonth>> UCAP_OUTAGE_SPAN =
            add("ucap.outage_span", "Months that the outage data covers", RuleParsers::span);
    public static final RuleKey<Optional<Double>> UCAP_SHOWN =
            optional("ucap.shown_mw", "Shown RA on every day, MW", Mw.LARGEST);
    public static final RuleKey<Double> UCAP_RESERVE_PCT =
            percentage("ucap.reserve_pct", "Cushion reserves, % of load", 100);
    public static final RuleKey<Double> UCAP_RESERVE_MW =
            number("ucap.reserve_mw", "Cushion reserves at least, MW", Mw.LARGEST);
    public static final RuleKey<Double> UCAP_PRICE = number("ucap.capacity_price", "Capacity price, $/kW-month", 1000);
    public static final RuleKey<Double> UCAP_STAGE2 = percentage("ucap.stage2_pct", "Stage 2 reserves, % of load", 100);
    public static final RuleKey<Double> UCAP_STAGE3 = percentage("ucap.stage3_pct", "Stage 3 reserves, % of load", 100);
    public static final RuleKey<Double> UCAP_OUTAGE_RATE =
            percentage("ucap.outage_rate_pct", "Outage rate without a history, %", 100);
    public static final RuleKey<Double> UCAP_OUTAGE_HOURS = add(
            "ucap.outage_hours", "Outage length without a history, hours", text -> RuleParsers.positive(text, 8760));
    public static final RuleKey<Double> UCAP_EFFICIENCY =
            percentage("ucap.efficiency_pct", "Storage round trip, %", 100);
    public static final RuleKey<Double> UCAP_LOAD_STEP = percentage("ucap.load_step_pct", "Load sensitivity, ± %", 100);
    public static final RuleKey<Double> UCAP_IMPORT_STEP =
            number("ucap.import_step_mw", "Import sensitivity, ± MW", Mw.LARGEST);

    public static final RuleKey<List<Optional<Double>>> BACKSTOP_PRICE =
            add("backstop.price", "Backstop price, $/kW-day", RuleParsers::dailyPrices);
    public static final RuleKey<String> ENERGY_RULE =
            choice("energy.rule", "Energy settlement rule", "before", "after", "all-lmp");
    public static final RuleKey<Double> DEB_INTERVALS =
            number("energy.deb_intervals", "Fewest intervals for an LMP default bid", 1_000_000);

    public static final RuleKey<Double> BAND_MINUTES =
            number("energy.band_minutes", "Standard ramp between hours, minutes", 60);

    public static final RuleKey<Integer> DISPUTE_DAYS =
            add("dispute.business_days", "Business days to dispute a statement", text -> RuleParsers.whole(text, 1000));

    private RuleKeys() {}

    public static List<RuleKey<?>> all() {
        return List.copyOf(ALL.values());
    }

    /** Finds a key, or throws {@link IllegalArgumentException} naming the nearest. */
    public static RuleKey<?> named(String name) {
        RuleKey<?> key = ALL.get(name.strip().toLowerCase(Locale.ROOT));
        if (key == null) {
            throw new IllegalArgumentException("a rule key; the nearest is "
                    + Spelling.nearest(name, ALL.keySet()).orElseThrow());
        }
        return key;
    }

    private static <T> RuleKey<T> add(String name, String label, Function<String, T> parser) {
        return listed(new RuleKey<>(name, label, List.of(), parser, Bearing.OTHER, false));
    }

    private static <T> RuleKey<T> oneOf(String name, String label, List<String> choices, Function<String, T> parser) {
        return listed(new RuleKey<>(name, label, choices, parser, Bearing.OTHER, false));
    }

    private static <T> RuleKey<T> on(Bearing bearing, RuleKey<T> key) {
        return listed(new RuleKey<>(key.name(), key.label(), key.choices(), key.parser(), bearing, key.isPercentage()));
    }

    private static <T> RuleKey<T> listed(RuleKey<T> key) {
        ALL.put(key.name(), key);
        return key;
    }

    private static RuleKey<String> choice(String name, String label, String... options) {
        List<String> choices = List.of(options);
        return oneOf(
                name,
                label,
                choices,
                text -> choices.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(String.join(" or ", choices))));
    }

    private static TierKeys tier(Product tier) {
        String name = tier.id();
        String title = tier.title();
        return new TierKeys(
                tier,
                on(Bearing.CHARGE, add(name + ".hours", title + " hours", TierHours::parse)),
                on(Bearing.CHARGE, add(name + ".price", title + " price, $/MWh", TierPrice::parse)),
                on(Bearing.CHARGE, percentage(name + ".buffer", title + " buffer, %", 100)),
                on(Bearing.CHARGE, flag(name + ".exempt", title + " is relieved by exempt outages")),
                on(Bearing.CHARGE, optional(name + ".stop_loss", title + " stop-loss, $/kW-month", 100_000)));
    }

    private static RuleKey<Boolean> flag(String name, String label) {
        return oneOf(name, label, List.of("true", "false"), YesNo::parse);
    }

    private static RuleKey<HourWindow> hours(String name, String label) {
        return add(name, label, HourWindow::parse);
    }

    private static RuleKey<Double> number(String name, String label, int most) {
        return add(name, label, text -> RuleParsers.decimal(text, most));
    }

    private static RuleKey<Double> percentage(String name, String label, int most) {
        return listed(
                new RuleKey<>(name, label, List.of(), text -> RuleParsers.decimal(text, most), Bearing.OTHER, true));
    }

    private static RuleKey<Optional<Double>> optional(String name, String label, int most) {
        return add(
                name,
                label,
                text -> text.equalsIgnoreCase("none")
                        ? Optional.empty()
                        : Optional.of(RuleParsers.decimal(text, most)));
    }

    private static RuleKey<List<Double>> weights(String name, String label, int count) {
        return add(name, label, text -> RuleParsers.weights(text, count));
    }
}
