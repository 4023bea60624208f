package raworkbench.raaim.game;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.HourlyAverage;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.Outage;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.method.Methods;
import raworkbench.raaim.records.Edit;

/** The same outage on other days. What spills over the month's end is paid for in the month that it lands in. */
final class OutageMoves {
    /** What an outage takes from one hour. */
    private record Taken(LocalDate date, Market market, int hourEnding, long mw) {}

    private record Block(String name, boolean exempt, List<Taken> hours) {}

    private OutageMoves() {}

    /** For each movable outage, its best place within the month, and its best across the month's end. */
    static List<Move> of(Assessment base, Game.Setting setting, Game.Movable movable) {
        YearMonth month = base.input().month();
        List<Block> blocks = blocks(base.input(), movable);
        Map<YearMonth, Assessment> months = new HashMap<>(Map.of(month, base));
        setting.neighbours().forEach(neighbour -> months.put(neighbour.input().month(), neighbour));
        Set<YearMonth> real = Set.copyOf(months.keySet());
        for (YearMonth beside :
                blocks.isEmpty() ? List.<YearMonth>of() : List.of(month.minusMonths(1), month.plusMonths(1))) {
            setting.rules()
                    .apply(beside)
                    .ifPresent(rules -> months.computeIfAbsent(beside, unused -> standIn(base.input(), rules)));
        }
        return blocks.stream()
                .flatMap(block -> IntStream.rangeClosed(-month.lengthOfMonth(), month.lengthOfMonth())
                        .filter(days -> days != 0)
                        .boxed()
                        .sorted(comparingInt(Math::abs))
                        .flatMap(days -> moved(block, days, month, months, real).stream())
                        .collect(groupingBy(
                                move -> move.before().size(), TreeMap::new, Collectors.maxBy(comparing(Move::saving))))
                        .values()
                        .stream()
                        .flatMap(Optional::stream))
                .toList();
    }

    private static Optional<Move> moved(
            Block block, int days, YearMonth month, Map<YearMonth, Assessment> months, Set<YearMonth> real) {
        List<Taken> there = block.hours().stream()
                .map(hour -> new Taken(hour.date().plusDays(days), hour.market(), hour.hourEnding(), hour.mw()))
                .toList();
        Set<YearMonth> touched =
                there.stream().map(hour -> YearMonth.from(hour.date())).collect(toSet());
        if (!touched.remove(month) || !months.keySet().containsAll(touched)) {
            return Optional.empty();
        }
        String id = requireNonNull(months.get(month)).input().resourceId();
        List<Assessment> before = Stream.concat(Stream.of(month), touched.stream())
                .map(each -> requireNonNull(months.get(each)))
                .toList();
        List<Edit> edits = Stream.concat(
                        edits(id, block.exempt() ? Edit.Kind.LIFT_EXEMPT_OUTAGE : Edit.Kind.LIFT_OUTAGE, block.hours()),
                        edits(id, block.exempt() ? Edit.Kind.EXEMPT_OUTAGE : Edit.Kind.FORCED_OUTAGE, there))
                .toList();
        String split = touched.isEmpty()
                ? ""
                : ", across the month's " + (days > 0 ? "end" : "start")
                        + (real.containsAll(touched) ? "" : " into a month taken to be perfect");
        Move move = Move.of(
                Move.Kind.OUTAGE,
                "Move " + block.name() + " to start on "
                        + Text.shortDay(there.get(0).date()) + split,
                edits,
                before,
                0);
        // Hiding it inside another outage would add to what is physically available.
        return Math.abs(curtailed(move.after()) - curtailed(before)) <= slack(block)
                ? Optional.of(move)
                : Optional.empty();
    }

    /** A clock change may add or take one hour of it, in each market. */
    private static long slack(Block block) {
        return 2 * block.hours().stream().mapToLong(Taken::mw).max().orElse(0)
                + block.hours().size();
    }

    private static long curtailed(List<Assessment> months) {
        return months.stream()
                .map(Assessment::input)
                .mapToLong(month -> month.days().stream()
                        .flatMap(day -> Market.BOTH.stream().flatMap(market -> Stream.ofNullable(day.in(market))))
                        .mapToLong(hours -> hours.day()
                                .allHours()
                                .slots()
                                .mapToLong(slot -> Math.max(0, month.pmax() - hours.get(Quantity.LIMIT, slot)))
                                .sum())
                        .sum())
                .sum();
    }

    /** One edit for each day, market and size. */
    private static Stream<Edit> edits(String id, Edit.Kind kind, List<Taken> hours) {
        return hours.stream()
                .collect(groupingBy(
                        hour -> new Taken(hour.date(), hour.market(), 0, hour.mw()),
                        LinkedHashMap::new,
                        mapping(Taken::hourEnding, toSet())))
                .entrySet()
                .stream()
                .map(run -> new Edit(
                        id,
                        kind,
                        null,
                        run.getKey().date(),
                        run.getKey().date(),
                        run.getValue(),
                        List.of(run.getKey().market()),
                        run.getKey().mw()));
    }

    private static List<Block> blocks(ResourceMonth month, Game.Movable movable) {
        Map<List<Object>, Block> blocks = new LinkedHashMap<>();
        boolean named = month.days().stream().anyMatch(day -> !day.outages().isEmpty());
        LocalDate runStart = null;
        for (ResourceDay day : movable == Game.Movable.NONE ? List.<ResourceDay>of() : month.days()) {
            for (ResourceDay.Applied applied : day.outages()) {
                Outage outage = applied.outage();
                if (movable == Game.Movable.ALL
                        || outage.type() == Outage.Type.PLANNED
                        || outage.type() == Outage.Type.OPPORTUNITY) {
                    HourlyAverage average = new HourlyAverage(day.day());
                    average.add(outage.start(), outage.end(), outage.curtailment());
                    long[] own = average.cappedAt(month.pmax());
                    add(
                            blocks,
                            "outage " + outage.name(),
                            applied.exempt(),
                            day,
                            month,
                            (market, slot) -> applied.appliesIn(market) ? own[slot] : 0);
                }
            }
            // An hourly table names no outages, so each run of days with a limit stands for one.
            boolean limited = !named
                    && movable == Game.Movable.ALL
                    && Market.BOTH.stream().map(day::in).anyMatch(hours -> hours != null && hours.has(Quantity.LIMIT));
            runStart = limited ? Objects.requireNonNullElse(runStart, day.day().date()) : null;
            if (limited) {
                boolean exempt = Market.BOTH.stream()
                        .map(day::in)
                        .anyMatch(hours -> hours != null && hours.has(Quantity.GENERIC_EXEMPT));
                add(blocks, "the outage from " + runStart, exempt, day, month, (market, slot) -> Long.MAX_VALUE);
            }
        }
        return blocks.values().stream()
                .filter(block -> !block.hours().isEmpty())
                .toList();
    }

    private static void add(
            Map<List<Object>, Block> blocks,
            String name,
            boolean exempt,
            ResourceDay day,
            ResourceMonth month,
            ToLongBiFunction<Market, Integer> own) {
        Block block =
                blocks.computeIfAbsent(List.of(name, exempt), unused -> new Block(name, exempt, new ArrayList<>()));
        for (Market market : Market.BOTH) {
            MarketDay hours = day.in(market);
            for (int slot = 0; hours != null && slot < day.day().hours(); slot++) {
                long mw = Math.min(own.applyAsLong(market, slot), month.pmax() - hours.get(Quantity.LIMIT, slot));
                if (mw > 0) {
                    block.hours()
                            .add(new Taken(day.day().date(), market, day.day().hourEnding(slot), mw));
                }
            }
        }
    }

    /** A month with the showings of this one's nearest day, and perfect bids. */
    private static Assessment standIn(ResourceMonth known, RaaimRules rules) {
        ResourceDay edge = known.days()
                .get(rules.month().isBefore(known.month()) ? 0 : known.days().size() - 1);
        List<ResourceDay> days = TradingDay.in(rules.month()).stream()
                .map(day -> {
                    ResourceDay shown = new ResourceDay(day, null, null, List.of(), List.of());
                    for (Market market : Market.BOTH) {
                        MarketDay hours = edge.in(market);
                        shown = hours == null ? shown : shown.with(market, hours.lastShowingsOn(day));
                    }
                    return shown;
                })
                .toList();
        ResourceMonth month = new ResourceMonth(
                known.resourceId(), rules.month(), days, known.findPmax(), known.pmin(), true, Set.of(), List.of());
        return Methods.assess(
                Edit.ofMonth(month, Edit.Kind.PERFECT, null, Market.BOTH, 0).applyTo(month), rules);
    }
}
