package raworkbench.raaim;

import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Lazy;
import raworkbench.core.Mw;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleData;
import raworkbench.core.rules.RuleKeys;

/** The rules that turn a month's records into hours. Unlike the method's, they have values for every month. */
public record RecordRules(
        YearMonth month,
        boolean exemptPlanned,
        Set<String> exemptNatures,
        Set<Technology> exemptTechnologies,
        long exemptBelow,
        boolean variableInRealTimeOnly,
        boolean variableFollowsWeather,
        double longStartMinutes,
        boolean countsMinRun,
        boolean bidsComplete,
        boolean tiered,
        RuleData data,
        Supplier<RaaimRules> whole) {

    /** A year's report asks about a few dozen natures of work a million times. */
    private static final Map<String, String> NATURE_KEYS = new ConcurrentHashMap<>();

    /** Whether an outage is exempt, and what decided it. */
    public enum OutageRuling {
        NOT_EXEMPT(""),
        BY_ITS_ROW("its own row"),
        BY_NATURE("exempt.natures"),
        BY_TYPE("exempt.planned");

        private final String words;

        OutageRuling(String words) {
            this.words = words;
        }

        public boolean exempts() {
            return this != NOT_EXEMPT;
        }

        public String words() {
            return words;
        }
    }

    public static RecordRules of(MonthRules values) {
        return new RecordRules(
                values.month(),
                values.get(RuleKeys.EXEMPT_PLANNED),
                values.get(RuleKeys.EXEMPT_NATURES),
                values.get(RuleKeys.EXEMPT_TECHNOLOGIES),
                Mw.of(values.get(RuleKeys.EXEMPT_BELOW)),
                values.get(RuleKeys.VARIABLE_MARKETS).equals("RT"),
                values.get(RuleKeys.VARIABLE_OFFERS).equals("weather"),
                values.get(RuleKeys.LONG_START),
                values.get(RuleKeys.LONG_START_MIN_RUN),
                values.get(RuleKeys.BIDS_COMPLETE),
                RuleKeys.TIERS.stream().anyMatch(tier -> tier.isOnIn(values)),
                values.data(),
                new Lazy<>(() -> new RaaimRules(values)));
    }

    /** The outage's own row decides; failing that its nature of work, or its being planned. Tariff 40.9.4(a)(4). */
    public OutageRuling ruleOn(Outage outage) {
        if (outage.exempt() != null) {
            return outage.exempt() ? OutageRuling.BY_ITS_ROW : OutageRuling.NOT_EXEMPT;
        }
        if (exemptNatures.contains(NATURE_KEYS.computeIfAbsent(outage.natureOfWork(), Text::key))) {
            return OutageRuling.BY_NATURE;
        }
        return exemptPlanned && outage.type().isScheduled() ? OutageRuling.BY_TYPE : OutageRuling.NOT_EXEMPT;
    }

    /** The minutes that are held against the long-start line, or null if its start-up time is not given. */
    public @Nullable Double minutesToCommit(Resource resource) {
        Double startUp = resource.startUpMinutes();
        Double minRun = resource.traits().minRunMinutes();
        if (startUp == null) {
            return null;
        }
        return countsMinRun && minRun != null ? startUp + minRun : startUp;
    }

    public boolean exempts(Outage outage) {
        return ruleOn(outage).exempts();
    }
}
