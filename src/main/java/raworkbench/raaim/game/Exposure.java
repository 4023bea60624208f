package raworkbench.raaim.game;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.edit.Edit;

/**
 * A rule's exposure to gaming: what a fleet saves by making every move that the search finds. It is a lower bound.
 *
 * @param charged the charge of each resource-month that was searched, before any move
 * @param moves in the order made
 */
public record Exposure(Map<ResourceInMonth, Money> charged, List<Made> moves, List<Notice> notices) {
    static final String LOWER_BOUND =
            "The exposure is a lower bound: it is what a search found, and a cleverer participant may save more.";

    /**
     * What a move does to one resource-month's charge, less any payment at a published rate.
     *
     * @param supposed whether the month is not in the records, and was taken to be perfect
     */
    public record Change(ResourceInMonth of, Money before, Money after, boolean supposed) {
        public Money saving() {
            return before.minus(after);
        }
    }

    /** A move that was made. It keeps its steps and not its hours, since a market's year of those would not fit in memory. */
    public record Made(Move.Lever kind, String description, List<Edit> edits, List<Change> changes, List<Step> steps) {
        /** The resource-month that it was found for. */
        public ResourceInMonth subject() {
            return changes.get(0).of();
        }

        public Money saving() {
            return Money.sum(changes, Change::saving);
        }
    }

    /** The charges of some of the resource-months, and what the moves take off them. */
    public record Share(Money charges, Money saving, List<Step> parts) {
        /** Null if nothing is charged. */
        public @Nullable Double percent() {
            return charges.isZero() ? null : 100 * saving.value() / charges.value();
        }

        /** The saving and, if anything is charged, its share of that. */
        public List<Step> steps(String title) {
            Step saved = Step.sum(title, "the fall in charges with every move made, less any rise", parts, saving)
                    .noting(LOWER_BOUND);
            Double percent = percent();
            return percent == null
                    ? List.of(saved)
                    : List.of(
                            saved,
                            Step.of(
                                    title + " as a share",
                                    "saving ÷ charges before any move",
                                    saving + " ÷ " + charges,
                                    percent,
                                    Unit.PERCENT));
        }
    }

    public Money total() {
        return Money.sum(moves, Made::saving);
    }

    public Money charges() {
        return Money.sum(charged.values(), charge -> charge);
    }

    /** The whole, resting on each kind of move. */
    public Share whole() {
        return new Share(
                charges(),
                total(),
                byKind().entrySet().stream()
                        .map(kind -> kind.getValue()
                                .steps(Text.capitalized(Text.id(kind.getKey())) + " moves")
                                .get(0))
                        .toList());
    }

    /** The steps to the total, which is the last one's value. */
    public List<Step> steps() {
        return whole().steps("Exposure").subList(0, 1);
    }

    /** Each kind's saving, against all the charges. A move counts for what it adds to those before it. */
    public SortedMap<Move.Lever, Share> byKind() {
        Money charges = charges();
        SortedMap<Move.Lever, Share> shares = new TreeMap<>();
        moves.stream()
                .collect(groupingBy(Made::kind))
                .forEach((kind, made) -> shares.put(
                        kind,
                        new Share(
                                charges,
                                Money.sum(made, Made::saving),
                                largestFirst(made.stream().map(move -> part(move, move.subject(), move.saving()))))));
        return shares;
    }

    /** Each month that was searched, and any other that an outage moved into. */
    public SortedMap<YearMonth, Share> byMonth() {
        return by(ResourceInMonth::month);
    }

    /** A saving counts where the charge falls, so a resource that takes on a partner's MW can be below zero. */
    public SortedMap<String, Share> byResource() {
        return by(ResourceInMonth::resourceId);
    }

    private <K extends Comparable<K>> SortedMap<K, Share> by(Function<ResourceInMonth, K> group) {
        Map<K, Money> charges = new HashMap<>();
        Map<K, Money> savings = new HashMap<>();
        Map<K, List<Step>> parts = new HashMap<>();
        charged.forEach((month, charge) -> charges.merge(group.apply(month), charge, Money::plus));
        for (Made move : moves) {
            for (Change change : move.changes()) {
                if (!change.saving().isZero()) {
                    K key = group.apply(change.of());
                    charges.putIfAbsent(key, Money.ZERO);
                    savings.merge(key, change.saving(), Money::plus);
                    parts.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(part(move, change.of(), change.saving()));
                }
            }
        }
        SortedMap<K, Share> shares = new TreeMap<>();
        charges.forEach((key, charge) -> shares.put(
                key,
                new Share(
                        charge,
                        savings.getOrDefault(key, Money.ZERO),
                        largestFirst(parts.getOrDefault(key, List.of()).stream()))));
        return shares;
    }

    private static Step part(Made move, ResourceInMonth of, Money saving) {
        return Step.given(of.name(), move.description(), saving);
    }

    private static List<Step> largestFirst(Stream<Step> parts) {
        return parts.sorted(comparingDouble(part -> -part.value())).toList();
    }

    /** A move's edits, after those of every earlier move that it builds on. Together they give its cent as a what-if. */
    public List<Edit> editsThrough(Made last) {
        Set<ResourceInMonth> touched = new HashSet<>(Set.of(last.subject()));
        List<Edit> edits = new ArrayList<>();
        for (int i = moves.indexOf(last); i >= 0; i--) {
            List<ResourceInMonth> months =
                    moves.get(i).changes().stream().map(Change::of).toList();
            if (!Collections.disjoint(touched, months)) {
                touched.addAll(months);
                edits.addAll(0, moves.get(i).edits());
            }
        }
        return edits;
    }
}
