package raworkbench.app.ucap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.study.Assess;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.method.Caveats;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.RaaimComparison;
import raworkbench.ucap.value.RaaimComparison.ComparedMonth;

/** {@code ucap compare}: each resource's RAAIM charges, beside the value of the capacity that UCAP would take away. */
public final class CompareWithRaaim extends Operation {
    private static final Param<Double> PRICE = Param.number(
                    "capacity-price",
                    "Capacity price, $/kW-month",
                    "What a MW lost to UCAP would sell for, in $/kW-month. Default: the rule ucap.capacity_price.",
                    "",
                    0,
                    1000)
            .whenBlank("the rule's");

    public CompareWithRaaim() {
        super(Signature.of("ucap compare", "Against RAAIM", "What RAAIM charges, and what UCAP would take.")
                .giving(ComparisonView.RESOURCE)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .taking(UcapLoader.YEAR, PRICE));
    }

    @Override
    public Outcome run(Request request) {
        FleetFactors factors = UcapLoader.factors(request).orRefuse();
        MonthRules rules = factors.rules();
        double price = request.find(PRICE).orElse(rules.get(RuleKeys.UCAP_PRICE));
        Assess assess = request.assess();
        List<Assess.Key> keys = assess.selected(request.selection());
        List<Notice> notices = new ArrayList<>();
        Map<YearMonth, FleetValuation> fleets =
                UcapLoader.valuations(request, keys.stream().map(Assess.Key::month), notices);
        // An estimate at NQC assesses only months with an outage, but UCAP takes its MW in every month.
        List<YearMonth> estimated = keys.stream()
                .map(Assess.Key::month)
                .distinct()
                .filter(assess::isAtNqc)
                .sorted()
                .toList();
        Map<String, List<Notice>> caveats = new ConcurrentHashMap<>();
        List<RaaimComparison> rows = request.progress()
                .map(
                        "Assessing RAAIM",
                        keys.stream().map(Assess.Key::resourceId).distinct().toList(),
                        id -> {
                            SortedMap<YearMonth, Money> charges = new TreeMap<>();
                            estimated.forEach(month -> charges.put(month, Money.ZERO));
                            assess.monthsOf(id).stream()
                                    .filter(request.selection()::has)
                                    .forEach(month -> {
                                        Assessment assessed = assess.one(id, month);
                                        charges.put(month, assessed.charge());
                                        caveats.computeIfAbsent(id, unused -> new ArrayList<>())
                                                .addAll(Caveats.of(assessed));
                                    });

                            List<ComparedMonth> months = new ArrayList<>();
                            charges.forEach((month, charge) -> months.add(ComparedMonth.of(
                                    assess.assessor().portfolio().get(id),
                                    month,
                                    charge,
                                    Objects.requireNonNull(fleets.get(month)).of(id, month),
                                    assess.isAtNqc(month))));
                            return new RaaimComparison(id, months, price);
                        });

        notices.addAll(
                0,
                FleetValuation.notices(
                        factors,
                        rows.stream()
                                .flatMap(row -> row.months().stream())
                                .map(ComparedMonth::value)
                                .toList()));
        notices.addAll(request.find(PRICE).isPresent() ? List.of() : rules.caveats(List.of(RuleKeys.UCAP_PRICE)));
        List<Notice> ofRaaim = new ArrayList<>();
        estimated.forEach(month -> ofRaaim.addAll(assess.notices(month)));
        rows.forEach(row -> ofRaaim.addAll(caveats.getOrDefault(row.resourceId(), List.of())));
        notices.addAll(ofRaaim);
        ofRaaim.addAll(request.study().noticesOn(request.selection()));
        return ComparisonView.of(rows, RestsOn.weakest(ofRaaim, Notice::mark), notices);
    }
}
