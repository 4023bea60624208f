package raworkbench.core.rules;

import static java.util.stream.Collectors.joining;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Text;

/** Reads rule values. Each throws {@link IllegalArgumentException} with what it expected. */
final class RuleParsers {
    private static final Pattern DECIMAL = Pattern.compile("(\\d+|[1-9]\\d{0,2}(,\\d{3})+)\\.?\\d*|\\.\\d+");
    private static final Pattern MONTHS = Pattern.compile("(\\d{1,2})\\s*(?:-|–|to)\\s*(\\d{1,2})");
    private static final Pattern SPAN = Pattern.compile(
            "((?:19|20)\\d\\d-(?:0[1-9]|1[0-2]))\\s*(?:to|\\.\\.|/)\\s*((?:19|20)\\d\\d-(?:0[1-9]|1[0-2]))");

    private static final Pattern BEST_OF = Pattern.compile("(?i)([1-9])\\s*of\\s*([1-9])");

    private RuleParsers() {}

    static double decimal(String text, int most) {
        String bare = text.replaceAll("^\\$\\s*|\\s*%$", "");
        double value = DECIMAL.matcher(bare).matches() ? Double.parseDouble(bare.replace(",", "")) : Double.NaN;
        if (!(value <= most)) {
            throw new IllegalArgumentException("a number from 0 to " + most);
        }
        return value;
    }

    static int whole(String text, int most) {
        double value = decimal(text, most);
        if (value != Math.rint(value)) {
            throw new IllegalArgumentException("a whole number from 0 to " + most);
        }
        return (int) value;
    }

    static double positive(String text, int most) {
        double value = decimal(text, most);
        if (value < 0.1) {
            throw new IllegalArgumentException("a number from 0.1 to " + most);
        }
        return value;
    }

    static Set<String> natures(String text) {
        return Arrays.stream(text.split("[,;]"))
                .map(Text::key)
                .filter(nature -> !nature.isEmpty() && !nature.equals("none"))
                .collect(Collectors.toUnmodifiableSet());
    }

    static <E extends Enum<E>> Function<String, Set<E>> someOf(E[] known) {
        return text -> natures(text).stream()
                .map(name -> Arrays.stream(known)
                        .filter(each -> Text.key(each.name()).equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("none, or some of "
                                + Arrays.stream(known).map(Text::id).collect(joining(", ")))))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Percentages that add up to 100, as shares. */
    static List<Double> weights(String text, int count) {
        List<Double> shares = Arrays.stream(text.split("[,;/]"))
                .map(part -> decimal(part.strip(), 100) / 100)
                .toList();
        if (shares.size() != count
                || Math.abs(shares.stream().mapToDouble(Double::doubleValue).sum() - 1) > 1e-9) {
            throw new IllegalArgumentException(count + " percentages that add up to 100, separated by commas");
        }
        return shares;
    }

    static Optional<BestOf> bestOf(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Optional.empty();
        }
        Matcher form = BEST_OF.matcher(text);
        if (!form.matches() || form.group(1).compareTo(form.group(2)) > 0) {
            throw new IllegalArgumentException("some of up to 9 years, such as 3 of 4, or none");
        }
        return Optional.of(new BestOf(Integer.parseInt(form.group(1)), Integer.parseInt(form.group(2))));
    }

    /** Some months of one year, but not all. */
    static Set<Month> months(String text) {
        Matcher form = MONTHS.matcher(text);
        int first = form.matches() ? Integer.parseInt(form.group(1)) : 0;
        int last = form.matches() ? Integer.parseInt(form.group(2)) : 0;
        if (first < 1 || last > 12 || last < first || last - first == 11) {
            throw new IllegalArgumentException("a part of the year in months, such as 6-10");
        }
        return EnumSet.range(Month.of(first), Month.of(last));
    }

    /** Reads a span of months. The word none gives an empty set. */
    static Set<YearMonth> span(String text) {
        if (text.equalsIgnoreCase("none")) {
            return Set.of();
        }
        Matcher form = SPAN.matcher(text);
        if (!form.matches() || form.group(1).compareTo(form.group(2)) > 0) {
            throw new IllegalArgumentException("months such as 2024-01 to 2024-12, or none");
        }
        YearMonth last = YearMonth.parse(form.group(2));
        return Stream.iterate(
                        YearMonth.parse(form.group(1)), month -> !month.isAfter(last), month -> month.plusMonths(1))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** A price for each day of a month, from the first. */
    static List<Optional<Double>> dailyPrices(String text) {
        List<Optional<Double>> days = new ArrayList<>(Collections.nCopies(31, Optional.empty()));
        for (String part : text.split(";", -1)) {
            String[] words = part.strip().split("(?i)\\s+from day\\s+", 2);
            if (words.length > 1 && !words[1].matches("[1-9]|[12]\\d|3[01]")) {
                throw new IllegalArgumentException("a price, or two such as 0.18; 0.19 from day 16");
            }
            Collections.fill(
                    days.subList(words.length > 1 ? Integer.parseInt(words[1]) - 1 : 0, days.size()),
                    words[0].equalsIgnoreCase("none") ? Optional.empty() : Optional.of(decimal(words[0], 100)));
        }
        return days;
    }
}
