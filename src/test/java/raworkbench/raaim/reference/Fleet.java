package raworkbench.raaim.reference;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One month's records, a row each. A blank cell is an empty string, or null where the column is not text. */
public record Fleet(
        YearMonth month,
        List<Resource> resources,
        List<Showing> showings,
        List<Bid> bids,
        List<CurveBid> curveBids,
        List<Outage> outages,
        List<Substitution> substitutions,
        List<Waiver> waivers) {

    public record Resource(
            String id,
            double pmax,
            Double pmin,
            Double nqc,
            Integer startUpMinutes,
            String scId,
            String assessedIn,
            String exempt,
            String technology,
            Double rampPerMinute,
            Double energyMwh,
            Integer minRunMinutes) {
        /** About a third of the units get a minimum run, by their size. */
        public Resource(
                String id,
                double pmax,
                Double pmin,
                Double nqc,
                Integer startUpMinutes,
                String scId,
                String assessedIn,
                String exempt,
                String technology,
                Double rampPerMinute,
                Double energyMwh) {
            this(
                    id,
                    pmax,
                    pmin,
                    nqc,
                    startUpMinutes,
                    scId,
                    assessedIn,
                    exempt,
                    technology,
                    rampPerMinute,
                    energyMwh,
                    (int) pmax % 3 == 0 ? 240 : null);
        }
    }

    public record Showing(
            String resourceId,
            String product,
            LocalDate start,
            LocalDate end,
            double mw,
            Double cpmPrice,
            boolean exempt) {}

    /** The hour that a bid is for. A blank market means both. */
    public record Slot(String resourceId, LocalDate date, int hourEnding, String market) {}

    public record Bid(
            Slot slot,
            double selfSchedule,
            double economic,
            double charging,
            Double regulationUp,
            Double regulationDown) {}

    public record CurveBid(
            Slot slot, double selfSchedule, double low, double high, Double regulationUp, Double regulationDown) {}

    public record Outage(
            String resourceId,
            Instant start,
            Instant end,
            double mw,
            String id,
            String type,
            String nature,
            String exempt,
            Instant reportedAt) {}

    public record Substitution(
            String resourceId,
            String substituteId,
            String product,
            Instant start,
            Instant end,
            double mw,
            String market,
            Instant approvedAt) {}

    public record Waiver(String resourceId, LocalDate date, String market) {}

    public Optional<Resource> resource(String id) {
        return resources.stream().filter(row -> row.id().equals(id)).findFirst();
    }

    /** The CSV lines of each table that has rows, header first, by a file name without its extension. */
    public Map<String, List<String>> tables() {
        Map<String, List<String>> tables = new LinkedHashMap<>();
        tables.put(
                "resources",
                table(
                        "resource_id,pmax_mw,pmin_mw,nqc_mw,start_up_minutes,sc_id,assessed_in,exempt,technology,"
                                + "ramp_mw_per_min,energy_mwh,min_run_minutes",
                        resources.stream()
                                .map(r -> line(
                                        r.id(),
                                        r.pmax(),
                                        r.pmin(),
                                        r.nqc(),
                                        r.startUpMinutes(),
                                        r.scId(),
                                        r.assessedIn(),
                                        r.exempt(),
                                        r.technology(),
                                        r.rampPerMinute(),
                                        r.energyMwh(),
                                        r.minRunMinutes()))));
        tables.put(
                "showings",
                table(
                        "resource_id,product,start_date,end_date,mw,cpm_price,exempt",
                        showings.stream()
                                .map(s -> line(
                                        s.resourceId(),
                                        s.product(),
                                        s.start(),
                                        s.end(),
                                        s.mw(),
                                        s.cpmPrice(),
                                        s.exempt() ? "yes" : ""))));
        tables.put(
                "bids",
                table(
                        "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw,"
                                + "regulation_up_mw,regulation_down_mw",
                        bids.stream()
                                .map(b -> line(
                                        b.slot(),
                                        b.selfSchedule(),
                                        b.economic(),
                                        b.charging(),
                                        b.regulationUp(),
                                        b.regulationDown()))));
        tables.put(
                "curve-bids",
                table(
                        "resource_id,trade_date,hour_ending,market,self_schedule_mw,curve_low_mw,curve_high_mw,"
                                + "regulation_up_mw,regulation_down_mw",
                        curveBids.stream()
                                .map(b -> line(
                                        b.slot(),
                                        b.selfSchedule(),
                                        b.low(),
                                        b.high(),
                                        b.regulationUp(),
                                        b.regulationDown()))));
        tables.put(
                "outages",
                table(
                        "resource_id,start,end,curtailment_mw,outage_id,type,nature_of_work,exempt,reported_at",
                        outages.stream()
                                .map(o -> line(
                                        o.resourceId(),
                                        o.start(),
                                        o.end(),
                                        o.mw(),
                                        o.id(),
                                        o.type(),
                                        o.nature(),
                                        o.exempt(),
                                        o.reportedAt()))));
        tables.put(
                "substitutions",
                table(
                        "resource_id,substitute_id,product,start,end,mw,market,approved_at",
                        substitutions.stream()
                                .map(s -> line(
                                        s.resourceId(),
                                        s.substituteId(),
                                        s.product(),
                                        s.start(),
                                        s.end(),
                                        s.mw(),
                                        s.market(),
                                        s.approvedAt()))));
        tables.put(
                "waivers",
                table(
                        "resource_id,trade_date,waived_market",
                        waivers.stream().map(w -> line(w.resourceId(), w.date(), w.market()))));
        tables.values().removeIf(lines -> lines.size() == 1);
        return tables;
    }

    private static List<String> table(String header, Stream<String> rows) {
        List<String> lines = new ArrayList<>(List.of(header));
        rows.forEachOrdered(lines::add);
        return lines;
    }

    private static String line(Object... values) {
        return Arrays.stream(values).map(Fleet::text).collect(Collectors.joining(","));
    }

    private static String text(Object value) {
        if (value instanceof Slot slot) {
            return line(slot.resourceId(), slot.date(), slot.hourEnding(), slot.market());
        }
        if (value instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof Instant time) {
            return time.atZone(TradeHour.PACIFIC).toOffsetDateTime().toString();
        }
        return value == null ? "" : value.toString();
    }
}
