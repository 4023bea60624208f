package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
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

    /** The tables that it shares with {@link Compare}. */
    private static final List<String> COMPARED = List.of("total", "technology", "month", "span");

    private static final Compare COMPARE = new Compare();

    public DesignRule() {
        super(Signature.ofRaaim(
                        "raaim design", "Design", "A rule of your own, tier by tier, against the rules in force.")
                .giving(Stream.concat(
                                Stream.of(TIER),
                                COMPARE.levels().stream().filter(level -> COMPARED.contains(level.id())))
                        .toList())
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
        Outcome compared = COMPARE.run(request.with(args));
        OutcomeTable<?> totals = compared.level(CompareView.TOTAL.id());
        ScenarioTotal baseline = (ScenarioTotal) totals.items().get(0);
        ScenarioTotal design = (ScenarioTotal) totals.items().get(1);
        List<OutcomeTable<?>> levels = new ArrayList<>(List.of(tiers(design, request.study())));
        compared.levels().stream()
                .filter(level -> COMPARED.contains(level.id()))
                .forEach(levels::add);
        return new Outcome(stats(design, baseline), levels, compared.notices());
    }

    private static List<Outcome.Stat> stats(ScenarioTotal design, ScenarioTotal baseline) {
        Map<String, Long> cents = design.centsByResource();
        List<Step> byResource = List.of(Step.total(
                "Net change",
                List.copyOf(cents.entrySet()),
                Map.Entry::getKey,
                each -> each.getValue() / 100.0,
                Unit.USD));
        long unchanged = cents.size() - design.winners() - design.losers();
        return List.of(
                Outcome.Stat.total("Charges", design.months(), ScenarioMonth::name, ScenarioMonth::charge)
                        .noting(against(design.charge(), baseline.charge())),
                Outcome.Stat.total("Payments", design.months(), ScenarioMonth::name, ScenarioMonth::payment)
                        .noting(against(design.payment(), baseline.payment())),
                new Outcome.Stat(
                                "Winners and losers",
                                Text.number((double) design.winners()) + " gain, "
                                        + Text.number((double) design.losers()) + " lose",
                                byResource)
                        .noting("of " + Text.count(cents.size(), "resource")
                                + (unchanged == 0 ? "" : "; " + Text.number((double) unchanged) + " unchanged")));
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
