package raworkbench.input.record;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import raworkbench.core.NoticeKind;
import raworkbench.core.Spelling;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Table;

/** Reports the columns that one of our own tables has no use for. It asks about one that could change the answer. */
public final class UnusedColumns {
    /** Words of columns that tell rows apart, or say how to read their numbers and times. */
    private static final Set<String> TELLING = words("""
            market mkt node pnode apnode location hub product commodity category scenario version revision
            status state approved cancelled canceled deleted active valid void withdrawn draft include exclude excluded
            exempt exemption unit units uom currency timezone tz zone utc gmt hour he interval""");

    private static final Set<String> QUANTITIES = words("mw mwh kw kwh gw");

    /** Words of columns that only describe a row, such as Unit name. */
    private static final Set<String> DESCRIBING = words("name note notes comment comments description");

    /** Of the telling words, those that only sort the rows of a table that takes labels. */
    private static final Set<String> SORTING = words("market mkt location hub product commodity category zone");

    private static final int SHORTEST_PART = 4;

    private UnusedColumns() {}

    /** Takes the columns that can only be labels. Any that looks like one of ours is left to be asked about. */
    public static List<Column> labels(Table table) {
        List<String> headers = table.unusedHeaders().stream()
                .filter(header ->
                        !Text.key(header).isEmpty() && doubt(table, header).isEmpty())
                .map(Text::key)
                .toList();
        return SpareColumns.take(table, header -> headers.contains(Text.key(header)), Column::text);
    }

    public static void report(Table table, Problems problems) {
        if (table.layout().foreign()) {
            return;
        }
        Subject file = table.subject();
        String lead = "the " + table.layout().name() + " table has no use for ";
        List<String> harmless = new ArrayList<>();
        for (String header : table.unusedHeaders()) {
            doubt(table, header)
                    .ifPresentOrElse(
                            why -> problems.askAboutColumn(
                                    file, header, lead + Problems.quoted(header) + ", " + why + "."),
                            () -> harmless.add(Problems.quoted(header)));
        }
        if (!harmless.isEmpty()) {
            problems.notice(NoticeKind.UNUSED_COLUMNS.about(file, lead + Text.some(harmless, 8) + "."));
        }
    }

    private static Optional<String> doubt(Table table, String header) {
        String key = Text.key(header);
        List<Column> columns = table.layout().columns();
        for (Column column : columns) {
            if (table.has(column) && column.keys().contains(key)) {
                return Optional.of("which means the same as " + Problems.quoted(table.headerOf(column))
                        + ". Only that one is read");
            }
        }
        Set<String> words = words(header);
        if (!Collections.disjoint(words, DESCRIBING) || table.layout().results().contains(header)) {
            return Optional.empty();
        }
        for (Column column : columns) {
            if (!table.has(column) && resembles(key, words, column)) {
                return Optional.of("which looks like " + column);
            }
        }
        for (Column column : columns) {
            if (table.has(column) && words.containsAll(words(column.name()))) {
                return Optional.of("which looks like a second " + column + ". Only "
                        + Problems.quoted(table.headerOf(column)) + " is read");
            }
        }
        if (!Collections.disjoint(words, QUANTITIES)) {
            return Optional.of("so its figures are left out");
        }
        if (header.startsWith("=") || header.matches("#[A-Z].*")) {
            return Optional.of("which is a formula or an error in place of a name");
        }
        return words.stream()
                        .noneMatch(word -> TELLING.contains(word)
                                && !(table.layout().takesLabels() && SORTING.contains(word) && !words.contains("time")))
                ? Optional.empty()
                : Optional.of("so every row counts as it stands, whatever that column says");
    }

    private static boolean resembles(String key, Set<String> words, Column column) {
        return words.containsAll(words(column.name()))
                || (!words.isEmpty() && words(column.name()).containsAll(words))
                || column.keys().stream()
                        .filter(known -> Math.min(known.length(), key.length()) >= SHORTEST_PART)
                        .anyMatch(known ->
                                key.contains(known) || known.startsWith(key) || Spelling.nearlySame(known, key));
    }

    private static Set<String> words(String text) {
        return Arrays.stream(text.split("\\P{L}+|(?<=\\p{Ll}{2})(?=\\p{Lu})"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .collect(toSet());
    }
}
