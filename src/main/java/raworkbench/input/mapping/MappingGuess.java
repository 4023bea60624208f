package raworkbench.input.mapping;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.table.Column;
import raworkbench.table.Labels;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Statuses;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.value.Dates;

/** A guess at the mapping from a sheet to one of our tables, from its headers and its values. It is never applied unseen. */
public final class MappingGuess {

    static final String HOUR_ENDING = "hour_ending";

    /** What a column counts for when only its values suggest it. */
    private static final double BY_VALUES = 0.3;

    private static final int FEWEST_HOURS = 4;
    /** Two columns, or two tables, that are nearer than this cannot be told apart. */
    private static final double CLOSE_COLUMNS = 0.1;

    private static final double CLOSE_TABLES = 0.5;
    /** Columns that many kinds of sheet have, ours or not, and that say nothing of which this one is. */
    private static final Set<String> UNTELLING = Set.of(
            "resource_id",
            "start",
            "end",
            "start_date",
            "end_date",
            "trade_date",
            HOUR_ENDING,
            "market",
            "mw",
            "month",
            "year",
            "time",
            "date",
            "hour",
            "interval",
            "name");
    /** Columns that change no figure, and so are not worth a question. */
    private static final Set<String> DESCRIBING = Set.of("name", "contract_id", "published");
    /** The tables that most users come with. They win when the evidence is even. */
    private static final Set<String> COMMON = Set.of("bids", "showings", "outages");
    /** What a layout means by leaving one of these out. */
    private static final Map<String, String> USUAL =
            Map.of("self_schedule_mw", "0", "economic_mw", "0", "product", "generic");

    private final Layout layout;
    private final List<TheirColumn> all;
    private final List<TheirColumn> unused;
    private final List<Column> unfilled;
    private final Map<Column, ColumnSource> sources = new HashMap<>();
    private final Map<String, String> constants = new LinkedHashMap<>();
    private final RowsGuess rows;
    private final List<String> ignore = new ArrayList<>();
    private final Map<String, Map<String, String>> wordsAcross = new LinkedHashMap<>();
    private final List<GuessDoubt> doubts = new ArrayList<>();
    private Mapping.@Nullable Across across;
    private Mapping.@Nullable Measure measure;
    /** Whether some header or word speaks for this table, and not just for any table of resources and times. */
    private boolean told;

    private double score;
    /** How many of the columns that it needs have nothing but the shape of some cells to speak for them. */
    private int byShape;

    private MappingGuess(SheetSample sample, List<TheirColumn> theirs, Layout layout) {
        this.layout = layout;
        all = theirs;
        unused = new ArrayList<>(theirs);
        unfilled = new ArrayList<>(layout.columns());
        rows = new RowsGuess(sample, theirs, layout);
        unused.removeAll(rows.keep.keySet());
        doubts.addAll(rows.doubts);
        ours(HOUR_ENDING).ifPresent(this::findHoursAcross);
        ours("product").filter(product -> ours("mw").isPresent()).ifPresent(this::findProductsAcross);
        findMeasureWords();
        if (across != null && measure == null) {
            findFixedMeasure();
        }
        matchHeaders();
        findDeterminantsValue();
        noteLikeValues();
        fillUsual();
        noteWordsLeftOut();
        score += (COMMON.contains(layout.name()) ? 0.4 : 0)
                - 1.2 * lacking().size()
                - unused.stream().mapToDouble(MappingGuess::costOfLeavingOut).sum();
    }

    /** A table that has no use for the sheet's resources or outages is unlikely to be the one. */
    private static double costOfLeavingOut(TheirColumn theirs) {
        return theirs.says("resource", "outage") ? 1 : 0.3;
    }

    /** For the table that fits best, with a doubt if it fits badly or another fits as well. */
    public static MappingGuess of(SheetSample sample) {
        List<TheirColumn> theirs = TheirColumn.of(sample);
        List<MappingGuess> ranked = Mappings.layouts().stream()
                .map(layout -> new MappingGuess(sample, theirs, layout))
                .sorted(comparingDouble(guess -> -guess.rank()))
                .toList();
        MappingGuess best = ranked.get(0);
        MappingGuess next = ranked.get(1);
        String table = best.layout.name();
        if (!best.isPlausible()) {
            best.doubts.add(0, new GuessDoubt("", "The sheet is not much like any table that the program knows."));
        } else if (next.isPlausible() && (next.told || !best.told) && best.rank() - next.rank() < CLOSE_TABLES) {
            best.doubts.add(0, new GuessDoubt("", "The sheet may hold " + table + " or " + next.layout.name() + "."));
        } else if (!best.told) {
            best.doubts.add(
                    0,
                    new GuessDoubt(
                            "", "The sheet has the shape of " + table + ", but no header says that it holds them."));
        }
        return best;
    }

    private double rank() {
        return score - byShape;
    }

    /** What it leaves to the user, the table first. A column in doubt is not in the mapping, unless the cells across fill it. */
    public List<GuessDoubt> doubts() {
        return List.copyOf(doubts);
    }

    public static MappingGuess of(SheetSample sample, Layout layout) {
        return new MappingGuess(sample, TheirColumn.of(sample), layout);
    }

    /** Whether the sheet very likely holds this table. */
    public boolean isPlausible() {
        return (score >= 2 || (told && sources.size() >= 3 && byShape <= 1))
                && lacking().isEmpty();
    }

    public Mapping mapping(String name) {
        Map<String, String> headers = new LinkedHashMap<>();
        Map<String, String> formulas = new LinkedHashMap<>();
        Map<String, Map<String, String>> values = new LinkedHashMap<>(wordsAcross);
        layout.columns().stream().filter(sources::containsKey).forEach(column -> {
            ColumnSource source = Objects.requireNonNull(sources.get(column));
            TheirColumn theirs = source.reads().get(0);
            if (source.formula().isEmpty()) {
                headers.put(column.name(), theirs.header());
                values.put(column.name(), words(theirs.header(), theirs.words(), column));
            } else {
                formulas.put(column.name(), source.formula());
            }
        });
        // A column whose words may bear on the figures stays out, so that the import asks about it.
        unused.stream()
                .filter(theirs -> theirs.content() == TheirColumn.Content.TEXT
                        && !theirs.says("exempt")
                        && !Statuses.isStatusHeader(theirs.header())
                        && Labels.allows(layout, Labels.name(theirs.header())))
                .forEach(theirs -> headers.putIfAbsent(Labels.name(theirs.header()), theirs.header()));
        values.values().removeIf(Map::isEmpty);
        Map<String, List<String>> keep = new LinkedHashMap<>();
        rows.keep.forEach((theirs, words) -> keep.put(theirs.header(), words));
        return new Mapping(
                name, layout.name(), headers, constants, formulas, values, keep, ignore, across, measure, null);
    }

    /** Our words for those under their header that differ. */
    public static Map<String, String> words(String header, List<String> theirs, Column column) {
        Map<String, String> words = new LinkedHashMap<>();
        List<String> hours =
                theirs.stream().filter(hour -> Dates.hourEnding(hour) >= 0).toList();
        if ((column.name().equals(HOUR_ENDING) || column.name().equals("hour"))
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

    /** Headers that read as hours, or else many that differ only in a number, such as MW01 to MW24. */
    private void findHoursAcross(Column key) {
        Map<TheirColumn, Integer> hours = new LinkedHashMap<>();
        unused.stream()
                .filter(theirs -> Dates.hourEnding(theirs.header()) >= 0)
                .forEach(theirs -> hours.put(theirs, Dates.hourEnding(theirs.header())));
        boolean readAsHours = hours.size() >= FEWEST_HOURS;
        if (!readAsHours) {
            hours.clear();
            TheirColumn.numbered(unused).stream()
                    .filter(alike -> alike.size() >= TheirColumn.FEWEST_HOURS_OF_A_DAY
                            && !alike.get(0).says("price"))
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
        ProductsGuess.of(unused, key).ifPresent(products -> {
            spread(key, products.headers(), products.used());
            told = true;
            doubts.addAll(products.doubts());
            products.totals().forEach(total -> ignore.add(total.header()));
            // Every category is listed, since a later file may add one.
            products.category()
                    .ifPresent(category -> wordsAcross.put(
                            key.name(),
                            words(
                                    category.header(),
                                    Stream.concat(Stream.of("1", "2", "3"), category.words().stream())
                                            .toList(),
                                    key)));
        });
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
                        && !(theirs.holdsHours() && theirs.says("hour")))
                .toList();
        for (TheirColumn by : List.copyOf(unused)) {
            Map<String, String> targets = new LinkedHashMap<>();
            by.words()
                    .forEach(word -> numbers.stream()
                            .filter(column -> TradeWords.likeness(word, column) >= TradeWords.LEAST_LIKENESS)
                            .max(comparingDouble(column -> TradeWords.likeness(word, column)))
                            .ifPresent(column -> targets.put(word, column.name())));
            if (measure == null
                    && numbers.size() > 1
                    && by.content() == TheirColumn.Content.TEXT
                    && targets.size() * 2 >= Math.max(1, by.words().size())
                    && (across != null || figures.size() == 1)) {
                measure = new Mapping.Measure.ByWord(
                        by.header(), targets, across == null ? figures.get(0).header() : "");
                told = true;
                unused.remove(by);
                unused.removeIf(theirs -> across == null && figures.contains(theirs));
                unfilled.removeIf(column -> targets.containsValue(column.name()));
                score += 1.5;
            }
        }
    }

    /** Hours of bids with no word of their kind are most often economic. */
    private void findFixedMeasure() {
        ours("economic_mw")
                .or(() -> unfilled.stream().filter(Column::isNumber).max(Comparator.comparing(this::isNeeded)))
                .ifPresent(column -> {
                    measure = new Mapping.Measure.Fixed(column.name());
                    unfilled.remove(column);
                    if (!column.name().equals("mw")) {
                        doubts.add(new GuessDoubt(column.name(), "Nothing says what the numbers across are."));
                    }
                });
    }

    /** The likest pair first. One that is in doubt counts toward the table, but is left to the user. */
    private void matchHeaders() {
        record Pair(ColumnSource source, Column ours) {}
        boolean hourly = layout.names().contains(HOUR_ENDING) || all.stream().anyMatch(TheirColumn::stepsByHours);
        List<Pair> pairs = unfilled.stream()
                .flatMap(ours ->
                        ColumnSources.of(unused, layout, ours, hourly).stream().map(source -> new Pair(source, ours)))
                .sorted(comparingDouble(pair -> -pair.source().likeness()))
                .toList();
        Set<TheirColumn> shared = new HashSet<>();
        Predicate<ColumnSource> free = source -> source.reads().stream()
                .allMatch(theirs -> unused.contains(theirs) || (source.shared() && shared.contains(theirs)));
        for (Pair pair : pairs) {
            ColumnSource source = pair.source();
            Column ours = pair.ours();
            if (!unfilled.contains(ours) || !free.test(source)) {
                continue;
            }
            // A header that is more like another of our columns is no rival.
            Optional<ColumnSource> rival = pairs.stream()
                    .filter(other -> other.ours().equals(ours))
                    .map(Pair::source)
                    .filter(other -> free.test(other)
                            && !other.givesTheSameAs(source)
                            && source.likeness() - other.likeness() < CLOSE_COLUMNS
                            && !source.reads().containsAll(other.reads())
                            && (!isExact(source, ours) || isExact(other, ours))
                            && pairs.stream()
                                    .noneMatch(better -> unfilled.contains(better.ours())
                                            && !better.ours().equals(ours)
                                            && better.source().reads().equals(other.reads())
                                            && better.source().likeness() > other.likeness()))
                    .findFirst();
            String doubt = rival.map(other -> "It may be " + Problems.quoted(source.words()) + " or "
                            + Problems.quoted(other.words()) + ".")
                    .orElse(source.doubt());
            if (doubt.isEmpty()) {
                sources.put(ours, source);
                told |= !UNTELLING.contains(ours.name());
            } else if (!DESCRIBING.contains(ours.name())) {
                doubts.add(new GuessDoubt(ours.name(), doubt));
            }
            if (source.shared()) {
                shared.addAll(source.reads());
            }
            take(source.reads(), ours, Math.min(1, source.likeness()));
        }
    }

    private static boolean isExact(ColumnSource source, Column ours) {
        return source.reads().stream().anyMatch(theirs -> TradeWords.isOurName(theirs.header(), ours));
    }

    /** Once only the determinants of amounts are kept, their value is the amount. */
    private void findDeterminantsValue() {
        List<TheirColumn> values = unused.stream()
                .filter(theirs -> theirs.says("value") && theirs.holdsFigures())
                .toList();
        ours("amount_usd")
                .filter(amount -> rows.keepsAmounts && values.size() == 1)
                .ifPresent(amount -> {
                    sources.put(amount, ColumnSource.asItStands(values.get(0), 1, ""));
                    take(values, amount, 1);
                });
    }

    /** A column that is still needed is never filled by the shape of some cells, but the user is told of them. */
    private void noteLikeValues() {
        for (Column ours : List.copyOf(unfilled)) {
            if (!isNeeded(ours)
                    || !ours.words().isEmpty()
                    || ours.name().equals("self_schedule_mw")
                    || (USUAL.containsKey(ours.name()) && measure != null)) {
                continue;
            }
            Optional<TheirColumn> left = unused.stream()
                    .filter(theirs -> ours.name().equals("curtailment_mw") && theirs.says("available"))
                    .findFirst();
            left.or(() -> unused.stream()
                            .filter(theirs -> theirs.couldBeByValues(ours))
                            .max(Comparator.comparing(theirs -> ours.isNumber()
                                    ? theirs.says("mw")
                                    : theirs.content() != TheirColumn.Content.NUMBERS)))
                    .ifPresent(theirs -> {
                        doubts.add(new GuessDoubt(
                                ours.name(),
                                left.isPresent()
                                        ? theirs.quoted()
                                                + " is what is left, and no header gives the Pmax to take it from."
                                        : "No header names it. The cells under " + theirs.quoted() + " could be it."));
                        take(List.of(theirs), ours, BY_VALUES);
                        byShape++;
                    });
        }
    }

    /** Without its market, type or technology, every row would take the default. */
    private void noteWordsLeftOut() {
        unfilled.stream()
                .filter(ours -> Set.of("market", "type", "technology").contains(ours.name()))
                .forEach(ours -> unused.stream()
                        .filter(theirs -> mayHoldWordsOf(theirs, ours))
                        .findFirst()
                        .ifPresent(theirs -> doubts.add(
                                new GuessDoubt(ours.name(), theirs.quoted() + " may give it, in words of its own."))));
    }

    /** One of our words may also be the header, over yes and no. */
    private static boolean mayHoldWordsOf(TheirColumn theirs, Column ours) {
        return theirs.content() != TheirColumn.Content.DATES
                && !theirs.says("name", "comment", "comments", "notes", "remarks", "description")
                && Stream.concat(
                                Stream.of(theirs.header()),
                                theirs.words().stream().filter(word -> theirs.content() == TheirColumn.Content.TEXT))
                        .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split("[\\s_]+", -1))))
                        .anyMatch(word -> word.length() > 1
                                && TradeWords.ourWord(word, ours).isPresent());
    }

    /** A layout of bids needs some MW of its own before the other kind is taken to be 0. */
    private void fillUsual() {
        boolean hasFigures =
                layout.columns().stream().anyMatch(column -> column.isNumber() && !unfilled.contains(column));
        for (Column ours : List.copyOf(unfilled)) {
            if (hasFigures && isNeeded(ours) && USUAL.containsKey(ours.name())) {
                unused.stream()
                        .filter(theirs -> ours.isNumber()
                                ? theirs.couldBeByValues(ours) && theirs.says("mw")
                                : theirs.says("type", "flex") || mayHoldWordsOf(theirs, ours))
                        .findFirst()
                        .ifPresentOrElse(
                                theirs -> doubts.add(new GuessDoubt(
                                        ours.name(), "No header names it, but " + theirs.quoted() + " may give it.")),
                                () -> constants.put(ours.name(), USUAL.get(ours.name())));
                unfilled.remove(ours);
                score -= 0.2;
            }
        }
    }

    private void take(List<TheirColumn> theirs, Column ours, double worth) {
        unused.removeAll(theirs);
        unfilled.remove(ours);
        score += worth;
    }
}
