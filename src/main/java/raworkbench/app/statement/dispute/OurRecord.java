package raworkbench.app.statement.dispute;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RecordRules;
import raworkbench.table.out.ResultTable;

/** A showing, an outage or a substitution, as a row of evidence. MW are millionths. */
record OurRecord(String kind, String what, String from, String to, long mw, boolean inQuestion) {
    /** The month's records, with those in force on the days in question first. An hourly table has none. */
    static List<OurRecord> of(Dispute dispute) {
        Assessment month = dispute.assessed();
        if (month == null) {
            return List.of();
        }
        ResourceRecords records =
                dispute.checked().assess().assessor().portfolio().get(dispute.resourceId());
        if (records.hasHourlyRows(dispute.month())) {
            return List.of();
        }
        List<TradingDay> days =
                dispute.datesInQuestion().stream().map(TradingDay::of).toList();
        RecordRules rules = month.rules().forRecords();
        Stream<OurRecord> showings = records.showingsIn(dispute.month()).stream()
                .map(showing -> new OurRecord(
                        "Showing",
                        Text.capitalized(showing.capacity().label())
                                + (showing.cpmPrice() == null ? "" : ", CPM")
                                + (showing.exempt() ? ", exempt" : "")
                                + (dispute.checked().assess().isAtNqc(dispute.month())
                                                && !dispute.checked()
                                                        .study()
                                                        .portfolio()
                                                        .get(dispute.resourceId())
                                                        .hasShowing(dispute.month())
                                        ? ", supposed at NQC"
                                        : ""),
                        showing.start().toString(),
                        showing.end().toString(),
                        showing.mw(),
                        true));
        Stream<OurRecord> outages = records.outages().in(dispute.month()).stream()
                .sorted(comparingLong(outage -> -outage.curtailment()))
                .map(outage -> new OurRecord(
                        ("Outage " + outage.outageId()).strip(),
                        Stream.of(
                                        Text.capitalized(Text.id(outage.type())),
                                        outage.natureOfWork(),
                                        rules.exempts(outage) ? "exempt" : "")
                                .filter(word -> !word.isEmpty())
                                .collect(joining(", ")),
                        Pacific.text(outage.start()),
                        outage.end() == null ? "open" : Pacific.text(outage.end()),
                        outage.curtailment(),
                        days.stream()
                                .anyMatch(day -> outage.overlaps(
                                        day.start().minusSeconds(1), day.end().plusSeconds(1)))));
        Stream<OurRecord> substitutions = records.substitutionsIn(dispute.month()).stream()
                .map(moved -> new OurRecord(
                        "Substitution",
                        Text.capitalized(moved.capacity().label()) + ", by " + moved.substituteName() + " for "
                                + moved.resourceId(),
                        Pacific.text(moved.start()),
                        Pacific.text(moved.end()),
                        moved.mw(),
                        days.stream().anyMatch(day -> moved.overlaps(day.start(), day.end()))));
        return Stream.of(showings, outages, substitutions)
                .flatMap(some -> some)
                .sorted(comparing(row -> !row.inQuestion()))
                .toList();
    }

    static ResultTable table(List<OurRecord> rows) {
        return ResultTable.<OurRecord>of("records")
                .text("record", "Record", OurRecord::kind)
                .text("what", "Of what", OurRecord::what)
                .text("from", "From (Pacific)", OurRecord::from)
                .text("to", "To", OurRecord::to)
                .decimal("mw", "MW", row -> Mw.decimal(row.mw()))
                .from(rows::stream);
    }
}
