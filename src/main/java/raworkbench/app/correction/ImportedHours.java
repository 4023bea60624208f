package raworkbench.app.correction;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.HourGrid;

/** Which months the imports give by the hour, as bids or in the hourly table. */
record ImportedHours(Map<String, Set<YearMonth>> months) {
    static ImportedHours of(Dataset data) {
        return new ImportedHours(HourGrid.SourceTable.COUNTED.stream()
                .flatMap(kind -> data.grid(kind).months().stream())
                .collect(groupingBy(HourGrid.Month::resourceId, Collectors.mapping(HourGrid.Month::month, toSet()))));
    }

    boolean has(String resourceId, YearMonth month) {
        return months.getOrDefault(resourceId, Set.of()).contains(month);
    }
}
