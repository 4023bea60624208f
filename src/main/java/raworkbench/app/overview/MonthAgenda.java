package raworkbench.app.overview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.operation.Link;
import raworkbench.app.overview.AgendaItem.Matter;
import raworkbench.app.plan.PlanRow;
import raworkbench.app.plan.PlanSubstitute;
import raworkbench.app.study.Assess;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.MonthLine;

/** What the records put on the agenda: the charges that a month in progress is heading for, and data that is missing. */
final class MonthAgenda {

    /** More resource-months than this with the same gap share one item. */
    private static final int MOST_GAPS = 3;

    private MonthAgenda() {}

    /** The largest charge comes first, then the least room, and the others share one item. */
    static List<AgendaItem> atRisk(List<MonthInProgress> months, LocalDate today) {
        List<AgendaItem> items = new ArrayList<>();
        Groups.sortedBy(months, each -> each.key().month()).forEach((month, own) -> {
            List<AgendaItem> ofMonth = new ArrayList<>();
            List<MonthInProgress> near = own.stream()
                    .filter(each -> !each.nearThreshold().isEmpty())
                    .sorted(Comparator.comparing((MonthInProgress each) ->
                                    each.perfect().charge().negated())
                            .thenComparingDouble(each -> tightest(each).availability()))
                    .toList();
            near.forEach(each -> ofMonth.add(atRisk(each)));
            List<MonthInProgress> others = own.stream()
                    .filter(each -> each.nearThreshold().isEmpty()
                            && !each.perfect().lines().isEmpty())
                    .toList();
            if (!others.isEmpty()) {
                MonthInProgress least = Collections.min(
                        others,
                        Comparator.comparingDouble(each -> tightest(each).availability()));
                MonthLine line = tightest(least);
                ofMonth.add(AgendaItem.of(
                        Matter.ROOM_LEFT,
                        Subject.month(month),
                        Text.count(others.size(), near.isEmpty() ? "resource" : "other resource")
                                + " with room to spare",
                        line.met() >= line.owed()
                                ? "Nothing has been lost there so far."
                                : "The lowest is " + least.key().resourceId() + ", at "
                                        + Text.percent(line.availability(), 1) + ", with "
                                        + line.unit().format(line.headroom(), 1) + " to spare.",
                        plan(least.key())));
            }
            LocalDate through =
                    Collections.max(own.stream().map(MonthInProgress::through).toList());
            if (month.atEndOfMonth().isBefore(today)) {
                ofMonth.add(AgendaItem.unlinked(
                        Matter.TO_IMPORT,
                        Subject.month(month),
                        Text.shortMonth(month) + " is over, but its data stops on " + Text.dayAndMonth(through),
                        "Import the rest. Until then its charge is a forecast.",
                        "Import…"));
            }
            items.addAll(0, ofMonth);
        });
        return items;
    }

    private static AgendaItem atRisk(MonthInProgress month) {
        Money charge = month.perfect().charge();
        List<MonthLine> near = month.nearThreshold();
        String detail = near.stream()
                .map(line -> line.product().title() + " ends at " + Text.percent(line.availability(), 1)
                        + (line.charge().isZero()
                                ? ", with " + line.unit().format(line.headroom(), 1) + " to spare."
                                : near.size() > 1 ? ": " + line.charge() + "." : "."))
                .collect(Collectors.joining("\n"));
        Assess.Key key = month.key();
        return AgendaItem.of(
                        charge.isZero() ? Matter.LITTLE_ROOM : Matter.FORECAST_CHARGE,
                        Subject.resource(key.resourceId(), key.month()),
                        AgendaItem.name(key.resourceId(), key.month()) + ": "
                                + (charge.isZero()
                                        ? "little room left"
                                        : month.restsOn().headline(charge)),
                        detail,
                        plan(key))
                .worth(
                        charge,
                        month.restsOn(),
                        near.stream()
                                .flatMap(line -> month.steps(line).stream())
                                .toList());
    }

    private static MonthLine tightest(MonthInProgress month) {
        return Collections.min(month.perfect().lines(), MonthLine.LEAST_AVAILABLE_FIRST);
    }

    private static Link plan(Assess.Key key) {
        return new Link.ToLevel(
                "Plan",
                new PlanSubstitute(),
                PlanSubstitute.PLAN,
                key.resourceId(),
                key.month(),
                Map.of(),
                PlanRow.subject(key.resourceId(), key.month()));
    }

    static List<AgendaItem> missingData(List<Concern> concerns) {
        return concerns.stream()
                .filter(concern -> concern.reason() == Concern.Reason.MISSING_DATA)
                .collect(Collectors.groupingBy(Concern::detail, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(same -> same.size() > MOST_GAPS
                        ? Stream.of(AgendaItem.unlinked(
                                Matter.MISSING_DATA,
                                Subject.ALL,
                                Text.count(same.size(), "resource-month") + " lack data",
                                same.get(0).detail(),
                                "See data"))
                        : same.stream().map(MonthAgenda::missingData))
                .toList();
    }

    private static AgendaItem missingData(Concern gap) {
        Subject subject = Subject.resource(gap.key().resourceId(), gap.key().month());
        String title = AgendaItem.name(gap.key().resourceId(), gap.key().month()) + " lacks data";
        return gap.links().isEmpty()
                ? AgendaItem.unlinked(Matter.MISSING_DATA, subject, title, gap.detail(), "See data")
                : AgendaItem.of(
                        Matter.MISSING_DATA,
                        subject,
                        title,
                        gap.detail(),
                        gap.links().get(0));
    }
}
