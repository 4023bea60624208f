package raworkbench.raaim.game;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.fleet.Capacity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.CpmShares;
import raworkbench.raaim.DayHours;

/** A point that the sources leave open, and that a move's saving can rest on. */
enum OpenReading {
    CPM_OVERLAP("flexible MW that overlap CPM capacity are charged at the RAAIM price", CpmShares::overlapped),
    SEVERAL_CATEGORIES(
            "all of a day's flexible MW are assessed as its highest category",
            OpenReading::flexibleInSeveralCategories),
    CHARGING_FIRST("storage meets its flexible MW from its charging range first", OpenReading::flexibleFromCharging);

    private final String words;

    // The functions are method references, which hold no state.
    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<DayHours> use;

    OpenReading(String words, ToDoubleFunction<DayHours> use) {
        this.words = words;
        this.use = use;
    }

    /** Each reading that more MW rest on after a move than before it. */
    static Stream<String> behind(List<Assessment> before, List<Assessment> after) {
        return Stream.of(values())
                .filter(reading -> reading.use(after) > reading.use(before) + 1)
                .map(reading -> reading.words);
    }

    private double use(List<Assessment> months) {
        return months.stream()
                .flatMap(month -> month.days().stream())
                .mapToDouble(use)
                .sum();
    }

    private static double flexibleInSeveralCategories(DayHours day) {
        return Capacity.FLEXIBLE.stream().filter(day.input()::shows).count() > 1
                ? day.choose(Product.FLEXIBLE).used().obligation()
                : 0;
    }

    private static double flexibleFromCharging(DayHours day) {
        Market market = day.choose(Product.GENERIC).market();
        return day.genericHours()
                .slots()
                .boxed()
                .flatMap(slot -> day.hour(market, slot).stream())
                .filter(hour -> hour.genericObligation() > 0)
                .mapToDouble(hour -> Math.min(hour.flexibleAvailable(), hour.charging()))
                .sum();
    }
}
