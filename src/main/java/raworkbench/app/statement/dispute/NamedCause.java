package raworkbench.app.statement.dispute;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;

/** Finds the cause that a user names in words: a kind, such as {@code bids}, or some of the words of one change. */
final class NamedCause {
    private static final int MOST_LISTED = 12;

    private NamedCause() {}

    /** A line that has no such cause is left out. Refuses if none has, or if the words fit several changes of one line. */
    static Map<LineKey, Finding.Candidate> among(List<Finding> lines, String words) {
        Map<LineKey, Finding.Candidate> picked = new HashMap<>();
        for (Finding line : lines) {
            Optional<Finding.Candidate> ofKind = line.candidates().stream()
                    .filter(cause -> Text.key(cause.causes()).equals(Text.key(words)))
                    .findFirst();
            List<Finding.Candidate> fitting = ofKind.map(List::of)
                    .orElseGet(() -> changes(line)
                            .filter(change -> has(change.detail(), words))
                            .toList());
            if (fitting.size() > 1) {
                throw new BadInputException("The cause \"" + words
                        + "\" fits several changes. Give more of the words of one:" + listed(fitting));
            }
            fitting.forEach(cause -> picked.put(line.key(), cause));
        }
        if (picked.isEmpty()) {
            throw new BadInputException("No cause of this statement fits \"" + words
                    + "\". Give a kind of cause, or some of the words of one of these:"
                    + listed(lines.stream().flatMap(NamedCause::changes).toList()));
        }
        return picked;
    }

    /** Each way of a single cause. A pair stays whole, since not all of its ways fit together. */
    static Stream<Finding.Candidate> changes(Finding line) {
        return line.candidates().stream()
                .flatMap(cause -> cause.reasons().size() > 1
                                || cause.reasons().get(0).ways().isEmpty()
                        ? Stream.of(cause)
                        : cause.reasons().get(0).ways().stream().map(way -> cause.narrowedTo(List.of(way))));
    }

    /** Whole words only, so that 2 Jul is not found in 22 Jul. */
    private static boolean has(String sentence, String words) {
        return Pattern.compile("(?<!\\w)" + Pattern.quote(words.strip()) + "(?!\\w)", Pattern.CASE_INSENSITIVE)
                .matcher(sentence)
                .find();
    }

    private static String listed(List<Finding.Candidate> changes) {
        return changes.stream()
                        .limit(MOST_LISTED)
                        .map(change -> "\n  " + change.causes() + ": " + change.detail())
                        .collect(Collectors.joining())
                + (changes.size() > MOST_LISTED ? "\n  and " + (changes.size() - MOST_LISTED) + " more" : "");
    }
}
