package raworkbench.ucap.cushion;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.LoadHour;

/**
 * The supply cushion of each season that has net load and shown RA. The list of seasons may be empty.
 *
 * @param rules those in force in the last month of the load and outage data, which all of UCAP works under
 */
public record SupplyCushions(
        Rulebook rulebook, MonthRules rules, List<LoadHour> load, List<Cushion> seasons, List<GivenSupply> given) {

    /** The proposal's first binding month stands in when no data is dated. */
    private static final YearMonth PROPOSED_START = YearMonth.of(2023, 1);

    public static SupplyCushions of(
            List<LoadHour> load, Portfolio portfolio, List<GivenSupply> given, Rulebook rulebook) {
        SortedSet<YearMonth> months =
                load.stream().map(hour -> Pacific.monthOf(hour.start())).collect(toCollection(TreeSet::new));
        MonthRules rules = rulebook.in(Stream.concat(months.stream(), portfolio.outageMonths().stream())
                .max(YearMonth::compareTo)
                .orElse(PROPOSED_START));
        return new SupplyCushions(
                rulebook, rules, load, Cushion.of(load, supply(portfolio, given, months, rules), rules), given);
    }

    /** The daily supply table wins over the rule ucap.shown_mw, and that over the showings. */
    private static Map<LocalDate, DailySupply> supply(
            Portfolio portfolio, List<GivenSupply> given, Set<YearMonth> months, MonthRules rules) {
        Map<LocalDate, DailySupply> shown = portfolio.resources().stream()
                .filter(records -> !records.traits().countedAs().isVariable())
                .flatMap(records -> months.stream()
                        .filter(records::hasShowing)
                        .flatMap(month -> DailySupply.of(records, month).stream()))
                .filter(day -> day.shownMw() > 0)
                .collect(toMap(DailySupply::date, day -> day, DailySupply::plus));
        Map<LocalDate, DailySupply> supply = new HashMap<>(shown);
        rules.get(RuleKeys.UCAP_SHOWN)
                .ifPresent(mw -> months.stream()
                        .flatMap(month -> TradingDay.in(month).stream())
                        .forEach(day -> supply.put(day.date(), DailySupply.withoutOutages(day.date(), mw))));
        given.forEach(day -> supply.put(
                day.date(), day.over(shown.getOrDefault(day.date(), DailySupply.withoutOutages(day.date(), 0)))));
        return supply;
    }

    /** For a result that rests on the cushions. Throws {@link BadInputException} if the data overrides a rule that the user set. */
    public void refuseOverriddenRules() {
        Set<LocalDate> days =
                load.stream().map(hour -> Pacific.dateOf(hour.start())).collect(Collectors.toSet());
        for (GivenSupply day : given) {
            if (days.contains(day.date())) {
                rules.refuseIfSet("the daily supply table", RuleKeys.UCAP_SHOWN);
                if (day.reservesMw() != null) {
                    rules.refuseIfSet(
                            "reserves_mw in the daily supply table",
                            RuleKeys.UCAP_RESERVE_PCT,
                            RuleKeys.UCAP_RESERVE_MW);
                }
            }
        }
    }

    /** For a result that takes its tight hours from this table, and else from the cushions. Throws likewise. */
    public void refuseOverriddenRules(List<MarkedHour> table, boolean usesCushion) {
        if (usesCushion) {
            refuseOverriddenRules();
        }
        if (!table.isEmpty()) {
            rules.refuseIfSet("the tight hours table", RuleKeys.UCAP_TIGHT);
        }
        if (!usesCushion && !seasons.isEmpty()) {
            rules.refuseIfSet(
                    "the tight hours table", RuleKeys.UCAP_SHOWN, RuleKeys.UCAP_RESERVE_PCT, RuleKeys.UCAP_RESERVE_MW);
        }
    }

    public List<Notice> notices() {
        return seasons.stream().flatMap(cushion -> notices(cushion).stream()).toList();
    }

    public static List<Notice> notices(Cushion cushion) {
        List<Notice> notices = new ArrayList<>();
        if (cushion.isPart()) {
            notices.add(NoticeKind.SEASON_IN_PART.about(
                    cushion.season().subject(),
                    "its cushion has "
                            + Text.number(cushion.hours().size()) + " of its "
                            + Text.number(cushion.season().hours())
                            + " hours. The tightest are taken from those."));
        }
        if (cushion.hours().stream()
                .anyMatch(hour -> hour.load().loadMw() == null && hour.supply().reservesMw() == null)) {
            notices.add(NoticeKind.RESERVES_WITHOUT_LOAD
                    .about(
                            cushion.season().subject(),
                            "some hours have only net load, so their reserves are the rule's figure.")
                    .offering(RuleKeys.UCAP_RESERVE_MW.toChange("To change it")));
        }
        return notices;
    }

    /** What the user must add when there is no cushion. */
    public Notice whyNone() {
        return load.isEmpty()
                ? NoticeKind.MISSING_TABLE
                        .of("A cushion needs net load: a load table, or the Net Demand files of Today's Outlook.")
                        .offering(new Remedy.GiveTable("load"))
                : NoticeKind.MISSING_TABLE
                        .of(
                                "A cushion needs shown RA on the days of the net load: showings, a daily supply table, or one figure for every day.")
                        .offering(
                                new Remedy.GiveTable("daily supply"),
                                RuleKeys.UCAP_SHOWN.toChange("To give one figure"));
    }
}
