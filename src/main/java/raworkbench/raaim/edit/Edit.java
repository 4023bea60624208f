package raworkbench.raaim.edit;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.ResourceMonth;

/**
 * A what-if change to a resource's records. It lies over the imported data and never alters it.
 *
 * @param quantity the value to set, or the capacity to show, move or substitute
 * @param hourEndings labels as a trading day has them, so 25 is the repeated autumn hour
 * @param mw in millionths
 * @param other the resource that takes the MW, or the name of the outage that is moved, or of an amendment; otherwise empty
 * @param days how much later an outage is moved, which an amendment counts in hours
 */
public record Edit(
        String resourceId,
        Kind kind,
        @Nullable Quantity quantity,
        LocalDate first,
        LocalDate last,
        Set<Integer> hourEndings,
        List<Market> markets,
        long mw,
        String other,
        int days) {

    static final Set<Integer> ALL_DAY = Set.copyOf(hourEndings(HourWindow.ALL_DAY));

    /** Their names are stored, so none may be renamed or removed. */
    public enum Kind {
        SET,
        FORCED_OUTAGE,
        EXEMPT_OUTAGE,
        CLEAR_OUTAGES,
        /** As {@link #OFFER_ALL}, and only exempt outages remain. */
        PERFECT,
        /** Up to this many MW go to a substitute: of one capacity, or with none of each product. */
        SUBSTITUTE,
        /** More of a showing, or less if the MW are below zero. Added flexible MW are bid economically. */
        ADD_SHOWING,
        LIFT_OUTAGE,
        LIFT_EXEMPT_OUTAGE,
        /** Up to this many self-scheduled MW above a slow unit's Pmin get a price. */
        BID_ECONOMICALLY,
        SELF_SCHEDULE,
        /** The whole range is bid. In an hourly table, a day with no rows repeats the last one's showings. */
        OFFER_ALL,
        /** The month's forced outages that were not known before the first day are dropped. */
        FORGET_OUTAGES,
        /** As {@link #CLEAR_OUTAGES}, and bids that were cut to fit them come back. */
        END_OUTAGES,
        MOVE_OUTAGE,
        MOVE_SHOWING,
        /** Nothing is offered. */
        DROP_BIDS,
        /** One record is changed. {@link Amendment} says how, and the edit's days are those that it reaches. */
        AMENDMENT,
        /** This many more MW are offered to meet a showing of the edit's capacity, as far as the resource's range allows. */
        OFFER_MORE
    }

    /** The kinds of record that an edit can change. */
    enum Subject {
        SHOWINGS,
        OUTAGES,
        BIDS
    }

    /** One that concerns no other resource and no named outage. */
    public Edit(
            String resourceId,
            Kind kind,
            @Nullable Quantity quantity,
            LocalDate first,
            LocalDate last,
            Set<Integer> hourEndings,
            List<Market> markets,
            long mw) {
        this(resourceId, kind, quantity, first, last, hourEndings, markets, mw, "", 0);
    }

    public static Edit ofMonth(
            ResourceMonth month, Kind kind, @Nullable Quantity quantity, List<Market> markets, long mw) {
        return new Edit(
                month.resourceId(),
                kind,
                quantity,
                month.month().atDay(1),
                month.month().atEndOfMonth(),
                ALL_DAY,
                markets,
                mw);
    }

    /** A change to whole days in both markets. */
    public static Edit ofDays(
            String resourceId, Kind kind, @Nullable Quantity quantity, LocalDate first, LocalDate last, long mw) {
        return new Edit(resourceId, kind, quantity, first, last, ALL_DAY, Market.BOTH, mw);
    }

    /** Moves the outage of this name, which runs over these days, to so many days later. */
    public static Edit movingOutage(String resourceId, String name, LocalDate first, LocalDate last, int days) {
        return new Edit(
                resourceId,
                Kind.MOVE_OUTAGE,
                null,
                first.plusDays(Math.min(0, days)),
                last.plusDays(Math.max(0, days)),
                ALL_DAY,
                Market.BOTH,
                0,
                name,
                days);
    }

    public Edit between(LocalDate from, LocalDate to) {
        return new Edit(resourceId, kind, quantity, from, to, hourEndings, markets, mw, other, days);
    }

    /** With the resource that takes the MW. */
    public Edit to(String taker) {
        return new Edit(resourceId, kind, quantity, first, last, hourEndings, markets, mw, taker, days);
    }

    /** The same hours and capacity, as more or less of one resource's showing. */
    Edit asShowing(String ofResource, long addedMw) {
        return new Edit(ofResource, Kind.ADD_SHOWING, quantity, first, last, hourEndings, markets, addedMw);
    }

    /** The labels of a window's hours. One that holds HE2 holds its autumn repeat too. */
    public static Set<Integer> hourEndings(HourWindow window) {
        Set<Integer> labels = new TreeSet<>(
                IntStream.rangeClosed(window.first(), window.last()).boxed().toList());
        if (labels.contains(2)) {
            labels.add(TradingDay.MOST_HOURS);
        }
        return labels;
    }

    /** The resources whose records it changes. */
    public List<String> resources() {
        return other.isEmpty() || kind == Kind.MOVE_OUTAGE || kind == Kind.AMENDMENT
                ? List.of(resourceId)
                : List.of(resourceId, other);
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    public boolean touches(String resource, YearMonth month) {
        return resources().contains(resource) && !first.isAfter(month.atEndOfMonth()) && !last.isBefore(month.atDay(1));
    }

    public List<YearMonth> months() {
        return Stream.iterate(
                        YearMonth.from(first), month -> !month.atDay(1).isAfter(last), month -> month.plusMonths(1))
                .toList();
    }

    /** Its part of a month that it touches. */
    Edit in(YearMonth month) {
        return between(
                Collections.max(List.of(first, month.atDay(1))), Collections.min(List.of(last, month.atEndOfMonth())));
    }

    List<TradingDay> tradingDays() {
        return first.datesUntil(last.plusDays(1)).map(TradingDay::of).toList();
    }

    IntStream slots(TradingDay day) {
        return IntStream.range(0, day.hours()).filter(slot -> hourEndings.contains(day.hourEnding(slot)));
    }

    boolean isAllDay() {
        return hourEndings.containsAll(ALL_DAY);
    }

    /** Its hours as spans of time, each as long as it can be. */
    List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        for (TradingDay day : tradingDays()) {
            slots(day).forEach(slot -> {
                int end = spans.size() - 1;
                boolean continues = end >= 0 && spans.get(end).end().equals(day.startOf(slot));
                spans.add(new Span(continues ? spans.remove(end).start() : day.startOf(slot), day.startOf(slot + 1)));
            });
        }
        return spans;
    }

    record Span(Instant start, Instant end) {}

    /** For an edit whose quantity is a showing. */
    public Capacity capacity() {
        return Arrays.stream(Capacity.values())
                .filter(each -> each.shown() == quantity)
                .findFirst()
                .orElseThrow();
    }

    boolean changesOutages() {
        return subjects().contains(Subject.OUTAGES) && !subjects().contains(Subject.SHOWINGS);
    }

    Set<Subject> subjects() {
        return switch (kind) {
            case SET ->
                Set.of(
                        Quantity.SHOWN.contains(quantity)
                                ? Subject.SHOWINGS
                                : Quantity.BID.contains(quantity) ? Subject.BIDS : Subject.OUTAGES);
            case FORCED_OUTAGE, EXEMPT_OUTAGE, CLEAR_OUTAGES, FORGET_OUTAGES -> Set.of(Subject.OUTAGES);
            case PERFECT, LIFT_OUTAGE, LIFT_EXEMPT_OUTAGE, END_OUTAGES, MOVE_OUTAGE ->
                Set.of(Subject.OUTAGES, Subject.BIDS);
            // Added flexible MW are bid as far as outages allow.
            case SUBSTITUTE, ADD_SHOWING, MOVE_SHOWING ->
                quantity != null && quantity != Quantity.GENERIC && mw > 0
                        ? EnumSet.allOf(Subject.class)
                        : Set.of(Subject.SHOWINGS);
            case BID_ECONOMICALLY, SELF_SCHEDULE, OFFER_ALL, OFFER_MORE, DROP_BIDS -> Set.of(Subject.BIDS);
            case AMENDMENT -> Set.of(Subject.SHOWINGS, Subject.OUTAGES);
        };
    }

    /** The change in a line, such as "Economic bid 75 MW, Mon 16 Apr, HE15-22, real-time". */
    public String describe() {
        IntSummaryStatistics span = hourEndings.stream()
                .mapToInt(Integer::intValue)
                .filter(hour -> hour < TradingDay.MOST_HOURS || hourEndings.size() == 1)
                .summaryStatistics();
        String hours =
                span.getCount() == 24 ? "" : "HE" + span.getMin() + (span.getCount() > 1 ? "-" + span.getMax() : "");

        boolean dated = kind != Kind.MOVE_OUTAGE && kind != Kind.FORGET_OUTAGES && kind != Kind.AMENDMENT;
        return Stream.of(
                        what(),
                        dated ? dates() : "",
                        hours,
                        markets.size() > 1 ? "" : markets.get(0).label())
                .filter(part -> !part.isEmpty())
                .collect(joining(", "));
    }

    /** Its days, such as "7 to 11 Jul". */
    public String dates() {
        return first.equals(last) ? Text.shortDay(first) : first.getDayOfMonth() + " to " + Text.dayAndMonth(last);
    }

    private String what() {
        String size = Text.mw(Math.abs(mw)) + " MW";
        return switch (kind) {
            case SET -> requireNonNull(quantity).label() + (mw == Quantity.NONE ? " removed" : " " + size);
            case FORCED_OUTAGE -> "Forced outage of " + size;
            case EXEMPT_OUTAGE -> "Exempt outage of " + size;
            case CLEAR_OUTAGES -> "No outages";
            case END_OUTAGES -> "No outages, with the bids back";
            case FORGET_OUTAGES -> "Only the forced outages known before " + Text.dayAndMonth(first);
            case MOVE_OUTAGE ->
                "Outage " + other + " " + Text.count(Math.abs(days), "day") + (days < 0 ? " earlier" : " later");
            case ADD_SHOWING ->
                (mw < 0 ? "Withdraw " : "Show ") + size + " of " + capacity().label();
            case MOVE_SHOWING -> "Move " + size + " of " + capacity().label() + " from " + resourceId + " to " + other;
            case LIFT_OUTAGE, LIFT_EXEMPT_OUTAGE -> "Up to " + size + " back from outage";
            case BID_ECONOMICALLY -> "Bid " + Text.mw(mw) + " self-scheduled MW economically";
            case SELF_SCHEDULE -> "Self-schedule " + size;
            case OFFER_MORE -> "Offer up to " + size + " more";
            case DROP_BIDS -> "No bids";
            case AMENDMENT -> Amendment.of(this).describe();
            case PERFECT -> "Everything shown is offered";
            case OFFER_ALL -> "All that outages leave is offered";
            case SUBSTITUTE ->
                other.isEmpty()
                        ? "Substitution of " + size
                        : other + " substitutes for " + size + " of " + resourceId + "'s "
                                + capacity().label();
        };
    }
}
