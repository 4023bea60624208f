package raworkbench.raaim.reference;

import java.time.YearMonth;
import java.util.List;
import raworkbench.raaim.reference.Fleet.Resource;
import raworkbench.raaim.reference.Rules.Product;

/** What the resources table says of one resource. The row is null if it has none. */
record Traits(String id, Resource row) {
    static Traits of(Fleet fleet, String id) {
        return new Traits(id, fleet.resource(id).orElse(null));
    }

    boolean hasRow() {
        return row != null;
    }

    double pmin() {
        return hasRow() && row.pmin() != null ? row.pmin() : 0;
    }

    boolean isSlow() {
        return pmin() > 0 && hasStartUpTime() && row.startUpMinutes() > Rules.FAST_START_MINUTES;
    }

    boolean isKnownToBeFast() {
        return hasStartUpTime() && row.startUpMinutes() <= Rules.FAST_START_MINUTES;
    }

    boolean hasStorageTechnology() {
        return technology().equals("storage");
    }

    boolean regulationCounts() {
        return hasStorageTechnology() || pmin() < 0;
    }

    /** The markets that it is assessed in, before bids and waivers are looked at. */
    List<String> markets() {
        if (hasRow() && Rules.MARKETS.contains(row.assessedIn())) {
            return List.of(row.assessedIn());
        }
        return Rules.REAL_TIME_TECHNOLOGIES.contains(technology()) ? List.of(Rules.RT) : Rules.MARKETS;
    }

    /** Whether a day without real-time bids is read as a day on which it was not committed. */
    boolean needsCommitment(YearMonth month) {
        boolean longStart = hasStartUpTime()
                && Rules.isLongStart(
                        row.startUpMinutes(), row.minRunMinutes() == null ? 0 : row.minRunMinutes(), month);
        return markets().equals(Rules.MARKETS) && (longStart || technology().equals("intertie"));
    }

    boolean isExempt(Product product, YearMonth month) {
        if (!hasRow() || row.exempt().equals("never")) {
            return false;
        }
        if (row.exempt().equals("yes") || row.pmax() < Rules.EXEMPT_BELOW_MW) {
            return true;
        }
        return product == Product.GENERIC
                ? row.exempt().equals("generic") || Rules.exemptsTechnology(technology(), month)
                : row.exempt().equals("flexible");
    }

    private boolean hasStartUpTime() {
        return hasRow() && row.startUpMinutes() != null;
    }

    private String technology() {
        return hasRow() ? row.technology() : "";
    }
}
