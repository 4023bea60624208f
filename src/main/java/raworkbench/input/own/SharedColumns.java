package raworkbench.input.own;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.RuleKeys;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Stamp;

/** Columns and values that several tables share. */
public final class SharedColumns {
    static final Column RESOURCE = Column.text("resource_id", "resource", "res_id", "rsrc_id");
    static final Column TRADE_DATE = Column.date(
            "trade_date", "trading_date", "opr_dt", "trade_day", "trading_day", "operating_date", "opr_date", "date");
    static final Column HOUR_ENDING =
            Column.text("hour_ending", "he", "opr_hr", "trade_hour", "trading_hour", "opr_hour", "hour");
    static final Column MARKET =
            Column.text("market", "market_run_id", "market_type").offering("DA", "RT", "both");
    static final Column PRODUCT = Column.text("product").offering("generic", "flex1", "flex2", "flex3");
    static final Column START = Column.date("start", "start_time", "start_date_time");
    static final Column END = Column.date("end", "end_time", "end_date_time");
    static final Column LSE = Column.text("lse_id", "lse");
    static final Column YEAR = Column.number("year");
    static final Column MW = Column.number("mw");

    /** The other names of a column that says whether something is exempt from RAAIM. */
    static String[] exemptAliases() {
        return new String[] {
            "is_exempt",
            "exempt_flag",
            "exempt_yn",
            "exempt_ind",
            "exempted",
            "raaim_exempt",
            "is_raaim_exempt",
            "raaim_exempt_flag"
        };
    }

    private static final List<Market> DAY_AHEAD = List.of(Market.DA);
    private static final List<Market> REAL_TIME = List.of(Market.RT);

    private SharedColumns() {}

    /** Reads DA or RT. A blank cell means both markets. */
    public static List<Market> markets(Row row, Column column) {
        return row.parsed(column, SharedColumns::markets, Market.BOTH);
    }

    private static List<Market> markets(String text) {
        return switch (text.length() == 2 ? text.toLowerCase(Locale.ROOT) : Text.key(text)) {
            case "da", "dam", "dayahead", "ifm" -> DAY_AHEAD;
            case "rt", "rtm", "realtime", "hasp" -> REAL_TIME;
            case "", "both" -> Market.BOTH;
            default -> throw new IllegalArgumentException("DA or RT, or blank for both");
        };
    }

    static String text(List<Market> markets) {
        return markets.size() == 1 ? markets.get(0).name() : "";
    }

    static Capacity capacity(Row row) {
        return row.parsed(
                PRODUCT,
                text -> switch (Text.key(text)) {
                    case "generic", "system", "local" -> Capacity.GENERIC;
                    case "flex1", "flexible1", "category1" -> Capacity.FLEX1;
                    case "flex2", "flexible2", "category2" -> Capacity.FLEX2;
                    case "flex3", "flexible3", "category3" -> Capacity.FLEX3;
                    default -> throw new IllegalArgumentException("generic, system, local, flex1, flex2 or flex3");
                },
                Capacity.GENERIC);
    }

    /** The end of a span. A date alone is that day's first moment, unless no end has a time and the user says otherwise. */
    static Instant end(Row row, Instant start) {
        Instant end = row.instant(END);
        if (!row.isBad() && !row.stamp(END).hasTime()) {
            if (!row.holdsOnly(
                    END, text -> Dates.alone(text).filter(Stamp::hasTime).isEmpty())) {
                row.notice(
                        NoticeKind.HOW_READ,
                        "the end " + row.text(END)
                                + " has no time, as other ends do, and is read as 00:00 on that day.");
            } else if (!row.askOnce(END, () -> askAboutEnds(row)).equals(Optional.of("midnight"))) {
                end = Pacific.startOf(row.stamp(END).date().plusDays(1));
            }
        }
        row.require(end.isAfter(start), END, "a time after the start (24:00 is the end of a day)");
        return end;
    }

    private static Notice askAboutEnds(Row row) {
        String fact = "no end has a time, so an end such as " + row.text(END) + " may or may not include that day.";
        return NoticeKind.END_DATES
                .about(row.place().origin().subject(), fact)
                .offering(
                        RuleKeys.END_DATES.answer("inclusive", "It includes the day"),
                        RuleKeys.END_DATES.answer("midnight", "It ends as the day begins"));
    }

    /** Reads an outage's type. A blank cell means forced. */
    public static Outage.Type outageType(Row row, Column column) {
        return row.parsed(
                column,
                text -> switch (Text.key(text).replaceFirst("outage$", "")) {
                    case "", "forced", "unplanned" -> Outage.Type.FORCED;
                    case "planned", "maintenance" -> Outage.Type.PLANNED;
                    case "urgent" -> Outage.Type.URGENT;
                    case "opportunity" -> Outage.Type.OPPORTUNITY;
                    default -> throw new IllegalArgumentException("forced, planned, urgent or opportunity");
                },
                Outage.Type.FORCED);
    }
}
