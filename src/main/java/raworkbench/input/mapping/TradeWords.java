package raworkbench.input.mapping;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.value.Numbers;

/** The words that other systems use for our columns and values. They only inform a guess, which the user sees. */
final class TradeWords {

    /** Below this, a header says nothing of a column. */
    static final double LEAST_LIKENESS = 0.55;

    private static final Pattern BRACKETS = Pattern.compile("\\((?i:([kmg]wh?)(?![/\\w]))?[^)]*\\)");
    private static final Pattern SPACED_LIMIT = Pattern.compile("(?i)\\bp[ _]?(max|min)");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=Mw)(?=\\p{Lu})|(?<=\\p{L})(?=\\d)");

    /** Each line is one of our words, and then others for it. */
    private static final Map<String, String> HEADER_WORDS = index("""
            resource res rsrc unit units generator gen plant asset facility station site
            id identifier code no num number nbr ref reference
            date day dt days
            trade trading flow operating opr oper delivery
            start begin begins beginning starts from effective startup
            end ends stop finish until through thru to return expiry expiration back restored
            hour he hr hours hb hrs
            minutes mins minute
            market mkt
            mw capacity cap quantity qty volume megawatts size kw gw
            mwh kwh gwh
            curtailment derate derated curtail curtailed reduction unavailable lost
            available avail availability remaining
            economic econ eco bid bids offer offered
            self ss selfschedule selfsched
            schedule sched scheduled
            charging charge
            pmax max maximum nameplate installed rated
            pmin min minimum
            nqc qualifying
            amount dollars amt
            lse serving buyer counterparty offtaker
            sc coordinator scid
            substitute sub replacement replacing substituting
            outage ticket mrid oms event card
            nature cause reason
            month period
            product category cat
            flex flexible
            system sys
            type kind class classification
            technology tech fuel
            price lmp prc
            contract deal
            load demand
            time timestamp datetime dttm
            published publish publication
            reported submitted
            total tot
            pct percent
            """);

    /** Each line is one of our columns, and then other names for it. */
    private static final Map<String, List<Set<String>>> OTHER_NAMES = """
            curve_low_mw, economic min, curve min
            curve_high_mw, economic max, curve max
            curtailment_mw, outage mw, out mw
            outage_id, work order
            nature_of_work, now
            start, out date
            end, in date
            min_run_minutes, min up
            start_up_minutes, startup
            ramp_mw_per_min, ramp rate
            energy_mwh, storage mwh
            efc_mw, effective flexible
            charge_code, cc, charge type
            technology, resource type
            regulation_up_mw, reg up
            regulation_down_mw, reg down
            time, interval start
            """.lines()
            .map(line -> List.of(line.strip().split(", ", -1)))
            .collect(Collectors.toMap(
                    names -> names.get(0),
                    names -> names.stream().skip(1).map(TradeWords::of).toList()));

    private static final Map<String, String> VALUE_WORDS = index("""
            DA da dam dayahead ifm d
            RT rt rtm realtime hasp fmm rtpd rtd r
            generic system sys local ra systemra localra genericra
            flex1 1 cat1 category1 flexible1 flexcat1 flexcategory1 flexiblecategory1 base baseramping
            flex2 2 cat2 category2 flexible2 flexcat2 flexcategory2 flexiblecategory2 peak peakramping
            flex3 3 cat3 category3 flexible3 flexcat3 flexcategory3 flexiblecategory3 superpeak superpeakramping
            forced f fo unplanned unscheduled trip u1 u2 u3 sf d1 d2 d3
            planned p po maintenance scheduled mo pd d4
            thermal gas naturalgas ct ccgt steam nuclear coal geothermal biomass
            storage battery bess lesr
            solar pv sun solr
            hydro water watr
            hybrid hybd
            intertie import
            yes y true x
            no n false
            """);

    /** Values that show what their column is, whatever its header. */
    private static final Map<String, Pattern> TELLING_VALUES = Map.of(
            "version", Pattern.compile("(?i)T ?\\+ ?\\d+ ?[BM]"),
            "charge_code", Pattern.compile("(?i)(CC ?)?883[01]"),
            "nature_of_work",
                    Pattern.compile("(?i)plant[ _](trouble|maintenance)|transmission[ _]induced|ambient[ _].*temp"));

    /** Words that many columns share, and that say little alone. */
    private static final Set<String> WEAK = words("id mw mwh date usd pct of per at in ending work schedule minutes");

    /** Words that change nothing of what a figure is. */
    private static final Set<String> NEUTRAL = words("""
            mw mwh usd pct hour minutes seconds sec h of per in the resource net actual total value ra caiso iso output
            generation energy time rate settlement contract shown sold substitute""");

    /** Words that make a figure another one, unless our column has them too. */
    private static final Set<String> OTHER_FIGURES = words("""
            price cost amount date year id system local flex pmax pmin nqc available ramp forecast curtailment""");

    /** Words that keep a column of text from naming a thing, unless our column has them too. */
    private static final Set<String> OTHER_TEXTS = words("""
            type product status state nature price technology substitute outage lse sc date time owner comment comments notes""");

    /** Of two like columns, that without these is the one that happened. */
    private static final Set<String> LESSER = words("name planned forecast estimated requested expected");

    /** The words of each of our columns' names, its own first. A guess asks for them thousands of times. */
    private static final Map<String, List<Set<String>>> NAMES = new ConcurrentHashMap<>();

    private TradeWords() {}

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }

    private static Map<String, String> index(String lines) {
        Map<String, String> ours = new HashMap<>();
        lines.lines()
                .map(line -> line.strip().split(" ", -1))
                .forEach(words -> Arrays.stream(words).forEach(word -> ours.put(Text.key(word), words[0])));
        return ours;
    }

    /** A header's words in our terms. A remark in brackets, such as a date's format, counts only for its unit. */
    static Set<String> of(String header) {
        String plain = BRACKETS.matcher(header).replaceAll(" $1").replace("$", " usd amount ");
        List<String> written = Arrays.stream(
                        WORD_BREAK.split(SPACED_LIMIT.matcher(plain).replaceAll("p$1"), -1))
                .map(Text::key)
                .filter(word -> !word.isEmpty())
                .toList();
        // Effective alone means a start, but not in Effective End Date.
        boolean ends = written.stream().anyMatch(word -> "end".equals(HEADER_WORDS.get(word)));
        // An amount is of dollars, unless it is said to be of MW.
        boolean ofMw = written.contains("mw") && !written.contains("usd");
        return written.stream()
                .filter(word -> !(ends && word.equals("effective")) && !(ofMw && word.equals("amount")))
                .map(word -> HEADER_WORDS.getOrDefault(word, word))
                .collect(Collectors.toSet());
    }

    static boolean isOurName(String text, Column column) {
        return column.keys().contains(Text.key(text));
    }

    private static List<Set<String>> names(Column column) {
        return NAMES.computeIfAbsent(
                column.name(),
                name -> Stream.concat(Stream.of(of(name)), OTHER_NAMES.getOrDefault(name, List.of()).stream())
                        .toList());
    }

    /** From 0 to 1: how much of a name of our column the text has, less a little for each other word that it has. */
    static double likeness(String text, Column column) {
        if (isOurName(text, column)) {
            return 1;
        }
        Set<String> theirs = of(text);
        Set<String> own = names(column).get(0);
        return names(column).stream()
                .filter(ours ->
                        !isOfSomethingElse(theirs, ours, column) && (ours.equals(own) || theirs.containsAll(ours)))
                .mapToDouble(ours -> weight(ours.stream().filter(theirs::contains)) / weight(ours.stream())
                        - 0.04 * weight(theirs.stream().filter(word -> !ours.contains(word)))
                        - (theirs.stream().anyMatch(word -> LESSER.contains(word) && !ours.contains(word)) ? 0.15 : 0))
                .reduce(0, Math::max);
    }

    private static double weight(Stream<String> words) {
        return words.mapToDouble(word -> word.equals("trade") ? 0.1 : WEAK.contains(word) ? 0.25 : 1)
                .sum();
    }

    /** Why a header that is like one of our columns of figures may yet be another figure, or empty. */
    static String doubt(String header, Column column) {
        List<Set<String>> names = names(column);
        boolean understood = !column.isNumber()
                || isOurName(header, column)
                || of(header).stream()
                        .allMatch(word -> NEUTRAL.contains(word)
                                || names.stream().anyMatch(name -> name.contains(word))
                                || (word.equals("load") && column.name().equals("pmin_mw")));
        return understood ? "" : Problems.quoted(header) + " is like it, but may be another figure.";
    }

    /** Whether a header has a word that rules out our column, as Price does for one of MW. */
    static boolean isOfSomethingElse(String header, Column column) {
        return isOfSomethingElse(of(header), of(column.name()), column);
    }

    private static boolean isOfSomethingElse(Set<String> theirs, Set<String> ours, Column column) {
        Predicate<String> rulesOut = column.isNumber()
                ? word -> OTHER_FIGURES.contains(word)
                        // A plan's only column of MW may name its product.
                        && !(column.name().equals("mw") && product(Set.of(word)).isPresent())
                : word -> column.name().endsWith("_id")
                        && OTHER_TEXTS.contains(word)
                        && !(ours.contains("lse") && word.equals("sc"))
                        && !(ours.contains("resource") && word.equals("outage") && theirs.contains("resource"));
        return theirs.stream().anyMatch(word -> !ours.contains(word) && rulesOut.test(word));
    }

    static boolean isShownByValues(TheirColumn theirs, Column column) {
        Pattern telling = TELLING_VALUES.get(column.name());
        return telling != null && theirs.cells().stream().anyMatch(telling.asMatchPredicate());
    }

    /** The one of a column's words that theirs stands for. */
    static Optional<String> ourWord(String theirs, Column column) {
        String key = Text.key(Numbers.withoutPointZero(theirs));
        return column.words().stream()
                .filter(word -> Text.key(word).equals(key) || word.equals(VALUE_WORDS.get(key)))
                .findFirst();
    }

    /** The product that a header such as System RA MW is of. Flexible MW with no category give flex1. */
    static Optional<String> product(Set<String> words) {
        if (words.contains("flex") || words.contains("product")) {
            return Optional.of("flex"
                    + Stream.of("1", "2", "3")
                            .filter(words::contains)
                            .findFirst()
                            .orElse("1"));
        }
        return Stream.of("system", "local", "generic").filter(words::contains).findFirst();
    }

    static boolean isFlexibleWithoutCategory(Set<String> words) {
        return product(words).orElse("").startsWith("flex") && Collections.disjoint(words, Set.of("1", "2", "3"));
    }

    static boolean saysBeginning(String header) {
        return of(header).contains("start") || Text.key(header).equals("hb");
    }
}
