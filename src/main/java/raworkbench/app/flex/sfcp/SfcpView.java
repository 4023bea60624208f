package raworkbench.app.flex.sfcp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.flex.sfcp.SfcpLine;
import raworkbench.table.out.ResultTable;

/** The table and chart of {@code flex sfcp}. */
final class SfcpView {
    static final DetailLevel RESOURCES = new DetailLevel("resource", "Resources");

    private SfcpView() {}

    /** {@code asIf} is empty unless the credits come out of the loaded resources' own charges. */
    static Outcome of(List<SfcpLine> lines, String asIf, List<Notice> notices) {
        ResultTable.Builder<SfcpLine> columns = ResultTable.<SfcpLine>of("sfcp")
                .resourceMonth(SfcpLine::resourceId, SfcpLine::month)
                .exportOnly()
                .text("method", "Method", line -> Text.id(line.method()))
                .decimal("scp_availability_pct", "SCP (%)", line -> line.scp().availabilityPct())
                .decimal(
                        "sfcp_availability_pct", "SFCP (%)", line -> line.sfcp().availabilityPct())
                .usd("scp_charge_usd", "SCP charge ($)", line -> line.charged(line.scp()))
                .exportOnly()
                .usd("sfcp_charge_usd", "SFCP charge ($)", line -> line.charged(line.sfcp()))
                .exportOnly()
                .usd("credit_usd", "Credits ($)", SfcpLine::credit)
                .exportOnly()
                .usd("net_usd", "Net ($)", SfcpLine::net);
        OutcomeTable<SfcpLine> table = new OutcomeTable<>(RESOURCES, lines, columns)
                .largestFirst(line -> line.net().value())
                .explained(
                        line -> line.resourceId() + ", " + Text.month(line.month()) + ", " + Text.id(line.method()),
                        SfcpLine::steps)
                .pictured(picked -> List.of(methods(lines, picked)));
        List<Stat> stats = new ArrayList<>();
        for (SfcpLine.Method method : SfcpLine.Method.values()) {
            List<SfcpLine> own =
                    lines.stream().filter(line -> line.method() == method).toList();
            Money credits = Money.sum(own, SfcpLine::credit).abs();
            stats.add(Stat.total("Charges, " + Text.id(method), own, SfcpLine::resourceId, SfcpLine::charge)
                    .noting("Credits of " + credits + (asIf.isEmpty() ? "" : ", " + asIf)));
        }
        return new Outcome(stats, List.of(table), notices);
    }

    private static Picture methods(List<SfcpLine> lines, SfcpLine picked) {
        List<SfcpLine> own = lines.stream()
                .filter(line -> line.resourceId().equals(picked.resourceId())
                        && line.month().equals(picked.month()))
                .toList();

        Supplier<Drawing> bars = () -> Bars.ranking(picked.resourceId() + ", $", own, line -> Text.id(line.method()))
                .stacked(
                        "SCP charge",
                        Hue.ORANGE,
                        line -> line.charged(line.scp()).value())
                .stacked(
                        "SFCP charge",
                        Hue.GOLD,
                        line -> line.charged(line.sfcp()).value())
                .stacked("Credits", Hue.BLUE, line -> line.credit().value())
                .picking(picked);
        return new Picture("The three methods", bars, own);
    }
}
