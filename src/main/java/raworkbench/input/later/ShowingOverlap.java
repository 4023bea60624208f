package raworkbench.input.later;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.Showing;

/** A showing is of a resource and day, generic and flexible apart. */
final class ShowingOverlap implements Overlap<Showing> {
    @Override
    public Object thing(Showing row) {
        return List.of(row.resourceId(), row.capacity().product());
    }

    @Override
    public String key(Showing row) {
        return row.capacity().product().id() + ", " + row.start() + " to " + row.end();
    }

    @Override
    public String said(Showing row) {
        return Text.mw(row.mw()) + " MW"
                + (row.capacity().product() == Product.FLEXIBLE
                        ? " " + row.capacity().id()
                        : "") + (row.lseId().isEmpty() ? "" : " by " + row.lseId())
                + (row.contractId().isEmpty() ? "" : " under " + row.contractId());
    }

    @Override
    public Function<Showing, List<Showing>> remainder(List<Showing> earlier, List<Showing> later) {
        List<Showing> inOrder = later.stream().sorted(comparing(Showing::start)).toList();
        return row -> outside(row, inOrder);
    }

    /** The parts of a showing on days that none of the others has. They are in order of start. */
    static List<Showing> outside(Showing row, List<Showing> others) {
        List<Showing> parts = new ArrayList<>();
        LocalDate from = row.start();
        for (Showing other : others) {
            if (!other.end().isBefore(from) && !other.start().isAfter(row.end()) && !from.isAfter(row.end())) {
                if (other.start().isAfter(from)) {
                    parts.add(row.part(from, other.start().minusDays(1), row.mw()));
                }
                from = other.end().plusDays(1);
            }
        }
        if (!from.isAfter(row.end())) {
            parts.add(row.part(from, row.end(), row.mw()));
        }
        return parts;
    }

    /** Span by span, so that the days of a showing that a later one left alone are no change. */
    @Override
    public void pairs(List<Showing> gone, List<Showing> come, BiConsumer<List<Showing>, List<Showing>> each) {
        List<LocalDate> edges = Stream.concat(gone.stream(), come.stream())
                .flatMap(row -> Stream.of(row.start(), row.end().plusDays(1)))
                .distinct()
                .sorted()
                .toList();
        for (int at = 1; at < edges.size(); at++) {
            List<Showing> was = on(edges.get(at - 1), edges.get(at).minusDays(1), gone);
            List<Showing> is = on(edges.get(at - 1), edges.get(at).minusDays(1), come);
            List.copyOf(was).stream().filter(is::remove).forEach(was::remove);
            if (!was.isEmpty() || !is.isEmpty()) {
                each.accept(was, is);
            }
        }
    }

    private static List<Showing> on(LocalDate first, LocalDate last, List<Showing> rows) {
        return rows.stream()
                .filter(row -> row.covers(first))
                .map(row -> row.part(first, last, row.mw()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Equal showings may be two contracts. */
    @Override
    public boolean agree(List<Showing> earlier, List<Showing> later) {
        return false;
    }

    @Override
    public boolean lacksParty(Showing earlier, List<Showing> later) {
        List<Showing> inOrder = later.stream().sorted(comparing(Showing::start)).toList();
        List<Showing> own = inOrder.stream()
                .filter(row -> (earlier.lseId().isEmpty() || earlier.lseId().equals(row.lseId()))
                        && (earlier.contractId().isEmpty()
                                || earlier.contractId().equals(row.contractId())))
                .toList();
        return !outside(earlier, own).equals(outside(earlier, inOrder));
    }

    @Override
    public Optional<LocalDate> lastDay(Showing row) {
        return Optional.of(row.end());
    }
}
