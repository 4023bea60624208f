package raworkbench.input.mapping;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.value.Numbers;

/** The words that other systems use for our columns and values. They only inform a guess, which the user sees. */
final class TradeWords {

    /** Each line is one of our words, and then others for it. */
    private static final Map<String, String> HEADER_WORDS = index("""
 resource res rsrc unit units generator gen plant asset facility original
 date day dt days
 trade trading flow operating opr oper delivery
 start begin begins beginning starts from effective
 end ends stop finish until through thru to return expiry expiration
 hour he hr hours hb
 market mkt
 mw capacity quantity qty volume megawatts size
 curtailment derate derated curtail curtailed reduction unavailable lost
 economic econ bid bids offer offered
 self ss selfschedule selfsched
 schedule sched scheduled
 charging charge
 pmax max maximum
 pmin min minimum
 nqc qualifying
 amount dollars total
 lse serving
 sc coordinator scid
 substitute sub replacement replacing
 outage ticket mrid oms
 nature cause reason
 month period
 product category
 type kind
 technology tech fuel
 price lmp
 time timestamp datetime interval
 """);

    private static final Map<String, String> VALUE_WORDS = index("""
 DA da dam dayahead ifm d ruc
 RT rt rtm realtime hasp fmm rtpd rtd r
 generic system sys local ra systemra localra
 flex1 1 cat1 category1 flexible1 flexcat1 base baseramping
 flex2 2 cat2 category2 flexible2 flexcat2 peak peakramping
 flex3 3 cat3 category3 flexible3 flexcat3 superpeak superpeakramping
 forced f fo unplanned unscheduled trip
 planned p po maintenance scheduled
 thermal gas naturalgas ct ccgt steam nuclear coal geothermal biomass
 storage battery bess lesr
 solar pv sun
 hydro water
 yes y true x
 no n false
 """);

    /** Words that many columns share, and that say little alone. */
    private static final Set<String> WEAK =
            Set.of("id", "mw", "mwh", "date", "usd", "pct", "of", "per", "at", "in", "ending", "work", "schedule");

    private static final Set<String> SUBJECTS = Set.of(
            "price",
            "cost",
            "amount",
            "hour",
            "date",
            "year",
            "id",
            "system",
            "local",
            "flex",
            "pmax",
            "pmin",
            "nqc",
            "available",
            "availability");

    private TradeWords() {}

    private static Map<String, String> index(String lines) {
        Map<String, String> ours = new HashMap<>();
        lines.lines()
                .map(line -> line.strip().split(" ", -1))
                .forEach(words -> Arrays.stream(words).forEach(word -> ours.put(Text.key(word), words[0])));
        return ours;
    }

    /** A header's words in our terms. A remark in brackets, such as a date's format, counts only for its unit. */
    static Set<String> of(String header) {
        String plain = header.replaceAll("\\((?i:(mw)\\b)?[^)]*\\)", " $1")
                .replace("$", " usd amount ")
                .replaceAll("(?i)\\bp[ _]?(max|min)", "p$1");
        return Arrays.stream(plain.split("[^\\p{L}\\d]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)"))
                .map(Text::key)
                .filter(word -> !word.isEmpty())
                .map(word -> HEADER_WORDS.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    /** From 0 to 1: how much of our column's name the text has, less a little for each other word that it has. */
    static double likeness(String text, Column column) {
        if (column.keys().contains(Text.key(text))) {
            return 1;
        }
        Set<String> theirs = of(text);
        Set<String> ours = of(column.name());
        ToDoubleFunction<String> weight = word -> word.equals("trade") ? 0.1 : WEAK.contains(word) ? 0.25 : 1;
        if (column.name().endsWith("mw") && !Collections.disjoint(theirs, Set.of("price", "cost", "available"))) {
            return 0;
        }
        double shared =
                ours.stream().filter(theirs::contains).mapToDouble(weight).sum()
                        / ours.stream().mapToDouble(weight).sum();
        return Math.max(
                0,
                shared
                        - 0.04
                                * theirs.stream()
                                        .filter(word -> !ours.contains(word))
                                        .mapToDouble(weight)
                                        .sum());
    }

    /** Whether a header has a word that rules out our column, as Price does for one of MW. */
    static boolean isOfSomethingElse(String header, Column column) {
        Set<String> ours = of(column.name());
        Set<String> subjects =
                column.isNumber() ? SUBJECTS : Set.of("outage", "status", "name", "comment", "comments", "notes");
        return of(header).stream().anyMatch(word -> subjects.contains(word) && !ours.contains(word));
    }

    /** The one of a column's words that theirs stands for. */
    static Optional<String> ourWord(String theirs, Column column) {
        String key = Text.key(Numbers.withoutPointZero(theirs));
        return column.words().stream()
                .filter(word -> Text.key(word).equals(key) || word.equals(VALUE_WORDS.get(key)))
                .findFirst();
    }

    /** The product that a header such as System RA MW is of. Flexible MW with no category are taken for category 1. */
    static Optional<String> product(String header) {
        Set<String> words = of(header);
        if (words.contains("flex")
                || words.contains("flexible")
                || words.contains("cat")
                || words.contains("product")) {
            return Optional.of("flex"
                    + Stream.of("1", "2", "3")
                            .filter(words::contains)
                            .findFirst()
                            .orElse("1"));
        }
        return Stream.of("system", "local", "generic").filter(words::contains).findFirst();
    }

    static boolean isFlexibleWithoutCategory(String header) {
        return product(header).orElse("").startsWith("flex") && Collections.disjoint(of(header), Set.of("1", "2", "3"));
    }

    static boolean saysBeginning(String header) {
        return of(header).contains("start") || Text.key(header).equals("hb");
    }
}
