package raworkbench.ui.model.month;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import raworkbench.chart.MarkedHours;

/**
 * An outage, with all the rows under its ID, or a substitution.
 *
 * @param brief what its bar says, where there is room
 * @param description what it is, in lines of which the first is its name
 */
public record TimelineItem(String key, String brief, String description, List<Span> spans, MarkedHours hours)
        implements Markable {
    public enum Lane {
        OUTAGE("Not exempt"),
        EXEMPT("Exempt"),
        SUBSTITUTION("Substitution");

        private final String title;

        Lane(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** An unbroken stretch within the month, and its largest MW in millionths. */
    public record Span(Lane kind, Instant start, Instant end, long mw) {}

    public Instant start() {
        return spans.get(0).start();
    }

    public Instant end() {
        return spans.stream().map(Span::end).max(Comparator.naturalOrder()).orElseThrow();
    }
}
