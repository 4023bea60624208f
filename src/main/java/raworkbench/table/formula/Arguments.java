package raworkbench.table.formula;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.parser.Token;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import raworkbench.core.Text;
import raworkbench.core.YesNo;
import raworkbench.table.Problems;
import raworkbench.table.value.Stamp;

/** The values that a function or sign is given. As in a spreadsheet, each is read as the kind that is wanted of it. */
final class Arguments {
    private final Expression expression;
    private final Token token;
    private final EvaluationValue[] values;

    Arguments(Expression expression, Token token, EvaluationValue[] values) {
        this.expression = expression;
        this.token = token;
        this.values = values;
    }

    FormulaRow row() {
        return (FormulaRow) expression.getDataAccessor();
    }

    int count() {
        return values.length;
    }

    EvaluationValue get(int at) throws EvaluationException {
        if (values[at].isExpressionNode()) {
            values[at] = expression.evaluateSubtree(values[at].getExpressionNode());
        }
        return values[at];
    }

    /** Spaces alone are blank, as they are in a cell. They are what is left of a blank date joined to a blank time. */
    boolean isBlank(int at) throws EvaluationException {
        return get(at).isNullValue()
                || (get(at).isStringValue() && get(at).getStringValue().isBlank());
    }

    boolean anyBlank() throws EvaluationException {
        for (int at = 0; at < values.length; at++) {
            if (isBlank(at)) {
                return true;
            }
        }
        return false;
    }

    String text(int at) throws EvaluationException {
        return row().text(get(at));
    }

    BigDecimal number(int at) throws EvaluationException {
        BigDecimal number = row().number(get(at));
        if (number == null) {
            throw refusal(at, "a number");
        }
        return number;
    }

    int whole(int at, int least, int most) throws EvaluationException {
        double number = number(at).doubleValue();
        if (number != Math.rint(number) || number < least || number > most) {
            throw refusal(at, "a whole number from " + least + " to " + Text.number(most));
        }
        return (int) number;
    }

    Stamp time(int at) throws EvaluationException {
        return row().stamp(get(at)).orElseThrow(() -> refusal(at, "a date and time, such as 2018-04-05 14:30"));
    }

    boolean holds(int at) throws EvaluationException {
        if (get(at).isBooleanValue() || isBlank(at)) {
            return !isBlank(at) && get(at).getBooleanValue();
        }
        BigDecimal number = row().number(get(at));
        try {
            return number == null ? YesNo.parse(text(at)) : number.signum() != 0;
        } catch (IllegalArgumentException neither) {
            throw refusal(at, "yes or no");
        }
    }

    /** Whether the two are the same number, the same time, or the same text in any capitals. */
    boolean areEqual() throws EvaluationException {
        if (anyBlank()) {
            return isBlank(0) && isBlank(1);
        }
        OptionalInt order = orderIfAny();
        return order.isPresent() ? order.getAsInt() == 0 : text(0).equalsIgnoreCase(text(1));
    }

    /** Below zero if the first is the less or the earlier. */
    int order() throws EvaluationException {
        OptionalInt order = orderIfAny();
        if (order.isEmpty()) {
            int odd = row().number(get(0)) == null && row().stamp(get(0)).isEmpty() ? 0 : 1;
            throw refusal(odd, "a number or a time that compares with " + Problems.quoted(text(1 - odd)));
        }
        return order.getAsInt();
    }

    private OptionalInt orderIfAny() throws EvaluationException {
        BigDecimal left = row().number(get(0));
        BigDecimal right = left == null ? null : row().number(get(1));
        if (left != null && right != null) {
            return OptionalInt.of(left.compareTo(right));
        }
        Optional<Stamp> first = row().stamp(get(0));
        Optional<Stamp> second = first.isEmpty() ? first : row().stamp(get(1));
        return first.isPresent() && second.isPresent()
                ? OptionalInt.of(first.get().instant().compareTo(second.get().instant()))
                : OptionalInt.empty();
    }

    Refusal refusal(int at, String expected) {
        return new Refusal(token, at, row().text(values[at]), expected);
    }

    /** A value that a function or sign cannot take. Its message says what was expected. */
    static final class Refusal extends EvaluationException {
        private static final long serialVersionUID = 1;

        final transient Token token;
        final int argument;
        final String found;

        private Refusal(Token token, int argument, String found, String expected) {
            super(token, expected);
            this.token = token;
            this.argument = argument;
            this.found = found;
        }
    }
}
