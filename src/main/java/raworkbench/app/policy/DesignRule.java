package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Study;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.TierMap;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.ProposedScenario;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Scenario;
import raworkbench.core.rules.TierHours;
import raworkbench.raaim.policy.ScenarioMonth;
import raworkbench.raaim.policy.ScenarioTotal;
import raworkbench.raaim.policy.TierTotal;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim design}: one scenario against the rules in force, tier by tier. The window edits it on cards. */
public final class DesignRule extends Operation {
    public static final DetailLevel TIER = new DetailLevel("tier", "Tiers");

    public DesignRule() {
        super(Signature.ofRaaim(
                        "raaim design", "Design", "Your own rule against those in force. None of it is CAISO's.")
                .giving(TIER, CompareView.TOTAL, CompareView.SPAN, FleetLevels.TECHNOLOGY, FleetLevels.MONTH)
                .grouping(CompareView.SPAN)
                .taking(Variants.SCENARIO)
                .picked(WindowHints.FLEET_MONTH.reaching(WindowHints.Reach.MONTHS_AT_FIRST)));
    }

    /** The design when no scenario is named: the one that the study is under, or else the example. */
    public static String usual(Study study) {
        Scenario under = study.layers().scenario();
        return (under.equals(Scenario.IN_FORCE) || Scenarios.methods().contains(under)
                        ? ProposedScenario.TIERED.scenario()
                        : under)
                .name();
    }

    /** A tier's colour, on its card and in the charts. */
    public static Hue hue(Product tier) {
        return tier.isTier() ? Hue.ofCharge(tier) : Hue.PALE;
    }

    @Override
    public Outcome run(Request request) {
        List<String> named = request.find(Variants.SCENARIO).orElse(List.of());
        Map<String, String> args = new HashMap<>(request.args());
        args.put(Variants.SCENARIO.name(), named.isEmpty() ? usual(request.study()) : named.get(named.size() - 1));
        Comparison compared = Comparison.of(Variants.toCompare(request.with(args)), request, request.progress());
        CompareView view = new CompareView(compared.totals());
        ScenarioTotal design = compared.totals().get(1);
        return new Outcome(
                Stream.concat(stats(design, compared).stream(), compared.leftOut().stream())
                        .toList(),
                List.of(
                        tiers(design, request.study()),
                        view.totals(),
                        view.spans(CompareView.SPAN),
                        view.spans(FleetLevels.TECHNOLOGY).groupedBy(Grouping.TECHNOLOGY),
                        view.months()),
                Stream.concat(view.notices().stream(), compared.notices().stream())
                        .toList());
    }

    private static List<Outcome.Stat> stats(ScenarioTotal design, Comparison compared) {
        ScenarioTotal baseline = compared.totals().get(0);
        List<Map.Entry<YearMonth, ScenarioTotal>> months =
                Groups.sortedBy(design.months(), ScenarioMonth::month).entrySet().stream()
                        .map(month -> Map.entry(month.getKey(), design.of(month.getValue())))
                        .toList();
        Map<String, Long> cents = design.centsByResource();
        long winners = cents.values().stream().filter(change -> change < 0).count();
        long losers = cents.values().stream().filter(change -> change > 0).count();
        return List.of(
                Outcome.Stat.total(
                                "Charges",
                                months,
                                month -> Text.month(month.getKey()),
                                month -> month.getValue().charge())
                        .noting(against(design.charge(), baseline.charge())),
                Outcome.Stat.total(
                                "Payments",
                                months,
                                month -> Text.month(month.getKey()),
                                month -> month.getValue().payment())
                        .noting(against(design.payment(), baseline.payment())),
                new Outcome.Stat(
                                "Winners and losers",
                                Text.number((double) winners) + " gain, " + Text.number((double) losers) + " lose",
                                List.of(Step.total(
                                        "Net change",
                                        List.copyOf(cents.entrySet()),
                                        Map.Entry::getKey,
                                        each -> each.getValue() / 100.0,
                                        Unit.USD)))
                        .noting("among " + Text.count(cents.size(), "resource")));
    }

    private static String against(Money amount, Money inForce) {
        if (amount.equals(inForce) || inForce.isZero()) {
            return inForce.isZero() ? "none under the rules in force" : "the same as under the rules in force";
        }
        double share = amount.value() / inForce.value() - 1;
        return Text.percent(Math.abs(share), 1) + (share > 0 ? " more" : " less") + " than in force";
    }

    private record TierRow(TierTotal total, TierMap.Layer hours) {}

    private static OutcomeTable<TierRow> tiers(ScenarioTotal design, Study study) {
        List<TierRow> rows = TierTotal.of(design).stream()
                .map(total -> new TierRow(
                        total,
                        new TierMap.Layer(
                                total.title() + (total.tier().isTier() ? "" : " (generic)"),
                                hue(total.tier()),
                                total.hours())))
                .toList();
        List<YearMonth> months = design.months().stream()
                .map(ScenarioMonth::month)
                .distinct()
                .sorted()
                .toList();
        boolean byLmp = months.stream()
                .map(study.under(design.scenario()).rulebook()::in)
                .anyMatch(rules -> RuleKeys.TIERS.stream()
                        .anyMatch(tier -> rules.get(tier.hours()) instanceof TierHours.LmpAbove));
        TierMap map = new TierMap(
                Text.months(months) + (byLmp ? "; the LMP is that of the first resource's node" : ""),
                months.get(0),
                months.get(months.size() - 1),
                rows.stream().map(TierRow::hours).toList());
        ResultTable.Builder<TierRow> columns = ResultTable.<TierRow>of("tiers")
                .text(
                        "tier",
                        "Tier",
                        row -> new Named(
                                row.total().tier().isTier() ? row.total().tier().id() : "tier1",
                                row.total().title()))
                .count("hours", "Hours", row -> row.hours().count())
                .usd("baseline_usd", "In force ($)", row -> row.total().baseline())
                .usd("charge_usd", "Design ($)", row -> row.total().charge())
                .usd("change_usd", "Change ($)", row -> row.total().change());
        return new OutcomeTable<>(TIER, rows, columns)
                .explained(row -> row.total().title(), row -> row.total().steps())
                .drawn("Hours of each tier", row -> map)
                .drawn("Charges by tier", row -> charges(design.name(), rows));
    }

    private static Drawing charges(String design, List<TierRow> rows) {
        Bars<Boolean> bars = Bars.ranking(
                        "Charges, $", List.of(false, true), designed -> designed ? design : "Rules in force")
                .filling();
        rows.stream()
                .map(TierRow::total)
                .forEach(tier -> bars.stacked(
                        tier.title() + (tier.charge().isZero() ? ": " : " ") + RestsOn.ESTIMATE.headline(tier.charge()),
                        hue(tier.tier()),
                        designed -> (designed ? tier.charge() : tier.baseline()).value()));
        return bars;
    }
}
