package raworkbench.raaim.close;

import java.time.YearMonth;
import java.util.List;
import raworkbench.core.Groups;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;

/** The fleet's lines of one month and charge code. */
public record BookMonth(YearMonth month, ChargeCode code, List<BookLine> lines) {
    public static List<BookMonth> of(List<BookLine> lines) {
        return Groups.sortedBy(lines, line -> line.key().month()).entrySet().stream()
                .flatMap(month -> Groups.sortedBy(
                                month.getValue(), line -> line.key().code())
                        .entrySet()
                        .stream()
                        .map(code -> new BookMonth(month.getKey(), code.getKey(), code.getValue())))
                .toList();
    }

    public RestsOn restsOn() {
        return restsOn(lines);
    }

    /** A sum that has some payments and lacks the rate of others is partial. */
    static RestsOn restsOn(List<BookLine> lines) {
        boolean partial = lines.stream().anyMatch(line -> line.computed() != null)
                && lines.stream().anyMatch(line -> Books.computed(line.parts()) == null);
        return RestsOn.weakest(lines, BookLine::restsOn).and(partial ? RestsOn.PARTIAL : RestsOn.RECORDS);
    }

    /** Whether no close has had any line of it. */
    public boolean isNew() {
        return lines.stream().noneMatch(BookLine::wasClosed);
    }

    public String name() {
        return Text.month(month) + ", " + Text.lowered(code.side().title());
    }
}
