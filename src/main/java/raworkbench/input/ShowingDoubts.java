package raworkbench.input;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.table.Problems;

/** Asks about showings that do not fit a resource's other records. */
public final class ShowingDoubts {
    /** A published NQC is often a little above Pmax. */
    private static final double MOST_OF_PMAX = 1.05;

    /** CAISO's files are about the whole market, so a doubt about them matters only where a resource is shown. */
    private static final Set<NoticeKind> ONLY_IF_SHOWN =
            EnumSet.of(NoticeKind.DOUBTFUL_TECHNOLOGY, NoticeKind.DOUBTFUL_REPORTS);

    private ShowingDoubts() {}

    static void ask(ResourceRecords records, Problems problems) {
        String id = records.resourceId();
        for (YearMonth month : records.hourly().months().keySet()) {
            if (records.hasShowing(month)
                    || records.hasBids(month)
                    || records.outages().summary().hasOutageIn(month)
                    || records.substitutions().stream().anyMatch(moved -> moved.touches(month))) {
                problems.ask(NoticeKind.BESIDE_HOURLY_TABLE
                        .about(
                                Subject.resource(id, month),
                                "it has rows in the hourly table, so its showings, bids, outages and substitutions are not applied.")
                        .offering(new Remedy.Answer("hourly", id + "/" + month, "wins", "The hourly table counts"))
                        .advising("To use the records, leave the hourly table out."));
            }
        }
        Resource resource = records.resource();
        if (resource != null) {
            askIfAbove(records, Product.GENERIC, resource.pmax(), problems);
            askIfAbove(
                    records,
                    Product.FLEXIBLE,
                    resource.pmax()
                            + (resource.pmin() < 0 ? -resource.pmin() : resource.isStorage() ? resource.pmax() : 0),
                    problems);
        }
    }

    /** Showings add up, so a plan that was filed again shows twice the resource. */
    private static void askIfAbove(ResourceRecords records, Product product, long most, Problems problems) {
        SortedMap<LocalDate, Long> changes = new TreeMap<>();
        for (Showing showing : records.showings()) {
            if (showing.capacity().product() == product && !showing.exempt()) {
                changes.merge(showing.start(), showing.mw(), Long::sum);
                changes.merge(showing.end().plusDays(1), -showing.mw(), Long::sum);
            }
        }
        long shown = 0;
        LocalDate from = LocalDate.MIN;
        for (Map.Entry<LocalDate, Long> change : changes.entrySet()) {
            if (shown > most * MOST_OF_PMAX) {
                String id = records.resourceId();
                problems.ask(NoticeKind.SHOWN_ABOVE_PMAX
                        .about(
                                Subject.resource(id)
                                        .between(from, change.getKey().minusDays(1)),
                                "its showings add up to " + Text.mw(shown) + " " + product.id() + " MW from " + from
                                        + ", though it can offer only " + Text.mw(most) + " MW.")
                        .offering(new Remedy.Answer(
                                "showing",
                                id + "/" + from + "/" + Mw.decimal(shown).toPlainString(),
                                "as-given",
                                "It shows that much"))
                        .advising("If a plan was filed again, leave the earlier one out."));
            }
            shown += change.getValue();
            from = change.getKey();
        }
    }

    /** The notice, or a note in place of a question that bears on no showing. The note can still be answered. */
    public static Notice unlessIdle(Notice notice, Portfolio portfolio) {
        String id = notice.subject().resourceId();
        boolean idle = notice.isQuestion()
                && ONLY_IF_SHOWN.contains(notice.kind())
                && portfolio.find(id).stream()
                        .flatMap(records -> records.months().stream())
                        .noneMatch(month -> Subject.month(month).overlaps(notice.subject()));
        return idle ? notice.settled("").offering(notice.remedies()) : notice;
    }
}
