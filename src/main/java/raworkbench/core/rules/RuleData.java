package raworkbench.core.rules;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.load.RenewableOutput;
import raworkbench.core.price.Prices;

/** The market's data that some rules name. Each part is worked out only if a rule needs it. */
public record RuleData(
        Supplier<Map<YearMonth, TightMonth>> tightHours,
        Supplier<List<GridEvent>> events,
        Supplier<Prices> prices,
        Supplier<RenewableOutput> output) {
    static final RuleData NONE =
            new RuleData(Map::of, List::of, () -> new Prices(List.of()), () -> RenewableOutput.of(LoadSeries.EMPTY));

    public RuleData {
        tightHours = new Lazy<>(tightHours);
        prices = new Lazy<>(prices);
        output = new Lazy<>(output);
    }
}
