package raworkbench.raaim.edit;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.HourWindow;
import raworkbench.core.Text;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.method.Caveats;

/** Tries a month's assumed rules the other way, one at a time, to find those that move its charge. Thread-safe. */
public final class Assumptions {
    private record Alternative(RuleKey<?> key, String value, String words) {}

    private final Assessor assessor;

    /** A fleet tries the same few alternatives, so each one's rules are worked out once. */
    private final Map<List<Object>, Assessor> under = new ConcurrentHashMap<>();

    public Assumptions(Assessor assessor) {
        this.assessor = assessor;
    }

    /** Those that change the charge, the largest first. */
    public List<Assumption> of(Assessment month) {
        return alternatives(month)
                .map(other -> new Assumption(
                        month.input().resourceId(),
                        month.input().month(),
                        other.key(),
                        other.value(),
                        other.words(),
                        under(other.key(), other.value()).again(month).charge().minus(month.charge())))
                .filter(tried -> !tried.change().isZero())
                .sorted(Assumption.LARGEST_FIRST)
                .toList();
    }

    /** The month if its bids are complete, so that nothing was offered where none is loaded. */
    public Assessment ifNothingOffered(Assessment month) {
        return under(RuleKeys.BIDS_COMPLETE, "true").again(month);
    }

    private Assessor under(RuleKey<?> key, String value) {
        return under.computeIfAbsent(
                List.of(key, value),
                unused -> assessor.under(month -> {
                    MonthRules other = assessor.rules(month).values().with(key, value);
                    // Left out for want of the weather, an exempt technology would seem to make no difference.
                    return key.equals(RuleKeys.EXEMPT_TECHNOLOGIES)
                            ? other.with(RuleKeys.VARIABLE_OFFERS, "pmax")
                            : other;
                }));
    }

    private Stream<Alternative> alternatives(Assessment month) {
        ResourceRecords records = assessor.portfolio().get(month.input().resourceId());
        MonthRules rules = month.rules().values();
        return Stream.concat(
                Caveats.assumedRules(month).stream()
                        .sorted(comparing(RuleKey::name))
                        .flatMap(key -> alternatives(key, records, month)),
                isLineAssumed(rules) ? otherStart(records, month.rules().forRecords()) : Stream.empty());
    }

    private static Stream<Alternative> alternatives(RuleKey<?> key, ResourceRecords records, Assessment month) {
        MonthRules rules = month.rules().values();
        if (key.equals(RuleKeys.EXEMPT_NATURES)) {
            Set<String> own = records.outages().in(rules.month()).stream()
                    .map(Outage::natureOfWork)
                    .distinct()
                    .map(Text::key)
                    .collect(toSet());
            return listed(key, rules)
                    .filter(nature -> own.contains(Text.key(nature)))
                    .map(nature -> new Alternative(
                            key, without(nature, key, rules), words(nature) + " outages are not exempt"));
        }
        if (key.equals(RuleKeys.EXEMPT_TECHNOLOGIES)) {
            String own = Text.id(records.traits().technology());
            return Stream.of(new Alternative(key, without(own, key, rules), own + " is not exempt"));
        }
        if (key.equals(RuleKeys.EXEMPT_PLANNED)) {
            return Stream.of(new Alternative(key, "false", "planned outages are not exempt"));
        }
        if (key.equals(RuleKeys.EXEMPT_BELOW)) {
            return Stream.of(new Alternative(key, "0", "small resources are not exempt"));
        }
        if (key.equals(RuleKeys.HOLIDAYS_OBSERVED)) {
            return Stream.of(new Alternative(key, "false", "a holiday at a weekend is not moved"));
        }
        if (rules.get(key) instanceof HourWindow window) {
            return IntStream.of(-1, 1)
                    .filter(by -> window.first() + by >= 1 && window.last() + by <= HourWindow.ALL_DAY.last())
                    .mapToObj(by -> {
                        String moved = new HourWindow(window.first() + by, window.last() + by).toString();
                        return new Alternative(
                                key,
                                moved,
                                "the " + Text.lowered(key.label()) + " are an hour " + (by < 0 ? "earlier" : "later")
                                        + " (HE" + moved + ")");
                    });
        }
        return Stream.empty();
    }

    /** The line has two parts. Once the user has set its minutes, it is theirs. */
    private static boolean isLineAssumed(MonthRules rules) {
        return !rules.isSet(RuleKeys.LONG_START)
                && (rules.isAssumed(RuleKeys.LONG_START) || rules.isAssumed(RuleKeys.LONG_START_MIN_RUN));
    }

    /** The line is moved to just the other side of the unit's own start-up time. */
    private static Stream<Alternative> otherStart(ResourceRecords records, RecordRules rules) {
        Resource resource = records.described();
        Double minutes = resource == null ? null : rules.minutesToCommit(resource);
        if (minutes == null || minutes < 1) {
            return Stream.empty();
        }
        boolean isLong = minutes > rules.longStartMinutes();
        return Stream.of(new Alternative(
                RuleKeys.LONG_START,
                Long.toString((long) Math.ceil(minutes) - (isLong ? 0 : 1)),
                "a start of " + Text.number(minutes) + " minutes is " + (isLong ? "not " : "") + "a long start"));
    }

    private static Stream<String> listed(RuleKey<?> key, MonthRules rules) {
        return Arrays.stream(rules.entry(key).value().split(","));
    }

    private static String without(String item, RuleKey<?> key, MonthRules rules) {
        String rest = listed(key, rules)
                .filter(other -> !Text.key(other).equals(Text.key(item)))
                .collect(joining(","));
        return rest.isEmpty() ? "none" : rest;
    }

    private static String words(String nature) {
        return nature.toLowerCase(Locale.ROOT).replace("_induced", "").replace('_', ' ');
    }
}
