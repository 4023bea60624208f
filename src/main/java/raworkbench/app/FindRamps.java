package raworkbench.app;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.Ramp;
import raworkbench.flex.RampSteps;
import raworkbench.flex.Ramps;
import raworkbench.table.out.ResultTable;

/** The three-hour net-load ramps of a study. */
public record FindRamps(LoadSeries series, Ramps ramps) {
    public static FindRamps in(Study study) {
        return in(study.load(), study.rulebook());
    }

    public static FindRamps in(LoadSeries load, Rulebook rulebook) {
        Map<YearMonth, Double> thresholds = new HashMap<>();
        return new FindRamps(
                load,
                Ramps.find(
                        load,
                        month -> thresholds.computeIfAbsent(
                                month, key -> rulebook.in(key).get(RuleKeys.RAMP_SUSPECT_JUMP))));
    }

    /** The {@code top} largest daily ramps of each selected month, the largest first. */
    public List<Ramp> largest(Selection selection, int top) {
        return months(selection)
                .flatMap(month -> ramps.ranked(month).stream().limit(top))
                .toList();
    }

    private Stream<YearMonth> months(Selection selection) {
        if (ramps.daily().isEmpty()) {
            throw new BadInputException(
                    series.hasNetLoad()
                            ? "No ramp can be measured: no two net-load values are exactly three hours apart."
                            : "There is no net load. Give a load table with net load, or with load, wind and solar, or the Net Demand files of Today's Outlook.");
        }
        selection.requireMonthsAmong(ramps.months(), "net load");
        return ramps.months().stream().filter(selection::has);
    }

    public List<Notice> notices(Collection<Ramp> shown, Selection selection) {
        return RampSteps.caveats(shown, ramps, selection::has);
    }

    public List<Step> explain(Ramp ramp) {
        return RampSteps.explain(ramp, ramps);
    }

    /** For a narrow list. */
    public static ResultTable brief(List<Ramp> shown) {
        return ResultTable.<Ramp>of("ramps")
                .text("trade_date", "Day", Ramp::date)
                .text("start", "From", ramp -> Text.clock(ramp.start().time()))
                .decimal("ramp_mw", "Ramp (MW)", Ramp::mw)
                .from(shown::stream);
    }

    public static ResultTable table(List<Ramp> shown) {
        return ResultTable.<Ramp>of("ramps")
                .text("month", "Month", Ramp::month)
                .decimal("ramp_mw", "Ramp (MW)", Ramp::mw)
                .text("start", "Start", ramp -> ramp.start().time())
                .text("end", "End", ramp -> ramp.end().time())
                .decimal("load_change_mw", "Load change (MW)", ramp -> ramp.change(Ramp.Point::load))
                .decimal("wind_change_mw", "Wind change (MW)", ramp -> ramp.change(Ramp.Point::wind))
                .decimal("solar_change_mw", "Solar change (MW)", ramp -> ramp.change(Ramp.Point::solar))
                .text("suspect", "Suspect", Ramp::isSuspect)
                .from(shown::stream);
    }
}
