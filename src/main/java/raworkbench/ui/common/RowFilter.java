package raworkbench.ui.common;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What is typed in a table's filter. A row must hold every word, in any case. */
final class RowFilter {
    private final List<Pattern> words;

    RowFilter(String typed) {
        // Digits match from the start of a number, or 25 would find 93.7255.
        words = Arrays.stream(typed.toLowerCase(Locale.ROOT).split(" "))
                .map(word -> Pattern.compile((word.matches("\\d.*") ? "(?<![\\d.])" : "") + Pattern.quote(word)))
                .toList();
    }

    boolean matches(Stream<String> cells) {
        String all = cells.collect(joining("\t")).toLowerCase(Locale.ROOT);
        return words.stream().allMatch(word -> word.matcher(all).find());
    }
}
