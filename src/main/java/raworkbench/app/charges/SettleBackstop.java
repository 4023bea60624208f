package raworkbench.app.charges;

import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.backstop.Side;

/** {@code backstop allocate} and {@code backstop pay}: the short LSEs' side, and the suppliers'. */
public final class SettleBackstop extends BackstopOperation {
    private final Side side;

    public SettleBackstop(Side side) {
        super(Signature.of(
                        side == Side.CHARGE ? "backstop allocate" : "backstop pay",
                        side == Side.CHARGE ? "Backstop charges" : "Backstop payments",
                        side == Side.CHARGE
                                ? "Charge code 7887, for the short LSEs."
                                : "Charge code 7886, for the suppliers.")
                .giving(BackstopView.levels(side))
                .with(SharedOption.MONTH)
                .picked(WindowHints.byMonth(BackstopOperation::months)));
        this.side = side;
    }

    @Override
    public Outcome run(Request request) {
        return new BackstopView(settle(request), side).outcome();
    }
}
