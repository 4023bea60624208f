package raworkbench.app.coverage;

import static java.util.stream.Collectors.joining;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a case holds for one resource in one month.
 *
 * @param isAssessed whether the Month page can show it
 * @param gaps the gravest first
 */
public record Holding(
        String resourceId,
        YearMonth month,
        boolean isAssessed,
        Held showings,
        Held dayAhead,
        Held realTime,
        Held outages,
        Held statement,
        List<DataGap> gaps) {
    /** How much there is of one kind of record, in words, and whether that is too little. */
    public record Held(String words, boolean isShort) {
        static final Held NONE = of("None");
        static final Held MISSING = lacking("Missing");

        static Held of(String words) {
            return new Held(words, false);
        }

        static Held lacking(String words) {
            return new Held(words, true);
        }
    }

    public boolean needsAttention() {
        return gaps.stream().anyMatch(DataGap::needsAttention);
    }

    /** The words of the cells that are short. No other cell has the same words. */
    public Stream<String> shortfalls() {
        return Stream.of(showings, dayAhead, realTime, outages, statement)
                .filter(Held::isShort)
                .map(Held::words);
    }

    /** What follows from its gaps. Lesser ones are left to their own columns while a grave one remains. */
    public String consequences() {
        return gaps.stream()
                .filter(gap -> gap.needsAttention() || !needsAttention())
                .map(DataGap::sentence)
                .collect(joining(" "));
    }
}
