package raworkbench.input.own;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.value.Dates;

/** A settlement statement's lines, in any number of versions. */
public final class StatementTable {
    private static final Column MONTH = Column.date("month", "trade_month");
    private static final Column PRODUCT =
            Column.text("product").offering("generic", "flexible", "combined", LineKey.TOTAL);
    private static final Column CODE = Column.text("charge_code")
            .offering(
                    Arrays.stream(ChargeCode.values()).map(ChargeCode::toString).toArray(String[]::new));
    private static final Column AMOUNT = Column.number("amount_usd", "amount");
    static final Column VERSION = Column.text("version", "statement_version");
    private static final Column OBLIGATION = Column.number("obligation_mw");
    private static final Column AVAILABILITY = Column.number("availability_pct", "availability");
    private static final Column PUBLISHED = Column.date("published");

    /** The names of the bill determinants that hold RAAIM's amounts, as one participant's queries give them. */
    private static final Map<String, ChargeCode> DETERMINANT_NAMES = Map.of(
            "BA_MTH_RSRC_TOT_RAAIM_NON_AVAIL_STLMT",
            ChargeCode.RAAIM_CHARGE,
            "BA_MTH_RSRC_TOT_RAAIM_INCV_STLMT",
            ChargeCode.RAAIM_PAYMENT);

    private static final Pattern CODE_FORM = Pattern.compile("(?i)(?:CC\\s*)?(\\d)[,. ]?(\\d{3})(?:[.,]0+)?");

    private StatementTable() {}

    public static RecordTable<StatementLine> declare() {
        Declaration<StatementLine> table = new Declaration<>("statement");
        table.add(SharedColumns.RESOURCE, line -> line.key().resourceId());
        table.add(MONTH, line -> line.key().month());
        table.optional(table.add(PRODUCT, line -> line.key().product()));
        table.add(CODE, line -> line.key().code().toString());
        table.add(AMOUNT, StatementLine::amount);
        table.optional(table.add(VERSION, StatementLine::version));
        table.optional(table.add(OBLIGATION, StatementLine::obligationMw));
        table.optional(table.add(AVAILABILITY, StatementLine::availabilityPct));
        table.optional(table.add(PUBLISHED, StatementLine::published));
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
                    NoticeKind.ROWS_LEFT_OUT,
                    "charge code " + row.text(CODE) + " is not one that can be checked, so the line was left out.");
        }
        return other;
    }

    /** The code that a number or the name of an amount's determinant stands for, if it can be checked. */
    public static Optional<ChargeCode> code(String text) {
        Matcher form = CODE_FORM.matcher(text);
        return form.matches() ? ChargeCode.of(Integer.parseInt(form.group(1) + form.group(2))) : determinant(text);
    }

    private static Optional<ChargeCode> determinant(String text) {
        String key = Text.key(text).replaceFirst("amount$", "");
        return DETERMINANT_NAMES.entrySet().stream()
                .filter(name -> Text.key(name.getKey()).equals(key))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    public static boolean isAmountDeterminant(String text) {
        return determinant(text).isPresent();
    }

    public static List<String> amountDeterminants() {
        return DETERMINANT_NAMES.keySet().stream().sorted().toList();
    }

    private static StatementLine parse(Row row) {
        ChargeCode code = row.parsed(
                CODE,
                text -> code(text).orElseThrow(() -> new IllegalArgumentException("a charge code, such as 8830")),
                ChargeCode.RAAIM_CHARGE);
        LineKey key = new LineKey(
                row.identifier(SharedColumns.RESOURCE), row.month(MONTH), code.hasProducts() ? product(row) : "", code);
        Money amount = row.money(AMOUNT);
        if (!row.isBad() && !code.allows(amount)) {
            String file = row.place().origin().fileName();
            Notice question = NoticeKind.WRONG_SIGN
                    .about(
                            Subject.resource(key.resourceId(), key.month())
                                    .called(row.place().subject().words()),
                            "the amount has the wrong sign for " + code
                                    + ". Charges are positive and payments negative.")
                    .offering(
                            new Remedy.Answer("signs", file, "reversed", "Reverse such signs"),
                            new Remedy.Answer("signs", file, "as-given", "Check them as given"));
            amount = row.ask(question).equals(Optional.of("reversed")) ? amount.negated() : amount;
        }
        return new StatementLine(
                key,
                amount,
                version(row),
                row.optional(OBLIGATION, column -> StatedFigure.of(Mw.value(row.mw(column)), row.text(column))),
                row.optional(AVAILABILITY, column -> StatedFigure.of(row.percent(column), row.text(column))),
                row.optional(PUBLISHED, column -> row.stamp(column).date()));
    }

    private static String product(Row row) {
        return row.isBlank(PRODUCT) || Text.key(row.text(PRODUCT)).equals(LineKey.TOTAL)
                ? LineKey.TOTAL
                : row.parsed(
                                PRODUCT,
                                text -> settledProduct(text, "generic, flexible, combined or total"),
                                Product.GENERIC)
                        .id();
    }

    static Product settledProduct(String text, String expected) {
        return switch (Text.key(text)) {
            case "generic", "system", "local" -> Product.GENERIC;
            case "flexible", "flex", "flex1", "flex2", "flex3" -> Product.FLEXIBLE;
            case "combined" -> Product.COMBINED;
            default -> throw new IllegalArgumentException(expected);
        };
    }

    /** A version that is a date is kept as an ISO one, so that versions sort in time. */
    static String version(Row row) {
        String text = row.text(VERSION);
        return text.matches(".*\\d.*[-/ ].*")
                ? Dates.parse(text, () -> false)
                        .map(stamp -> stamp.date().toString())
                        .orElse(text)
                : text.replaceFirst("^(\\d+)[.,]0$", "$1");
    }
}
