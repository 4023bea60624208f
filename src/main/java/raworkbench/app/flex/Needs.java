package raworkbench.app.flex;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Request;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;
import raworkbench.flex.need.Need;
import raworkbench.input.own.FlexTables;

/** Each month's need: as given in a table, or else from the net load, scaled as the rules say. */
record Needs(LoadSeries series, Ramps ramps, SortedMap<YearMonth, Need> byMonth) {
    private static final List<RuleKey<Double>> SCALES =
            List.of(RuleKeys.FLEX_LOAD_SCALE, RuleKeys.FLEX_WIND_SCALE, RuleKeys.FLEX_SOLAR_SCALE);

    static List<YearMonth> months(StudyCache cache) {
        return Stream.concat(
                        cache.ramps().months().stream(),
                        cache.study().records().of(FlexTables.NEEDS).stream().map(Need::month))
                .distinct()
                .sorted()
                .toList();
    }

    /** {@code moreSolar} multiplies solar beyond what the rules do. */
    static Needs of(Request request, double moreSolar) {
        List<YearMonth> months = months(request.cache());
        if (months.isEmpty()) {
            throw new BadInputException(
                    "There is no net load. Give a load table, the Net Demand files of Today's Outlook, or a flexible needs table.");
        }
        request.selection().requireMonthsAmong(months, "net load");
        Set<List<Double>> scales = months.stream()
                .filter(request.selection()::has)
                .map(month -> SCALES.stream().map(request.rules(month)::get).toList())
                .collect(toSet());
        if (scales.size() > 1) {
            throw new BadInputException(
                    "The rules scale load, wind or solar differently in different months. Take one month at a time with --month.");
        }
        List<Double> by = scales.iterator().next();
        LoadSeries series = request.study().load().scaled(by.get(0), by.get(1), by.get(2) * moreSolar);
        if (!series.hasNetLoad() && request.study().load().hasNetLoad()) {
            throw new BadInputException(
                    "Load, wind or solar cannot be scaled, since only net load is loaded. Add the Renewables files, or a load table with all three.");
        }
        Ramps ramps = series.equals(request.study().load())
                ? request.cache().ramps()
                : Ramps.find(series, request.study().rulebook());
        SortedMap<YearMonth, Need> needs = new TreeMap<>();
        for (Ramp ramp : ramps.monthly()) {
            double[] load = series.between(Pacific.startOf(ramp.month()), Pacific.endOf(ramp.month()))
                    .load();
            needs.put(
                    ramp.month(),
                    Need.measured(
                            ramp,
                            Arrays.stream(load)
                                    .filter(mw -> !Double.isNaN(mw))
                                    .max()
                                    .orElse(Double.NaN)));
        }
        request.records(FlexTables.NEEDS).forEach(need -> needs.put(need.month(), need));
        needs.replaceAll((month, need) -> need.under(request.rules(month)));
        return new Needs(series, ramps, needs);
    }

    List<Need> selected(Selection selection) {
        return byMonth.values().stream()
                .filter(need -> selection.has(need.month()))
                .toList();
    }

    List<Notice> notices(List<Need> shown, Request request) {
        Set<YearMonth> measured = shown.stream()
                .filter(need -> need.measured() != null)
                .map(Need::month)
                .collect(toSet());
        List<Notice> notices = new ArrayList<>(ramps.notices(
                shown.stream()
                        .flatMap(need -> Stream.ofNullable(need.measured()))
                        .toList(),
                measured::contains));
        for (Need need : shown) {
            int days = ramps.ranked(need.month()).size();
            if (need.measured() != null && days < need.month().lengthOfMonth()) {
                notices.add(Notice.warning(
                        "part months",
                        Text.month(need.month()) + " has ramps on " + days + " of its "
                                + need.month().lengthOfMonth() + " days, so its need may be higher."));
            }
            if (Double.isNaN(need.peakMw())) {
                notices.add(Notice.warning(
                        "peak load",
                        Text.month(need.month()) + " has no peak load, so no reserves are added to its ramp."));
            } else {
                notices.addAll(request.rules(need.month()).caveats(List.of(RuleKeys.FLEX_CONTINGENCY)));
            }
        }
        return notices;
    }
}
