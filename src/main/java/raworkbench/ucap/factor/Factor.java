package raworkbench.ucap.factor;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.UcapProposal;

/**
 * A resource's seasonal average availability factor.
 *
 * @param hours the tight hours or dispatches that it was measured over, or 0 if it was given
 * @param saaf null where there is no capacity to measure against
 * @param measured the outages and hours behind it, if it comes from outages
 */
public record Factor(
        String resourceId,
        Season season,
        int hours,
        @Nullable Double saaf,
        @Nullable Double nqcMw,
        Step step,
        @Nullable Unavailability measured) {

    /** The part of a result that rests on given factors, which no season's hours bear on. */
    static final String GIVEN = "given";

    public static Factor given(GivenFactor row, Season season) {
        return new Factor(
                row.resourceId(),
                season,
                0,
                row.saaf(),
                row.nqcMw(),
                row.saaf() == null
                        ? noCapacity("NQC", season)
                        : Step.given(title(season), "as given", row.saaf(), Unit.FACTOR),
                null);
    }

    /** {@code note} says how its technology is known, if that needs saying. */
    static Factor of(String resourceId, double nqcMw, Unavailability measured, String note) {
        UcapDesign design = measured.design();
        Season season = measured.tight().season();
        int hours = measured.tight().slots().size();
        double capacity = Mw.value(measured.capacity());
        if (capacity == 0) {
            return new Factor(resourceId, season, hours, null, nqcMw, noCapacity(design.capacity(), season), null);
        }
        double lost = Arrays.stream(measured.lostMw()).sum();
        double saaf = Math.max(0, 1 - lost / capacity / hours);
        String formula = "1 − MWh unavailable in the %1$ss ÷ %2$s ÷ %1$ss".formatted(design.hour(), design.capacity());
        String numbers = "1 − " + Text.number(lost) + " ÷ " + Text.number(capacity) + " ÷ " + Text.number(hours);
        String part = "The data covers " + measured.tight().months().size() + " of the season's "
                + season.months().size() + " months.";
        String spared = "Outages first take the " + Text.mw(measured.headroom()) + " MW between its NQC and its Pmax.";
        Step step = Step.of(title(season), formula, numbers, saaf, Unit.FACTOR)
                .citing(design.source("calculation steps"))
                .noting(
                        design.inTightHours()
                                ? ""
                                : "These are the generic hours of every day, weekends and holidays too.")
                .noting(measured.tight().isPart() ? part : "")
                .noting(measured.headroom() > 0 ? spared : "")
                .noting(note);
        return new Factor(resourceId, season, hours, saaf, nqcMw, step, measured);
    }

    /** Giving more than was asked for makes up for nothing. Some MW must have been dispatched. */
    public static Factor performed(
            String resourceId, Season season, double nqcMw, List<Dispatch> dispatches, String whose) {
        double asked = dispatches.stream().mapToDouble(Dispatch::dispatchedMw).sum();
        double given = dispatches.stream()
                .mapToDouble(each -> Math.min(each.dispatchedMw(), each.deliveredMw()))
                .sum();
        String formula = "MW delivered, up to each dispatch ÷ MW dispatched, for " + whose;
        String numbers = Text.number(given) + " ÷ " + Text.number(asked);
        Step step = Step.of(title(season), formula, numbers, given / asked, Unit.FACTOR)
                .citing(UcapProposal.on("demand response and QFs"))
                .noting("Open reading: the proposal gives no formula.");
        return new Factor(resourceId, season, dispatches.size(), given / asked, nqcMw, step, null);
    }

    private static String title(Season season) {
        return "Availability in " + season;
    }

    private static Step noCapacity(String capacity, Season season) {
        return Step.given(
                capacity + ", " + season, "with no " + capacity + " there is nothing to measure against", 0, Unit.MW);
    }

    /** What it is, for the notices that mark it. */
    public Subject subject() {
        Subject own = season.subject(resourceId);
        return isGiven() ? own.ofProduct(GIVEN) : isKnown() && measured == null ? own.ofProduct("dispatch") : own;
    }

    public boolean isKnown() {
        return saaf != null;
    }

    public boolean isGiven() {
        return hours == 0;
    }

    /** Whether it may value an RA year. A given factor is taken as labelled, and any other must be of a season that had ended. */
    public boolean precedes(int raYear) {
        return isGiven() ? season.year() < raYear : season.endsBefore(raYear);
    }

    /** The factor of a resource that {@link #isKnown has one}. */
    public double value() {
        return Objects.requireNonNull(saaf);
    }

    /** What it comes from, in a word or two. */
    public String basis() {
        if (!isKnown()) {
            return "no " + step.shortTitle();
        }
        if (measured == null) {
            return isGiven() ? "given" : "dispatch";
        }
        return isPart() ? "part season" : "outages";
    }

    /** The factor, after the outages that took most. */
    public List<Step> steps() {
        if (measured == null) {
            return List.of(step);
        }
        List<Step> losses = measured.losses().stream()
                .sorted(Comparator.comparingDouble(loss -> -loss.mwh()))
                .map(loss -> Step.given(
                        loss.title(),
                        "in " + Text.count(loss.hours(), measured.design().hour()),
                        loss.mwh(),
                        Unit.MWH))
                .toList();
        return List.of(
                Step.sum(
                        "Unavailable, " + season,
                        "what its outages took from the " + measured.design().hour() + "s",
                        losses,
                        losses.stream().mapToDouble(Step::value).sum(),
                        Unit.MWH),
                step);
    }

    public boolean isPart() {
        return measured != null && measured.tight().isPart();
    }
}
