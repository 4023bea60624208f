package raworkbench.core;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One step of an explanation. It reports values that a calculation kept, and decides nothing.
 *
 * @param formula the rule in words
 * @param numbers the rule with this case's numbers
 * @param source the tariff section or document, or empty
 * @param note what a reader should also know, such as an open reading, or empty
 * @param focus the hours it reads, if they lie in one day
 */
public record Step(
        String title,
        String formula,
        String numbers,
        double value,
        Unit unit,
        String source,
        String note,
        @Nullable Focus focus,
        List<Step> restsOn) {

    private static final int MOST_TERMS = 6;

    public record Focus(LocalDate date, HourSet hours) {}

    public static Step of(String title, String formula, String numbers, double value, Unit unit) {
        return new Step(title, formula, numbers, value, unit, "", "", null, List.of());
    }

    public static Step of(String title, String formula, String numbers, Money amount) {
        return of(title, formula, numbers, amount.value(), Unit.USD);
    }

    /** A value that was read, not worked out. */
    public static Step given(String title, String from, double value, Unit unit) {
        return of(title, from, "", value, unit);
    }

    public static Step given(String title, String from, Money amount) {
        return of(title, from, "", amount);
    }

    /** One amount less another. */
    public static Step difference(String title, String formula, Money amount, Money less) {
        return of(title, formula, amount + " − " + less, amount.minus(less));
    }

    /** How far some MW are above others, or else 0. */
    public static Step excess(String title, String formula, double mw, double lessMw, double value) {
        return of(title, formula, "max(0, " + Text.number(mw) + " − " + Text.number(lessMw) + ")", value, Unit.MW);
    }

    /** A total, resting on its parts. Many parts are counted rather than written out. */
    public static Step sum(String title, String formula, List<Step> parts, double value, Unit unit) {
        String numbers = parts.size() > MOST_TERMS
                ? "the sum of " + Text.count(parts.size(), "part")
                : parts.stream().map(Step::valueText).collect(joining(" + ")).replace("+ −", "− ");
        return of(title, formula, parts.size() < 2 ? "" : numbers, value, unit).restingOn(parts);
    }

    public static Step sum(String title, String formula, List<Step> parts, Money amount) {
        return sum(title, formula, parts, amount.value(), Unit.USD);
    }

    /** Adds up an amount that is rounded day by day. A single day needs no total, so its own step is returned. */
    public static Step overDays(String title, List<Step> days) {
        List<Step> parts = days.stream().filter(day -> day.value() != 0).toList();
        Money total = Money.sum(days, day -> Money.of(day.value()));
        return days.size() == 1 ? days.get(0) : sum(title, "the days, each rounded to the cent", parts, total);
    }

    /** The total of a table's lines, resting on those that have an amount, the largest first. */
    public static <T> Step total(
            String title, List<T> lines, Function<T, String> name, ToDoubleFunction<T> value, Unit unit) {
        List<Step> parts = lines.stream()
                .map(line -> given(name.apply(line), "its own line", value.applyAsDouble(line), unit))
                .filter(part -> part.value() != 0)
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.value())))
                .toList();
        return sum(
                title,
                "the sum of the lines",
                parts,
                parts.stream().mapToDouble(Step::value).sum(),
                unit);
    }

    /** The numbers and what they come to. */
    public String equation() {
        return numbers.isEmpty() ? valueText() : numbers + " = " + valueText();
    }

    public Step titled(String other) {
        return new Step(other, formula, numbers, value, unit, source, note, focus, restsOn);
    }

    public Step citing(String section) {
        return new Step(title, formula, numbers, value, unit, section, note, focus, restsOn);
    }

    public Step noting(String more) {
        return new Step(title, formula, numbers, value, unit, source, (note + " " + more).strip(), focus, restsOn);
    }

    public Step withoutNote() {
        return new Step(title, formula, numbers, value, unit, source, "", focus, restsOn);
    }

    public Step reading(LocalDate date, HourSet hours) {
        return new Step(title, formula, numbers, value, unit, source, note, new Focus(date, hours), restsOn);
    }

    public Step restingOn(List<Step> steps) {
        return new Step(title, formula, numbers, value, unit, source, note, focus, List.copyOf(steps));
    }

    /** The title without the day or month after its comma, for a list in which those are plain. */
    public String shortTitle() {
        int comma = title.indexOf(", ");
        return comma < 0 ? title : title.substring(0, comma);
    }

    public String valueText() {
        return unit.format(value);
    }
}
