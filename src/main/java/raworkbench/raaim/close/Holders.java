package raworkbench.raaim.close;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import raworkbench.core.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;

/** Whose a resource's month is: its showings, and its labels with its technology and coordinator. */
public record Holders(List<Held> showings, Map<String, String> labels) {
    public static final Holders NONE = new Holders(List.of(), Map.of());

    /** A showing's MW-days in the month, in millionths. An ID that it lacks is empty. */
    public record Held(Product product, String lseId, String contractId, long mwDays) {}

    /** An exempt showing bears no charge, so it has a share only where its product has no other. */
    public static Holders of(ResourceRecords records, YearMonth month) {
        List<Showing> shown = records.showingsIn(month).stream()
                .filter(showing -> showing.mw() > 0)
                .toList();
        List<Held> held = shown.stream()
                .filter(showing -> !showing.exempt()
                        || shown.stream()
                                .allMatch(other -> other.exempt()
                                        || other.capacity().product()
                                                != showing.capacity().product()))
                .map(showing -> new Held(
                        showing.capacity().product(),
                        showing.lseId(),
                        showing.contractId(),
                        showing.mw()
                                * month.atDay(1)
                                        .datesUntil(month.plusMonths(1).atDay(1))
                                        .filter(showing::covers)
                                        .count()))
                .toList();
        return new Holders(held, records.labels());
    }
}
