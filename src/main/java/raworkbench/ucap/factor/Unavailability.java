package raworkbench.ucap.factor;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static raworkbench.core.Text.number;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.Unit;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.cushion.TightHours;

/**
 * What a resource could not give in a season's tight hours.
 *
 * @param capacity its NQC or its Pmax, as the design has it, in millionths
 * @param headroom the MW above NQC that outages take first, in millionths; 0 unless the rule ucap.headroom is set
 * @param outages those that count
 * @param storage null unless its energy and bids limit it too
 */
public record Unavailability(
        UcapDesign design,
        TightHours tight,
        long capacity,
        long headroom,
        List<Outage> outages,
        @Nullable StorageLimits storage) {

    /** One outage, with all its rows, and its part of the MWh lost. Storage limits have no rows. */
    public record Loss(String name, List<Outage> rows, int hours, double mwh) {

        public String title() {
            return (rows.isEmpty() ? "" : "Outage ") + name;
        }

        public Optional<Outage> firstRow() {
            return rows.stream().findFirst();
        }
    }

    /** One tight hour. */
    public record Hour(
            UcapDesign design, Instant start, double capacityMw, double outageMw, double storageMw, boolean hasBid) {
        /** An outage and a charge limit never count twice: only the larger loss does. */
        public double lostMw() {
            return Math.max(outageMw, capacityMw - Math.min(capacityMw, storageMw));
        }

        public double creditMw() {
            return capacityMw - lostMw();
        }

        /** The hourly unavailability factor. */
        public double huf() {
            return lostMw() / capacityMw;
        }

        public List<Step> steps() {
            String when = ", " + Pacific.text(start);
            String capacity = design.capacity();
            String curtailed =
                    "time-weighted curtailments that reach its %1$s, held to %1$s at each moment".formatted(capacity);
            String spared = "Storage with a bid loses only what a derate leaves it short of its " + capacity + ".";
            Step out =
                    Step.given("On outage" + when, curtailed, outageMw, Unit.MW).noting(hasBid ? spared : "");
            String ratio = number(lostMw()) + " ÷ " + number(capacityMw);
            Step factor = Step.of(
                            "Hourly unavailability" + when, "MW unavailable ÷ " + capacity, ratio, huf(), Unit.FACTOR)
                    .citing(design.source("calculation steps"));
            if (Double.isInfinite(storageMw)) {
                return List.of(out, factor);
            }
            String formula = "smaller of " + capacity + " − outage and what its state of charge and bid range allow";
            String numbers = "min(" + number(capacityMw) + " − " + number(outageMw) + ", " + number(storageMw) + ")";
            Step credit = Step.of("Credit" + when, formula, numbers, creditMw(), Unit.MW);
            return List.of(out, credit.citing(UcapProposal.on("storage")), factor);
        }
    }

    /** Whether an outage counts against a resource of this technology. */
    public static Predicate<Outage> counting(Technology technology, MonthRules rules) {
        Set<Outage.Type> types = rules.get(RuleKeys.UCAP_OUTAGE_TYPES);
        Set<String> excluded = new HashSet<>(rules.get(RuleKeys.UCAP_EXCLUDED));
        if (technology == Technology.HYDRO) {
            excluded.addAll(rules.get(RuleKeys.UCAP_WATER));
        }
        return outage -> types.contains(outage.type())
                && !outage.ucapExempt()
                && (excluded.isEmpty() || !excluded.contains(Text.key(outage.natureOfWork())));
    }

    public List<Hour> hours() {
        double[] out = inTightHours(curtailed());
        Instant origin = tight.season().start();
        return IntStream.range(0, out.length)
                .mapToObj(i -> {
                    Instant start = origin.plusSeconds((long) tight.slots().get(i) * TradingDay.SECONDS_PER_HOUR);
                    return new Hour(
                            design,
                            start,
                            Mw.value(capacity),
                            out[i],
                            storage == null ? Double.POSITIVE_INFINITY : storage.creditMw(start),
                            storage != null && storage.hasBid(start));
                })
                .toList();
    }

    double[] lostMw() {
        return storage == null
                ? inTightHours(curtailed())
                : hours().stream().mapToDouble(Hour::lostMw).toArray();
    }

    /** What outages take from its capacity in each hour of the season, in millionths. In an hour with a storage bid they first take the MW above it. */
    public long[] curtailed() {
        long[] hourly = beyond(headroom);
        if (storage != null && storage.headroom() > headroom && !storage.hours().isEmpty()) {
            long[] withBid = beyond(storage.headroom());
            Instant origin = tight.season().start();
            Arrays.setAll(
                    hourly, slot -> storage.hasBid(origin.plus(Duration.ofHours(slot))) ? withBid[slot] : hourly[slot]);
        }
        return hourly;
    }

    private long[] beyond(long spared) {
        long[] hourly = upTo(spared + capacity, outages);
        if (spared > 0) {
            long[] spare = upTo(spared, outages);
            Arrays.setAll(hourly, slot -> hourly[slot] - spare[slot]);
        }
        return hourly;
    }

    private long[] upTo(long cap, List<Outage> some) {
        return new HourlyAverage(tight.season().start(), tight.season().slots())
                .adding(some)
                .cappedAt(cap);
    }

    private double[] inTightHours(long[] hourly) {
        return tight.slots().stream()
                .mapToDouble(slot -> Mw.value(hourly[slot]))
                .toArray();
    }

    /** What each outage took. The losses add up to the whole, as outages that overlap share an hour by their sizes. */
    public List<Loss> losses() {
        Map<String, List<Outage>> named = Groups.by(outages, Outage::name);
        List<Hour> hours = hours();
        Map<String, double[]> alone = named.keySet().stream()
                .collect(toMap(
                        name -> name,
                        name -> inTightHours(upTo(headroom + capacity, requireNonNull(named.get(name))))));
        double[] summed = new double[hours.size()];
        alone.values().forEach(mw -> Arrays.setAll(summed, i -> summed[i] + mw[i]));
        List<Loss> losses = new ArrayList<>();
        named.forEach((name, rows) -> losses.add(loss(
                name,
                rows,
                i -> summed[i] == 0 ? 0 : hours.get(i).outageMw() * requireNonNull(alone.get(name))[i] / summed[i])));
        losses.add(loss(
                "Storage limits",
                List.of(),
                i -> hours.get(i).lostMw() - hours.get(i).outageMw()));
        return losses.stream().filter(loss -> loss.hours() > 0).toList();
    }

    private Loss loss(String name, List<Outage> rows, IntToDoubleFunction mw) {
        DoubleSummaryStatistics lost = IntStream.range(0, tight.slots().size())
                .mapToDouble(mw)
                .filter(each -> each > 0)
                .summaryStatistics();
        return new Loss(name, rows, (int) lost.getCount(), lost.getSum());
    }
}
