package raworkbench.input.load;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.load.LoadSeries;
import raworkbench.table.Problems;

/** Joins a case's load tables and OASIS reports into one series. */
public final class SystemLoad {
    private SystemLoad() {}

    /** {@code tables} are in time order, one for each moment. */
    public static LoadSeries of(List<LoadPoint> tables, List<OasisReading> oasis, Problems problems) {
        return LoadPoint.series(withNetLoad(oasis.isEmpty() ? tables : joined(tables, oasis, problems), problems));
    }

    private static List<LoadPoint> joined(List<LoadPoint> tables, List<OasisReading> oasis, Problems problems) {
        Map<Instant, LoadPoint> byTime = new TreeMap<>();
        tables.forEach(point -> byTime.put(point.time(), point));
        for (LoadPart part : LoadPart.values()) {
            OasisSeries.of(part, oasis, tables, problems)
                    .forEach(point -> byTime.merge(point.time(), point, (known, more) -> more.orElse(known)));
        }
        return List.copyOf(byTime.values());
    }

    /** Published net load is not quite load less wind and solar, so the two are never mixed within a day. */
    private static List<LoadPoint> withNetLoad(List<LoadPoint> points, Problems problems) {
        if (points.stream().allMatch(LoadPoint::hasNetLoad)) {
            return points;
        }
        Set<LocalDate> given = points.stream()
                .filter(point -> point.hasNetLoad() && !isMidnight(point.time()))
                .map(point -> Pacific.dateOf(point.time()))
                .collect(toSet());
        List<LoadPoint> all = new ArrayList<>(points.size());
        List<LoadPoint> incomplete = new ArrayList<>();
        Set<LocalDate> filled = new TreeSet<>();
        for (LoadPoint point : points) {
            boolean wanted = !point.hasNetLoad() && !given.contains(Pacific.dateOf(point.time()));
            LoadPoint result = wanted ? point.withNetLoadFromParts() : point;
            all.add(result);
            if (wanted && result.hasNetLoad()) {
                filled.add(Pacific.dateOf(point.time()));
            } else if (wanted && !point.provisional()) {
                incomplete.add(point);
            }
        }
        if (!given.isEmpty() && !filled.isEmpty()) {
            problems.notice(NoticeKind.NET_LOAD_FROM_PARTS.of(
                    "No file gives the net load of " + Text.some(filled, 3) + ", so it is load less wind and solar."));
        }
        if (!incomplete.isEmpty()) {
            problems.notice(noticeOf(incomplete));
        }
        return all;
    }

    private static Notice noticeOf(List<LoadPoint> incomplete) {
        LoadPoint first = incomplete.get(0);
        List<String> lacking = Arrays.stream(LoadPart.values())
                .filter(part -> !part.isIn(first))
                .map(Text::id)
                .toList();
        return NoticeKind.NET_LOAD_FROM_PARTS.of("Net load needs load, wind and solar for the same moment, and "
                + Text.count(incomplete.size(), "moment") + " had only some. The first, "
                + Pacific.text(first.time()) + ", has no " + String.join(" or ", lacking) + ".");
    }

    /** A value at midnight may be the previous day's closing one, so it does not show that this day's net load was published. */
    private static boolean isMidnight(Instant time) {
        return Pacific.startOf(Pacific.dateOf(time)).equals(time);
    }
}
