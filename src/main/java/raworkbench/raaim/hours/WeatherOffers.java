package raworkbench.raaim.hours;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import raworkbench.core.HourSet;
import raworkbench.core.Product;
import raworkbench.core.Technology;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.load.RenewableOutput;
import raworkbench.raaim.Basis;
import raworkbench.raaim.Bid;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;

/**
 * What wind or solar is taken to offer where its bids are not loaded, under a rule that assesses its generic capacity: its Pmax times the hour's output of its technology, over the highest hour's. This is an assumption, and not CAISO's.
 */
public record WeatherOffers(RenewableOutput output, boolean ofWind) {
    /** Why such capacity is left out on a day. */
    public static final Basis.Ground NO_OUTPUT = new Basis.Ground(
            "neither its bids nor the system's wind and solar output are loaded, so what it could offer is not known",
            "The load data",
            null);

    /** Empty for any other resource, and unless a tier or the technologies that are exempt bring its generic capacity in. */
    static Optional<WeatherOffers> of(ResourceRecords records, RecordRules rules) {
        Technology technology = records.traits().technology();
        return technology.isVariable()
                        && rules.variableFollowsWeather()
                        && (rules.tiered() || !rules.exemptTechnologies().contains(technology))
                        && !ExemptProducts.of(records, rules).has(Product.GENERIC)
                ? Optional.of(new WeatherOffers(rules.data().output().get(), technology == Technology.WIND))
                : Optional.empty();
    }

    /** The most generic MW, in millionths, that any day leaves out for lack of the weather. */
    public static long leftOut(List<ResourceDay> days) {
        return days.stream()
                .flatMap(day -> day.basis().exemptCapacity().stream())
                .filter(exempt -> exempt.ground().equals(NO_OUTPUT))
                .mapToLong(Basis.ExemptCapacity::mw)
                .max()
                .orElse(0);
    }

    boolean covers(TradingDay day, HourSet hours) {
        return hours.slots().allMatch(slot -> output.share(ofWind, day.startOf(slot)) != null);
    }

    /** Flexible capacity stays as it is, so at least those MW are offered. */
    Bid in(TradingDay day, int slot, OperatingRange range, long flexibleShown) {
        long mw = Math.min(
                range.pmax(),
                Math.max(
                        flexibleShown == 0 ? 0 : range.slowPmin() + flexibleShown,
                        Math.round(range.pmax() * requireNonNullElse(output.share(ofWind, day.startOf(slot)), 1.0))));
        return new Bid(Math.min(range.slowPmin(), mw), Math.max(0, mw - range.slowPmin()), range.charging());
    }
}
