package raworkbench.app.ucap;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.app.Study;
import raworkbench.app.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.input.own.UcapTables;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.cushion.Cushion;
import raworkbench.ucap.cushion.DailySupply;

/** A study's supply cushions, which may be none, with the rules that all of UCAP works under. */
record Cushions(MonthRules rules, List<LoadHour> load, List<Cushion> seasons, List<Notice> notices) {
    /** The proposal's first binding month, for a study with no dated data. */
    private static final YearMonth PROPOSED_START = YearMonth.of(2023, 1);

    static Cushions of(StudyCache cache) {
        return cache.remember(Cushions.class, "", () -> of(cache.study()));
    }

    private static Cushions of(Study study) {
        LoadSeries series = study.load();
        Map<Instant, Double> gross = series.hourlyMeans(series.load());
        List<LoadHour> load = series.hourlyMeans(series.netLoad()).entrySet().stream()
                .map(hour ->
                        new LoadHour(hour.getKey(), hour.getValue(), gross.getOrDefault(hour.getKey(), Double.NaN)))
                .toList();
        SortedSet<YearMonth> months =
                load.stream().map(hour -> Pacific.monthOf(hour.start())).collect(toCollection(TreeSet::new));
        MonthRules rules = study.rulebook()
                .in(Stream.concat(months.stream(), study.portfolio().outageMonths().stream())
                        .max(YearMonth::compareTo)
                        .orElse(PROPOSED_START));
        List<Cushion> seasons = Cushion.of(load, supply(study, months, rules), rules);
        List<Notice> notices = new ArrayList<>();
        for (Cushion cushion : seasons) {
            if (cushion.isPart()) {
                notices.add(Notice.warning(
                        "seasons covered in part",
                        "The cushion of " + cushion.season() + " has "
                                + Text.number(cushion.hours().size()) + " of its "
                                + Text.number(cushion.season().hours())
                                + " hours. The tightest are taken from those."));
            }
            if (cushion.hours().stream()
                    .anyMatch(hour -> Double.isNaN(hour.load().loadMw())
                            && Double.isNaN(hour.supply().reservesMw()))) {
                notices.add(Notice.warning(
                        "reserves without load",
                        "Some hours of " + cushion.season()
                                + " have only net load, so their reserves are ucap.reserve_mw."));
            }
        }
        return new Cushions(rules, load, seasons, notices);
    }

    /** The daily supply table wins, then the rule, then the showings. */
    private static Map<LocalDate, DailySupply> supply(Study study, Set<YearMonth> months, MonthRules rules) {
        Map<LocalDate, DailySupply> shown = study.portfolio().resources().stream()
                .filter(records -> !records.traits().countedAs().isVariable())
                .flatMap(records -> months.stream()
                        .filter(month -> records.showings().stream().anyMatch(showing -> showing.touches(month)))
                        .flatMap(month -> DailySupply.of(
                                month,
                                records::shownOn,
                                records.pmax(month).orElse(0L),
                                records.outages().in(month))
                                .stream()))
                .filter(day -> day.shownMw() > 0)
                .collect(toMap(DailySupply::date, day -> day, DailySupply::plus));
        Map<LocalDate, DailySupply> supply = new HashMap<>(shown);
        rules.get(RuleKeys.UCAP_SHOWN)
                .ifPresent(mw -> months.stream()
                        .flatMap(month -> TradingDay.in(month).stream())
                        .forEach(day -> supply.put(day.date(), new DailySupply(day.date(), mw, 0, 0, Double.NaN))));
        study.records()
                .of(UcapTables.SUPPLY)
                .forEach(day -> supply.put(
                        day.date(),
                        day.or(shown.getOrDefault(day.date(), new DailySupply(day.date(), 0, 0, 0, Double.NaN)))));
        return supply;
    }

    Set<Month> peak() {
        return rules.get(RuleKeys.UCAP_PEAK_MONTHS);
    }

    /** Why there are none. */
    String lacking() {
        return load.isEmpty()
                ? "A cushion needs net load: a load table, or the Net Demand files of Today's Outlook."
                : "A cushion needs shown RA on the days of the net load: showings, a daily supply table, or one figure for every day (--set ucap.shown_mw=MW, or the Rules page).";
    }
}
