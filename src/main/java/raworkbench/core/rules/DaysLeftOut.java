package raworkbench.core.rules;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The days whose net load the need is worked out without.
 *
 * @param suspect whether each day whose ramp rests on a suspect jump is left out too
 */
public record DaysLeftOut(Set<LocalDate> dates, boolean suspect) {
    public static final DaysLeftOut NONE = new DaysLeftOut(Set.of(), false);

    /** Throws {@link IllegalArgumentException} with what it expected. */
    public static DaysLeftOut parse(String text) {
        List<String> words = Arrays.stream(text.toLowerCase(Locale.ROOT).split("[,;\\s]+"))
                .filter(word -> !word.isEmpty() && !word.equals("none"))
                .toList();
        try {
            return new DaysLeftOut(
                    words.stream()
                            .filter(word -> !word.equals("suspect"))
                            .map(LocalDate::parse)
                            .collect(Collectors.toUnmodifiableSet()),
                    words.contains("suspect"));
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException("dates such as 2018-09-15, or suspect, or none", e);
        }
    }

    public DaysLeftOut and(DaysLeftOut more) {
        return new DaysLeftOut(
                Stream.concat(dates.stream(), more.dates.stream()).collect(Collectors.toUnmodifiableSet()),
                suspect || more.suspect);
    }
}
