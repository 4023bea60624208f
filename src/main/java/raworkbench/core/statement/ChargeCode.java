package raworkbench.core.statement;

import java.util.Arrays;
import java.util.Optional;
import raworkbench.core.Money;
import raworkbench.core.Text;

/** The charge codes that can be checked. */
public enum ChargeCode {
    RAAIM_CHARGE(8830, "Non-availability charge"),
    RAAIM_PAYMENT(8831, "Availability incentive payment"),
    YEAR_END(8835, "Year-end distribution to LSEs"),
    BACKSTOP_PAYMENT(7886, "Outage backstop payment"),
    BACKSTOP_CHARGE(7887, "Outage backstop allocation"),
    RESIDUAL_ENERGY(6470, "Residual imbalance energy"),
    REAL_TIME_RECOVERY(6620, "Real-time bid cost recovery"),
    DAY_AHEAD_RECOVERY(6630, "Day-ahead bid cost recovery");

    /** Amounts of different sides are never added up, since one would hide the other. */
    public enum Side {
        CHARGES,
        PAYMENTS,
        /** It may be either. */
        ENERGY;

        public String title() {
            return this == ENERGY ? "Residual energy" : Text.capitalized(Text.id(this));
        }
    }

    private final int number;
    private final String title;

    ChargeCode(int number, String title) {
        this.number = number;
        this.title = title;
    }

    public static Optional<ChargeCode> of(int number) {
        return Arrays.stream(values()).filter(code -> code.number == number).findFirst();
    }

    /** Whether its lines name a product. */
    public boolean hasProducts() {
        return isRaaim() || this == YEAR_END;
    }

    /** Whether it is a resource's monthly RAAIM line. The year end's lines are an LSE's. */
    public boolean isRaaim() {
        return this == RAAIM_CHARGE || this == RAAIM_PAYMENT;
    }

    /** Whether an amount has a sign that this code can have. Charges are positive. */
    public boolean allows(Money amount) {
        return switch (side()) {
            case ENERGY -> true;
            case CHARGES -> amount.cents() >= 0;
            case PAYMENTS -> amount.cents() <= 0;
        };
    }

    public Side side() {
        return switch (this) {
            case RESIDUAL_ENERGY -> Side.ENERGY;
            case RAAIM_CHARGE, BACKSTOP_CHARGE -> Side.CHARGES;
            default -> Side.PAYMENTS;
        };
    }

    public int number() {
        return number;
    }

    public String title() {
        return title;
    }

    @Override
    public String toString() {
        return Integer.toString(number);
    }
}
