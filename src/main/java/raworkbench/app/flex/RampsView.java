package raworkbench.app.flex;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.core.Notice;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;
import raworkbench.table.out.ResultTable;

/** The tables of {@code flex ramps} and of the Net load page. */
public final class RampsView {
    static final DetailLevel RAMPS = new DetailLevel("ramp", "Ramps");

    private RampsView() {}

    static Outcome of(List<Ramp> listed, boolean ranked, Ramps all, List<Notice> notices) {
        OutcomeTable<Ramp> table = new OutcomeTable<>(RAMPS, listed, columns())
                .about(ramp -> Stream.concat(
                                Stream.of(Subject.ALL.between(ramp.date(), ramp.date())),
                                Stream.of(Ramps.gapsIn(ramp.month())).filter(unused -> ranked))
                        .toList())
                .explained(
                        ramp -> "Net load, " + Text.date(ramp.date()),
                        ramp -> List.of(ramp.step(), all.largestStep(ramp.month())));
        return new Outcome(List.of(), List.of(table), notices);
    }

    public static ResultTable.Builder<Ramp> columns() {
        return ResultTable.<Ramp>of("ramps")
                .month(Ramp::month)
                .decimal("ramp_mw", "Ramp (MW)", Ramp::mw)
                .text("start", "Start", ramp -> ramp.start().time())
                .text("end", "End", ramp -> ramp.end().time())
                .decimal("load_change_mw", "Load change (MW)", ramp -> ramp.change(Ramp.Point::load))
                .decimal("wind_change_mw", "Wind change (MW)", ramp -> ramp.change(Ramp.Point::wind))
                .decimal("solar_change_mw", "Solar change (MW)", ramp -> ramp.change(Ramp.Point::solar))
                .text("suspect", "Suspect", Ramp::isSuspect);
    }

    public static ResultTable.Builder<Ramp> narrowColumns() {
        return ResultTable.<Ramp>of("ramps")
                .text("trade_date", "Day", Ramp::date)
                .text("start", "From", ramp -> Text.clock(ramp.start().time()))
                .decimal("ramp_mw", "Ramp (MW)", Ramp::mw);
    }
}
