package raworkbench.core;

import static raworkbench.core.Notice.Level.ASSUMED;
import static raworkbench.core.Notice.Level.NOTE;
import static raworkbench.core.Notice.Level.QUESTION;
import static raworkbench.core.Notice.Level.REFUSAL;
import static raworkbench.core.Notice.Level.WARNING;
import static raworkbench.core.RestsOn.ESTIMATE;
import static raworkbench.core.RestsOn.FORECAST;
import static raworkbench.core.RestsOn.PARTIAL;

import java.util.List;

/**
 * Every kind of notice and refusal. Where a figure could be wrong, the kind is a question or marks that figure's row.
 * Imports store the names of theirs, so those cannot be renamed or removed.
 */
public enum NoticeKind {
    BAD_INPUT(REFUSAL, "Nothing to show yet"),
    BAD_RULES(REFUSAL, "These rules cannot be used"),
    BAD_VALUE(REFUSAL, "This value cannot be used"),
    MISSING_TABLE(REFUSAL, "A table is missing"),
    EARLIER_VERSION(REFUSAL, "Replace the earlier version?"),
    ROWS_WOULD_BE_LOST(REFUSAL, "Drop these rows from the case?"),
    OWN_FAULT(REFUSAL, "Something went wrong"),

    // Questions about input.
    UNREAD_TABLE(QUESTION, "Files that may hold a table"),
    DOUBTFUL_COLUMN(QUESTION, "Columns that could change the answer"),
    UNKNOWN_STATUS(QUESTION, "Statuses that are not plain"),
    DATE_ORDER(QUESTION, "Dates that could be either way round"),
    END_DATES(QUESTION, "Ends without a time"),
    DECIMAL_MARK(QUESTION, "Numbers that could be read two ways"),
    DOUBTFUL_DASH(QUESTION, "Dashes in place of numbers"),
    FRACTIONS(QUESTION, "Percentages that may be fractions"),
    WRONG_SIGN(QUESTION, "Amounts with the wrong sign"),
    HOUR_NUMBERING(QUESTION, "Hours of the autumn clock change"),
    ALL_ROWS_LEFT_OUT(QUESTION, "Mappings that leave every row out"),
    UNNAMED_LIST(QUESTION, "Lists that may not be of NQC"),
    LATER_FILE(QUESTION, "Later files that overlap earlier ones"),
    GONE_FILE(QUESTION, "Files that have left their folder"),
    EQUAL_ROWS(QUESTION, "Equal rows"),
    SHORT_VERSION(QUESTION, "Statement versions that lack most lines"),
    UNMATCHED_ID(QUESTION, "IDs that nearly match"),
    SIMILAR_IDS(QUESTION, "IDs that are stored in two spellings"),
    SHOWN_ABOVE_PMAX(QUESTION, "Showings above Pmax"),
    BESIDE_HOURLY_TABLE(QUESTION, "Records beside an hourly table"),
    DOUBTFUL_TECHNOLOGY(QUESTION, "Technologies in doubt"),
    DOUBTFUL_REPORTS(QUESTION, "Outage reports that are undated or missing"),
    OVERLAPPING_PUBLIC_BIDS(QUESTION, "Public bids that overlap"),
    OVERLAPPING_DESIGNATIONS(QUESTION, "Designations that overlap"),
    MISSING_HUBS(QUESTION, "Trading hubs that are missing"),
    COPY_NOW_COUNTS(QUESTION, "Copies that would now count"),
    DOUBTFUL_PERCENTAGE(QUESTION, "Saved percentages that may be fractions"),
    CORRECTION_SET_ASIDE(QUESTION, "Corrections that no longer fit"),
    CORRECTION_IN_DOUBT(QUESTION, "Corrections that may count twice"),

    // What marks a figure.
    LAST_DAYS_ASSUMED(FORECAST, "Months in progress"),
    DAYS_ASSUMED(ESTIMATE, "Bids that are not loaded"),
    SHOWN_AT_NQC(ESTIMATE, "Shown at NQC"),
    MISSING_ROWS(PARTIAL, "Gaps in the hourly table"),
    REPORTS_IN_PART(PARTIAL, "Months that the outage reports cover in part"),
    MINIMUM_LOAD_NOT_BID(ESTIMATE, "Bids without minimum load"),
    TIGHT_HOURS_IN_PART(PARTIAL, "Months with tight hours in part"),
    MONTH_LEFT_OUT(PARTIAL, "Months under another method"),
    NET_LOAD_GAP(PARTIAL, "Gaps in net load"),
    SUSPECT_RAMP(ESTIMATE, "Suspect ramps"),
    FROM_FORECAST_LOAD(ESTIMATE, "Figures from forecast load"),
    NEED_IN_PART(PARTIAL, "Needs worked out from part of the data"),
    SHARES_ASSUMED(ESTIMATE, "Ramps without their parts"),
    BUILD_OUT_ASSUMED(ESTIMATE, "Build-outs without the MW installed"),
    REQUIREMENTS_IN_PART(PARTIAL, "Generic requirements in part"),
    FORECASTS_IN_PART(ESTIMATE, "Hours without a forecast"),
    EXEMPT_AS_PLANNED(ESTIMATE, "Exempt MW taken as planned outages"),
    LIMIT_IN_PART(PARTIAL, "Limits with prices for part of their time"),
    NO_EFC(PARTIAL, "Resources without an EFC"),
    SHOWING_UNCHECKED(PARTIAL, "Showings without an LSE or an EFC"),
    NOT_PROVEN_BEST(ESTIMATE, "Not proven to be the best"),
    OTHER_PRICES(ESTIMATE, "Prices of another node"),
    NO_DEFAULT_BID(ESTIMATE, "No default energy bid"),
    COSTS_ASSUMED(ESTIMATE, "Bid cost recovery without all its figures"),
    SEASON_IN_PART(PARTIAL, "Seasons covered in part"),
    RESERVES_WITHOUT_LOAD(ESTIMATE, "Reserves without load"),
    GIVEN_FACTORS(ESTIMATE, "Factors measured under other rules"),
    OTHER_YEARS(ESTIMATE, "Figures taken from other years"),
    NO_CAPACITY(PARTIAL, "Resources with no NQC or Pmax"),
    YEARS_ASSUMED(ESTIMATE, "Years without a factor"),
    UNKNOWN_TECHNOLOGY(ESTIMATE, "Unknown technologies"),
    NAMED_TECHNOLOGY(ESTIMATE, "Technologies taken from names"),
    LOOKS_AHEAD(ESTIMATE, "Values that look ahead"),
    NO_CHARGING_BIDS(PARTIAL, "Storage without charging bids"),
    REQUIREMENT_IN_NQC(ESTIMATE, "Requirements that are not in UCAP"),
    NOTHING_SHOWN(PARTIAL, "LSEs that show nothing"),

    // True of a figure that is right for its input, and worth knowing.
    NQC_OVERSTATES(WARNING, "Estimates at NQC"),
    OUTAGES_NOT_COVERED(WARNING, "Months that the outage data does not cover"),
    EQUAL_OUTAGES(WARNING, "Equal outages under two IDs"),
    DAYS_WITHOUT_BIDS(WARNING, "Loaded days without bids"),
    HOURS_WITHOUT_BIDS(WARNING, "Loaded hours without bids"),

    ODD_SUBSTITUTION(WARNING, "Substitutions that CAISO may not have approved"),
    NOT_IN_FORCE(WARNING, "A proposal, not the rule in force"),
    NO_WEATHER(WARNING, "Wind and solar that are left out"),
    FEW_TIGHT_DAYS(WARNING, "Months with few tight days"),
    CLOSED(WARNING, "A close, and not today's books"),
    WHAT_IF_APPLIED(WARNING, "What-if edits are applied"),
    WHAT_IF_UNFIT(WARNING, "What-if edits that no longer fit"),
    SCENARIO_NOT_APPLIED(WARNING, "The scenario in the top bar is not applied"),
    REFERRAL(WARNING, "Referral to FERC"),
    OUTAGE_MAY_BE_DENIED(WARNING, "Planned outages without a substitute"),
    SWEEP_ABOVE_PMAX(WARNING, "A sweep above Pmax"),
    CANNOT_SCREEN(WARNING, "Showings at NQC cannot be screened"),
    SAVING_IN_DOUBT(WARNING, "Savings with a caution"),
    RATE_ABOVE_CAP(WARNING, "A published rate above the cap"),
    FIGURES_DIFFER(WARNING, "Lines whose dollars agree and whose figures do not"),
    DETERMINANTS_UNUSED(WARNING, "Determinants that are not used"),
    STATEMENT_NOT_CHECKED(WARNING, "No statement is checked"),
    LISTED_NOT_FREE(WARNING, "Listed capacity that is not free"),
    NOT_CURED(WARNING, "A deficiency that is not cured"),
    UCAP_ABOVE_NQC(WARNING, "UCAP above NQC"),

    GUESSED_MAPPING(WARNING, "The mapping is a guess"),
    GUESS_IN_DOUBT(WARNING, "What the guess could not tell"),
    LETTER_AGAINST_YOU(WARNING, "A difference in your favour"),
    LETTER_CAUSE(WARNING, "The cause in the letter"),
    LETTER_LATE(WARNING, "The time for a dispute"),
    LETTER_FIGURES(WARNING, "The figures in the letter"),
    LETTER_RATE(WARNING, "The payment rate in the letter"),
    LETTER_TYPED(WARNING, "Your own changes behind the letter"),
    FILE_STILL_OPEN(WARNING, "A file that is open elsewhere"),

    ASSUMED_EXEMPTION(ASSUMED, "Assumed exemptions"),
    ASSUMED_HOURS(ASSUMED, "Assumed assessment hours"),
    ASSUMED_START(ASSUMED, "The assumed long-start line"),
    ASSUMED_RULE(ASSUMED, "Assumed rules"),

    // How input was read.
    HOW_READ(NOTE, "How files were read"),
    SKIPPED_FILE(NOTE, "Skipped files"),
    REPEATED_FILE(NOTE, "Repeated files"),
    EMPTY_TABLE(NOTE, "Empty tables"),
    UNUSED_COLUMNS(NOTE, "Unused columns"),
    LACKED_ROWS(NOTE, "Earlier rows that a later export lacks"),
    ROWS_LEFT_OUT(NOTE, "Rows that are left out"),
    MAPPED(NOTE, "Mappings"),
    CLOCK_CHANGE(NOTE, "Clock changes"),
    JOINED_IDS(NOTE, "IDs in two spellings"),
    NOT_SHOWN(NOTE, "Resources without a showing"),
    OPEN_ENDS(NOTE, "Outages with no end"),
    REVERSED_LINES(NOTE, "Statement lines that were reversed"),
    LOAD_IS_FORECAST(NOTE, "Forecasts in place of actual load"),
    NET_LOAD_FROM_PARTS(NOTE, "Net load from its parts"),
    CORRECTIONS(NOTE, "Typed corrections"),
    SAVED_RULE(NOTE, "Rules saved with the case"),
    TEMPORARY_FILE(NOTE, "Temporary files"),

    // How a figure was worked out.
    NOT_ASSESSED(NOTE, "Capacity that is not assessed"),
    ONE_MARKET(NOTE, "Assessed in one market"),
    NO_MARKET(NOTE, "Assessed in neither market"),
    NO_OBLIGATION(NOTE, "Months with no obligation"),
    STAND_IN(NOTE, "Standing data that is not given"),
    ABOVE_PMAX(NOTE, "MW above Pmax"),
    BIDS_CUT(NOTE, "Offers that do not count as given"),
    NQC_RESOURCES(NOTE, "Resources shown at NQC"),
    ADVISORY_MONTH(NOTE, "Advisory months"),
    TIGHT_HOURS(NOTE, "Tight hours by month"),
    ASSUMPTIONS_NOT_TRIED(NOTE, "Assumed rules"),
    WHAT_IF_LEFT_OUT(NOTE, "What-if edits are not applied"),
    SCENARIO(NOTE, "Scenarios"),
    NO_CHANGE(NOTE, "Scenarios that change nothing"),
    OWN_POOL(NOTE, "Payments out of the loaded resources' pool"),
    UNCHECKED_PAYMENTS(NOTE, "Payments that cannot be checked"),
    BLANK_IN_BOOKS(NOTE, "Payments with no known rate"),
    GONE_FROM_BOOKS(NOTE, "Lines that have gone since they were closed"),
    NOT_FILED(NOTE, "Disputes without a date"),
    CAUSES(NOTE, "Causes"),
    OUTLOOK(NOTE, "The outlook"),
    SEARCH(NOTE, "What was searched"),
    BID_TEST(NOTE, "The bid test"),
    METHOD(NOTE, "How it is worked out");

    private final Notice.Level level;
    private final RestsOn mark;
    private final String title;

    NoticeKind(Notice.Level level, String title) {
        this(level, RestsOn.RECORDS, title);
    }

    NoticeKind(RestsOn mark, String title) {
        this(WARNING, mark, title);
    }

    NoticeKind(Notice.Level level, RestsOn mark, String title) {
        this.level = level;
        this.mark = mark;
        this.title = title;
    }

    public Notice.Level level() {
        return level;
    }

    RestsOn mark() {
        return mark;
    }

    public String title() {
        return title;
    }

    /** A notice about the whole result. */
    public Notice of(String fact) {
        return about(Subject.ALL, fact);
    }

    public Notice about(Subject subject, String fact) {
        return new Notice(this, level, subject, fact, List.of(), null);
    }
}
