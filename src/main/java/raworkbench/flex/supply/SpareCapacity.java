package raworkbench.flex.supply;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * What one resource can give the backstop on each of some days.
 *
 * @param contracted the flexible MW that its LSEs offer, at the adder alone
 * @param own what it can sell itself, where the capacity must be bought with its flexibility
 * @param roomMw all the generic MW that it can sell itself
 */
record SpareCapacity(List<Designation> contracted, Designation own, double roomMw) {
    /** {@code lists} has all the month's uncommitted capacity. With none, every LSE offers what it shows as generic only. */
    static SpareCapacity of(
            ResourceShowing shown, List<LocalDate> shortDays, List<Uncommitted> lists, MonthRules rules) {
        List<DayShowings> days = shortDays.stream().map(shown::on).toList();
        ToDoubleFunction<ToDoubleFunction<DayShowings>> least =
                mw -> Math.max(0, days.stream().mapToDouble(mw).min().orElse(0));
        Efc efc = shown.efc();
        double efcMw = efc == null ? 0 : efc.mw();
        double beneath = efc == null ? 0 : efc.baseMw();
        double nqc = Objects.requireNonNullElse(shown.nqcMw(), 0.0);
        double within = least.applyAsDouble(day -> Math.min(efcMw, day.genericMw()) - day.countedMw());
        double room = least.applyAsDouble(day -> nqc - day.genericMw());
        double base = Math.max(0, beneath - least.applyAsDouble(DayShowings::genericMw));
        double beyond = Math.max(
                0, Math.min(least.applyAsDouble(day -> efcMw - Math.min(efcMw, day.genericMw())), room - base));

        Map<String, Double> offered = new TreeMap<>();
        if (lists.isEmpty()) {
            days.forEach(day -> day.genericByLse().keySet().forEach(lse -> offered.put(lse, Double.POSITIVE_INFINITY)));
        }
        lists.stream()
                .filter(row -> row.resourceId().equals(shown.resourceId()))
                .forEach(row -> offered.put(row.lseId(), row.mw()));
        double adder = rules.get(RuleKeys.SFCP_ADDER);
        double cpmPrice = rules.get(RuleKeys.CPM_PRICE);
        List<Designation> contracted = new ArrayList<>();
        boolean isRa = days.stream().anyMatch(day -> day.genericMw() > 0);
        for (Map.Entry<String, Double> offer : offered.entrySet()) {
            String lse = offer.getKey();
            double mw = Math.min(
                    Math.min(offer.getValue(), within),
                    least.applyAsDouble(day -> day.genericOf(lse) - day.countedFor(lse)));
            within -= mw;
            // Listed MW that are not shown at all are under contract too, so the resource cannot sell them itself.
            double unshown = lists.isEmpty() ? 0 : Math.min(offer.getValue() - mw, beyond);
            if (unshown > 0) {
                beyond -= unshown;
                room -= unshown + base;
                base = 0;
                isRa = true;
            }
            contracted.add(
                    new Designation(shown.resourceId(), Designation.Tier.RA, lse, mw + unshown, 0, 0, adder, cpmPrice));
        }
        return new SpareCapacity(
                contracted,
                new Designation(
                        shown.resourceId(),
                        isRa ? Designation.Tier.PARTIAL_RA : Designation.Tier.NON_RA,
                        "",
                        beyond,
                        base,
                        0,
                        adder,
                        cpmPrice),
                room);
    }

    Stream<Designation> flexibleOffers() {
        return Stream.concat(contracted.stream(), Stream.of(own))
                .filter(offer -> offer.flexibleMw() > Backstop.NOISE_MW);
    }

    /** Gives the part of a designation of this resource that is free. */
    Designation freePartOf(Designation bought) {
        double flexible = bought.tier() != Designation.Tier.RA
                ? own.flexibleMw()
                : contracted.stream()
                        .filter(offer -> offer.lseId().equals(bought.lseId()))
                        .mapToDouble(Designation::flexibleMw)
                        .sum();
        double freeMw = Math.min(bought.flexibleMw(), flexible);
        return bought.with(freeMw, 0, Math.min(bought.genericMw(), roomMw) - freeMw);
    }
}
