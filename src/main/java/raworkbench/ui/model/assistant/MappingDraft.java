package raworkbench.ui.model.assistant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.core.Spelling;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Labels;
import raworkbench.table.Layout;
import raworkbench.table.Problem;
import raworkbench.table.Problems;
import raworkbench.table.formula.Formula;
import raworkbench.table.mapping.FormulaChoice;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.Mapping.Across;
import raworkbench.table.mapping.Mapping.Measure;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.out.Field;
import raworkbench.table.value.Dates;

/** One sheet's mapping while the user corrects it. It may be incomplete, and says in plain words what it lacks. */
public final class MappingDraft {
    private static final String HOUR_ENDING = "hour_ending";
    private static final int MOST_WORDS = 200;

    private final SheetSample sample;
    private final Layout table;
    private final Map<String, String> columns;
    private final Map<String, String> constants;
    private final Map<String, Map<String, String>> values = new HashMap<>();
    private final Map<String, List<String>> keep;
    private final List<String> ignore;
    private final Map<Column, List<FormulaChoice>> formulaChoices = new HashMap<>();
    private final Map<String, String> formulas;
    private final Mapping.@Nullable Later later;
    private final Set<String> assumed;
    private final List<GuessDoubt> doubts = new ArrayList<>();
    /** Cells past the sample that the whole import was refused for, by their header. */
    private final Map<String, Set<String>> refusedWords = new HashMap<>();

    private @Nullable Across across;
    private @Nullable Measure measure;

    /** The constants of a mapping that was {@code guessed} are assumptions. */
    MappingDraft(SheetSample sample, Mapping start, boolean guessed) {
        this.sample = sample;
        table = UnknownSheets.table(start.table());
        columns = new HashMap<>(start.columns());
        columns.replaceAll((column, header) -> asWritten(header));
        constants = new HashMap<>(start.constants());
        start.values().forEach((column, words) -> values.put(column, new LinkedHashMap<>(words)));
        keep = new LinkedHashMap<>();
        start.keep().forEach((header, words) -> keep.put(asWritten(header), words));
        ignore = start.ignore().stream().map(this::asWritten).toList();
        assumed = new HashSet<>(guessed ? constants.keySet() : Set.of());
        formulas = new HashMap<>(start.formulas());
        table.columns()
                .forEach(column -> formulaChoices.put(column, UnknownSheets.formulaChoices(sample, table, column)));
        later = start.later();
        across = start.across();
        measure = start.measure();
    }

    /** A saved mapping may spell a header otherwise than this sheet does. */
    private String asWritten(String header) {
        return headers().stream()
                .filter(own -> Text.key(own).equals(Text.key(header)))
                .findFirst()
                .orElse(header);
    }

    public Layout table() {
        return table;
    }

    /** Their headers that a mapping can name. */
    public List<String> headers() {
        return sample.header().stream()
                .filter(header -> !Text.key(header).isEmpty())
                .distinct()
                .toList();
    }

    List<String> unusedHeaders() {
        Set<String> used = Stream.concat(mapping("").headers().keySet().stream(), headersAcross().keySet().stream())
                .map(Text::key)
                .collect(Collectors.toSet());
        return headers().stream()
                .filter(header -> !used.contains(Text.key(header)))
                .toList();
    }

    public Optional<String> header(Column column) {
        return Optional.ofNullable(columns.get(column.name()));
    }

    public Optional<String> constant(Column column) {
        return Optional.ofNullable(constants.get(column.name()));
    }

    public Optional<String> formula(Column column) {
        return Optional.ofNullable(formulas.get(column.name()));
    }

    /** The formulas that may give the column from this sheet, the likeliest first. */
    public List<FormulaChoice> formulaChoices(Column column) {
        return formulaChoices.getOrDefault(column, List.of());
    }

    /** What is wrong with the column's formula, whatever the rows hold. */
    public Optional<String> formulaFault(Column column) {
        return formula(column)
                .flatMap(formula -> formula.isEmpty()
                        ? Optional.of("Type it, with your headers in square brackets, as in "
                                + Formula.naming(
                                        headers().isEmpty()
                                                ? "MW"
                                                : headers().get(headers().size() - 1)) + ".")
                        : Formula.fault(formula)
                                .map(fault -> Text.capitalized(fault) + ".")
                                .or(() -> Formula.headersIn(formula).stream()
                                        .filter(header -> !headers().contains(asWritten(header)))
                                        .findFirst()
                                        .map(header -> "There is no header " + Problems.quoted(header) + "."
                                                + Spelling.nearest(header, headers())
                                                        .map(near -> " The nearest is " + Formula.naming(near) + ".")
                                                        .orElse(""))));
    }

    /** Whether a header, a constant or a formula gives it. */
    public boolean hasSource(Column column) {
        return header(column).isPresent()
                || constant(column).isPresent()
                || formula(column).isPresent();
    }

    /** Whether its constant is a guess that the user has not touched. */
    public boolean isAssumed(Column column) {
        return assumed.contains(column.name());
    }

    void doubt(List<GuessDoubt> open) {
        doubts.addAll(open);
    }

    /** What the guess could not tell, and the user has not yet settled. */
    public List<GuessDoubt> doubts() {
        return List.copyOf(doubts);
    }

    /** The user has seen to the doubts about one of our columns, or with an empty name about the table. */
    public void settle(String column) {
        doubts.removeIf(doubt -> doubt.column().equals(column));
    }

    /** Whether the table needs it, given the other columns that are filled. */
    public boolean isRequired(Column column) {
        return table.needs(column, filled());
    }

    public void readFrom(Column column, String header) {
        leaveEmpty(column);
        columns.put(column.name(), header);
        values.put(column.name(), new LinkedHashMap<>(UnknownSheets.guessWords(sample, header, column)));
    }

    public void fix(Column column, String value) {
        leaveEmpty(column);
        constants.put(column.name(), value.strip());
    }

    /** The words that a saved mapping replaces in a formula's result outlast a change to the formula. */
    public void compute(Column column, String formula) {
        if (formula(column).isEmpty()) {
            leaveEmpty(column);
        }
        settle(column.name());
        formulas.put(column.name(), formula.strip());
    }

    /** Their headers that are kept as labels, or could be. */
    public List<String> possibleLabels() {
        List<String> unused = unusedHeaders();
        return headers().stream()
                .filter(header ->
                        isLabel(header) || (unused.contains(header) && Labels.allows(table, Labels.name(header))))
                .toList();
    }

    public boolean isLabel(String header) {
        return labels(columns).containsValue(header);
    }

    public void label(String header, boolean kept) {
        columns.entrySet()
                .removeIf(
                        each -> each.getValue().equals(header) && !table.names().contains(each.getKey()));
        if (kept) {
            columns.put(Labels.name(header), header);
        }
    }

    private <T> Map<String, T> labels(Map<String, T> byColumn) {
        Map<String, T> labels = new TreeMap<>(byColumn);
        table.names().forEach(labels::remove);
        return labels;
    }

    public void leaveEmpty(Column column) {
        formulas.remove(column.name());
        columns.remove(column.name());
        constants.remove(column.name());
        values.remove(column.name());
        assumed.remove(column.name());
        settle(column.name());
    }

    /** The different cells under one of their headers: all if they are few, and otherwise the first ones. */
    public List<String> wordsUnder(String header) {
        int position = sample.header().indexOf(asWritten(header));
        return Stream.of(
                        refusedWords.getOrDefault(header, Set.of()),
                        sample.wordsUnder(asWritten(header)),
                        position < 0 ? List.<String>of() : sample.cellsUnder(position))
                .flatMap(Collection::stream)
                .distinct()
                .limit(MOST_WORDS)
                .toList();
    }

    /** Whether every word under the header is known, so that rows can be picked by them. */
    public boolean hasFewWords(String header) {
        return !sample.wordsUnder(header).isEmpty();
    }

    void learnWords(List<Problem> problems) {
        problems.forEach(problem -> refusedWords
                .computeIfAbsent(problem.column(), header -> new LinkedHashSet<>())
                .add(problem.cell()));
    }

    /** Our words, by those of theirs that are not taken as they are. */
    public Map<String, String> words(Column column) {
        return Collections.unmodifiableMap(values.getOrDefault(column.name(), Map.of()));
    }

    /** With {@code ours} blank, their word is taken as it is. */
    public void translate(Column column, String theirs, String ours) {
        values.put(column.name(), with(words(column), theirs, ours));
    }

    public Optional<Across> across() {
        return Optional.ofNullable(across);
    }

    /** Makes some of their headers the values of one of our columns. */
    public void spread(Column key) {
        Map<String, String> headers = new LinkedHashMap<>();
        headers()
                .forEach(header -> key.words().stream()
                        .filter(word -> Text.key(header).contains(Text.key(word)))
                        .findFirst()
                        .ifPresent(word -> headers.put(header, word)));
        across = new Across(key.name(), headers);
        if (measure instanceof Measure.ByWord byWord) {
            measure = new Measure.ByWord(byWord.by(), byWord.columns(), "");
        } else {
            measure = numbers().stream()
                    .max(Comparator.comparing(this::isRequired))
                    .map(column -> new Measure.Fixed(column.name()))
                    .orElse(null);
        }
    }

    public void spreadNothing() {
        across = null;
        measure = null;
    }

    /** Whether it takes every header that reads as an hour, so that a later file's hour 25 counts too. */
    private boolean takesAllHours() {
        return across != null && across.key().equals(HOUR_ENDING) && across.isHours();
    }

    /** The value that each header across stands for. */
    public Map<String, String> headersAcross() {
        if (!takesAllHours()) {
            return across == null ? Map.of() : across.headers();
        }
        Map<String, String> hours = new LinkedHashMap<>();
        Set<String> named = mapping("").headers().keySet();
        headers().stream()
                .filter(header -> Dates.hourEnding(header) >= 0 && !named.contains(header))
                .forEach(header -> hours.put(header, Integer.toString(Dates.hourEnding(header))));
        return hours;
    }

    /** With {@code value} blank, the header is not one of those across. */
    public void setAcross(String header, String value) {
        across = new Across(across().orElseThrow().key(), with(headersAcross(), header, value));
        Across.source(value)
                .filter(headers()::contains)
                .ifPresent(source -> table.columns().stream()
                        .filter(this::isAcross)
                        .forEach(key -> values.computeIfAbsent(key.name(), name -> new LinkedHashMap<>())
                                .putAll(UnknownSheets.guessWords(sample, source, key))));
    }

    /** What a header across can stand for: one of the column's words, or whatever another header says in each row. */
    public List<String> meaningsAcross(Column key) {
        Stream<String> sources = headers().stream()
                .filter(header ->
                        hasFewWords(header) && !headersAcross().containsKey(header) && !columns.containsValue(header));
        return key.words().isEmpty()
                ? List.of()
                : Stream.concat(key.words().stream(), sources.map(header -> Across.AS_IN + header))
                        .toList();
    }

    /** Our columns that the cells across, or those of one column of values, can go to. */
    public List<Column> numbers() {
        return table.columns().stream()
                .filter(column -> column.isNumber() && !isAcross(column))
                .toList();
    }

    public Optional<Measure> measure() {
        return Optional.ofNullable(measure);
    }

    public void sendCellsTo(Column column) {
        measure = new Measure.Fixed(column.name());
    }

    /** Lets the word under their header say where a row's numbers go. */
    public void sendCellsBy(String header) {
        measure = new Measure.ByWord(header, Map.of(), measure instanceof Measure.ByWord before ? before.from() : "");
    }

    public void takeCellsFrom(String header) {
        if (measure instanceof Measure.ByWord byWord) {
            measure = new Measure.ByWord(byWord.by(), byWord.columns(), header);
        }
    }

    /** Sends the numbers of the rows with this word to our column of this name, or nowhere if it is blank. */
    public void sendWordTo(String word, String column) {
        if (measure instanceof Measure.ByWord byWord) {
            measure = new Measure.ByWord(byWord.by(), with(byWord.columns(), word, column), byWord.from());
        }
    }

    public boolean isAcross(Column column) {
        return across != null && across.key().equals(column.name());
    }

    public boolean isMeasured(Column column) {
        return measure != null && measure.targets().contains(column.name());
    }

    /** Their headers that decide which rows are kept. */
    public List<String> filters() {
        return List.copyOf(keep.keySet());
    }

    public boolean keeps(String header, String word) {
        return !keep.containsKey(header) || keep.get(header).stream().anyMatch(word::equalsIgnoreCase);
    }

    public void addFilter(String header) {
        keep.putIfAbsent(header, wordsUnder(header));
    }

    public void removeFilter(String header) {
        keep.remove(header);
    }

    public void keep(String header, String word, boolean kept) {
        Stream<String> others =
                keep.getOrDefault(header, wordsUnder(header)).stream().filter(other -> !other.equalsIgnoreCase(word));
        keep.put(header, (kept ? Stream.concat(others, Stream.of(word)) : others).toList());
    }

    /** A column that the headers or cells across fill sets its own source aside, and gets it back if they no longer do. */
    public Mapping mapping(String name) {
        Map<String, String> ownHeaders = new LinkedHashMap<>();
        Map<String, String> ownConstants = new LinkedHashMap<>();
        Map<String, String> ownFormulas = new LinkedHashMap<>();
        Map<String, Map<String, String>> words = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            boolean hasOwnSource = !isAcross(column) && !isMeasured(column);
            if (hasOwnSource) {
                header(column).ifPresent(header -> ownHeaders.put(column.name(), header));
                constant(column).ifPresent(value -> ownConstants.put(column.name(), value));
                formula(column).ifPresent(formula -> ownFormulas.put(column.name(), formula));
            }
            if (!words(column).isEmpty() && hasOwnSource == hasSource(column)) {
                words.put(column.name(), new LinkedHashMap<>(words(column)));
            }
        }
        ownHeaders.putAll(labels(columns));
        ownConstants.putAll(labels(constants));
        ownFormulas.putAll(labels(formulas));
        words.putAll(labels(values));
        words.keySet()
                .removeIf(label -> !table.names().contains(label)
                        && Stream.of(ownHeaders, ownConstants, ownFormulas)
                                .noneMatch(sources -> sources.containsKey(label)));
        List<String> ignored = ignore.stream()
                .filter(header -> !ownHeaders.containsValue(header) && !keep.containsKey(header))
                .toList();
        return new Mapping(
                name,
                table.name(),
                ownHeaders,
                ownConstants,
                ownFormulas,
                words,
                new LinkedHashMap<>(keep),
                ignored,
                across,
                measure,
                later);
    }

    /** What the user has yet to say before any row can be read. */
    public List<String> lacks() {
        List<String> lacks = new ArrayList<>();
        Mapping mapping = mapping("");
        table.lacking()
                .apply(filled())
                .forEach(needed -> lacks.add("Choose where "
                        + (table.names().contains(needed) ? Field.labelOf(needed) : needed.replace('_', ' '))
                        + " comes from."));
        table.columns().stream()
                .filter(column -> mapping.formulas().containsKey(column.name()))
                .forEach(column -> formulaFault(column)
                        .ifPresent(fault -> lacks.add(
                                "The formula for " + Field.labelOf(column.name()) + " needs mending. " + fault)));
        mapping.constants().forEach((column, value) -> {
            if (value.isEmpty()) {
                lacks.add("Type the value of " + Field.labelOf(column) + ".");
            }
        });
        if (across != null && headersAcross().isEmpty()) {
            lacks.add("Say which " + Field.labelOf(across.key()) + " each header across stands for.");
        }
        if (across != null && measure == null) {
            lacks.add("Choose where the numbers across go.");
        }
        if (measure instanceof Measure.ByWord byWord) {
            if (across == null && byWord.from().isEmpty()) {
                lacks.add("Choose the column that holds the numbers.");
            }
            if (byWord.columns().isEmpty()) {
                lacks.add("Choose where the numbers go for each word under " + byWord.by() + ".");
            }
        }
        keep.forEach((header, words) -> {
            if (words.isEmpty()) {
                lacks.add("Tick a word under " + header + ", or no row is kept.");
            }
        });
        if (lacks.isEmpty() && mapping.headers().isEmpty()) {
            lacks.add("Take at least one column from the sheet.");
        }
        return lacks;
    }

    private Set<Column> filled() {
        return table.columns().stream()
                .filter(column -> isAcross(column) || isMeasured(column) || hasSource(column))
                .collect(Collectors.toSet());
    }

    private static Map<String, String> with(Map<String, String> before, String key, String value) {
        Map<String, String> after = new LinkedHashMap<>(before);
        after.compute(key, (same, old) -> value.isBlank() ? null : value.strip());
        return after;
    }
}
