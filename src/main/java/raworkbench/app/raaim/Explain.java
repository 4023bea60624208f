package raworkbench.app.raaim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Explanation;
import raworkbench.core.HourSet;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Product;

/** The walk from an hour's obligation to the month's charge. */
public final class Explain {
    private Explain() {}

    /** The day's steps, beginning with the hours in {@code detail}, then the month's. Empty if the product has no line. */
    public static List<Step> steps(Assessment assessment, Product product, @Nullable LocalDate date, HourSet detail) {
        List<Step> steps = new ArrayList<>();
        if (date != null) {
            assessment.dayLine(product, date).ifPresent(day -> steps.addAll(assessment.explainDay(day, detail)));
        }
        assessment.line(product).ifPresent(line -> steps.addAll(assessment.explainMonth(line)));
        return steps;
    }

    /** Each of the month's lines, through every hour of one day if there is one. */
    public static Stream<Explanation> lines(Assessment assessment, @Nullable LocalDate date) {
        HourSet hours = date == null ? HourSet.NONE : TradingDay.of(date).allHours();
        return assessment.lines().stream().map(line -> {
            String subject = assessment.input().resourceId() + ", "
                    + Text.month(assessment.input().month()) + ", "
                    + line.product().id();
            boolean idle =
                    date != null && assessment.dayLine(line.product(), date).isEmpty();
            return new Explanation(
                    subject + (idle ? " (no obligation on " + date + ")" : ""),
                    steps(assessment, line.product(), date, hours));
        });
    }
}
