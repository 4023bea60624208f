package raworkbench.ucap.value;

import java.time.YearMonth;

/** What an LSE must show in a month. {@code ucapMw} is NaN if it was not given. */
public record Requirement(String lseId, YearMonth month, double nqcMw, double ucapMw) {
    /** With no UCAP requirement given, the same MW stand. */
    public double inUcap() {
        return Double.isNaN(ucapMw) ? nqcMw : ucapMw;
    }
}
