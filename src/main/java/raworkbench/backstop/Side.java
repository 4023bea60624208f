package raworkbench.backstop;

import raworkbench.core.statement.ChargeCode;

/** The short LSEs are charged what the suppliers are paid. */
public enum Side {
    CHARGE,
    PAYMENT;

    public String baId(BackstopDay day) {
        return this == CHARGE ? day.shortBaId() : day.supplierBaId();
    }

    public String otherBaId(BackstopDay day) {
        return this == CHARGE ? day.supplierBaId() : day.shortBaId();
    }

    public ChargeCode code() {
        return this == CHARGE ? ChargeCode.BACKSTOP_CHARGE : ChargeCode.BACKSTOP_PAYMENT;
    }
}
