package raworkbench.raaim.game;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;

/** Another resource of the same coordinator takes the obligation on days when this one falls short. */
final class SubstitutionMoves {
    private static final int MOST_RUNS = 6;

    /** Consecutive days that fall short, with the most that is lacking in any hour, in millionths. */
    private record Run(LocalDate first, LocalDate last, long deepest, double lostMwDays) {
        Extent of(String resourceId) {
            return Extent.ofDays(resourceId, first, last);
        }
    }

    private final Assessment substitute;
    private final Assessment base;
    private final Game.Setting setting;
    private final ResourceRecords records;
    private final Map<Product, Long> room = new EnumMap<>(Product.class);

    private SubstitutionMoves(Assessment substitute, Assessment base, Game.Setting setting) {
        this.substitute = substitute;
        this.base = base;
        this.setting = setting;
        records = setting.assessor().portfolio().get(substitute.input().resourceId());
        for (Product product : Product.SHOWN) {
            room.put(product, Math.min(setting.mostMw(), setting.room().of(product, records, substitute.input())));
        }
    }

    /** The best that one substitute can do, if anything. The costliest runs of days are tried first, and kept if they add to the saving. */
    static List<Move> by(Assessment substitute, Assessment base, Game.Setting setting) {
        SubstitutionMoves search = new SubstitutionMoves(substitute, base, setting);
        Move best = null;
        for (Run run : runs(base)) {
            // The whole month overlaps every other run, so it stands alone.
            List<Edit> kept = best == null || run.lostMwDays() == 0 ? List.of() : best.edits();
            for (List<Edit> option : search.options(run)) {
                Move move = search.move(
                        Stream.concat(kept.stream(), option.stream()).toList());
                best = move.saving().compareTo(best == null ? Money.ZERO : best.saving()) > 0 ? move : best;
            }
        }
        return best == null ? List.of() : List.of(best);
    }

    /** Each product and both, for just the MW that are lacking and for all that there is room for. */
    private Set<List<Edit>> options(Run run) {
        Set<List<Edit>> options = new LinkedHashSet<>();
        for (long most : List.of(run.deepest(), Long.MAX_VALUE)) {
            List<Edit> each = Product.SHOWN.stream()
                    .flatMap(product -> edit(run, product, most).stream())
                    .toList();
            each.forEach(edit -> options.add(withBids(run, List.of(edit))));
            if (each.size() > 1) {
                options.add(withBids(run, each));
            }
        }
        return options;
    }

    private Optional<Edit> edit(Run run, Product product, long most) {
        List<ResourceDay> days = run.first()
                .datesUntil(run.last().plusDays(1))
                .map(base.input()::day)
                .toList();
        long shown =
                days.stream().mapToLong(day -> day.mostShown(product)).min().orElse(0);
        long mw = Math.min(Math.min(most, shown), room.getOrDefault(product, 0L));
        Capacity capacity =
                product == Product.GENERIC ? Capacity.GENERIC : days.get(0).highestCategory();
        return mw <= 0 || capacity == null
                ? Optional.empty()
                : Optional.of(
                        new Handover.Substitute(run.of(base.input().resourceId()), capacity, mw, records.resourceId()));
    }

    /** A unit that is neither shown nor bid that month would have to start bidding. */
    private List<Edit> withBids(Run run, List<Edit> edits) {
        YearMonth month = base.input().month();
        boolean idle = !records.months().contains(month)
                && !records.hasBids(month)
                && !substitute.input().loading().hasNoBids();
        return idle
                ? Stream.concat(edits.stream(), Stream.of(new BidEdit.OfferAll(run.of(records.resourceId()))))
                        .toList()
                : edits;
    }

    private Move move(List<Edit> edits) {
        String what = edits.stream()
                .filter(Handover.class::isInstance)
                .map(Handover.class::cast)
                .sorted(comparing(Edit::first))
                .collect(groupingBy(
                        edit -> Text.mw(edit.mw()) + " MW of " + edit.capacity().label(),
                        LinkedHashMap::new,
                        mapping(edit -> edit.extent().dates(), joining(", "))))
                .entrySet()
                .stream()
                .map(size -> size.getKey() + ", " + size.getValue())
                .collect(joining("; "));
        return Move.of(
                Move.Lever.SUBSTITUTION,
                records.resourceId() + " substitutes for " + what,
                edits,
                setting.assessor(),
                List.of(base, substitute));
    }

    /** A day on which nothing is owed does not end a run, so that an outage over a weekend is one. */
    private static List<Run> runs(Assessment month) {
        List<Run> runs = new ArrayList<>();
        Run open = null;
        for (DayHours day : month.days()) {
            List<DayLine> lines = month.dayLines().stream()
                    .filter(line -> line.date().equals(day.date()))
                    .toList();
            double lost = lines.stream().mapToDouble(DayLine::unavailableMw).sum();
            if (lost > 0) {
                Run before = open == null ? new Run(day.date(), day.date(), 0, 0) : runs.remove(runs.size() - 1);
                open = new Run(
                        before.first(),
                        day.date(),
                        Math.max(before.deepest(), deepest(day)),
                        before.lostMwDays() + lost);
                runs.add(open);
            } else if (!lines.isEmpty() || !day.input().isShown()) {
                open = null;
            }
        }
        Stream<Run> costliest =
                runs.stream().sorted(comparingDouble(run -> -run.lostMwDays())).limit(MOST_RUNS);
        // A stop-loss follows the mean obligation, so it falls by substituting on any day.
        boolean stopped = month.lines().stream().anyMatch(MonthLine::isAtStopLoss);
        YearMonth whole = month.input().month();
        return Stream.concat(
                        costliest,
                        stopped
                                ? Stream.of(new Run(whole.atDay(1), whole.atEndOfMonth(), Long.MAX_VALUE, 0))
                                : Stream.empty())
                .toList();
    }

    private static long deepest(DayHours day) {
        return Stream.concat(
                        Stream.of(Product.COMBINED),
                        day.tiers().stream().map(tier -> tier.tier().product()))
                .flatMapToLong(product -> Market.BOTH.stream()
                        .flatMapToLong(market -> day.hours(product, market)
                                .slots()
                                .mapToLong(slot -> day.hour(market, slot)
                                        .map(hour -> hour.shortfall(product))
                                        .orElse(0L))))
                .max()
                .orElse(0);
    }
}
