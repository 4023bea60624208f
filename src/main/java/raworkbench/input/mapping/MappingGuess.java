package raworkbench.input.mapping;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Statuses;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.value.Dates;

/** A guess at the mapping from a sheet to one of our tables, from its headers and its values. It is never applied unseen. */
public final class MappingGuess {

    static final String HOUR_ENDING = "hour_ending";

    private static final double LEAST_LIKENESS = 0.55;
    /** What a column counts for when only its values suggest it. */
    private static final double BY_VALUES = 0.3;

    private static final int FEWEST_HOURS = 4;
    private static final Pattern NUMBERED = Pattern.compile("(\\D*)(\\d{1,2})(\\D*)");
    /** The tables that most users come with. They win when the evidence is even. */
    private static final Set<String> COMMON = Set.of("bids", "showings", "outages");
    /** What a layout means by leaving one of these out. */
    private static final Map<String, String> USUAL =
            Map.of("self_schedule_mw", "0", "economic_mw", "0", "product", "generic");

    private final Layout layout;
    private final List<TheirColumn> unused;
    private final List<Column> unfilled;
    private final Map<Column, TheirColumn> columns = new HashMap<>();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private final Map<String, List<String>> keep = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> wordsAcross = new LinkedHashMap<>();
    private Mapping.@Nullable Across across;
    private Mapping.@Nullable Measure measure;
    private double score;

    private MappingGuess(SheetSample sample, List<TheirColumn> theirs, Layout layout) {
        this.layout = layout;
        unused = new ArrayList<>(theirs);
        unfilled = new ArrayList<>(layout.columns());
        findStatus(sample);
        ours(HOUR_ENDING).ifPresent(this::findHoursAcross);
        ours("product").filter(product -> ours("mw").isPresent()).ifPresent(this::findProductsAcross);
        findMeasureWords();
        matchHeaders();
        if (across != null && measure == null) {
            findFixedMeasure();
        }
        matchValues();
        fillUsual();
        score += (COMMON.contains(layout.name()) ? 0.4 : 0)
                - 1.2 * lacking().size()
                - unused.stream().mapToDouble(MappingGuess::costOfLeavingOut).sum();
    }

    /** A table that has no use for the sheet's resources or outages is unlikely to be the one. */
    private static double costOfLeavingOut(TheirColumn theirs) {
        return Collections.disjoint(TradeWords.of(theirs.header()), Set.of("resource", "outage")) ? 0.3 : 1;
    }

    /** For the table that fits best. */
    public static MappingGuess of(SheetSample sample) {
        List<TheirColumn> theirs = TheirColumn.of(sample);
        return Mappings.layouts().stream()
                .map(layout -> new MappingGuess(sample, theirs, layout))
                .max(comparingDouble(guess -> guess.score))
                .orElseThrow();
    }

    public static MappingGuess of(SheetSample sample, Layout layout) {
        return new MappingGuess(sample, TheirColumn.of(sample), layout);
    }

    /** Whether the sheet very likely holds this table. */
    public boolean isPlausible() {
        return score >= 2 && lacking().isEmpty();
    }

    public Mapping mapping(String name) {
        Map<String, String> headers = new LinkedHashMap<>();
        Map<String, Map<String, String>> values = new LinkedHashMap<>(wordsAcross);
        layout.columns().stream().filter(columns::containsKey).forEach(column -> {
            TheirColumn theirs = Objects.requireNonNull(columns.get(column));
            headers.put(column.name(), theirs.header());
            values.put(column.name(), words(theirs.header(), theirs.words(), column));
        });
        values.values().removeIf(Map::isEmpty);
        return new Mapping(
                name, layout.name(), headers, constants, Map.of(), values, keep, List.of(), across, measure, null);
    }

    /** Our words for those under their header that differ. */
    public static Map<String, String> words(String header, List<String> theirs, Column column) {
        Map<String, String> words = new LinkedHashMap<>();
        List<String> hours =
                theirs.stream().filter(hour -> Dates.hourEnding(hour) >= 0).toList();
        if (column.name().equals(HOUR_ENDING)
                && !hours.isEmpty()
                && (TradeWords.saysBeginning(header)
                        || areBeginnings(hours.stream().map(Dates::hourEnding).toList()))) {
            // Every hour is listed, since one that a later file adds would otherwise pass as an hour ending.
            String example = hours.get(0);
            IntStream.range(0, 24)
                    .forEach(hour -> Stream.of(hour < 10 ? "0" : "", "")
                            .forEach(zero ->
                                    words.put(example.replaceFirst("\\d+", zero + hour), Integer.toString(hour + 1))));
        }
        theirs.forEach(word -> TradeWords.ourWord(word, column)
                .filter(ours -> !ours.equalsIgnoreCase(word))
                .ifPresent(ours -> words.put(word, ours)));
        return words;
    }

    private static boolean areBeginnings(Collection<Integer> hours) {
        return hours.contains(0) && !hours.contains(24);
    }

    private Optional<Column> ours(String name) {
        return unfilled.stream().filter(column -> column.name().equals(name)).findFirst();
    }

    private Set<Column> filled() {
        return layout.columns().stream()
                .filter(column -> !unfilled.contains(column))
                .collect(Collectors.toSet());
    }

    private List<String> lacking() {
        return layout.lacking().apply(filled());
    }

    private boolean isNeeded(Column column) {
        return layout.needs(column, filled());
    }

    private void findStatus(SheetSample sample) {
        for (TheirColumn theirs : List.copyOf(unused)) {
            List<String> live = sample.wordsUnder(theirs.header()).stream()
                    .filter(word -> !Statuses.isDead(word))
                    .toList();
            if (theirs.words().stream().anyMatch(Statuses::isDead) && !live.isEmpty()) {
                keep.put(theirs.header(), live);
                unused.remove(theirs);
            }
        }
    }

    /** Headers that read as hours, or else many that differ only in a number, such as MW01 to MW24. */
    private void findHoursAcross(Column key) {
        Map<TheirColumn, Integer> hours = new LinkedHashMap<>();
        unused.stream()
                .filter(theirs -> Dates.hourEnding(theirs.header()) >= 0)
                .forEach(theirs -> hours.put(theirs, Dates.hourEnding(theirs.header())));
        boolean readAsHours = hours.size() >= FEWEST_HOURS;
        if (!readAsHours) {
            hours.clear();
            unused.stream()
                    .filter(theirs -> NUMBERED.matcher(theirs.header()).matches())
                    .collect(Collectors.groupingBy(theirs -> theirs.header().replaceAll("\\d+", "#")))
                    .values()
                    .stream()
                    .filter(alike -> alike.size() >= 23)
                    .findFirst()
                    .ifPresent(alike -> alike.forEach(theirs ->
                            hours.put(theirs, Integer.parseInt(theirs.header().replaceAll("\\D", "")))));
        }
        int shift = areBeginnings(hours.values()) ? 1 : 0;
        Map<String, String> headers = new LinkedHashMap<>();
        hours.forEach((theirs, hour) -> headers.put(theirs.header(), Integer.toString(hour + shift)));
        if (!hours.isEmpty()) {
            spread(key, readAsHours && shift == 0 ? Map.of() : headers, hours.keySet());
        }
    }

    private void findProductsAcross(Column key) {
        List<TheirColumn> found = unused.stream()
                .filter(theirs -> theirs.content() != TheirColumn.Content.TEXT
                        && theirs.content() != TheirColumn.Content.DATES
                        && TradeWords.product(theirs.header()).isPresent()
                        && !TradeWords.of(theirs.header()).contains("price")
                        && TradeWords.likeness(theirs.header(), key) < LEAST_LIKENESS + 0.3)
                .toList();
        List<TheirColumn> naming = unused.stream()
                .filter(theirs -> !found.contains(theirs)
                        && (theirs.holdsWordsOf(key) || TradeWords.likeness(theirs.header(), key) > LEAST_LIKENESS))
                .toList();
        // A supply plan often has one column of flexible MW, and their category beside it.
        Optional<TheirColumn> category = naming.stream()
                .filter(theirs -> naming.size() == 1
                        && found.stream().anyMatch(each -> TradeWords.isFlexibleWithoutCategory(each.header()))
                        && theirs.words().stream()
                                .allMatch(word ->
                                        TradeWords.ourWord(word, key).orElse("").startsWith("flex")))
                .findFirst();
        if (!found.isEmpty() && (naming.isEmpty() || category.isPresent())) {
            Map<String, String> headers = new LinkedHashMap<>();
            found.forEach(theirs -> headers.put(
                    theirs.header(),
                    category.filter(each -> TradeWords.isFlexibleWithoutCategory(theirs.header()))
                            .map(each -> Mapping.Across.AS_IN + each.header())
                            .orElseGet(() -> TradeWords.product(theirs.header()).orElseThrow())));
            spread(
                    key,
                    headers,
                    Stream.concat(found.stream(), category.stream()).toList());
            // Every category is listed, since a later file may add one.
            category.ifPresent(each -> wordsAcross.put(
                    key.name(),
                    words(
                            each.header(),
                            Stream.concat(Stream.of("1", "2", "3"), each.words().stream())
                                    .toList(),
                            key)));
        }
    }

    private void spread(Column key, Map<String, String> headers, Collection<TheirColumn> used) {
        across = new Mapping.Across(key.name(), headers);
        unused.removeAll(used);
        unfilled.remove(key);
        score += 1.5;
    }

    /** A column whose words, such as Economic and Self, name our columns of numbers. */
    private void findMeasureWords() {
        List<Column> numbers = unfilled.stream().filter(Column::isNumber).toList();
        List<TheirColumn> figures = unused.stream()
                .filter(theirs -> theirs.content() == TheirColumn.Content.NUMBERS
                        && !(theirs.holdsHours()
                                && TradeWords.of(theirs.header()).contains("hour")))
                .toList();
        for (TheirColumn by : List.copyOf(unused)) {
            Map<String, String> targets = new LinkedHashMap<>();
            by.words()
                    .forEach(word -> numbers.stream()
                            .filter(column -> TradeWords.likeness(word, column) >= LEAST_LIKENESS)
                            .max(comparingDouble(column -> TradeWords.likeness(word, column)))
                            .ifPresent(column -> targets.put(word, column.name())));
            if (measure == null
                    && numbers.size() > 1
                    && by.content() == TheirColumn.Content.TEXT
                    && targets.size() * 2 >= Math.max(1, by.words().size())
                    && (across != null || figures.size() == 1)) {
                measure = new Mapping.Measure.ByWord(
                        by.header(), targets, across == null ? figures.get(0).header() : "");
                unused.remove(by);
                unused.removeIf(theirs -> across == null && figures.contains(theirs));
                unfilled.removeIf(column -> targets.containsValue(column.name()));
                score += 1.5;
            }
        }
    }

    /** Hours of bids with no word of their kind are taken to be economic. */
    private void findFixedMeasure() {
        ours("economic_mw")
                .or(() -> unfilled.stream().filter(Column::isNumber).max(Comparator.comparing(this::isNeeded)))
                .ifPresent(column -> {
                    measure = new Mapping.Measure.Fixed(column.name());
                    unfilled.remove(column);
                });
    }

    /** The likest pair first. */
    private void matchHeaders() {
        record Pair(TheirColumn theirs, Column ours, double likeness) {}
        List<Pair> pairs = unused.stream()
                .flatMap(theirs -> unfilled.stream().map(ours -> new Pair(theirs, ours, likeness(theirs, ours))))
                .filter(pair -> pair.likeness() >= LEAST_LIKENESS)
                .sorted(comparingDouble(Pair::likeness).reversed())
                .toList();
        pairs.stream()
                .filter(pair -> unused.contains(pair.theirs()) && unfilled.contains(pair.ours()))
                .forEach(pair -> use(pair.theirs(), pair.ours(), pair.likeness()));
    }

    /** Yes and no could answer any question, so they say nothing of which column they are. */
    private static double likeness(TheirColumn theirs, Column ours) {
        double byHeader = TradeWords.likeness(theirs.header(), ours);
        if (!theirs.couldBe(ours)) {
            // Under our own name the cells are at fault, and the preview should show them.
            return byHeader == 1 && theirs.content() == TheirColumn.Content.TEXT ? LEAST_LIKENESS : 0;
        }
        return theirs.holdsWordsOf(ours) && !ours.words().contains("yes") ? Math.max(0.8, byHeader + 0.1) : byHeader;
    }

    /** Each column that is still needed takes the first of theirs whose cells could be its own. */
    private void matchValues() {
        for (Column ours : List.copyOf(unfilled)) {
            if (isNeeded(ours)
                    && ours.words().isEmpty()
                    && !ours.name().equals("self_schedule_mw")
                    && !(USUAL.containsKey(ours.name()) && measure != null)) {
                unused.stream()
                        .filter(theirs -> theirs.couldBeByValues(ours))
                        .max(Comparator.comparing(theirs -> ours.isNumber()
                                ? TradeWords.of(theirs.header()).contains("mw")
                                : theirs.content() != TheirColumn.Content.NUMBERS))
                        .ifPresent(theirs -> use(theirs, ours, BY_VALUES));
            }
        }
    }

    /** A layout of bids needs some MW of its own before the other kind is taken to be 0. */
    private void fillUsual() {
        boolean hasFigures =
                layout.columns().stream().anyMatch(column -> column.isNumber() && !unfilled.contains(column));
        for (Column ours : List.copyOf(unfilled)) {
            if (hasFigures && isNeeded(ours) && USUAL.containsKey(ours.name())) {
                constants.put(ours.name(), USUAL.get(ours.name()));
                unfilled.remove(ours);
                score -= 0.2;
            }
        }
    }

    private void use(TheirColumn theirs, Column ours, double worth) {
        columns.put(ours, theirs);
        unused.remove(theirs);
        unfilled.remove(ours);
        score += worth;
    }
}
