package raworkbench.app.screen;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Waterfall;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.screen.Flag;
import raworkbench.raaim.screen.Saving;
import raworkbench.raaim.screen.ScreenedMonth;
import raworkbench.raaim.screen.ScreenedResource;
import raworkbench.raaim.screen.ShownDay;

/** The screen's charts. Each stacks savings by what they come from. */
final class ScreenPictures {
    private static final String SAVED = "Saved, $";

    private final List<ScreenedResource> savers;
    private final List<MonthRow> savings;
    private final List<YearMonth> months;

    ScreenPictures(List<ScreenedResource> fleet, List<MonthRow> savings) {
        this.savings = savings;
        savers = fleet.stream().filter(resource -> !resource.saved().isZero()).toList();
        months = fleet.stream()
                .flatMap(resource -> resource.months().stream())
                .map(ScreenedMonth::month)
                .distinct()
                .sorted()
                .toList();
    }

    /** Every month that was screened. */
    List<YearMonth> months() {
        return months;
    }

    List<Picture> ofMonth(MonthRow picked) {
        List<Picture> pictures = new ArrayList<>();
        if (!savings.isEmpty()) {
            pictures.add(Picture.ranking(
                    "Largest",
                    SAVED,
                    savings,
                    picked,
                    MonthRow::name,
                    row -> row.saving().amount().value(),
                    bars -> byPart(bars, row -> List.of(row.saving()))));
        }
        pictures.add(new Picture("From the baseline", () -> waterfall(picked.saving())));
        pictures.add(days(picked.saving()));
        if (months.size() > 1 && !savings.isEmpty()) {
            pictures.add(byMonth(
                    "Fleet by month", savings.stream().map(MonthRow::saving).toList()));
        }
        return pictures;
    }

    List<Picture> ofResource(ScreenedResource picked) {
        List<Picture> pictures = new ArrayList<>();
        if (!savers.isEmpty()) {
            pictures.add(Picture.ranking(
                    "Resources",
                    SAVED,
                    savers,
                    picked,
                    ScreenedResource::resourceId,
                    resource -> resource.saved().value(),
                    bars -> byPart(bars, ScreenedResource::savings)));
        }
        pictures.add(byMonth(
                "Its months",
                picked.months().stream().map(ScreenedMonth::saving).toList()));
        if (savers.stream().anyMatch(resource -> !resource.coordinator().isEmpty())) {
            Map<String, List<Saving>> groups = savings.stream()
                    .collect(groupingBy(
                            row -> row.resource().coordinator(),
                            TreeMap::new,
                            Collectors.mapping(MonthRow::saving, toList())));
            Function<String, List<Saving>> own = id -> groups.getOrDefault(id, List.of());
            Picture ranking = Picture.ranking(
                    "Coordinators",
                    SAVED,
                    List.copyOf(groups.keySet()),
                    picked.coordinator(),
                    id -> id.isEmpty() ? "None given" : id,
                    id -> Money.sum(own.apply(id), Saving::amount).value(),
                    bars -> byPart(bars, own));
            // A coordinator is no row of the table, so a click on its bar picks nothing.
            pictures.add(new Picture(ranking.title(), ranking.drawing()));
        }
        return pictures;
    }

    private Picture byMonth(String title, List<Saving> all) {
        return new Picture(
                title,
                () -> byPart(
                        new Bars<>("", SAVED, months, Text::shortMonth),
                        month -> all.stream()
                                .filter(saving -> saving.month().equals(month))
                                .toList()));
    }

    private static <T> Drawing byPart(Bars<T> bars, Function<T, List<Saving>> savings) {
        for (Saving.Part part : Saving.Part.values()) {
            ToDoubleFunction<T> saved = item -> Money.sum(savings.apply(item), saving -> saving.amount(part))
                    .value();
            if (bars.items().stream().anyMatch(item -> saved.applyAsDouble(item) != 0)) {
                bars.stacked(part.title(), hue(part), saved);
            }
        }
        return bars;
    }

    private static Hue hue(Saving.Part part) {
        return switch (part) {
            case SUBSTITUTION -> Hue.GREY;
            case FLEXIBLE -> Hue.BLUE;
            case GAPS -> Hue.GOLD;
        };
    }

    private static Waterfall waterfall(Saving saving) {
        return new Waterfall(
                new Waterfall.Bar("Baseline", saving.baseline().total(), true),
                saving.parts().stream()
                        .map(part -> new Waterfall.Bar(
                                part.title(), saving.amount(part).negated(), true))
                        .toList(),
                "As shown");
    }

    /** What was shown on each day, over what was out. */
    static Picture days(Saving saving) {
        return new Picture("Days", () -> {
            ResourceMonth month = saving.actual().assessments().get(0).input();
            List<ShownDay> days = ShownDay.of(month);
            return new Bars<>(
                            Text.month(month.month()),
                            "MW shown, and out",
                            days,
                            day -> Integer.toString(day.date().getDayOfMonth()))
                    .stacked("Generic", Hue.PALE, day -> Mw.value(day.generic()))
                    .stacked("Out in the worst hour", Hue.ORANGE, day -> -Mw.value(day.out()))
                    .marked("Flexible", Hue.INK, day -> day.flexible() == 0 ? Double.NaN : Mw.value(day.flexible()));
        });
    }

    /** One pattern's dollars in each of a resource's months. */
    static Picture recurrence(ScreenedResource resource, Flag.Pattern kind, YearMonth picked) {

        return new Picture(
                "By month",
                () -> new Bars<>("", "At stake, $", resource.months(), month -> Text.shortMonth(month.month()))
                        .stacked(
                                kind.title(),
                                Hue.BLUE,
                                month -> month.flags().stream()
                                        .filter(flag -> flag.kind() == kind)
                                        .mapToDouble(flag -> flag.atStake().value())
                                        .sum())
                        .picking(resource.months().stream()
                                .filter(month -> month.month().equals(picked))
                                .findFirst()
                                .orElse(null)));
    }
}
