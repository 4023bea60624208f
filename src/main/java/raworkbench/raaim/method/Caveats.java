package raworkbench.raaim.method;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.rules.RuleKey;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** What a reader must know before trusting an assessment: gaps in its hours, and the assumed rules it rests on. */
public final class Caveats {
    public static final Notice ESTIMATE = Notice.warning(
            "estimate without bids",
            "This is an estimate: the month has no bids, so each resource is taken to offer all that its outages leave.");

    private Caveats() {}

    public static List<Notice> of(Assessment assessment) {
        ResourceMonth month = assessment.input();
        RaaimRules rules = assessment.rules();
        Set<RuleKey<?>> keys = new HashSet<>(month.restsOn());
        List<String> missing = new ArrayList<>();
        Set<Capacity> shown = EnumSet.noneOf(Capacity.class);
        for (DayHours day : assessment.days()) {
            if (day.input().shows(Capacity.GENERIC)) {
                shown.add(Capacity.GENERIC);
            }
            if (day.category() != null) {
                shown.add(day.category());
            }
            for (Market market : Market.BOTH) {
                MarketDay hours = day.input().in(market);
                HourSet absent = hours == null
                        ? HourSet.NONE
                        : day.hours(Product.COMBINED).without(hours.given());
                if (!absent.isEmpty()) {
                    absent.slots()
                            .forEach(slot ->
                                    missing.add(day.date() + " HE" + day.day().hourEnding(slot) + " " + market));
                }
            }
        }

        shown.forEach(capacity -> keys.addAll(rules.keysFor(capacity)));
        List<Notice> notices = new ArrayList<>(month.notices());

        if (!missing.isEmpty()) {
            notices.add(Notice.warning(
                    "missing hours",
                    month.resourceId() + " has no row for " + Text.count(missing.size(), "assessment hour") + " ("
                            + Text.some(missing, 4)
                            + "). A missing hour has no obligation, and lowers its day's average."));
        }
        if (shown.contains(Capacity.GENERIC)) {
            notices.addAll(rules.tightNotices());
        }
        if (month.estimate()) {
            notices.add(ESTIMATE);
        }
        if (!List.of("daily", "hourly").contains(rules.method())) {
            notices.add(
                    Notice.warning(
                            "proposed method",
                            "The " + rules.method()
                                    + " method has never been in force. Its details are this program's reading of a proposal."));
        }
        if (rules.method().equals("dmm") && owesMoreThanAnyDay(assessment)) {
            notices.add(
                    Notice.note(
                            "net requirement",
                            "Under dmm, a resource with both products can have a monthly obligation above its larger showing."));
        }
        if (rules.advisory()) {
            notices.add(Notice.note(
                    "advisory months",
                    Text.month(month.month()) + " is advisory: charges were shown on statements but not invoiced."));
        }
        notices.addAll(rules.caveats(keys));
        return notices;
    }

    /** Only the assumed rules, for a month that was changed or is somebody else's. Its gaps are not the user's to mend. */
    public static List<Notice> assumed(List<Assessment> months) {
        return months.stream()
                .flatMap(month -> of(month).stream())
                .filter(notice -> notice.level() == Notice.Level.ASSUMED)
                .toList();
    }

    private static boolean owesMoreThanAnyDay(Assessment assessment) {
        double most = assessment.dayLines().stream()
                .mapToDouble(DayLine::obligationMw)
                .max()
                .orElse(0);
        return assessment.lines().stream().anyMatch(line -> line.obligationMw() > most + 1e-9);
    }
}
