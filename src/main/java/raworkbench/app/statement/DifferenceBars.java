package raworkbench.app.statement;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import raworkbench.chart.Waterfall;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.DifferenceParts;
import raworkbench.core.statement.Finding;
import raworkbench.raaim.check.DayDifference;

/** Splits a line's difference into the bars of a waterfall, by the best evidence that there is. They add up to it. */
public record DifferenceBars(Basis basis, List<Waterfall.Bar> bars, Money computed) {
    private static final int MOST_DAYS = 5;

    /** What the split rests on. */
    public enum Basis {
        FIGURES("by the statement's own figures"),
        DAYS("by CAISO's determinants"),
        CAUSE("by a possible cause"),
        NONE("not accounted for");

        private final String words;

        Basis(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /**
     * Splits by the stated figures, or else by the determinants, or else by the cause.
     *
     * @param days the line's own, from {@link ComparedDays#differences(LineKey)}
     * @param cause one of the finding's candidates
     */
    public static DifferenceBars of(Finding finding, List<DayDifference> days, Finding.Candidate cause) {
        DifferenceParts parts = finding.parts();
        if (parts != null) {
            return closed(
                    finding,
                    Basis.FIGURES,
                    List.of(
                            known("Obligation", parts.obligation()),
                            known("Availability", parts.availability()),
                            known("Price", parts.price())));
        }
        // A day's effect is on the charge, so it says nothing of a payment, or of a line that one side lacks.
        boolean daysApply = finding.key().code() == ChargeCode.RAAIM_CHARGE
                && finding.stated() != null
                && finding.computed() != null;
        List<Waterfall.Bar> byDay = daysApply ? byDay(days) : List.of();
        if (!byDay.isEmpty()) {
            return closed(finding, Basis.DAYS, byDay);
        }
        if (cause.is(Cause.UNEXPLAINED) || cause.is(Cause.MATCH)) {
            return closed(finding, Basis.NONE, List.of());
        }
        if (cause.is(Cause.MISSING)) {
            return closed(
                    finding,
                    Basis.NONE,
                    List.of(new Waterfall.Bar(
                            finding.stated() == null ? "Not on the statement" : "Not in the records",
                            finding.difference(),
                            false)));
        }
        return closed(
                finding,
                Basis.CAUSE,
                cause.reasons().stream()
                        .map(reason -> known(
                                Text.capitalized(reason.cause().id()),
                                Objects.requireNonNullElse(reason.part(), finding.difference())))
                        .toList());
    }

    /** The two ends are named for the reader, who may be the user or CAISO. */
    public Waterfall chart(String computedName, String statedName) {
        return new Waterfall(known(computedName, computed), bars, statedName);
    }

    /** What each day's rows do to the charge together. */
    public static SortedMap<LocalDate, Money> effects(List<DayDifference> days) {
        SortedMap<LocalDate, Money> effects = new TreeMap<>();
        days.forEach(row ->
                effects.merge(row.theirs().date(), Objects.requireNonNullElse(row.effect(), Money.ZERO), Money::plus));
        return effects;
    }

    /** The days of the largest effect in the order of their dates, and then the others as one. */
    private static List<Waterfall.Bar> byDay(List<DayDifference> days) {
        List<Map.Entry<LocalDate, Money>> ranked = effects(days).entrySet().stream()
                .filter(day -> !day.getValue().isZero())
                .sorted(Comparator.comparingLong(day -> -day.getValue().abs().cents()))
                .toList();
        int named = ranked.size() > MOST_DAYS ? MOST_DAYS - 1 : ranked.size();
        List<Waterfall.Bar> bars = new ArrayList<>(ranked.subList(0, named).stream()
                .sorted(Map.Entry.comparingByKey())
                .map(day -> known(Text.shortDay(day.getKey()), day.getValue()))
                .toList());
        List<Map.Entry<LocalDate, Money>> others = ranked.subList(named, ranked.size());
        if (!others.isEmpty()) {
            bars.add(known(Text.count(others.size(), "other day"), Money.sum(others, Map.Entry::getValue)));
        }
        return bars;
    }

    /** Adds a bar for whatever the others leave. */
    private static DifferenceBars closed(Finding finding, Basis basis, List<Waterfall.Bar> bars) {
        Money left = finding.difference().minus(Money.sum(bars, Waterfall.Bar::amount));
        List<Waterfall.Bar> all = new ArrayList<>(bars);
        if (!left.isZero()) {
            all.add(new Waterfall.Bar(basis == Basis.DAYS ? "Not in these days" : "Unexplained", left, false));
        }
        return new DifferenceBars(basis, List.copyOf(all), Objects.requireNonNullElse(finding.computed(), Money.ZERO));
    }

    private static Waterfall.Bar known(String label, Money amount) {
        return new Waterfall.Bar(label, amount, true);
    }
}
