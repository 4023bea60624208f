package raworkbench.raaim.reference;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Which hours of a fleet's bids are loaded, judged from the resources that are assessed. */
final class LoadedDays {
    private final Map<String, ResourceBids> bidders = new HashMap<>();
    private final List<LocalDate> days;
    private final Map<List<Object>, List<ResourceBids>> biddingOn = new HashMap<>();
    private final Map<String, Optional<LocalDate>> lastDays = new HashMap<>();

    LoadedDays(Fleet fleet, Set<String> assessed) {
        days = TradeHour.daysOf(fleet.month());
        assessed.forEach(id -> bidders.put(id, new ResourceBids(fleet, Traits.of(fleet, id))));
        bidders.values().removeIf(ResourceBids::isEmpty);
    }

    boolean has(String id, LocalDate date, String market) {
        return TradeHour.of(date).stream().anyMatch(hour -> has(id, hour, market));
    }

    boolean has(String id, TradeHour hour, String market) {
        LocalDate date = hour.date();
        ResourceBids own = bidders.get(id);
        if (own == null
                || days.stream()
                        .filter(day -> !day.isAfter(date))
                        .allMatch(day -> on(day, market).isEmpty())) {
            return false;
        }
        if (bidders.size() >= 3 && on(date, market).isEmpty()) {
            return false;
        }
        LocalDate last = lastDays.computeIfAbsent(market, this::lastDay).orElse(LocalDate.MIN);
        if (date.isAfter(last)) {
            return days.stream()
                    .anyMatch(day -> !day.isBefore(date) && on(day, market).contains(own));
        }
        return !date.equals(last) || !isCutOff(hour, market);
    }

    private Optional<LocalDate> lastDay(String market) {
        long inMarket = days.stream()
                .flatMap(day -> on(day, market).stream())
                .distinct()
                .count();
        return days.stream()
                .filter(day -> on(day, market).size() > inMarket / 2.0)
                .reduce((earlier, later) -> later);
    }

    private boolean isCutOff(TradeHour hour, String market) {
        List<TradeHour> today = TradeHour.of(hour.date());
        return today.subList(today.indexOf(hour), today.size()).stream().noneMatch(later -> anyRowIn(later, market))
                && days.stream()
                        .filter(day -> day.isBefore(hour.date()))
                        .flatMap(day -> TradeHour.of(day).stream())
                        .anyMatch(earlier -> earlier.hourEnding() == hour.hourEnding() && anyRowIn(earlier, market));
    }

    private boolean anyRowIn(TradeHour hour, String market) {
        return bidders.values().stream().anyMatch(bids -> bids.hasRowIn(hour, market));
    }

    private List<ResourceBids> on(LocalDate date, String market) {
        return biddingOn.computeIfAbsent(
                List.of(date, market),
                unused -> bidders.values().stream()
                        .filter(bids -> bids.hasRowOn(date, market))
                        .toList());
    }
}
