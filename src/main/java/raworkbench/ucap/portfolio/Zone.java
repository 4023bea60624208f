package raworkbench.ucap.portfolio;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.ucap.LoadHour;

/**
 * All that is simulated. Every day has 24 hours.
 *
 * @param history for each month, the past days to draw from
 * @param importsMw firm, in every hour
 * @param efficiency the share of the energy taken that storage gives back
 */
public record Zone(
        List<YearMonth> months,
        List<List<List<LoadHour>>> history,
        List<Plant> plants,
        double importsMw,
        double stage2Share,
        double stage3Share,
        double efficiency) {
    public static final int HOURS_A_DAY = 24;

    /** A shortage, from the mildest. */
    public enum Event {
        STAGE_2("Stage 2"),
        STAGE_3("Stage 3"),
        UNSERVED("Unserved energy");

        private final String title;

        Event(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** The margin, as a share of load, below which it happens. */
    public double threshold(Event event) {
        return switch (event) {
            case STAGE_2 -> stage2Share;
            case STAGE_3 -> stage3Share;
            case UNSERVED -> 0;
        };
    }

    public int hours() {
        return months.stream().mapToInt(YearMonth::lengthOfMonth).sum() * HOURS_A_DAY;
    }

    public LocalDate dateOf(int hour) {
        return months.stream()
                .flatMap(month -> month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)))
                .skip(hour / HOURS_A_DAY)
                .findFirst()
                .orElseThrow();
    }

    public Step capacityStep() {
        List<Step> byMonth = IntStream.range(0, months.size())
                .mapToObj(month -> Step.given(
                        Text.month(months.get(month)),
                        "with " + Text.count(history.get(month).size(), "past day") + " to draw from",
                        importsMw
                                + plants.stream()
                                        .mapToDouble(plant -> plant.mw().get(month))
                                        .sum(),
                        Unit.MW))
                .toList();
        return Step.given(
                        "Capacity",
                        Text.count(plants.size(), "resource")
                                + " and the imports, without wind and solar, in the mean month",
                        byMonth.stream().mapToDouble(Step::value).average().orElseThrow(),
                        Unit.MW)
                .restingOn(byMonth)
                .noting("A resource is out for 1 − its UCAP factor of the time, in spells as long as its own outages.");
    }
}
