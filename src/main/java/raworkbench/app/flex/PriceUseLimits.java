package raworkbench.app.flex;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.price.PriceSeries;
import raworkbench.core.price.Prices;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Proposal;
import raworkbench.flex.cost.Forecast;
import raworkbench.flex.cost.OpportunityCost;
import raworkbench.flex.cost.Span;
import raworkbench.flex.cost.UseLimits;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.PriceTables;

/** {@code flex opportunity-cost}: what each use limit is worth, with the schedule behind it and the bid caps that follow. */
public final class PriceUseLimits extends Operation {
    private static final Param<Boolean> ALL_MONTHS = Param.flag(
            "all-months", "All months as one period", "Take all the prices as the period, whatever month is picked.");
    private static final Param<Boolean> FORECAST = Param.flag(
            "forecast",
            "Forecast from these prices",
            "Treat the prices as last year's, and forecast by the implied heat rate.");
    private static final Param<Double> GAS = Param.number(
                    "gas-price",
                    "Forward gas, $/MMBtu",
                    "The forward gas price for the forecast, in $/MMBtu. Default: the last thirty days' average.",
                    "",
                    10_000)
            .whenBlank("recent average");
    private static final Param<Double> ALLOWANCE = Param.number(
                    "allowance-price",
                    "Forward allowance, $/t",
                    "The forward allowance price for the forecast, in $/t. Default: the last auction's price.",
                    "",
                    10_000)
            .whenBlank("last auction");

    public PriceUseLimits() {
        super(Signature.of("flex opportunity-cost", "Opportunity cost", "What the last start, hour or MWh earns.")
                .giving(UseLimitsView.LIMITS, UseLimitsView.INTERVALS)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .taking(ALL_MONTHS, FORECAST, GAS, ALLOWANCE)
                .picked(WindowHints.byMonth(PriceUseLimits::months)));
    }

    private static List<YearMonth> months(StudyCache cache) {
        return cache.study().records().of(FlexTables.USE_LIMITS).stream()
                .flatMap(unit -> cache.prices().months(unit.node()).stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        List<UseLimits> units = request.required(FlexTables.USE_LIMITS);
        request.selection()
                .requireResourcesAmong(units.stream().map(UseLimits::resourceId).toList());
        List<Notice> notices = new ArrayList<>(List.of(Proposal.notice("This is the opportunity-cost model")));
        List<OpportunityCost> costs = new ArrayList<>();
        Map<String, Step> forecasts = new HashMap<>();
        Prices loaded = request.cache().prices();
        for (UseLimits unit : units.stream()
                .filter(each -> request.selection().has(each.resourceId()))
                .sorted(comparing(UseLimits::resourceId))
                .toList()) {
            Predicate<YearMonth> wanted = request.get(ALL_MONTHS) ? month -> true : request.selection()::has;
            // An annual limit is shared with the other months of the year.
            Set<Integer> years = loaded.months(unit.node()).stream()
                    .filter(month -> unit.has(Span.ANNUAL) && wanted.test(month))
                    .map(YearMonth::getYear)
                    .collect(Collectors.toSet());
            Predicate<YearMonth> period = wanted.or(month -> years.contains(month.getYear()));
            PriceSeries prices = loaded.series(unit.node(), period);
            loaded.marketChosen(unit.resourceId(), unit.node(), period).ifPresent(notices::add);
            loaded.standIn(unit.resourceId(), unit.node()).ifPresent(notices::add);
            MonthRules rules = request.rules(Pacific.monthOf(prices.start()));
            Forecast forecast = null;
            if (request.get(FORECAST)) {
                forecast = Forecast.of(
                        request.required(PriceTables.GAS),
                        request.required(PriceTables.ALLOWANCES),
                        request.find(GAS),
                        request.find(ALLOWANCE),
                        rules.get(RuleKeys.EMISSION_RATE));
                notices.add(forecast.notice());
                forecasts.put(unit.resourceId(), forecast.step(prices));
            }
            costs.addAll(OpportunityCost.of(unit, prices, forecast, wanted, rules, request.progress()));
            if (unit.limits().isEmpty()) {
                notices.add(NoticeKind.METHOD.about(
                        Subject.resource(unit.resourceId()), "it has no limit, so it has no opportunity cost."));
            }
        }
        costs.forEach(cost -> notices.addAll(cost.notices()));
        return UseLimitsView.of(costs, forecasts, notices);
    }
}
