package raworkbench.ucap.value;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** What an LSE must show in a month. */
public record Requirement(
        String lseId,
        YearMonth month,
        double nqcMw,
        @Nullable Double ucapMw) {

    /** With no UCAP requirement given, the same MW stand. */
    public double inUcap() {
        return ucapMw == null ? nqcMw : ucapMw;
    }
}
