package raworkbench.raaim.method;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.DateRuns;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Footing;
import raworkbench.raaim.Method;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** What a reader must know before trusting an assessment. Its marks say what each line rests on. */
public final class Caveats {
    private static final Notice NOT_TRIED = NoticeKind.ASSUMPTIONS_NOT_TRIED
            .of("Some of the rules are assumed, and have not been tried the other way.")
            .offering(Remedy.Action.SEE_ASSUMPTIONS);

    private Caveats() {}

    public static List<Notice> of(Assessment assessment) {
        ResourceMonth month = assessment.input();
        RaaimRules rules = assessment.rules();
        List<Notice> notices = new ArrayList<>(month.notices());
        notices.addAll(marks(assessment));
        if (month.days().stream().anyMatch(day -> day.shows(Capacity.GENERIC))) {
            notices.addAll(rules.tightNotices());
        }
        Method method = Methods.of(rules);
        if (!Methods.wasInForce(method)) {
            notices.add(NoticeKind.NOT_IN_FORCE.of("The " + rules.method()
                    + " method has never been in force. Its details are this program's reading of a proposal."));
        }
        if (rules.isRedesigned()) {
            notices.add(NoticeKind.NOT_IN_FORCE.of(
                    "Tiers, and periods shorter than the month, are a design to try. They are not CAISO's rule."));
        }
        assessment.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.tier()))
                .forEach(tier -> notices.addAll(tier.of().notices()));
        notices.addAll(method.notices(assessment));
        if (rules.advisory()) {
            notices.add(NoticeKind.ADVISORY_MONTH.about(
                    Subject.month(month.month()),
                    "it is advisory, so charges were shown on statements but not invoiced."));
        }
        if (!assumedRules(assessment).isEmpty()) {
            notices.add(NOT_TRIED);
        }
        return notices;
    }

    /** The rules that went into the month and that CAISO has not confirmed. */
    public static Set<RuleKey<?>> assumedRules(Assessment assessment) {
        Set<Capacity> shown = EnumSet.noneOf(Capacity.class);
        for (DayHours day : assessment.days()) {
            if (day.input().shows(Capacity.GENERIC)) {
                shown.add(Capacity.GENERIC);
            }
            for (Market market : Market.BOTH) {
                Capacity category = day.flexible(market).category();
                if (category != null) {
                    shown.add(category);
                }
            }
        }
        Set<RuleKey<?>> keys = new HashSet<>(assessment.input().rulesUsed());
        shown.forEach(capacity -> keys.addAll(assessment.rules().keysFor(capacity)));
        keys.removeIf(key -> !assessment.rules().values().isAssumed(key));
        return keys;
    }

    /** One for the month if its lines rest on the same, and otherwise one for each line that needs it. */
    public static List<Notice> marks(Assessment assessment) {
        Subject month = Subject.resource(
                assessment.input().resourceId(), assessment.input().month());
        if (assessment.input().loading().atNqc() && !assessment.lines().isEmpty()) {
            // Its mark does not depend on the days, which take a pass over the hours.
            return mark(month, new Footing(RestsOn.ESTIMATE, List.of(), List.of()), assessment.input()).stream()
                    .toList();
        }
        Map<Subject, Footing> footings = new LinkedHashMap<>();
        assessment
                .lines()
                .forEach(
                        line -> footings.put(month.ofProduct(line.product().id()), assessment.footing(line.product())));
        Map<Subject, Footing> told = Set.copyOf(footings.values()).size() == 1
                ? Map.of(month, footings.values().iterator().next())
                : footings;
        return told.entrySet().stream()
                .flatMap(each -> mark(each.getKey(), each.getValue(), assessment.input()).stream())
                .toList();
    }

    /** Says why a figure does not rest on records, if it does not. */
    public static Optional<Notice> mark(Subject subject, Footing footing, ResourceMonth month) {
        if (footing.restsOn() == RestsOn.RECORDS) {
            return Optional.empty();
        }
        if (month.loading().atNqc()) {
            return Optional.of(NoticeKind.SHOWN_AT_NQC.about(
                    subject,
                    "it is taken to show its NQC"
                            + (month.loading().hasNoBids() ? ", and to offer all that its outages leave." : ".")));
        }
        if (footing.restsOn() == RestsOn.PARTIAL) {
            return Optional.of(NoticeKind.MISSING_ROWS
                    .about(
                            subject,
                            "the hourly table lacks assessment hours on " + DateRuns.of(footing.daysWithGaps())
                                    + ", which are taken to have no obligation.")
                    .offering(complete("If no row is missing", "Treat the table as complete", month)));
        }
        if (month.loading().hasNoBids()) {
            return Optional.of(NoticeKind.DAYS_ASSUMED
                    .about(subject, "no bids are loaded, so it is taken to offer all that its outages leave.")
                    .offering(new Remedy.GiveTable("bids")));
        }
        return Optional.of(
                (footing.restsOn() == RestsOn.FORECAST ? NoticeKind.LAST_DAYS_ASSUMED : NoticeKind.DAYS_ASSUMED)
                        .about(
                                subject,
                                "bids are not loaded for "
                                        + Text.count(footing.assumedDays().size(), "assessed day") + " ("
                                        + DateRuns.of(footing.assumedDays())
                                        + "), so it is taken to offer all that its outages leave.")
                        .offering(complete("If nothing was offered then", "Treat the bids as complete", month)));
    }

    private static Remedy complete(String when, String label, ResourceMonth month) {
        return new Remedy.SetRule(when, label, RuleKeys.BIDS_COMPLETE.name(), "true", month.month());
    }
}
