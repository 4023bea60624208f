package raworkbench.app.coverage;

import java.util.Arrays;
import java.util.Optional;
import raworkbench.core.Notice;
import raworkbench.raaim.method.Caveats;

/** Something that a resource-month lacks, and what follows from it. The gravest come first. */
public enum Gap {
    NO_RULES(true, "No rules", "the month's rules do not allow an assessment"),
    NO_SHOWING(true, "No showing", "not assessed"),
    NO_MARKET(true, "Bids in the wrong market", "assessed in neither", "bids in the wrong market"),
    DAYS_WITHOUT_BIDS(true, "Days without bids", "taken to offer nothing", "days without bids"),
    HOURS_WITHOUT_BIDS(true, "Hours without bids", "taken to offer nothing", "hours without bids"),
    ONE_MARKET(true, "Bids in one market", "the other is not assessed", "bids in one market"),
    DAYS_WITHOUT_ROWS(true, "Days without hourly rows", "no obligation then"),
    HOURS_WITHOUT_ROWS(true, "Hours without rows", "no obligation then", "missing hours"),
    UNUSED_RECORDS(true, "Records beside hourly rows", "they are not applied", "records beside an hourly table"),
    ESTIMATE(true, "No bids", "the result is an estimate", Caveats.ESTIMATE.topic()),
    NO_OUTAGE_DATA(false, "No outage data", "taken as no outages"),
    NO_STATEMENT(false, "No statement", "nothing to check"),
    EXEMPT(false, "Exempt", "not assessed"),
    OUTAGES_ONLY(false, "Outages only", "not assessed");

    private final boolean needsAttention;
    private final String title;
    private final String consequence;
    private final String topic;

    Gap(boolean needsAttention, String title, String consequence) {
        this(needsAttention, title, consequence, "");
    }

    /** {@code topic} is that of the notice by which the calculation reports it. */
    Gap(boolean needsAttention, String title, String consequence, String topic) {
        this.needsAttention = needsAttention;
        this.title = title;
        this.consequence = consequence;
        this.topic = topic;
    }

    static Optional<Gap> reportedBy(Notice notice) {
        return Arrays.stream(values())
                .filter(gap -> gap.hasTopic(notice.topic()))
                .findFirst();
    }

    boolean hasTopic(String ofNotice) {
        return topic.equals(ofNotice);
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
