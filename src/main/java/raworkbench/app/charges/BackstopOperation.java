package raworkbench.app.charges;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.summingDouble;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.BackstopLine;
import raworkbench.backstop.Side;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Text;
import raworkbench.input.Records;
import raworkbench.input.own.BackstopTables;

/** An operation on the backstop table. */
abstract class BackstopOperation extends Operation {
    BackstopOperation(String name, String title, String description, String levels) {
        super(name, title, description, levels, Narrowing.MONTH);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        Records records = cache.study().records();
        return Stream.concat(
                        records.of(BackstopTables.BACKSTOP).stream().map(BackstopDay::month),
                        records.of(BackstopTables.ADJUSTMENTS).stream().map(each -> YearMonth.from(each.date())))
                .distinct()
                .sorted()
                .toList();
    }

    Designations designations(Request request) {
        request.required(BackstopTables.BACKSTOP);
        request.selection().requireMonthsAmong(months(request.cache(), ""), "backstop");
        return Designations.of(request.study(), request.selection()::has);
    }

    /** Each associate's amount on each day of a month, without its sign. */
    static Picture byDay(Side side, List<BackstopLine> all, YearMonth month) {
        return new Picture("By associate and day", () -> {
            List<BackstopLine> lines = all.stream()
                    .filter(line -> line.first().month().equals(month))
                    .toList();
            List<String> largest = lines.stream()
                    .collect(groupingBy(BackstopLine::baId, TreeMap::new, summingDouble(BackstopLine::mw)))
                    .entrySet()
                    .stream()
                    .sorted(comparingDouble(each -> -each.getValue()))
                    .map(Map.Entry::getKey)
                    .limit(6)
                    .toList();
            Map<String, double[]> series = new TreeMap<>();
            lines.forEach(line -> series.computeIfAbsent(
                                    largest.contains(line.baId()) ? line.baId() : "Others",
                                    id -> new double[month.lengthOfMonth()])[
                            line.date().getDayOfMonth() - 1] +=
                    line.amount().abs().value());
            Bars bars = new Bars(
                    "Day of " + Text.month(month),
                    side == Side.CHARGE ? "Charged, $" : "Paid, $",
                    IntStream.rangeClosed(1, month.lengthOfMonth())
                            .mapToObj(Integer::toString)
                            .toList());
            series.forEach((name, dollars) -> bars.stacked(
                    name, Hue.nth(largest.contains(name) ? largest.indexOf(name) : largest.size()), dollars));
            return bars;
        });
    }
}
