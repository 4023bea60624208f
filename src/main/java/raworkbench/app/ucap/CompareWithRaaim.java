package raworkbench.app.ucap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.study.Assess;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.method.Caveats;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.RaaimComparison;
import raworkbench.ucap.value.RaaimComparison.ComparedMonth;
import raworkbench.ucap.value.Valuation;

/** {@code ucap compare}: each resource's RAAIM charges, beside the value of the capacity that UCAP would take away. */
public final class CompareWithRaaim extends Operation {
    private static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");

    private static final Param<Double> PRICE = Param.number(
                    "capacity-price",
                    "Capacity price, $/kW-month",
                    "What a MW lost to UCAP would sell for, in $/kW-month. Default: the rule ucap.capacity_price.",
                    "",
                    1000)
            .whenBlank(RuleKeys.UCAP_PRICE);

    public CompareWithRaaim() {
        super(Signature.of("ucap compare", "Against RAAIM", "What RAAIM charges, and what UCAP would take.")
                .giving(RESOURCE)
                .grouping(RESOURCE)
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
        List<String> ids = keys.stream().map(Assess.Key::resourceId).distinct().toList();
        List<RaaimComparison> rows = request.progress().map("Assessing RAAIM", ids, id -> {
            SortedMap<YearMonth, Money> charges = new TreeMap<>();
            estimated.forEach(month -> charges.put(month, Money.ZERO));
            assess.monthsOf(id).stream().filter(request.selection()::has).forEach(month -> {
                Assessment assessed = assess.one(id, month);
                charges.put(month, assessed.charge());
                caveats.computeIfAbsent(id, unused -> new ArrayList<>()).addAll(Caveats.of(assessed));
            });
            ResourceRecords records = assess.assessor().portfolio().get(id);
            List<ComparedMonth> months = new ArrayList<>();
            charges.forEach((month, charge) -> {
                Valuation value = Objects.requireNonNull(fleets.get(month)).of(id, month);
                months.add(ComparedMonth.of(records, month, charge, value, assess.isAtNqc(month)));
            });
            return new RaaimComparison(id, months, price);
        });

        List<Valuation> values = rows.stream()
                .flatMap(row -> row.months().stream())
                .map(ComparedMonth::value)
                .toList();
        notices.addAll(0, FleetValuation.notices(factors, values));
        notices.addAll(request.find(PRICE).isPresent() ? List.of() : rules.caveats(List.of(RuleKeys.UCAP_PRICE)));
        List<Notice> ofRaaim = new ArrayList<>();
        estimated.forEach(month -> ofRaaim.addAll(assess.notices(month)));
        rows.forEach(row -> ofRaaim.addAll(caveats.getOrDefault(row.resourceId(), List.of())));
        notices.addAll(ofRaaim);
        ofRaaim.addAll(request.study().noticesOn(request.selection()));
        return outcome(rows, RestsOn.weakest(ofRaaim, Notice::mark), notices);
    }

    private static Outcome outcome(List<RaaimComparison> rows, RestsOn charged, List<Notice> notices) {
        ResultTable.Builder<RaaimComparison> columns = ResultTable.<RaaimComparison>of("raaim and ucap")
                .resource(RaaimComparison::resourceId)
                .count("months", "Months", row -> row.months().size())
                .exportOnly()
                .usd("raaim_charge_usd", "RAAIM charges ($)", RaaimComparison::charges)
                .decimal("lost_mw", "Mean derate (MW)", RaaimComparison::meanLostMw)
                .exportOnly()
                .usd("ucap_cost_usd", "Taken by UCAP ($)", RaaimComparison::lostValue)
                .usd("difference_usd", "Difference ($)", RaaimComparison::difference)
                .text(
                        "year",
                        "RA year",
                        row -> row.years().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        UcapColumns.lookAhead(columns, rows, RaaimComparison::looksAhead);
        ToDoubleFunction<RaaimComparison> chargedMillions = row -> row.charges().value() / 1e6;
        ToDoubleFunction<RaaimComparison> takenMillions = row -> row.lostValue().value() / 1e6;
        OutcomeTable<RaaimComparison> table = new OutcomeTable<>(RESOURCE, rows, columns)
                .about(RaaimComparison::subjects)
                .largestFirst(row -> row.difference().abs().value())
                .explained(RaaimComparison::resourceId, RaaimComparison::steps)
                .ranking(
                        "Largest differences",
                        "$ million",
                        RaaimComparison::resourceId,
                        row -> row.difference().value(),
                        bars -> bars.beside("RAAIM charges", Hue.ORANGE, chargedMillions)
                                .beside("Taken by UCAP", Hue.BLUE, takenMillions))
                .drawn(
                        "The fleet",
                        picked -> UcapPictures.scatter(
                                "RAAIM charges, $ million",
                                "Taken by UCAP, $ million",
                                "Equal",
                                Lines.values(rows, chargedMillions),
                                Lines.values(rows, takenMillions),
                                i -> rows.get(i).resourceId() + "\n"
                                        + rows.get(i).difference().signed() + " under UCAP"))
                .linked(row -> List.of(ResourceView.seasonsLink(row.resourceId(), Collections.max(row.years()))));
        return new Outcome(
                List.of(
                        Stat.total("RAAIM charges", rows, RaaimComparison::resourceId, RaaimComparison::charges)
                                .resting(charged),
                        Stat.total("Taken by UCAP", rows, RaaimComparison::resourceId, RaaimComparison::lostValue),
                        Stat.total("More under UCAP", rows, RaaimComparison::resourceId, RaaimComparison::difference)),
                List.of(table),
                notices);
    }
}
