package raworkbench.input.load;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toList;

import java.time.Instant;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import raworkbench.core.Mw;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.table.Problems;

/** Turns OASIS's readings of one part into the system's values: hubs are summed, and each hour takes its best run. */
final class OasisSeries {
    private static final String ZP26 = "ZP26";

    /** OASIS's wind at ZP26 begins during this month. Its other series are older. */
    private static final YearMonth ZP26_WIND_BEGINS = YearMonth.of(2024, 2);

    private final LoadPart part;
    private final Problems problems;

    /** The hours that a better source has given. Steps differ between runs, so they are never mixed within an hour. */
    private final Set<Instant> covered = new HashSet<>();

    private OasisSeries(LoadPart part, Problems problems) {
        this.part = part;
        this.problems = problems;
    }

    /** The points for the hours in which the load tables do not give this part. */
    static List<LoadPoint> of(LoadPart part, List<OasisReading> readings, List<LoadPoint> tables, Problems problems) {
        OasisSeries series = new OasisSeries(part, problems);
        series.cover(tables);
        List<LoadPoint> points = new ArrayList<>();
        readings.stream()
                .filter(reading -> reading.part() == part)
                .collect(groupingBy(OasisReading::run, TreeMap::new, toList()))
                .forEach((run, own) -> points.addAll(series.uncovered(run, own)));
        return points;
    }

    private void cover(List<LoadPoint> points) {
        points.stream()
                .filter(point -> !point.provisional() && part.isIn(point))
                .forEach(point -> covered.add(point.time().truncatedTo(ChronoUnit.HOURS)));
    }

    private List<LoadPoint> uncovered(OasisReading.Run run, List<OasisReading> readings) {
        Map<YearMonth, Set<String>> hubs = readings.stream()
                .filter(reading -> !reading.isTotal())
                .collect(groupingBy(
                        reading -> Pacific.monthOf(reading.start()),
                        mapping(OasisReading::area, toCollection(TreeSet::new))));
        List<LoadPoint> points = new ArrayList<>();
        List<Instant> partial = new ArrayList<>();
        Set<YearMonth> summed = new TreeSet<>();
        Instant begins = readings.stream()
                .filter(reading -> reading.area().equals(ZP26))
                .map(OasisReading::start)
                .min(Instant::compareTo)
                .orElse(Instant.MIN);
        readings.stream()
                .filter(reading -> !covered.contains(reading.start().truncatedTo(ChronoUnit.HOURS)))
                .collect(groupingBy(OasisReading::start, TreeMap::new, toList()))
                .forEach((time, own) -> {
                    YearMonth month = Pacific.monthOf(time);
                    Set<String> given = own.stream().map(OasisReading::area).collect(Collectors.toSet());
                    Optional<OasisReading> total =
                            own.stream().filter(OasisReading::isTotal).findFirst();
                    // A series is 0 before it begins. An older one that starts late was downloaded in part.
                    boolean notBegun =
                            part == LoadPart.WIND && time.isBefore(begins) && !month.isAfter(ZP26_WIND_BEGINS);
                    if (total.isPresent()) {
                        points.add(part.alone(time, total.get().mw()));
                    } else if (hubs.getOrDefault(month, Set.of()).stream()
                            .anyMatch(hub -> !given.contains(hub) && !(notBegun && hub.equals(ZP26)))) {
                        partial.add(time);
                    } else {
                        summed.add(month);
                        points.add(part.alone(
                                time,
                                Mw.value(own.stream()
                                        .mapToLong(each -> Mw.of(each.mw()))
                                        .sum())));
                    }
                });
        cover(points);
        if (!partial.isEmpty()) {
            problems.notice(NoticeKind.ROWS_LEFT_OUT.of(
                    "OASIS's " + Text.id(part) + " (" + run.label() + ") lacks a trading hub at "
                            + Text.count(partial.size(), "time") + ", the first " + Pacific.text(partial.get(0))
                            + ". Those times are left out."));
        }
        summed.forEach(month -> askAboutMissingHubs(month, hubs.getOrDefault(month, Set.of())));
        if (run != OasisReading.Run.ACTUAL && !points.isEmpty()) {
            problems.notice(NoticeKind.LOAD_IS_FORECAST.about(
                    Subject.ALL.between(
                            Pacific.dateOf(points.get(0).time()),
                            Pacific.dateOf(points.get(points.size() - 1).time())),
                    Text.capitalized(Text.id(part)) + " is OASIS's " + run.label() + ", not an actual, at "
                            + Text.count(points.size(), "time") + " from "
                            + Pacific.text(points.get(0).time()) + " to "
                            + Pacific.text(points.get(points.size() - 1).time()) + "."));
        }
        return points;
    }

    /** OASIS can be asked for one hub.  */
    private void askAboutMissingHubs(YearMonth month, Set<String> given) {
        List<String> usual = switch (part) {
            case LOAD -> List.of();
            case WIND -> month.isAfter(ZP26_WIND_BEGINS) ? List.of("NP15", "SP15", ZP26) : List.of("NP15", "SP15");
            case SOLAR -> List.of("NP15", "SP15", ZP26);
        };
        List<String> missing =
                usual.stream().filter(hub -> !given.contains(hub)).toList();
        if (!missing.isEmpty()) {
            problems.ask(NoticeKind.MISSING_HUBS
                    .about(
                            Subject.month(month),
                            "OASIS's " + Text.id(part) + " has nothing for " + String.join(" or ", missing)
                                    + ", so it may be too low.")
                    .offering(new Remedy.Answer(
                            "hubs", Text.id(part) + "/" + month, "as-given", "Use the hubs that are there"))
                    .advising("For the whole system, download every hub."));
        }
    }
}
