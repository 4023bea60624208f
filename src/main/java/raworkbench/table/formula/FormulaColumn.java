package raworkbench.table.formula;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.data.EvaluationValue;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.rules.RuleKeys;
import raworkbench.table.Line;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.TextLine;
import raworkbench.table.value.PlainNumber;

/** Works out a formula for each row in one reading of a table. A row whose cells repeat those above is not worked out again. */
public final class FormulaColumn {
    private final String ours;
    private final Formula formula;
    private final Function<String, FormulaInput> inputs;
    private final Problems problems;
    private final FormulaRow cells;
    private final Expression expression;
    private final int[] positions;

    /** The line that the value was worked out for, if it holds for any line with the same cells. */
    private @Nullable TextLine above;

    private int plain = PlainNumber.NONE;
    private Line.Cell cell = Line.Cell.BLANK;

    /**
     * Starts a reading.
     *
     * @param ours the column that it gives
     * @param inputs their column, by a header that the formula names
     * @param series what the rows of one run of times have in common, such as a resource and market
     */
    public FormulaColumn(
            String ours,
            Formula formula,
            Function<String, FormulaInput> inputs,
            Function<Row, Object> series,
            Problems problems) {
        this.ours = ours;
        this.formula = formula;
        this.inputs = inputs;
        this.problems = problems;
        FormulaRow row = new FormulaRow(
                formula,
                inputs,
                series,
                problems.answers().to(RuleKeys.HOURS_NUMBERING.name()).equals(Optional.of("consecutive")));
        cells = row;
        expression = new Expression(
                "",
                FormulaLanguage.configuration().dataAccessorSupplier(() -> row).build());
        positions = formula.operands().stream()
                .filter(Formula.Operand::isHeader)
                .mapToInt(header -> inputs.apply(header.written()).position())
                .toArray();
    }

    /** Returns false if the row has no value, having reported why. */
    public boolean compute(Row row) {
        TextLine line = row.cells() instanceof TextLine text ? text : null;
        if (line != null && above != null && line.isSameAt(positions, above)) {
            return true;
        }
        above = null;
        cells.moveTo(row);
        try {
            keep(expression.evaluateSubtree(formula.tree()), line != null);
        } catch (Arguments.Refusal refusal) {
            // A cell that holds a spreadsheet's error has been reported as that.
            if (!row.isBad()) {
                problems.add(
                        row.place(),
                        headersUnder(refusal),
                        refusal.found,
                        refusal.getMessage() + ", in the formula for " + ours);
            }
            return false;
        } catch (EvaluationException e) {
            throw new IllegalStateException("The formula " + formula + " was taken to be sound.", e);
        }
        above = row.isBad() || cells.dependsOnOtherRows() ? null : line;
        return !row.isBad();
    }

    private void keep(EvaluationValue value, boolean inTextFile) {
        plain = inTextFile && value.isNumberValue()
                ? PlainNumber.of(FormulaRow.rounded(value.getNumberValue()))
                : PlainNumber.NONE;
        if (plain == PlainNumber.NONE) {
            cell = value.isNullValue()
                    ? Line.Cell.BLANK
                    : new Line.Cell(Cells.trimmed(cells.text(value)), cells.storedAs(value));
        }
    }

    private String headersUnder(Arguments.Refusal refusal) {
        List<String> headers = formula.headersUnder(refusal.token, refusal.argument).stream()
                .map(at -> inputs.apply(formula.operands().get(at).written()).header())
                .toList();
        return headers.isEmpty() ? ours : String.join(" and ", headers);
    }

    /** The latest value as a {@link PlainNumber}, if it is one. */
    public int plain() {
        return plain;
    }

    /** The latest value. */
    public Line.Cell cell() {
        return plain == PlainNumber.NONE ? cell : new Line.Cell(PlainNumber.text(plain), Line.StoredAs.NUMBER);
    }
}
