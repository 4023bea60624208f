package raworkbench.ucap.cushion;

import static java.util.Comparator.comparingDouble;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.Season;
import raworkbench.ucap.Seasons;
import raworkbench.ucap.UcapProposal;

/** A season's hours, the tightest first. Of equal hours the earlier is the tighter. */
public record Cushion(Season season, List<CushionHour> hours, double tightShare) {

    private static final Comparator<CushionHour> TIGHTEST_FIRST =
            comparingDouble(CushionHour::mw).thenComparing(CushionHour::start);

    /** Every season that has hours with both net load and supply. */
    public static List<Cushion> of(List<LoadHour> load, Map<LocalDate, DailySupply> supply, MonthRules rules) {

        double share = rules.get(RuleKeys.UCAP_RESERVE_PCT) / 100;
        double least = rules.get(RuleKeys.UCAP_RESERVE_MW);
        Stream<CushionHour> tightestFirst = load.stream()
                .flatMap(hour -> Stream.ofNullable(supply.get(Pacific.dateOf(hour.start())))
                        .map(day -> new CushionHour(hour, day, share, least)))
                .sorted(TIGHTEST_FIRST);
        return Seasons.of(rules).group(tightestFirst, CushionHour::start).entrySet().stream()
                .map(season -> new Cushion(season.getKey(), season.getValue(), rules.get(RuleKeys.UCAP_TIGHT) / 100))
                .toList();
    }

    /** Rounded up, as in three of the proposal's four seasons. */
    public int tightCount() {
        return Math.max(1, (int) Math.ceil(hours.size() * tightShare - 1e-9));
    }

    public List<CushionHour> tight() {
        return hours.subList(0, tightCount());
    }

    public boolean isTight(CushionHour hour) {
        return TIGHTEST_FIRST.compare(hour, cut()) <= 0;
    }

    public CushionHour lowest() {
        return hours.get(0);
    }

    /** The loosest of the tight hours. */
    public CushionHour cut() {
        return hours.get(tightCount() - 1);
    }

    /** By nearest rank, so that it is an hour's own value. */
    public CushionHour percentile(double percent) {
        return hours.get(Math.max(0, (int) Math.ceil(hours.size() * percent / 100 - 1e-9) - 1));
    }

    public double shareOfDays() {
        return (double) days(tight()) / days(hours);
    }

    private static long days(List<CushionHour> some) {
        return some.stream().map(hour -> hour.supply().date()).distinct().count();
    }

    public long tightHoursEnding(int hourEnding) {
        return tight().stream()
                .filter(hour -> hour.start().atZone(Pacific.ZONE).getHour() + 1 == hourEnding)
                .count();
    }

    /** The percentage of the tight hours that fall at this time of day. */
    public Step shareEnding(int hourEnding) {
        long count = tightHoursEnding(hourEnding);
        return Step.of(
                "Share in HE" + hourEnding,
                "tight hours at this time of day ÷ all tight hours",
                count + " ÷ " + tightCount(),
                100.0 * count / tightCount(),
                Unit.PERCENT);
    }

    public long hoursShort() {
        return hours.stream().filter(hour -> hour.mw() < 0).count();
    }

    public boolean isPart() {
        return hours.size() < season.hours();
    }

    public TightHours tightHours() {
        return TightHours.of(
                season, tight().stream().map(CushionHour::start), hours.stream().map(CushionHour::start));
    }

    public Step countStep() {
        return Step.of(
                        "Tight hours, " + season,
                        "the share of the hours with data, rounded up",
                        "roundup(" + Text.percent(tightShare, 2) + " × " + Text.number(hours.size()) + ")",
                        tightCount(),
                        Unit.HOURS)
                .citing(UcapProposal.on("supply cushion"))
                .noting("Open reading: the proposal rounds up in three seasons and down in one.");
    }

    public List<Step> steps() {
        return List.of(
                countStep(),
                Step.of(
                        "Days with a tight hour, " + season,
                        "those days ÷ the days with data",
                        days(tight()) + " ÷ " + days(hours),
                        shareOfDays() * 100,
                        Unit.PERCENT),
                cut().step()
                        .titled("The cut, " + season)
                        .noting("The loosest tight hour begins " + Pacific.text(cut().start()) + ".")
                        .restingOn(List.of(cut().reservesStep())));
    }
}
