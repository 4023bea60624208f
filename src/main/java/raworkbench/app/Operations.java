package raworkbench.app;

import java.util.List;
import raworkbench.app.charges.AdjustMetered;
import raworkbench.app.charges.FindDefaultBids;
import raworkbench.app.charges.RepriceDeviation;
import raworkbench.app.charges.SettleBackstop;
import raworkbench.app.charges.SettleResidual;
import raworkbench.app.charges.WriteNotices;
import raworkbench.app.flex.Allocate;
import raworkbench.app.flex.CheckShowings;
import raworkbench.app.flex.CountEfc;
import raworkbench.app.flex.FindNeed;
import raworkbench.app.flex.PriceUseLimits;
import raworkbench.app.flex.ProcureBackstop;
import raworkbench.app.flex.SettleSfcp;
import raworkbench.app.market.Settle;
import raworkbench.app.operation.Operation;
import raworkbench.app.policy.Compare;
import raworkbench.app.policy.ScreenFleet;
import raworkbench.app.policy.SearchMoves;
import raworkbench.app.policy.SideBySide;
import raworkbench.app.policy.Sweep;
import raworkbench.app.statement.Check;
import raworkbench.app.statement.Outlook;
import raworkbench.app.statement.Restatements;
import raworkbench.app.ucap.CompareWithRaaim;
import raworkbench.app.ucap.FindCushion;
import raworkbench.app.ucap.MeasureAvailability;
import raworkbench.app.ucap.ShadowShowings;
import raworkbench.app.ucap.SimulatePortfolio;
import raworkbench.app.ucap.TraceResource;
import raworkbench.app.ucap.ValueFleet;
import raworkbench.backstop.Side;

/** Every operation, under the first word of its command. */
public final class Operations {
    private Operations() {}

    public static List<Operation> under(String command) {
        return switch (command) {
            case "raaim" ->
                List.of(
                        new Settle(),
                        new Check(),
                        new Restatements(),
                        new Outlook(),
                        new Compare(),
                        new SideBySide(),
                        new Sweep(),
                        new SearchMoves(),
                        new ScreenFleet());
            case "flex" ->
                List.of(
                        new FindNeed(),
                        new Allocate(),
                        new CountEfc(),
                        new CheckShowings(),
                        new ProcureBackstop(),
                        new PriceUseLimits(),
                        new SettleSfcp());
            case "ucap" ->
                List.of(
                        new FindCushion(),
                        new MeasureAvailability(),
                        new ValueFleet(),
                        new TraceResource(),
                        new ShadowShowings(),
                        new CompareWithRaaim(),
                        new SimulatePortfolio());
            case "backstop" ->
                List.of(new SettleBackstop(Side.CHARGE), new SettleBackstop(Side.PAYMENT), new WriteNotices());
            case "energy" ->
                List.of(new SettleResidual(), new RepriceDeviation(), new FindDefaultBids(), new AdjustMetered());
            default -> List.of();
        };
    }

    /** By its whole command, such as {@code raaim settle}. */
    public static Operation named(String command) {
        String[] words = command.split(" ", 2);
        return under(words[0]).stream()
                .filter(operation -> operation.name().equals(words[1]))
                .findFirst()
                .orElseThrow();
    }
}
