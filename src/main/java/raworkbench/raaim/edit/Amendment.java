package raworkbench.raaim.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.partitioningBy;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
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

/**
 * A change to one record that leaves all others as they are, bids included. It is how the statement check supposes that a record is wrong.
 *
 * @param name the name of the outage, showing or substitution, or of the market that is waived
 * @param first the first day that it reaches
 * @param mw the new MW, in millionths
 * @param hours how much later an outage starts or ends
 */
public record Amendment(
        String resourceId, Kind kind, String name, LocalDate first, LocalDate last, long mw, int hours) {
    /** Their names are stored, so none may be renamed or removed. */
    public enum Kind {
        DROP_OUTAGE,
        MOVE_OUTAGE_START,
        MOVE_OUTAGE_END,
        EXEMPT_OUTAGE,
        UNEXEMPT_OUTAGE,
        /** The showing has other MW on these days. */
        RESIZE_SHOWING,
        /** The showing loses these days. */
        CUT_SHOWING,
        /** The showing gains these days, which adjoin its own. */
        EXTEND_SHOWING,
        DROP_SUBSTITUTION,
        WAIVE_MARKET,
        SET_PMAX,
        /** The showing is of this category on these days. */
        SHOW_AS_FLEX1,
        SHOW_AS_FLEX2,
        SHOW_AS_FLEX3
    }

    private static final List<Kind> SHOWN_AS = List.of(Kind.SHOW_AS_FLEX1, Kind.SHOW_AS_FLEX2, Kind.SHOW_AS_FLEX3);

    public static Kind shownAs(Capacity category) {
        return SHOWN_AS.get(Capacity.FLEXIBLE.indexOf(category));
    }

    private Capacity category() {
        return Capacity.FLEXIBLE.get(SHOWN_AS.indexOf(kind));
    }

    public Amendment(String resourceId, Kind kind, String name, LocalDate first, LocalDate last) {
        this(resourceId, kind, name, first, last, 0, 0);
    }

    /** For an edit of the kind {@code AMENDMENT}. */
    public static Amendment of(Edit edit) {
        int space = edit.other().indexOf(' ');
        return new Amendment(
                edit.resourceId(),
                Kind.valueOf(edit.other().substring(0, space)),
                edit.other().substring(space + 1),
                edit.first(),
                edit.last(),
                edit.mw(),
                edit.days());
    }

    public Edit asEdit() {
        return new Edit(
                resourceId,
                Edit.Kind.AMENDMENT,
                null,
                first,
                last,
                Edit.ALL_DAY,
                Market.BOTH,
                mw,
                kind + " " + name,
                hours);
    }

    /** A shift in whole days where it can be, such as "19 hours" or "2 days". */
    public static String length(int hours) {
        return hours % 24 == 0 ? Text.count(Math.abs(hours) / 24, "day") : Text.count(Math.abs(hours), "hour");
    }

    String describe() {
        String shift = length(hours) + (hours < 0 ? " earlier" : " later");
        String days = asEdit().dates();
        return switch (kind) {
            case DROP_OUTAGE -> "No outage " + name;
            case MOVE_OUTAGE_START -> "Outage " + name + " starts " + shift;
            case MOVE_OUTAGE_END -> "Outage " + name + " ends " + shift;
            case EXEMPT_OUTAGE -> "Outage " + name + " is exempt";
            case UNEXEMPT_OUTAGE -> "Outage " + name + " is not exempt";
            case RESIZE_SHOWING -> Text.mw(mw) + " MW for the showing " + name + ", " + days;
            case CUT_SHOWING -> "Without the showing " + name + ", " + days;
            case EXTEND_SHOWING -> "The showing " + name + " also covers " + days;
            case SHOW_AS_FLEX1, SHOW_AS_FLEX2, SHOW_AS_FLEX3 ->
                Text.capitalized(category().label()) + " for the showing " + name + ", " + days;
            case DROP_SUBSTITUTION -> "No substitution " + name;
            case WAIVE_MARKET -> "No " + Market.valueOf(name).label() + " obligation, " + days;
            case SET_PMAX -> "Pmax of " + Text.mw(mw) + " MW, in every month";
        };
    }

    /** Whether the record that it names is still there. */
    boolean fits(ResourceRecords records) {
        return switch (kind) {
            case DROP_OUTAGE, MOVE_OUTAGE_START, MOVE_OUTAGE_END, EXEMPT_OUTAGE, UNEXEMPT_OUTAGE ->
                !records.outages().named(name).isEmpty();
            case RESIZE_SHOWING, CUT_SHOWING, EXTEND_SHOWING, SHOW_AS_FLEX1, SHOW_AS_FLEX2, SHOW_AS_FLEX3 ->
                showing(records).isPresent();
            case DROP_SUBSTITUTION -> substitution(records).isPresent();
            case WAIVE_MARKET, SET_PMAX -> true;
        };
    }

    /** For a portfolio whose resource it {@link #fits}. */
    Portfolio applyTo(Portfolio portfolio) {
        ResourceRecords records = portfolio.get(resourceId);
        return switch (kind) {
            case DROP_OUTAGE -> portfolio.with(withOutage(records, rows -> Stream.empty()));
            case MOVE_OUTAGE_START -> portfolio.with(withOutage(records, this::withStartMoved));
            case MOVE_OUTAGE_END -> portfolio.with(withOutage(records, this::withEndMoved));
            case EXEMPT_OUTAGE, UNEXEMPT_OUTAGE ->
                portfolio.with(withOutage(
                        records, rows -> rows.stream().map(row -> row.ruledExempt(kind == Kind.EXEMPT_OUTAGE))));
            case RESIZE_SHOWING, CUT_SHOWING, EXTEND_SHOWING, SHOW_AS_FLEX1, SHOW_AS_FLEX2, SHOW_AS_FLEX3 ->
                portfolio.with(withShowing(records));
            case DROP_SUBSTITUTION -> without(portfolio, substitution(records).orElseThrow());
            case WAIVE_MARKET ->
                portfolio.with(records.withMoreWaivers(first.datesUntil(last.plusDays(1))
                        .map(date -> new Waiver(resourceId, date, Market.valueOf(name)))
                        .filter(waiver -> !records.waivers().contains(waiver))
                        .toList()));
            case SET_PMAX -> portfolio.with(records.withPmax(mw));
        };
    }

    private ResourceRecords withOutage(ResourceRecords records, Function<List<Outage>, Stream<Outage>> change) {
        Map<Boolean, List<Outage>> rows = records.outages().all().stream()
                .collect(partitioningBy(row -> row.hasLength() && row.name().equals(name)));
        return records.withOutages(records.outages()
                .replacedBy(Stream.concat(
                        requireNonNull(rows.get(false)).stream(), change.apply(requireNonNull(rows.get(true))))));
    }

    /** A report gives one outage as many rows. The first grows, or those before the new start are cut. */
    private Stream<Outage> withStartMoved(List<Outage> rows) {
        Instant old = rows.get(0).start();
        Instant start = old.plus(Duration.ofHours(hours));
        return rows.stream()
                .map(row ->
                        row.start().equals(old) || row.start().isBefore(start) ? row.withTimes(start, row.end()) : row)
                .filter(Outage::hasLength);
    }

    private Stream<Outage> withEndMoved(List<Outage> rows) {
        Instant old = rows.get(rows.size() - 1).end();
        if (old == null) {
            return rows.stream();
        }
        Instant end = old.plus(Duration.ofHours(hours));
        return rows.stream()
                .map(row -> old.equals(row.end()) || requireNonNull(row.end()).isAfter(end)
                        ? row.withTimes(row.start(), end)
                        : row)
                .filter(Outage::hasLength);
    }

    private ResourceRecords withShowing(ResourceRecords records) {
        Showing old = showing(records).orElseThrow();
        List<Showing> parts = kind == Kind.EXTEND_SHOWING
                ? List.of(old.part(
                        Collections.min(List.of(first, old.start())),
                        Collections.max(List.of(last, old.end())),
                        old.mw()))
                : List.of(
                        old.part(old.start(), first.minusDays(1), old.mw()),
                        SHOWN_AS.contains(kind)
                                ? old.part(first, last, old.mw()).as(category())
                                : old.part(first, last, mw),
                        old.part(last.plusDays(1), old.end(), old.mw()));
        List<Showing> showings = new ArrayList<>(records.showings());
        showings.remove(old);
        parts.stream()
                .filter(part -> part.mw() > 0 && !part.start().isAfter(part.end()))
                .forEach(showings::add);
        return records.withShowings(showings);
    }

    private static Portfolio without(Portfolio portfolio, Substitution dropped) {
        Portfolio changed = portfolio;
        for (String id : List.of(dropped.resourceId(), dropped.substituteId())) {
            changed = changed.find(id)
                    .map(records -> records.without(dropped))
                    .map(changed::with)
                    .orElse(changed);
        }
        return changed;
    }

    private Optional<Showing> showing(ResourceRecords records) {
        return records.showings().stream()
                .filter(showing -> !showing.exempt()
                        && !showing.start().isAfter(last.plusDays(1))
                        && !showing.end().isBefore(first.minusDays(1))
                        && showing.name().equals(name))
                .findFirst();
    }

    private Optional<Substitution> substitution(ResourceRecords records) {
        return records.substitutions().stream()
                .filter(moved -> moved.name().equals(name))
                .findFirst();
    }
}
