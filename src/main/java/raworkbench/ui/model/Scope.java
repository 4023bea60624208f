package raworkbench.ui.model;

import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.WindowHints;
import raworkbench.core.Text;

/** How far the user has widened an operation beyond the picked month and resource. */
public record Scope(Position position, Operation operation) {
    public static final String ONE_MONTH = "month";
    private static final String YEAR = "year";
    private static final String ALL = "all";

    /** Open-ended showings can make decades of months, which nobody has asked to wait for. */
    private static final int MOST_MONTHS_UNASKED = 36;

    private String key(Operation.SharedOption widened) {
        // The views of a page share their months.
        return position.page() + (widened == Operation.SharedOption.MONTH ? "" : " " + operation.name()) + " widened "
                + Text.id(widened);
    }

    public boolean isFleet() {
        return operation.hints().widensToFleet()
                && position.choice(key(Operation.SharedOption.RESOURCE)).equals(ALL);
    }

    public Position withFleet(boolean fleet) {
        return position.choosing(key(Operation.SharedOption.RESOURCE), fleet ? ALL : "");
    }

    /** The spans that can be picked among these months, each with its name. The rest are named by their last month. */
    public Map<String, String> spans(List<YearMonth> months) {
        Map<String, String> spans = new LinkedHashMap<>();
        spans.put(ONE_MONTH, Text.month(position.month()) + " only");
        int ofYear = within(YEAR, months).size();
        if (ofYear > 1) {
            spans.put(YEAR, "All of " + position.month().getYear());
        }
        if (months.size() > ofYear) {
            spans.put(ALL, "All " + months.size() + " months");
        }
        months.stream()
                .filter(position.month()::isBefore)
                .forEach(last ->
                        spans.put(last.toString(), Text.shortMonth(position.month()) + " to " + Text.shortMonth(last)));
        return spans;
    }

    /** The span picked, unless the month has since moved past it. */
    public String span(List<YearMonth> months) {
        WindowHints hints = operation.hints();
        if (!hints.widensMonths()) {
            return hints.reach() == WindowHints.Reach.YEAR ? YEAR : ONE_MONTH;
        }
        String picked = position.choice(key(Operation.SharedOption.MONTH));
        if (picked.isEmpty()) {
            return hints.reach() == WindowHints.Reach.MONTHS_AT_FIRST ? widest(months) : ONE_MONTH;
        }
        return spans(months).containsKey(picked) ? picked : ONE_MONTH;
    }

    private String widest(List<YearMonth> months) {
        Set<String> offered = spans(months).keySet();
        if (offered.contains(ALL) && months.size() <= MOST_MONTHS_UNASKED) {
            return ALL;
        }
        return offered.contains(YEAR) ? YEAR : ONE_MONTH;
    }

    public Position withSpan(String span) {
        return position.choosing(key(Operation.SharedOption.MONTH), span);
    }

    /** Those of the months that are in the span. */
    Set<YearMonth> months(List<YearMonth> months) {
        return Set.copyOf(within(span(months), months));
    }

    private List<YearMonth> within(String span, List<YearMonth> months) {
        YearMonth picked = position.month();
        return months.stream()
                .filter(month -> switch (span) {
                    case ONE_MONTH -> month.equals(picked);
                    case YEAR -> month.getYear() == picked.getYear();
                    case ALL -> true;
                    default -> !month.isBefore(picked) && !month.isAfter(YearMonth.parse(span));
                })
                .toList();
    }
}
