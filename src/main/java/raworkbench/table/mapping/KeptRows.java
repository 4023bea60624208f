package raworkbench.table.mapping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.table.Problems;
import raworkbench.table.Recurring;
import raworkbench.table.Row;
import raworkbench.table.Statuses;
import raworkbench.table.cell.Place;

/** One reading of a mapping's {@code keep}. It says which rows count, and in the end how many did not. */
final class KeptRows {
    private final Mapping mapping;
    private final Place.Origin origin;
    private final Problems problems;

    /** For each header, why a row is left out for its cell, or empty. */
    private final List<Recurring<String>> reasons = new ArrayList<>();

    /** Whether a status counts that is not kept, though it does not sound cancelled. The mapping may be older than it. */
    private final Map<String, Boolean> doubtful = new HashMap<>();

    private final Map<String, Integer> leftOut = new TreeMap<>();
    private boolean anyKept;

    KeptRows(MappingMatch match, Problems problems) {
        mapping = match.mapping();
        origin = match.theirs().origin();
        this.problems = problems;
        mapping.keep()
                .forEach((header, words) -> reasons.add(new Recurring<>(
                        match.theirs(),
                        match.column(header),
                        (row, column) -> whyLeftOut(header, words, row.text(column)))));
    }

    private String whyLeftOut(String header, List<String> words, String text) {
        boolean kept = words.stream().anyMatch(text::equalsIgnoreCase)
                || (Statuses.isStatusHeader(header)
                        && !Statuses.isDead(text)
                        && doubtful.computeIfAbsent(text, status -> Statuses.ask(origin, header, status, problems)));
        return kept ? "" : Problems.quoted(text) + " under " + header;
    }

    boolean keeps(Row row) {
        for (Recurring<String> reason : reasons) {
            String why = reason.in(row);
            if (!why.isEmpty()) {
                leftOut.merge(why, 1, Integer::sum);
                return false;
            }
        }
        anyKept = true;
        return true;
    }

    void report() {
        if (leftOut.isEmpty()) {
            return;
        }
        String counts = Text.some(
                leftOut.entrySet().stream()
                        .map(why -> Text.count(why.getValue(), "row") + " with " + why.getKey())
                        .toList(),
                6);
        String fact = "the mapping " + mapping.name() + " leaves out " + counts;
        if (anyKept) {
            problems.notice(NoticeKind.ROWS_LEFT_OUT.about(origin.subject(), fact + "."));
        } else {
            problems.ask(NoticeKind.ALL_ROWS_LEFT_OUT
                    .about(origin.subject(), fact + ", and keeps none.")
                    .offering(
                            new Remedy.Answer("no-rows", origin.fileName(), "as-given", "No row counts"),
                            Remedy.Action.MAP_COLUMNS));
        }
    }
}
