package raworkbench.raaim.edit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;

/**
 * A change to one record that leaves all others as they are, bids included. It is how the statement check supposes that
 * a record is wrong, and it can be kept as a correction. Its extent is the days that it reaches.
 */
public sealed interface RecordEdit extends Edit {
    /** The name of the record. */
    String name();

    /** The resource's records with the change, for an edit that {@link #isIn} them. */
    ResourceRecords applyTo(ResourceRecords records);

    /** Whether the record that it names is still there. */
    default boolean isIn(ResourceRecords records) {
        return true;
    }

    @Override
    default boolean fits(Portfolio portfolio) {
        return portfolio.find(resourceId()).filter(this::isIn).isPresent();
    }

    @Override
    default Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules) {
        return portfolio.with(applyTo(portfolio.get(resourceId())));
    }

    /** The record may decide when a substitution on other days was approved. */
    @Override
    default boolean reaches(ResourceDay day) {
        return extent().covers(day.date()) || !day.basis().substitutions().isEmpty();
    }

    sealed interface ToOutage extends RecordEdit {
        /** A report gives one outage as many rows. They come in time order. */
        Stream<Outage> change(List<Outage> rows);

        @Override
        default boolean isIn(ResourceRecords records) {
            return !records.outages().named(name()).isEmpty();
        }

        @Override
        default ResourceRecords applyTo(ResourceRecords records) {
            OutageHistory outages = records.outages();
            Predicate<Outage> named = row -> row.hasLength() && row.name().equals(name());
            Stream<Outage> changed = change(outages.all().stream().filter(named).toList());
            return records.withOutages(
                    outages.replacedBy(Stream.concat(outages.all().stream().filter(named.negate()), changed)));
        }
    }

    record DropOutage(Extent extent, String name) implements ToOutage {
        @Override
        public String describe() {
            return "No outage " + name;
        }

        @Override
        public Stream<Outage> change(List<Outage> rows) {
            return Stream.empty();
        }
    }

    record RuleOnOutage(Extent extent, String name, boolean exempt) implements ToOutage {
        @Override
        public String describe() {
            return "Outage " + name + (exempt ? " is exempt" : " is not exempt");
        }

        @Override
        public Stream<Outage> change(List<Outage> rows) {
            return rows.stream().map(row -> row.ruledExempt(exempt));
        }
    }

    /** The outage starts, or ends, so many hours later. Its outermost row grows, or those beyond the new edge are cut. */
    record MoveOutageEdge(Extent extent, String name, boolean isEnd, int hours) implements ToOutage {
        /** A shift in whole days where it can be, such as "19 hours later" or "2 days earlier". */
        public static String shift(int hours) {
            return (hours % 24 == 0 ? Text.count(Math.abs(hours) / 24, "day") : Text.count(Math.abs(hours), "hour"))
                    + (hours < 0 ? " earlier" : " later");
        }

        @Override
        public String describe() {
            return "Outage " + name + (isEnd ? " ends " : " starts ") + shift(hours);
        }

        @Override
        public Stream<Outage> change(List<Outage> rows) {
            Instant old = isEnd ? rows.get(rows.size() - 1).end() : rows.get(0).start();
            return old == null
                    ? rows.stream()
                    : rows.stream().map(row -> moved(row, old)).filter(Outage::hasLength);
        }

        private Outage moved(Outage row, Instant old) {
            Instant edge = old.plus(Duration.ofHours(hours));
            if (isEnd) {
                return old.equals(row.end()) || requireNonNull(row.end()).isAfter(edge)
                        ? row.withTimes(row.start(), edge)
                        : row;
            }
            return old.equals(row.start()) || row.start().isBefore(edge) ? row.withTimes(edge, row.end()) : row;
        }
    }

    sealed interface ToShowing extends RecordEdit {
        /** What takes the showing's place. Parts with no days or no MW are dropped. */
        Stream<Showing> change(Showing old);

        @Override
        default boolean isIn(ResourceRecords records) {
            return named(records).isPresent();
        }

        @Override
        default ResourceRecords applyTo(ResourceRecords records) {
            Showing old = named(records).orElseThrow();
            List<Showing> showings = new ArrayList<>(records.showings());
            showings.remove(old);
            change(old)
                    .filter(part -> part.mw() > 0 && !part.start().isAfter(part.end()))
                    .forEach(showings::add);
            return records.withShowings(showings);
        }

        private Optional<Showing> named(ResourceRecords records) {
            return records.showings().stream()
                    .filter(showing -> !showing.exempt()
                            && extent().overlaps(
                                            showing.start().minusDays(1),
                                            showing.end().plusDays(1))
                            && showing.name().equals(name()))
                    .findFirst();
        }
    }

    /** A showing with another in place of some of its days. */
    private static Stream<Showing> around(Showing middle, Showing old) {
        return Stream.of(
                old.part(old.start(), middle.start().minusDays(1), old.mw()),
                middle,
                old.part(middle.end().plusDays(1), old.end(), old.mw()));
    }

    /** The showing has other MW on these days, or none. */
    record ResizeShowing(Extent extent, String name, long mw) implements ToShowing {
        @Override
        public String describe() {
            return extent.describe((mw == 0 ? "Without" : Text.mw(mw) + " MW for") + " the showing " + name);
        }

        @Override
        public Stream<Showing> change(Showing old) {
            return around(old.part(first(), last(), mw), old);
        }
    }

    /** The showing is of this category on these days. */
    record ShowAs(Extent extent, String name, Capacity category) implements ToShowing {
        @Override
        public String describe() {
            return extent.describe(Text.capitalized(category.label()) + " for the showing " + name);
        }

        @Override
        public Stream<Showing> change(Showing old) {
            return around(old.part(first(), last(), old.mw()).as(category), old);
        }
    }

    /** The showing gains these days, which adjoin its own. */
    record ExtendShowing(Extent extent, String name) implements ToShowing {
        @Override
        public String describe() {
            return "The showing " + name + " also covers " + extent.dates();
        }

        @Override
        public Stream<Showing> change(Showing old) {
            LocalDate start = Collections.min(List.of(first(), old.start()));
            return Stream.of(old.part(start, Collections.max(List.of(last(), old.end())), old.mw()));
        }
    }

    record DropSubstitution(Extent extent, String name) implements RecordEdit {
        /** As an edit to either of its resources. */
        public static DropSubstitution of(String resourceId, Substitution moved) {
            return new DropSubstitution(Extent.ofDays(resourceId, moved.firstDay(), moved.lastDay()), moved.name());
        }

        @Override
        public String describe() {
            return "No substitution " + name;
        }

        @Override
        public boolean isIn(ResourceRecords records) {
            return named(records).isPresent();
        }

        @Override
        public ResourceRecords applyTo(ResourceRecords records) {
            return records.without(named(records).orElseThrow());
        }

        /** The resource at its other end has it too. */
        @Override
        public Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules) {
            Substitution dropped = named(portfolio.get(resourceId())).orElseThrow();
            Portfolio changed = portfolio;
            for (String id : List.of(dropped.resourceId(), dropped.substituteId())) {
                changed = changed.find(id)
                        .map(records -> records.without(dropped))
                        .map(changed::with)
                        .orElse(changed);
            }
            return changed;
        }

        private Optional<Substitution> named(ResourceRecords records) {
            return records.substitutions().stream()
                    .filter(moved -> moved.name().equals(name))
                    .findFirst();
        }
    }

    record WaiveMarket(Extent extent, Market market) implements RecordEdit {
        @Override
        public String name() {
            return market.name();
        }

        @Override
        public String describe() {
            return extent.describe("No " + market.label() + " obligation");
        }

        @Override
        public ResourceRecords applyTo(ResourceRecords records) {
            return records.withMoreWaivers(first().datesUntil(last().plusDays(1))
                    .map(date -> new Waiver(resourceId(), date, market))
                    .filter(waiver -> !records.waivers().contains(waiver))
                    .toList());
        }
    }

    record SetPmax(Extent extent, long mw) implements RecordEdit {
        @Override
        public String name() {
            return "";
        }

        @Override
        public String describe() {
            return "Pmax of " + Text.mw(mw) + " MW, in every month";
        }

        @Override
        public ResourceRecords applyTo(ResourceRecords records) {
            return records.withPmax(mw);
        }
    }
}
