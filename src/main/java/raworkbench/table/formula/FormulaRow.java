package raworkbench.table.formula;

import static java.util.Objects.requireNonNull;

import com.ezylang.evalex.data.DataAccessorIfc;
import com.ezylang.evalex.data.EvaluationValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.table.Line;
import raworkbench.table.Row;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.PlainNumber;
import raworkbench.table.value.Stamp;

/** The row in hand, as a formula sees it. Its cells are read by the conventions of their file, as any cell is. */
final class FormulaRow implements DataAccessorIfc {
    /** As in a spreadsheet, so that a third of 3 is 1. */
    private static final MathContext RESULT_DIGITS = new MathContext(15);

    /** A cell that is not a plain number, which is read only when it is known what is wanted of it. */
    private record TheirCell(FormulaInput input, String text) {}

    private final @Nullable FormulaInput[] inputs;
    private final EvaluationValue[] fixed;
    private final Function<Row, Object> series;
    private final boolean consecutive;

    /** The line on which a series first came to a time of the autumn day's repeated hour. */
    private final Map<Object, Place> firstAt = new HashMap<>();

    private @Nullable Row row;
    private boolean dependsOnOtherRows;

    FormulaRow(
            Formula formula, Function<String, FormulaInput> input, Function<Row, Object> series, boolean consecutive) {
        List<Formula.Operand> operands = formula.operands();
        inputs = operands.stream()
                .<@Nullable FormulaInput>map(operand -> operand.isHeader() ? input.apply(operand.written()) : null)
                .toArray(FormulaInput[]::new);
        fixed = operands.stream()
                .map(operand -> operand.isNumber()
                        ? EvaluationValue.numberValue(new BigDecimal(operand.written()))
                        : FormulaLanguage.text(operand.written()))
                .toArray(EvaluationValue[]::new);
        this.series = series;
        this.consecutive = consecutive;
    }

    void moveTo(Row next) {
        row = next;
        dependsOnOtherRows = false;
    }

    /** Whether the same cells in another row might give another value. */
    boolean dependsOnOtherRows() {
        return dependsOnOtherRows;
    }

    private Row row() {
        return requireNonNull(row);
    }

    @Override
    public EvaluationValue getData(String variable) {
        int at = Formula.position(variable);
        FormulaInput input = inputs[at];
        if (input == null) {
            return fixed[at];
        }
        int plain = TextLine.plain(row().cells(), input.position());
        if (plain != PlainNumber.NONE) {
            return EvaluationValue.numberValue(PlainNumber.decimal(plain));
        }
        String text = TextLine.isEmpty(row().cells(), input.position()) ? "" : row().text(input.asNumber());
        return text.isEmpty() ? EvaluationValue.NULL_VALUE : EvaluationValue.binaryValue(new TheirCell(input, text));
    }

    @Override
    public void setData(String variable, EvaluationValue value) {
        throw new UnsupportedOperationException("A formula changes nothing.");
    }

    String text(EvaluationValue value) {
        if (value.isNumberValue()) {
            return rounded(value.getNumberValue()).toPlainString();
        }
        if (value.isBooleanValue()) {
            return value.getBooleanValue() ? "yes" : "no";
        }
        return value.getValue() instanceof TheirCell cell
                ? cell.text()
                : value.isNullValue() ? "" : value.getStringValue();
    }

    static BigDecimal rounded(BigDecimal number) {
        return number.precision() > RESULT_DIGITS.getPrecision()
                ? number.round(RESULT_DIGITS).stripTrailingZeros()
                : number;
    }

    /** Null if it is no number. */
    @Nullable
    BigDecimal number(EvaluationValue value) {
        if (value.isNumberValue() || value.isBooleanValue()) {
            return value.getNumberValue();
        }
        String text = text(value);
        if (!hasDigit(text) && !(value.isBinaryValue() && Cells.isDash(text))) {
            return null;
        }
        double number = value.getValue() instanceof TheirCell cell
                ? row().numberOrNaN(cell.input().asNumber())
                : row().numberOf(text.strip());
        return Double.isNaN(number)
                ? null
                : number == (long) number && Math.abs(number) < 1e15
                        ? BigDecimal.valueOf((long) number)
                        : BigDecimal.valueOf(number).stripTrailingZeros();
    }

    /** Most texts that are compared are words, and this spares them the patterns of numbers and dates. */
    private static boolean hasDigit(String text) {
        for (int at = 0; at < text.length(); at++) {
            if (Character.isDigit(text.charAt(at))) {
                return true;
            }
        }
        return false;
    }

    Optional<Stamp> stamp(EvaluationValue value) {
        String text = text(value).strip();
        return hasDigit(text) ? row().stampOf(text, storedAs(value)) : Optional.empty();
    }

    /** A number that is worked out from a workbook's cells counts days as they do. */
    Line.StoredAs storedAs(EvaluationValue value) {
        if (value.getValue() instanceof TheirCell cell) {
            return row().cell(cell.input().asNumber()).storedAs();
        }
        if (!value.isNumberValue()) {
            return Line.StoredAs.TEXT;
        }
        return row().cells() instanceof Line
                        && Stream.of(inputs)
                                .anyMatch(input -> input != null
                                        && row().cell(input.asNumber()).storedAs() == Line.StoredAs.NUMBER_FROM_1904)
                ? Line.StoredAs.NUMBER_FROM_1904
                : Line.StoredAs.NUMBER;
    }

    /** When a series comes to a repeated autumn time again, it is the later one. */
    int hourEnding(Stamp start) {
        Instant time = start.instant();
        if (!start.isPlainPacific() && start.offset() == null && Pacific.isRepeated(start.clock())) {
            dependsOnOtherRows = true;
            Place first = firstAt.computeIfAbsent(List.of(series.apply(row()), start.clock()), unseen -> row().place());
            time = first.equals(row().place()) ? time : time.plusSeconds(TradingDay.SECONDS_PER_HOUR);
        }
        TradingDay day = TradingDay.at(time);
        return consecutive ? day.slotAt(time) + 1 : day.hourEnding(day.slotAt(time));
    }
}
