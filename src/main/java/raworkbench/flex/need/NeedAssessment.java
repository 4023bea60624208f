package raworkbench.flex.need;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.load.ForecastLoad;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.OverriddenRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;

/** Some months' needs, and the ramps of the net load as the rules scale it. */
public record NeedAssessment(List<Need> needs, Ramps ramps, Rulebook rulebook) {
    private record Scale(double load, double wind, double solar) {}

    /** A given ramp wins over a measured one. {@code moreSolar} multiplies solar beyond what the rules do. */
    public static NeedAssessment of(
            List<YearMonth> months, Ramps loaded, List<LargestRamp> given, Rulebook rulebook, double moreSolar) {
        List<Scale> scales = months.stream()
                .map(rulebook::in)
                .map(rules -> new Scale(
                        rules.get(RuleKeys.FLEX_LOAD_SCALE),
                        rules.get(RuleKeys.FLEX_WIND_SCALE),
                        rules.get(RuleKeys.FLEX_SOLAR_SCALE) * moreSolar))
                .distinct()
                .toList();
        if (scales.size() > 1) {
            throw new BadInputException(
                    "The rules scale load, wind or solar differently in different months, so each month must be taken alone.",
                    new Remedy.Pick(List.of(), months.get(0)));
        }
        given.stream()
                .map(LargestRamp::month)
                .filter(months::contains)
                .map(rulebook::in)
                .forEach(rules -> Stream.of(
                                RuleKeys.FLEX_LOAD_SCALE, RuleKeys.FLEX_WIND_SCALE, RuleKeys.FLEX_SOLAR_SCALE)
                        .filter(key -> rules.get(key) != 1)
                        .forEach(key -> OverriddenRules.refuseIfSet(
                                rules, "in " + Text.month(rules.month()) + " the flexible needs table", key)));
        Scale by = scales.get(0);
        LoadSeries series = loaded.series().scaled(by.load(), by.wind(), by.solar());
        if (!series.hasNetLoad() && loaded.series().hasNetLoad()) {
            throw new BadInputException(NoticeKind.MISSING_TABLE
                    .of(
                            "Load, wind or solar cannot be scaled, since only net load is loaded. Add the Renewables files, or a load table with all three.")
                    .offering(new Remedy.GiveTable("load")));
        }
        Ramps ramps = series.equals(loaded.series()) ? loaded : Ramps.find(series, rulebook);
        SortedMap<YearMonth, LargestRamp> largest = new TreeMap<>();
        ramps.monthly().forEach(ramp -> largest.put(ramp.month(), LargestRamp.of(ramp, series)));
        given.forEach(ramp -> largest.put(ramp.month(), ramp));
        List<Need> needs = largest.values().stream()
                .filter(ramp -> months.contains(ramp.month()))
                .map(ramp -> Need.of(ramp, rulebook.in(ramp.month())))
                .toList();
        return new NeedAssessment(needs, ramps, rulebook);
    }

    /** Keeps the wanted months, or all of them if none is wanted. */
    public NeedAssessment preferring(Predicate<YearMonth> wanted) {
        List<Need> kept =
                needs.stream().filter(need -> wanted.test(need.month())).toList();
        return kept.isEmpty() ? this : new NeedAssessment(kept, ramps, rulebook);
    }

    /** {@code said} is what was said of the input. */
    public List<Notice> notices(List<Notice> said) {
        List<Ramp> measured = needs.stream()
                .flatMap(need -> Stream.ofNullable(need.ramp().measured()))
                .toList();
        List<Notice> notices = new ArrayList<>(
                ramps.notices(measured, measured.stream().map(Ramp::month).toList()::contains));
        for (Need need : needs) {
            YearMonth month = need.month();
            int days = ramps.ranked(month).size();
            if (need.ramp().measured() != null) {
                notices.addAll(ForecastLoad.marking(Need.subject(month), said));
            }
            if (need.ramp().measured() != null && days < month.lengthOfMonth()) {
                notices.add(NoticeKind.NEED_IN_PART.about(
                        Need.subject(month),
                        "it has ramps on " + days + " of its " + month.lengthOfMonth()
                                + " days, so its need may be higher."));
            }
            if (need.ramp().peakMw() == null) {
                notices.add(NoticeKind.NEED_IN_PART.about(
                        Need.subject(month), "it has no peak load, so no reserves are added to its ramp."));
            } else {
                notices.addAll(rulebook.in(month).caveats(List.of(RuleKeys.FLEX_CONTINGENCY)));
            }
        }
        return notices;
    }
}
