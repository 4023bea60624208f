package raworkbench.input.own;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Product;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.Declaration;
import raworkbench.input.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.value.Dates;

/** A settlement statement's lines, in any number of versions. */
public final class StatementTable {
    private static final Column MONTH = Column.date("month", "trade_month");
    private static final Column PRODUCT = Column.text("product").offering(Product.values());
    private static final Column CODE = Column.text("charge_code")
            .offering(
                    Arrays.stream(ChargeCode.values()).map(ChargeCode::toString).toArray(String[]::new));
    private static final Column AMOUNT = Column.number("amount_usd", "amount");
    private static final Column VERSION = Column.text("version", "statement_version");
    private static final Column OBLIGATION = Column.number("obligation_mw");
    private static final Column AVAILABILITY = Column.number("availability_pct", "availability");
    private static final Pattern CODE_FORM = Pattern.compile("(?i)(?:CC\\s*)?(\\d)[,. ]?(\\d{3})(?:[.,]0+)?");

    private StatementTable() {}

    public static RecordTable<StatementLine> declare() {
        Declaration<StatementLine> table = new Declaration<>("statement", StatementLine.class);
        table.add(SharedColumns.RESOURCE, line -> line.key().resourceId());
        table.add(MONTH, line -> line.key().month());
        table.optional(table.add(PRODUCT, line -> line.key().product()));
        table.add(CODE, line -> line.key().code().toString());
        table.add(AMOUNT, StatementLine::amount);
        table.optional(table.add(VERSION, StatementLine::version));
        table.optional(table.add(OBLIGATION, StatementLine::obligationMw));
        table.optional(table.add(AVAILABILITY, StatementLine::availabilityPct));
        table.skip(StatementTable::hasOtherCode);
        table.adviseOnConflict("If one restates the other, give each its own version.");
        return table.table(
                line -> line.key().resourceId(), line -> List.of(line.key(), line.version()), StatementTable::parse);
    }

    /** A whole statement has many charge codes, and those that cannot be checked are no reason to refuse it. */
    private static boolean hasOtherCode(Row row) {
        Matcher code = CODE_FORM.matcher(row.text(CODE));
        boolean other = code.matches() && code(row.text(CODE)).isEmpty();
        if (other) {
            row.notice(
                    Notice.Level.NOTE,
                    "other charge codes",
                    "charge code " + row.text(CODE) + " is not one that can be checked, so the line was left out.");
        }
        return other;
    }

    private static Optional<ChargeCode> code(String text) {
        Matcher form = CODE_FORM.matcher(text);
        return form.matches() ? ChargeCode.of(Integer.parseInt(form.group(1) + form.group(2))) : Optional.empty();
    }

    private static StatementLine parse(Row row) {
        ChargeCode code = row.parsed(
                CODE,
                text -> code(text).orElseThrow(() -> new IllegalArgumentException("a charge code, such as 8830")),
                ChargeCode.RAAIM_CHARGE);
        LineKey key = new LineKey(
                row.identifier(SharedColumns.RESOURCE), row.month(MONTH), code.isRaaim() ? product(row) : "", code);
        Money amount = row.money(AMOUNT);
        if (!row.isBad() && !code.allows(amount)) {
            row.notice(
                    Notice.Level.WARNING,
                    "signs",
                    "the amount has the wrong sign for " + code
                            + ". Charges are positive and payments negative. It is checked as given.");
        }
        return new StatementLine(
                key,
                amount,
                version(row),
                row.optional(OBLIGATION, column -> Mw.value(row.mw(column))),
                row.optional(AVAILABILITY, row::percent));
    }

    private static String product(Row row) {
        return row.parsed(
                        PRODUCT,
                        text -> switch (Text.key(text)) {
                            case "generic", "system", "local" -> Product.GENERIC;
                            case "flexible", "flex", "flex1", "flex2", "flex3" -> Product.FLEXIBLE;
                            case "combined" -> Product.COMBINED;
                            default -> throw new IllegalArgumentException("generic, flexible or combined");
                        },
                        Product.GENERIC)
                .id();
    }

    /** A version that is a date is kept as an ISO one, so that versions sort in time. */
    private static String version(Row row) {
        String text = row.text(VERSION);
        return text.matches(".*\\d.*[-/ ].*")
                ? Dates.parse(text, () -> false)
                        .map(stamp -> stamp.date().toString())
                        .orElse(text)
                : text.replaceFirst("^(\\d+)[.,]0$", "$1");
    }
}
