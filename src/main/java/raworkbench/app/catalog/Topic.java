package raworkbench.app.catalog;

import java.util.Arrays;
import java.util.List;
import raworkbench.app.charges.AdjustMetered;
import raworkbench.app.charges.FindDefaultBids;
import raworkbench.app.charges.RecoverCosts;
import raworkbench.app.charges.SettleBackstop;
import raworkbench.app.charges.SettleDeviation;
import raworkbench.app.charges.SettleResidual;
import raworkbench.app.charges.WriteNotices;
import raworkbench.app.check.Check;
import raworkbench.app.check.Disputes;
import raworkbench.app.close.CloseBooks;
import raworkbench.app.cost.FindCosts;
import raworkbench.app.flex.Allocate;
import raworkbench.app.flex.CheckShowings;
import raworkbench.app.flex.CountEfc;
import raworkbench.app.flex.FindNeed;
import raworkbench.app.flex.FindRamps;
import raworkbench.app.flex.PriceUseLimits;
import raworkbench.app.flex.ProcureBackstop;
import raworkbench.app.flex.sfcp.SettleSfcp;
import raworkbench.app.market.Settle;
import raworkbench.app.operation.Operation;
import raworkbench.app.overview.Overview;
import raworkbench.app.plan.Outlook;
import raworkbench.app.plan.PlanSubstitute;
import raworkbench.app.plan.ScheduleOutage;
import raworkbench.app.policy.Compare;
import raworkbench.app.policy.DesignRule;
import raworkbench.app.policy.FindExposure;
import raworkbench.app.policy.Incentive;
import raworkbench.app.policy.ScreenFleet;
import raworkbench.app.policy.SearchMoves;
import raworkbench.app.policy.SideBySide;
import raworkbench.app.policy.Sweep;
import raworkbench.app.statement.Restatements;
import raworkbench.app.ucap.CompareDesigns;
import raworkbench.app.ucap.CompareWithRaaim;
import raworkbench.app.ucap.FindCushion;
import raworkbench.app.ucap.MeasureAvailability;
import raworkbench.app.ucap.ShadowShowings;
import raworkbench.app.ucap.SimulatePortfolio;
import raworkbench.app.ucap.TraceResource;
import raworkbench.app.ucap.ValueFleet;
import raworkbench.backstop.Side;

/** Every operation, by topic. A topic is a page of the window, and its operations are commands too. */
public enum Topic {
    OVERVIEW(new Overview()),
    MARKET(new Settle()),
    PLAN(new PlanSubstitute(), new ScheduleOutage(), new Outlook()),
    STATEMENT(new Check(), new Disputes(), new Restatements(), new FindCosts()),
    CLOSE(new CloseBooks()),
    POLICY(
            new DesignRule(),
            new Compare(),
            new SideBySide(),
            new Sweep(),
            new Incentive(),
            new SearchMoves(),
            new FindExposure(),
            new ScreenFleet()),
    /** The Net load page draws these ramps in its own way. */
    NET_LOAD(new FindRamps()),
    FLEXIBLE(
            new FindNeed(),
            new Allocate(),
            new CountEfc(),
            new CheckShowings(),
            new ProcureBackstop(),
            new PriceUseLimits(),
            new SettleSfcp()),
    UCAP(
            new ValueFleet(),
            new CompareDesigns(),
            new TraceResource(),
            new MeasureAvailability(),
            new FindCushion(),
            new ShadowShowings(),
            new CompareWithRaaim(),
            new SimulatePortfolio()),
    CHARGES(
            new SettleResidual(),
            new SettleDeviation(),
            new FindDefaultBids(),
            new AdjustMetered(),
            new RecoverCosts(),
            new SettleBackstop(Side.CHARGE),
            new SettleBackstop(Side.PAYMENT),
            new WriteNotices());

    @SuppressWarnings("ImmutableEnumChecker") // The list is immutable, and an operation keeps no state.
    private final List<Operation> operations;

    Topic(Operation... operations) {
        this.operations = List.of(operations);
    }

    public List<Operation> operations() {
        return operations;
    }

    public static List<Operation> allOperations() {
        return Arrays.stream(values())
                .flatMap(topic -> topic.operations.stream())
                .toList();
    }
}
