package raworkbench.app.charges;

import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.backstop.Side;

/** {@code backstop allocate} and {@code backstop pay}: the short LSEs' side, and the suppliers'. */
public final class SettleBackstop extends BackstopOperation {
    private final Side side;

    public SettleBackstop(Side side) {
        super(
                side == Side.CHARGE ? "backstop allocate" : "backstop pay",
                side == Side.CHARGE ? "Backstop charges" : "Backstop payments",
                side == Side.CHARGE ? "Charge code 7887, for the short LSEs." : "Charge code 7886, for the suppliers.",
                BackstopView.levels(side),
                SharedOption.MONTH);
        this.side = side;
    }

    @Override
    public Outcome run(Request request) {
        return new BackstopView(settle(request), side).outcome();
    }
}
