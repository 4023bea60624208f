package raworkbench.raaim.edit;

import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;

/** Changes to a resource's outages. */
final class OutageEdits {
    private OutageEdits() {}

    /** An outage for each of the edit's spans, known before the month began. */
    static OutageHistory add(OutageHistory outages, Edit edit) {
        boolean exempt = edit.kind() == Edit.Kind.EXEMPT_OUTAGE;
        Instant known = Pacific.startOf(edit.first().withDayOfMonth(1).minusDays(1));
        Outage.Type type = exempt ? Outage.Type.PLANNED : Outage.Type.FORCED;
        Stream<Outage> added = edit.spans().stream()
                .map(span -> new Outage(
                        edit.resourceId(),
                        "",
                        span.start(),
                        span.end(),
                        edit.mw(),
                        type,
                        "",
                        exempt,
                        false,
                        known,
                        null));
        return outages.replacedBy(Stream.concat(outages.all().stream(), added));
    }

    /** Cuts the edit's hours out of some of the outages. */
    static OutageHistory clear(OutageHistory outages, Edit edit, Predicate<Outage> cleared) {
        // What is left of an outage stays known, though the cut parts it from its first row.
        Set<String> cut = edit.spans().stream()
                .flatMap(span -> outages.between(span.start(), span.end()).stream())
                .filter(cleared)
                .map(Outage::name)
                .collect(toSet());
        List<Outage> left = IntStream.range(0, outages.all().size())
                .mapToObj(
                        at -> (cut.contains(outages.all().get(at).name()) ? outages.asKnown() : outages.all()).get(at))
                .toList();
        for (Edit.Span span : edit.spans()) {
            left = left.stream()
                    .flatMap(outage -> outage.overlaps(span.start(), span.end()) && cleared.test(outage)
                            ? outside(outage, span)
                            : Stream.of(outage))
                    .toList();
        }
        return outages.replacedBy(left.stream());
    }

    private static Stream<Outage> outside(Outage outage, Edit.Span span) {
        Instant end = outage.end();
        return Stream.concat(
                outage.start().isBefore(span.start())
                        ? Stream.of(outage.part(outage.start(), span.start()))
                        : Stream.empty(),
                end == null || end.isAfter(span.end()) ? Stream.of(outage.part(span.end(), end)) : Stream.empty());
    }

    /** Takes out of the month the forced outages that were not known before the edit's first day. */
    static OutageHistory forget(OutageHistory outages, Edit edit) {
        Instant now = Pacific.startOf(edit.first());
        // A report gives one outage as many rows, and the first of them makes it known.
        Set<String> known = outages.all().stream()
                .filter(outage -> outage.knownAt().isBefore(now))
                .map(Outage::name)
                .collect(toSet());
        YearMonth month = YearMonth.from(edit.first());
        return clear(
                outages,
                edit.between(month.atDay(1), month.atEndOfMonth()),
                outage -> !outage.type().isScheduled() && !known.contains(outage.name()));
    }

    /** The outage starts at the same time of day, and lasts as long as it did. */
    static OutageHistory move(OutageHistory outages, Edit edit) {
        return outages.all().stream()
                .filter(outage -> outage.name().equals(edit.other()))
                .findFirst()
                .map(first -> Duration.between(
                        first.start(), first.start().atZone(Pacific.ZONE).plusDays(edit.days())))
                .map(shift -> outages.replacedBy(outages.all().stream()
                        .map(outage -> outage.name().equals(edit.other()) ? outage.movedBy(shift) : outage)))
                .orElse(outages);
    }
}
