package raworkbench.core.statement;

import java.util.Arrays;
import java.util.Optional;

/** The charge codes that can be checked. */
public enum ChargeCode {
    RAAIM_CHARGE(8830, "Non-availability charge"),
    RAAIM_PAYMENT(8831, "Availability incentive payment");

    private final int number;
    private final String title;

    ChargeCode(int number, String title) {
        this.number = number;
        this.title = title;
    }

    public static Optional<ChargeCode> of(int number) {
        return Arrays.stream(values()).filter(code -> code.number == number).findFirst();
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
