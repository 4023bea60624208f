package raworkbench.raaim.edit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import raworkbench.core.BadInputException;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.MonthRules;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;

/** A portfolio under dated rules. Imported records and changed ones are assessed by it alike. Immutable and thread-safe. */
public final class Assessor {
    /** Each month's rules, worked out once and shared by every changed portfolio. */
    private record Rules(
            Function<YearMonth, MonthRules> values,
            Map<YearMonth, RaaimRules> whole,
            Map<YearMonth, RecordRules> forRecords) {}

    private final Portfolio portfolio;
    private final Rules rules;
    private final List<Edit> unfit;

    public Assessor(Portfolio portfolio, Function<YearMonth, MonthRules> rules) {
        this(portfolio, new Rules(rules, new ConcurrentHashMap<>(), new ConcurrentHashMap<>()), List.of());
    }

    private Assessor(Portfolio portfolio, Rules rules, List<Edit> unfit) {
        this.portfolio = portfolio;
        this.rules = rules;
        this.unfit = unfit;
    }

    public Portfolio portfolio() {
        return portfolio;
    }

    /** Throws {@link BadInputException} if the month cannot be assessed under these rules. */
    public RaaimRules rules(YearMonth month) {
        return rules.whole()
                .computeIfAbsent(
                        month,
                        key -> Methods.checked(new RaaimRules(rules.values().apply(key))));
    }

    /** Whether the month's rules allow an assessment. */
    public boolean canAssess(YearMonth month) {
        try {
            rules(month);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    public ResourceMonth build(String resourceId, YearMonth month) {
        return MonthBuilder.build(portfolio, portfolio.get(resourceId), rules(month));
    }

    public Assessment assess(String resourceId, YearMonth month) {
        return Methods.assess(build(resourceId, month), rules(month));
    }

    /** The same resource-month, from this portfolio. */
    public Assessment again(Assessment month) {
        return assess(month.input().resourceId(), month.input().month());
    }

    /** The same, but sooner, where this portfolio differs from the one behind {@code month} by these edits alone. */
    public Assessment again(Assessment month, List<Edit> made) {
        return againOn(month, day -> made.stream().anyMatch(edit -> edit.reaches(day)));
    }

    /** The same, where it differs on these days alone. */
    public Assessment againOn(Assessment month, Predicate<ResourceDay> days) {
        ResourceRecords records = portfolio.get(month.input().resourceId());
        Predicate<LocalDate> changed = date -> days.test(month.input().day(date));
        return Methods.reassess(month, MonthBuilder.rebuild(portfolio, records, month.rules(), month.input(), changed));
    }

    /**
     * The month with an edit made to its hours and not its records. That is much quicker, but it misses exempt products
     * and CPM shares, so it serves only to rank edits that are then made in full.
     */
    public static Assessment roughly(Assessment month, HourEdit edit) {
        return Methods.reassess(month, edit.applyTo(month.input()));
    }

    /** With these edits made, the first first. */
    public Assessor after(List<Edit> edits) {
        Function<YearMonth, RecordRules> forRecords = month -> rules.forRecords()
                .computeIfAbsent(month, key -> RecordRules.of(rules.values().apply(key)));
        Portfolio changed = portfolio;
        List<Edit> skipped = new ArrayList<>(unfit);
        for (Edit edit : edits) {
            if (edit.fits(changed)) {
                changed = edit.applyTo(changed, forRecords);
            } else {
                skipped.add(edit);
            }
        }
        return new Assessor(changed, rules, skipped);
    }

    /** The edits that were not made, since they name a resource or an outage that is not there. */
    public List<Edit> unfit() {
        return unfit;
    }

    public Assessor with(ResourceRecords records) {
        return new Assessor(portfolio.with(records), rules, unfit);
    }

    /** The same records under other rules. */
    public Assessor under(Function<YearMonth, MonthRules> other) {
        return new Assessor(portfolio, other);
    }
}
