package raworkbench.raaim.edit;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.ResourceDay;

/** Changes to a resource's showings and substitutions. Exempt showings are left alone. */
final class ShowingEdits {
    /** Ordinary capacity goes before CPM capacity, and the cheaper before the dearer. */
    private static final Comparator<Showing> CHEAPEST_FIRST =
            comparing(Showing::cpmPrice, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));

    /** Showings divided into those that a resource keeps and those taken from it. */
    record Withdrawal(List<Showing> kept, List<Showing> taken) {}

    private ShowingEdits() {}

    /** The edit's MW on its days, at the RAAIM price. */
    static Showing added(Edit edit) {
        return Showing.of(edit.resourceId(), edit.capacity(), edit.first(), edit.last(), Math.abs(edit.mw()));
    }

    /** Takes up to so many MW of the edit's capacity on each of its days. */
    static Withdrawal withdraw(List<Showing> showings, Edit edit, long mw) {
        Withdrawal result = new Withdrawal(new ArrayList<>(), new ArrayList<>());
        List<Showing> concerned = new ArrayList<>();
        for (Showing showing : showings) {
            (concerns(showing, edit) ? concerned : result.kept()).add(showing);
        }
        concerned.sort(CHEAPEST_FIRST);
        // Between two of these days nothing starts or ends.
        TreeSet<LocalDate> cuts =
                new TreeSet<>(List.of(edit.first(), edit.last().plusDays(1)));
        concerned.forEach(
                showing -> cuts.addAll(List.of(showing.start(), showing.end().plusDays(1))));
        for (LocalDate first : cuts.headSet(cuts.last())) {
            LocalDate last = requireNonNull(cuts.higher(first)).minusDays(1);
            long left = edit.covers(first) ? mw : 0;
            for (Showing showing : concerned) {
                if (showing.covers(first)) {
                    long taken = Math.min(left, showing.mw());
                    left -= taken;
                    result.taken().add(showing.part(first, last, taken));
                    result.kept().add(showing.part(first, last, showing.mw() - taken));
                }
            }
        }
        // Parts of 0 MW stay with the resource, so that its month is still its own.
        result.taken().removeIf(showing -> showing.mw() == 0);
        return result;
    }

    /** Brings the edit's capacity to its MW on each of its days, keeping what is already shown up to that. */
    static List<Showing> set(List<Showing> showings, Edit edit) {
        List<Showing> changed = showings;
        for (TradingDay day : edit.tradingDays()) {
            Edit today = edit.between(day.date(), day.date());
            long more = edit.mw()
                    - changed.stream()
                            .filter(showing -> concerns(showing, today))
                            .mapToLong(Showing::mw)
                            .sum();
            if (more < 0) {
                changed = withdraw(changed, today, -more).kept();
            } else if (more > 0) {
                changed = Stream.concat(changed.stream(), Stream.of(added(today.asShowing(edit.resourceId(), more))))
                        .toList();
            }
        }
        return changed;
    }

    private static boolean concerns(Showing showing, Edit edit) {
        return showing.capacity().shown() == edit.quantity()
                && !showing.exempt()
                && !showing.start().isAfter(edit.last())
                && !showing.end().isBefore(edit.first());
    }

    /** A substitution for each of the edit's spans, of no more than is shown on its days, approved in advance. */
    static List<Substitution> substitutions(Edit edit, List<ResourceDay> days) {
        List<Substitution> all = new ArrayList<>();
        for (Capacity capacity : edit.quantity() != null ? List.of(edit.capacity()) : namedCapacities(days)) {
            long shown = days.stream()
                    .mapToLong(day -> day.mostShown(capacity.product()))
                    .max()
                    .orElse(0);
            for (Edit.Span span : shown == 0 || edit.mw() == 0 ? List.<Edit.Span>of() : edit.spans()) {
                all.add(new Substitution(
                        edit.resourceId(),
                        edit.other(),
                        capacity,
                        span.start(),
                        span.end(),
                        Math.min(edit.mw(), shown),
                        edit.markets(),
                        null));
            }
        }
        return all;
    }

    /** Generic, and the highest category that is shown. */
    private static List<Capacity> namedCapacities(List<ResourceDay> days) {
        return Stream.concat(
                        Stream.of(Capacity.GENERIC),
                        days.stream()
                                .flatMap(day -> Stream.ofNullable(day.highestCategory()))
                                .sorted()
                                .limit(1))
                .toList();
    }
}
