package raworkbench.core.rules;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import raworkbench.core.HourWindow;
import raworkbench.core.Mw;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.core.YesNo;

/** Every rule there is. Their values are in {@code rulebook.txt}. */
public final class RuleKeys {
    private static final Map<String, RuleKey<?>> ALL = new LinkedHashMap<>();
    private static final Pattern DECIMAL = Pattern.compile("(\\d+|[1-9]\\d{0,2}(,\\d{3})+)\\.?\\d*|\\.\\d+");

    public static final RuleKey<String> METHOD =
            choice("method", "Assessment method", "daily", "hourly", "dmm", "sdge", "additive", "unweighted");
    public static final RuleKey<Boolean> ADVISORY = flag("advisory", "Advisory month");
    public static final RuleKey<Double> LOWER = number("lower", "Charge threshold, %", 100);
    public static final RuleKey<Double> UPPER = number("upper", "Payment threshold, %", 100);
    public static final RuleKey<Double> PRICE = number("price", "RAAIM price, $/kW-month", 1000);
    public static final RuleKey<Double> FLEXIBLE_PRICE = number("flexible.price", "Flexible price, $/kW-month", 1000);
    public static final RuleKey<Double> PAYMENT_CAP = number("payment.cap", "Payment rate cap, × price", 1000);
    public static final RuleKey<Optional<Double>> GENERIC_PAYMENT_RATE =
            optional("generic.payment_rate", "Published generic rate, $/kW-month", 1000);
    public static final RuleKey<Optional<Double>> FLEXIBLE_PAYMENT_RATE =
            optional("flexible.payment_rate", "Published flexible rate, $/kW-month", 1000);
    public static final RuleKey<Optional<Double>> GENERIC_CARRIED_IN =
            optional("generic.carried_in", "Generic opening balance, $", 2_000_000_000);
    public static final RuleKey<Optional<Double>> FLEXIBLE_CARRIED_IN =
            optional("flexible.carried_in", "Flexible opening balance, $", 2_000_000_000);
    public static final RuleKey<String> HOLIDAYS = choice("holidays", "Holiday calendar", "federal", "nerc");
    public static final RuleKey<Boolean> HOLIDAYS_OBSERVED = flag("holidays.observed", "Moving of weekend holidays");
    public static final RuleKey<HourWindow> GENERIC_HOURS = hours("generic.hours", "Generic assessment hours");
    public static final RuleKey<HourWindow> FLEX1_HOURS = hours("flex1.hours", "Category 1 hours");
    public static final RuleKey<HourWindow> FLEX2_HOURS = hours("flex2.hours", "Category 2 hours");
    public static final RuleKey<HourWindow> FLEX3_HOURS = hours("flex3.hours", "Category 3 hours");
    public static final RuleKey<Boolean> EXEMPT_PLANNED = flag("exempt.planned", "Exemption of planned outages");
    public static final RuleKey<Set<String>> EXEMPT_NATURES =
            add("exempt.natures", "Exempt natures of work", List.of(), RuleKeys::natures);
    public static final RuleKey<Boolean> SHOW_NQC = flag("show.nqc", "Estimate at NQC");
    public static final RuleKey<String> HOURS_NUMBERING =
            choice("hours.numbering", "Hour numbering on import", "clock", "consecutive");
    public static final RuleKey<Double> RAMP_SUSPECT_JUMP =
            number("ramp.suspect_jump_mw", "Suspect jump, MW in 5 min", Mw.LARGEST);

    public static final RuleKey<Double> FLEX_RESERVE_PCT = number("flex.reserve_pct", "Reserve, % of peak load", 100);
    public static final RuleKey<Double> FLEX_CONTINGENCY =
            number("flex.contingency_mw", "Most severe contingency, MW", Mw.LARGEST);
    public static final RuleKey<Double> FLEX_EPSILON = add(
            "flex.epsilon_mw",
            "Error term ε, MW",
            List.of(),
            text -> text.startsWith("-") ? -decimal(text.substring(1), Mw.LARGEST) : decimal(text, Mw.LARGEST));
    public static final RuleKey<Double> FLEX_LOAD_SCALE = number("flex.load_scale", "Load, × as loaded", 100);
    public static final RuleKey<Double> FLEX_WIND_SCALE = number("flex.wind_scale", "Wind, × as loaded", 100);
    public static final RuleKey<Double> FLEX_SOLAR_SCALE = number("flex.solar_scale", "Solar, × as loaded", 100);
    public static final RuleKey<Double> FLEX_YEAR_AHEAD = number("flex.year_ahead_pct", "Year-ahead showing, %", 100);
    public static final RuleKey<Double> FLEX_REGISTERED = number("flex.registered_pct", "Registered cost cap, %", 1000);
    public static final RuleKey<Double> EMISSION_RATE = number("flex.emission_rate", "Emissions, t/MMBtu", 1);
    public static final RuleKey<Double> CPM_PRICE = number("cpm.price", "CPM price, $/kW-year", 10_000);
    public static final RuleKey<Double> SFCP_ADDER = number("sfcp.adder", "Flexible adder, $/kW-year", 10_000);
    public static final RuleKey<Double> SFCP_TARGET = number("sfcp.target", "SFCP target, %", 100);
    public static final RuleKey<Double> SCP_TARGET = number("scp.target", "SCP target, %", 100);
    public static final RuleKey<Double> SFCP_BAND = number("sfcp.band", "SFCP dead band, ± points", 100);
    public static final RuleKey<Double> SFCP_FIRST_BAND =
            number("sfcp.first_band", "SFCP first dead band, ± points", 100);
    public static final RuleKey<Double> SFCP_FLOOR = number("sfcp.floor", "SFCP floor, %", 100);
    public static final RuleKey<Double> SFCP_REAL_TIME = number("sfcp.real_time_pct", "SFCP real-time weight, %", 100);
    public static final RuleKey<String> SFCP_CREDITS =
            choice("sfcp.credits", "SFCP credits", "self-funded", "charge-rate");
    public static final RuleKey<Set<String>> SFCP_EXEMPT_NATURES =
            add("sfcp.exempt_natures", "SFCP exempt natures of work", List.of(), RuleKeys::natures);
    public static final RuleKey<HourWindow> SFCP_HOURS = hours("sfcp.hours", "SFCP hours");
    public static final RuleKey<HourWindow> SFCP_MORNING_HOURS =
            hours("sfcp.morning_hours", "Demand response morning hours");
    public static final RuleKey<HourWindow> SFCP_AFTERNOON_HOURS =
            hours("sfcp.afternoon_hours", "Demand response afternoon hours");
    public static final RuleKey<HourWindow> SFCP_SOLAR_HOURS = hours("sfcp.solar_hours", "SFCP solar hours");
    public static final RuleKey<HourWindow> SCP_HOURS = hours("scp.hours", "SCP hours");
    public static final RuleKey<String> SCP_DAYS = choice("scp.days", "SCP days", "weekdays", "all");

    private RuleKeys() {}

    public static List<RuleKey<?>> all() {
        return List.copyOf(ALL.values());
    }

    public static boolean decidesCharge(RuleKey<?> key) {
        return decidesRaaim(key)
                && !Set.of(
                                ADVISORY,
                                PAYMENT_CAP,
                                SHOW_NQC,
                                GENERIC_PAYMENT_RATE,
                                FLEXIBLE_PAYMENT_RATE,
                                GENERIC_CARRIED_IN,
                                FLEXIBLE_CARRIED_IN)
                        .contains(key);
    }

    public static boolean decidesRaaim(RuleKey<?> key) {
        return all().indexOf(key) <= all().indexOf(SHOW_NQC);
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

    private static <T> RuleKey<T> add(String name, String label, List<String> choices, Function<String, T> parser) {
        RuleKey<T> key = new RuleKey<>(name, label, choices, parser);
        ALL.put(name, key);
        return key;
    }

    private static RuleKey<String> choice(String name, String label, String... options) {
        List<String> choices = List.of(options);
        return add(name, label, choices, text -> {
            String value = text.toLowerCase(Locale.ROOT);
            if (!choices.contains(value)) {
                throw new IllegalArgumentException(String.join(" or ", choices));
            }
            return value;
        });
    }

    private static RuleKey<Boolean> flag(String name, String label) {
        return add(name, label, List.of("true", "false"), YesNo::parse);
    }

    private static RuleKey<HourWindow> hours(String name, String label) {
        return add(name, label, List.of(), HourWindow::parse);
    }

    private static RuleKey<Double> number(String name, String label, int most) {
        return add(name, label, List.of(), text -> decimal(text, most));
    }

    private static RuleKey<Optional<Double>> optional(String name, String label, int most) {
        return add(
                name,
                label,
                List.of(),
                text -> text.equalsIgnoreCase("none") ? Optional.empty() : Optional.of(decimal(text, most)));
    }

    private static double decimal(String text, int most) {
        String bare = text.replaceAll("^\\$\\s*|\\s*%$", "");
        double value = DECIMAL.matcher(bare).matches() ? Double.parseDouble(bare.replace(",", "")) : Double.NaN;
        if (!(value <= most)) {
            throw new IllegalArgumentException("a number from 0 to " + most);
        }
        return value;
    }

    private static Set<String> natures(String text) {
        return Arrays.stream(text.split("[,;]"))
                .map(Text::key)
                .filter(nature -> !nature.isEmpty() && !nature.equals("none"))
                .collect(Collectors.toUnmodifiableSet());
    }
}
