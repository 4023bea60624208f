package raworkbench.raaim.game;

import static java.util.stream.Collectors.joining;

import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Bid;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.Plans;
import raworkbench.raaim.pool.NetCharge;

/**
 * Something that a participant controls. It is exactly its edits, so the Month page shows the same figures.
 *
 * @param from the records that its edits start from
 * @param to the records that it leaves
 * @param before each resource-month that it touches, the searched one first
 * @param parts the moves of a combined one, in the order made; otherwise empty
 */
public record Move(
        Lever kind,
        String action,
        List<Edit> edits,
        Assessor from,
        Assessor to,
        List<Assessment> before,
        List<Assessment> after,
        List<Move> parts) {
    public enum Lever {
        SHOWING,
        BIDDING,
        OUTAGE,
        PORTFOLIO,
        SUBSTITUTION,
        COMBINED
    }

    static Move of(Lever kind, String action, List<Edit> edits, Assessor from, List<Assessment> before) {
        Assessor changed = from.after(edits);

        return new Move(
                kind,
                action,
                edits,
                from,
                changed,
                before,
                before.stream().map(month -> changed.again(month, edits)).toList(),
                List.of());
    }

    /** Moves as one. Each starts from the records that the one before it leaves. */
    static Move combining(List<Move> parts) {
        Map<ResourceInMonth, Assessment> before = new LinkedHashMap<>();
        Map<ResourceInMonth, Assessment> after = new LinkedHashMap<>();
        for (Move part : parts) {
            part.before().forEach(month -> before.putIfAbsent(ResourceInMonth.of(month), month));
            part.after().forEach(month -> after.put(ResourceInMonth.of(month), month));
        }
        return new Move(
                Lever.COMBINED,
                parts.stream()
                        .map(Move::description)
                        .collect(joining(". Then: ", parts.size() + " moves together. ", "")),
                parts.stream().flatMap(part -> part.edits().stream()).toList(),
                parts.get(0).from(),
                parts.get(parts.size() - 1).to(),
                List.copyOf(before.values()),
                List.copyOf(after.values()),
                List.copyOf(parts));
    }

    /** What is done, and whether bids have to change with it. */
    public String description() {
        return action
                + (kind != Lever.BIDDING && kind != Lever.COMBINED && changesBids()
                        ? ", with bids changed to match"
                        : "");
    }

    private boolean changesBids() {
        return IntStream.range(0, before.size())
                .anyMatch(i -> !bids(before.get(i)).equals(bids(after.get(i))));
    }

    private static List<Bid> bids(Assessment month) {
        return month.input().days().stream()
                .flatMap(ResourceDay::markets)
                .flatMap(hours -> hours.day().allHours().slots().mapToObj(slot -> Bid.in(hours, slot)))
                .toList();
    }

    /** What it cannot count on, and the open readings that its saving rests on, in sentences. */
    public String note() {
        return Stream.concat(
                        proviso().stream(),
                        OpenReading.behind(before, after)
                                .map(reading -> "The saving rests on an open reading: " + reading + "."))
                .collect(joining(" "));
    }

    /** What it cannot count on, if anything. */
    public Optional<String> proviso() {
        if (kind == Lever.COMBINED) {
            return parts.stream().flatMap(part -> part.proviso().stream()).findFirst();
        }
        Edit edit = edits.get(0);
        if (!(edit instanceof OutageEdit.Move)) {
            return Optional.empty();
        }
        ResourceRecords moved = to.portfolio().get(edit.resourceId());
        Set<Outage> unmoved =
                Set.copyOf(from.portfolio().get(edit.resourceId()).outages().all());
        boolean unsubstituted = moved.outages().all().stream()
                .filter(outage -> outage.type().isScheduled() && !unmoved.contains(outage))
                .anyMatch(outage ->
                        moved.substitutions().stream().noneMatch(cover -> outage.overlaps(cover.start(), cover.end())));
        return unsubstituted ? Plans.denial(subject().month()) : Optional.empty();
    }

    /** The MW that it adds to what is shown; below zero if it withdraws some. A combined move gives the most on any day. */
    public double addedMw() {
        return switch (kind) {
            case SHOWING -> Mw.value(edits.get(0).mw());
            case COMBINED -> flexibleAddedByDay().max().orElse(0);
            default -> 0;
        };
    }

    private DoubleStream flexibleAddedByDay() {
        return subject().days().stream()
                .mapToDouble(
                        day -> Mw.value(after.get(0).input().day(day.date()).mostShown(Product.FLEXIBLE)
                                - day.mostShown(Product.FLEXIBLE)));
    }

    /** The millionths of a MW that a single move counts against the limit. An outage counts for none. */
    long size() {
        return kind == Lever.OUTAGE
                ? 0
                : edits.stream().mapToLong(edit -> Math.abs(edit.mw())).max().orElse(0);
    }

    /** Charges, less payments where a published rate says what they are. Not rounded. */
    static double cost(Assessment month) {
        double dollars = 0;
        for (MonthLine line : month.lines()) {
            dollars += line.exactCharge() - NetCharge.payment(line);
        }
        return dollars;
    }

    static Money net(Assessment month) {
        return Money.sum(month.lines(), NetCharge::of);
    }

    private static Money net(List<Assessment> months) {
        return Money.sum(months, Move::net);
    }

    public ResourceMonth subject() {
        return before.get(0).input();
    }

    public Money baseline() {
        return net(before);
    }

    public Money withMove() {
        return net(after);
    }

    public Money saving() {
        return baseline().minus(withMove());
    }

    /** Null unless it is a showing that adds obligation. A combined move also saves by other means. */
    public @Nullable Money savingPerMw() {
        return kind == Lever.SHOWING && addedMw() > 0 ? Money.of(saving().value() / addedMw()) : null;
    }

    public double addedMwDays() {
        return kind == Lever.COMBINED
                ? flexibleAddedByDay().sum()
                : addedMw() * (edits.get(0).first().until(edits.get(0).last(), ChronoUnit.DAYS) + 1);
    }
}
