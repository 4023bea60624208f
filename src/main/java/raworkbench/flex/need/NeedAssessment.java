package raworkbench.flex.need;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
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
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.load.ForecastLoad;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.DaysLeftOut;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;

/**
 * Some months' needs, and the ramps of the net load as the rules change it.
 *
 * @param leftOut every day that is left out, whether it was named or is suspect
 * @param ofBuildOut what is said of the build-out
 */
public record NeedAssessment(
        List<Need> needs, Ramps ramps, Rulebook rulebook, DaysLeftOut leftOut, List<Notice> ofBuildOut) {
    /** A given ramp wins over a measured one. {@code more} and {@code alsoLeftOut} come on top of what the rules do. */
    public static NeedAssessment of(
            List<YearMonth> months,
            Ramps loaded,
            List<LargestRamp> given,
            Rulebook rulebook,
            BuildOut more,
            DaysLeftOut alsoLeftOut) {
        if (months.stream()
                        .map(rulebook::in)
                        .map(rules -> List.of(
                                BuildOut.of(rules),
                                rules.get(RuleKeys.FLEX_WIND_MW),
                                rules.get(RuleKeys.FLEX_SOLAR_MW)))
                        .distinct()
                        .count()
                > 1) {
            throw new BadInputException(
                    "The rules scale load, wind or solar differently in different months, so each month must be taken alone.",
                    new Remedy.Pick(List.of(), months.get(0)));
        }
        given.stream()
                .map(LargestRamp::month)
                .filter(months::contains)
                .map(rulebook::in)
                .forEach(BuildOut::refuseFor);
        MonthRules first = rulebook.in(months.get(0));
        BuildOut buildOut = BuildOut.of(first).and(more);
        List<BuildOut.Added> added = buildOut.added(loaded.series(), first);
        LoadSeries series = buildOut.applyTo(loaded.series(), added);
        DaysLeftOut leftOut = leftOut(loaded, rulebook, alsoLeftOut);
        Ramps ramps = series.equals(loaded.series()) && leftOut.dates().isEmpty()
                ? loaded
                : Ramps.find(series, rulebook, leftOut.dates());

        SortedMap<YearMonth, LargestRamp> largest = new TreeMap<>();
        ramps.monthly().forEach(ramp -> largest.put(ramp.month(), LargestRamp.of(ramp, series, leftOut.dates())));
        given.forEach(ramp -> largest.put(ramp.month(), ramp));
        List<Need> needs = new ArrayList<>();
        largest.keySet().retainAll(months);
        largest.forEach((month, ramp) -> {
            List<Step> premises =
                    new ArrayList<>(added.stream().map(BuildOut.Added::step).toList());
            for (LocalDate date : daysIn(month, leftOut)) {
                loaded.on(date).ifPresent(day -> premises.add(day.step().titled("Left out, " + Text.day(date))));
            }
            needs.add(Need.of(ramp, rulebook.in(month), premises));
        });
        if (needs.isEmpty()) {
            throw new BadInputException(
                    "No ramp can be measured in " + Text.months(months) + " from the days that are left.");
        }
        List<Notice> assumed = added.stream()
                .filter(each -> !each.given())
                .map(BuildOut.Added::assumption)
                .toList();
        return new NeedAssessment(needs, ramps, rulebook, leftOut, assumed);
    }

    /** Days are judged as they were loaded, since a build-out makes sound ones steeper too. */
    private static DaysLeftOut leftOut(Ramps loaded, Rulebook rulebook, DaysLeftOut also) {
        DaysLeftOut all = also;
        for (YearMonth month : loaded.months()) {
            DaysLeftOut own = rulebook.in(month).get(RuleKeys.FLEX_LEAVE_OUT).and(also);
            all = all.and(own)
                    .and(new DaysLeftOut(
                            loaded.ranked(month).stream()
                                    .filter(ramp -> own.suspect() && ramp.isSuspect())
                                    .map(Ramp::date)
                                    .collect(toSet()),
                            false));
        }
        return all;
    }

    private static List<LocalDate> daysIn(YearMonth month, DaysLeftOut leftOut) {
        return leftOut.dates().stream()
                .filter(date -> YearMonth.from(date).equals(month))
                .sorted()
                .toList();
    }

    /** The ramps as they were loaded, but for the days that are left out. */
    public Ramps withoutBuildOut(Ramps loaded) {
        return leftOut.dates().isEmpty() ? loaded : Ramps.find(loaded.series(), rulebook, leftOut.dates());
    }

    /** Keeps the wanted months, or all of them if none is wanted. */
    public NeedAssessment preferring(Predicate<YearMonth> wanted) {
        List<Need> kept =
                needs.stream().filter(need -> wanted.test(need.month())).toList();
        return kept.isEmpty() ? this : new NeedAssessment(kept, ramps, rulebook, leftOut, ofBuildOut);
    }

    /** {@code said} is what was said of the input. */
    public List<Notice> notices(List<Notice> said) {
        List<Ramp> measured = needs.stream()
                .flatMap(need -> Stream.ofNullable(need.ramp().measured()))
                .toList();
        List<Notice> notices = new ArrayList<>(ofBuildOut);
        for (Notice notice :
                ramps.notices(measured, measured.stream().map(Ramp::month).toList()::contains)) {
            notices.add(
                    notice.kind() == NoticeKind.SUSPECT_RAMP
                            ? notice.offering(RuleKeys.FLEX_LEAVE_OUT.toChange("To leave the day out"))
                            : notice);
        }
        for (Need need : needs) {
            if (need.ramp().measured() != null) {
                notices.addAll(ForecastLoad.marking(Need.subject(need.month()), said));
                notices.addAll(ofMeasured(need));
            }
            if (need.ramp().measured() == null && need.ramp().peakMw() == null) {
                notices.add(NoticeKind.METHOD.about(
                        Need.subject(need.month()),
                        "its row has no peak load, so it is taken as given and no reserves are added."));
            } else {
                notices.addAll(rulebook.in(need.month()).caveats(List.of(RuleKeys.FLEX_CONTINGENCY)));
            }
        }
        return notices;
    }

    private List<Notice> ofMeasured(Need need) {
        YearMonth month = need.month();
        int days = ramps.ranked(month).size();
        List<LocalDate> dropped = daysIn(month, leftOut);
        List<Notice> notices = new ArrayList<>();
        if (days < month.lengthOfMonth()) {
            notices.add(NoticeKind.NEED_IN_PART.about(
                    Need.subject(month),
                    "it has ramps on " + days + " of its " + month.lengthOfMonth() + " days"
                            + (dropped.isEmpty() ? "" : ", with " + Text.some(dropped, 5) + " left out")
                            + ", so its need may be higher."));
        }
        if (need.ramp().peakMw() == null) {
            notices.add(NoticeKind.NEED_IN_PART.about(
                    Need.subject(month),
                    "it has no peak load, so its reserves are the contingency, and may be higher."));
        }
        return notices;
    }
}
