package raworkbench.flex.sfcp;

/** Generic capacity falls under the SCP, and flexible under the SFCP. */
public enum SfcpProduct {
    GENERIC,
    FLEXIBLE;

    public String mechanism() {
        return this == GENERIC ? "SCP" : "SFCP";
    }
}
