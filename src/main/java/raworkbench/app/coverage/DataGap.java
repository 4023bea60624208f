package raworkbench.app.coverage;

import java.util.Optional;
import raworkbench.core.Notice;

/** Something that a resource-month lacks, and what follows from it. The gravest come first. */
public enum DataGap {
    NO_RULES(true, "No rules", "the month's rules do not allow an assessment"),
    NO_SHOWING(true, "No showing", "not assessed"),
    NO_MARKET(true, "No market", "assessed in neither"),
    DAYS_WITHOUT_BIDS(true, "Loaded days without bids", "taken to offer nothing"),
    HOURS_WITHOUT_BIDS(true, "Loaded hours without bids", "taken to offer nothing"),
    ONE_MARKET(true, "Bids in one market", "the other is an estimate"),
    DAYS_NOT_LOADED(true, "Days not loaded", "the result is an estimate"),
    DAYS_WITHOUT_ROWS(true, "Days without hourly rows", "no obligation then"),
    HOURS_WITHOUT_ROWS(true, "Hours without rows", "no obligation then"),
    ESTIMATE(true, "No bids", "the result is an estimate"),
    IN_PROGRESS(false, "In progress", "the last days are a forecast"),
    NO_OUTAGE_DATA(false, "No outage data", "taken as no outages"),
    NO_STATEMENT(false, "No statement", "nothing to check"),
    EXEMPT(false, "Exempt", "not assessed"),
    OUTAGES_ONLY(false, "Outages only", "not assessed");

    private final boolean needsAttention;
    private final String title;
    private final String consequence;

    DataGap(boolean needsAttention, String title, String consequence) {
        this.needsAttention = needsAttention;
        this.title = title;
        this.consequence = consequence;
    }

    static Optional<DataGap> reportedBy(Notice notice) {
        return Optional.ofNullable(
                switch (notice.kind()) {
                    case NO_MARKET -> NO_MARKET;
                    case DAYS_WITHOUT_BIDS -> DAYS_WITHOUT_BIDS;
                    case HOURS_WITHOUT_BIDS -> HOURS_WITHOUT_BIDS;
                    default -> null;
                });
    }

    /** Whether it is likely to make a charge wrong or absent. */
    public boolean needsAttention() {
        return needsAttention;
    }

    public String title() {
        return title;
    }

    public String sentence() {
        return title + ": " + consequence + ".";
    }
}
