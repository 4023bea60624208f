package raworkbench.raaim.check.mistake;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Groups;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.edit.SetValue;

/** Exemptions and substitutions that were applied otherwise. */
public final class ExemptionMistakes {
    private static final List<Quantity> EXEMPT = List.of(Quantity.GENERIC_EXEMPT, Quantity.FLEX_EXEMPT);
    private static final Mistake.Series ON_ONE_DAY = ExemptionMistakes::onOneDay;

    private ExemptionMistakes() {}

    public static Stream<Mistake> of(TriedMonth base) {
        return base.isFromRecords() ? Stream.concat(outages(base), substitutions(base)) : exemptHours(base);
    }

    /** Each outage ruled the other way, and, where several are exempt, that none of them was. */
    private static Stream<Mistake> outages(TriedMonth base) {
        RecordRules rules = base.month().rules().forRecords();
        YearMonth month = base.yearMonth();
        Map<String, List<Outage>> rows =
                base.records().outages().in(month).stream().collect(groupingBy(Outage::name));
        List<Mistake> mistakes = new ArrayList<>();
        List<Edit> noneExempt = new ArrayList<>();
        for (OutageMistakes.Span outage : OutageMistakes.spans(base, Pacific.startOf(month), Pacific.endOf(month))) {
            for (boolean exempt : requireNonNull(rows.get(outage.name())).stream()
                    .map(rules::exempts)
                    .distinct()
                    .toList()) {
                Edit edit = new RecordEdit.RuleOnOutage(OutageMistakes.days(base, outage), outage.name(), !exempt);
                mistakes.add(new Mistake(
                        Cause.EXEMPTION,
                        outage.name(),
                        "Outage " + outage.name() + (exempt ? " was not exempted." : " was exempted."),
                        base.within(edit.first()),
                        Change.of(edit)));
                if (exempt) {
                    noneExempt.add(edit);
                }
            }
        }
        List<LocalDate> dates = exemptDays(base.month());
        if (noneExempt.size() > 1 && !dates.isEmpty()) {
            mistakes.add(notExempted(dates, noneExempt));
        }
        return mistakes.stream();
    }

    private static Stream<Mistake> substitutions(TriedMonth base) {
        return base.records().substitutionsIn(base.yearMonth()).stream()
                .distinct()
                .map(moved -> new Mistake(
                        Cause.SUBSTITUTION,
                        moved,
                        "The substitution " + moved.name() + " was not applied.",
                        base.within(moved.firstDay()),
                        Change.of(RecordEdit.DropSubstitution.of(base.resourceId(), moved))));
    }

    /** An hourly table does not name its outages, so each exempt day and each run of them stands for one. */
    private static Stream<Mistake> exemptHours(TriedMonth base) {
        List<LocalDate> dates = exemptDays(base.month());
        Set<List<LocalDate>> spans = new LinkedHashSet<>();
        for (List<LocalDate> run :
                Groups.runs(dates, (day, next) -> day.plusDays(1).equals(next))) {
            run.forEach(day -> spans.add(List.of(day)));
            spans.add(run);
        }
        if (!dates.isEmpty()) {
            spans.add(dates);
        }
        return spans.stream()
                .map(span -> notExempted(
                        span,
                        EXEMPT.stream()
                                .<Edit>map(quantity ->
                                        new SetValue(base.days(span.get(0), span.get(span.size() - 1)), quantity, 0))
                                .toList()));
    }

    private static List<LocalDate> exemptDays(Assessment month) {
        return month.input().days().stream()
                .filter(day -> day.markets().anyMatch(hours -> EXEMPT.stream().anyMatch(hours::has)))
                .map(ResourceDay::date)
                .toList();
    }

    private static Mistake notExempted(List<LocalDate> span, List<Edit> edits) {
        Change change = new Change(edits, Map.of());
        LocalDate first = span.get(0);
        return span.size() == 1
                ? new Mistake(Cause.EXEMPTION, List.of(Cause.EXEMPTION, span), ON_ONE_DAY, first, change)
                : new Mistake(
                        Cause.EXEMPTION,
                        List.of(Cause.EXEMPTION, span),
                        "No exemption was applied from " + first + " to " + span.get(span.size() - 1) + ".",
                        first,
                        change);
    }

    private static String onOneDay(List<Mistake> alike) {
        List<LocalDate> days =
                alike.stream().map(mistake -> requireNonNull(mistake.day())).toList();
        return "No exemption was applied on " + Mistake.anyOf(days) + ".";
    }
}
