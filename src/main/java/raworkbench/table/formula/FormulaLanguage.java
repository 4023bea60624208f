package raworkbench.table.formula;

import static com.ezylang.evalex.data.EvaluationValue.NULL_VALUE;
import static com.ezylang.evalex.data.EvaluationValue.booleanValue;
import static com.ezylang.evalex.data.EvaluationValue.numberValue;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.FunctionIfc;
import com.ezylang.evalex.functions.FunctionParameterDefinition;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.parser.Token;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.table.cell.Cells;

/** Every function and sign that a formula has. They replace the library's own, so a formula can do nothing else. */
final class FormulaLanguage {
    static final String SIGNS_LISTED = "+ - * / & = <> < <= > >=";

    private static final MathContext DIGITS = MathContext.DECIMAL128;
    private static final int MOST_PLACES = 15;
    private static final int MOST_EXPONENT = 100;

    /** How tightly a sign binds, the loosest first. */
    private enum Binding {
        COMPARISON,
        JOIN,
        SUM,
        PRODUCT,
        PREFIX
    }

    @FunctionalInterface
    private interface Meaning {
        EvaluationValue of(Arguments values) throws EvaluationException;
    }

    private static final Map<String, NamedFunction> FUNCTIONS = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private static final MapBasedFunctionDictionary FUNCTION_DICTIONARY = new MapBasedFunctionDictionary();
    private static final MapBasedOperatorDictionary SIGNS = new MapBasedOperatorDictionary();

    static {
        sign("+", Binding.SUM, values -> arithmetic(values, (left, right) -> left.add(right, DIGITS)));
        sign("-", Binding.SUM, values -> arithmetic(values, (left, right) -> left.subtract(right, DIGITS)));
        sign("*", Binding.PRODUCT, values -> arithmetic(values, (left, right) -> left.multiply(right, DIGITS)));
        sign("/", Binding.PRODUCT, FormulaLanguage::quotient);
        sign("+", Binding.PREFIX, unlessBlank(values -> numberValue(values.number(0))));
        sign(
                "-",
                Binding.PREFIX,
                unlessBlank(values -> numberValue(values.number(0).negate())));
        sign("&", Binding.JOIN, FormulaLanguage::joined);
        sign("=", Binding.COMPARISON, values -> booleanValue(values.areEqual()));
        sign("<>", Binding.COMPARISON, values -> booleanValue(!values.areEqual()));
        sign("<", Binding.COMPARISON, values -> inOrder(values, order -> order < 0));
        sign("<=", Binding.COMPARISON, values -> inOrder(values, order -> order <= 0));
        sign(">", Binding.COMPARISON, values -> inOrder(values, order -> order > 0));
        sign(">=", Binding.COMPARISON, values -> inOrder(values, order -> order >= 0));

        lazyFunction("IF", "test, then, otherwise", values -> values.get(values.holds(0) ? 1 : 2));
        lazyFunction("AND", "test, ...", values -> booleanValue(!anyIs(false, values)));
        lazyFunction("OR", "test, ...", values -> booleanValue(anyIs(true, values)));
        lazyFunction("COALESCE", "value, ...", FormulaLanguage::firstFilled);
        function("NOT", "test", values -> booleanValue(!values.holds(0)));
        function("ISBLANK", "value", values -> booleanValue(values.anyBlank()));
        function("MIN", "number, ...", values -> extreme(values, BigDecimal::min));
        function("MAX", "number, ...", values -> extreme(values, BigDecimal::max));
        function(
                "ABS",
                "number",
                unlessBlank(values -> numberValue(values.number(0).abs())));
        function("ROUND", "number, places", unlessBlank(FormulaLanguage::rounded));
        function("LEFT", "text, characters", unlessBlank(values -> end(values, true)));
        function("RIGHT", "text, characters", unlessBlank(values -> end(values, false)));
        function(
                "TRADE_DATE",
                "time",
                unlessBlank(values ->
                        text(TradingDay.at(values.time(0).instant()).date().toString())));
        function(
                "HOUR_ENDING",
                "time",
                unlessBlank(
                        values -> numberValue(BigDecimal.valueOf(values.row().hourEnding(values.time(0))))));
    }

    private FormulaLanguage() {}

    static ExpressionConfiguration.ExpressionConfigurationBuilder configuration() {
        return ExpressionConfiguration.builder()
                .functionDictionary(FUNCTION_DICTIONARY)
                .operatorDictionary(SIGNS)
                .defaultConstants(Map.of())
                .arraysAllowed(false)
                .structuresAllowed(false)
                .implicitMultiplicationAllowed(false);
    }

    static Set<String> functionNames() {
        return FUNCTIONS.keySet();
    }

    /** How a function is written, if there is one of this name. */
    static Optional<String> usage(String name) {
        return Optional.ofNullable(FUNCTIONS.get(name)).map(function -> "write " + function.usage());
    }

    static boolean isSign(String text) {
        return SIGNS.hasInfixOperator(text);
    }

    static EvaluationValue text(String text) {
        return text.isEmpty() ? NULL_VALUE : EvaluationValue.stringValue(text);
    }

    /** A blank among its values makes the result blank. */
    private static Meaning unlessBlank(Meaning meaning) {
        return values -> values.anyBlank() ? NULL_VALUE : meaning.of(values);
    }

    private static EvaluationValue rounded(Arguments values) throws EvaluationException {
        return numberValue(values.number(0).setScale(values.whole(1, -MOST_PLACES, MOST_PLACES), RoundingMode.HALF_UP));
    }

    /** The bound on size keeps a chain of products from making a number of a million digits. */
    private static EvaluationValue arithmetic(Arguments values, BinaryOperator<BigDecimal> operation)
            throws EvaluationException {
        if (values.anyBlank()) {
            return NULL_VALUE;
        }
        BigDecimal result = operation.apply(values.number(0), values.number(1));
        if (result.signum() != 0 && Math.abs(result.precision() - result.scale()) > MOST_EXPONENT) {
            throw values.refusal(
                    1, "a number that keeps the result within " + MOST_EXPONENT + " digits of the decimal point");
        }
        return numberValue(result.signum() == 0 ? BigDecimal.ZERO : result);
    }

    private static EvaluationValue quotient(Arguments values) throws EvaluationException {
        if (!values.anyBlank() && values.number(1).signum() == 0) {
            throw values.refusal(1, "a number other than 0 to divide by");
        }
        return arithmetic(values, (left, right) -> left.divide(right, DIGITS));
    }

    private static EvaluationValue joined(Arguments values) throws EvaluationException {
        String joined = values.text(0) + values.text(1);
        if (joined.length() > Cells.MOST_CHARACTERS) {
            throw values.refusal(
                    1, "text that is at most " + Text.number(Cells.MOST_CHARACTERS) + " characters when joined");
        }
        return text(joined);
    }

    private static EvaluationValue inOrder(Arguments values, IntPredicate wanted) throws EvaluationException {
        return booleanValue(!values.anyBlank() && wanted.test(values.order()));
    }

    private static boolean anyIs(boolean wanted, Arguments tests) throws EvaluationException {
        for (int at = 0; at < tests.count(); at++) {
            if (tests.holds(at) == wanted) {
                return true;
            }
        }
        return false;
    }

    private static EvaluationValue firstFilled(Arguments values) throws EvaluationException {
        for (int at = 0; at < values.count(); at++) {
            if (!values.isBlank(at)) {
                return values.get(at);
            }
        }
        return NULL_VALUE;
    }

    private static EvaluationValue extreme(Arguments values, BinaryOperator<BigDecimal> choice)
            throws EvaluationException {
        BigDecimal chosen = null;
        for (int at = 0; at < values.count(); at++) {
            if (!values.isBlank(at)) {
                chosen = chosen == null ? values.number(at) : choice.apply(chosen, values.number(at));
            }
        }
        return chosen == null ? NULL_VALUE : numberValue(chosen);
    }

    private static EvaluationValue end(Arguments values, boolean left) throws EvaluationException {
        int[] characters = values.text(0).codePoints().toArray();
        int kept = Math.min(characters.length, values.whole(1, 0, Cells.MOST_CHARACTERS));
        return text(new String(characters, left ? 0 : characters.length - kept, kept));
    }

    private static void sign(String text, Binding binding, Meaning meaning) {
        SIGNS.addOperator(text, new Sign(binding, meaning));
    }

    private static void function(String name, String parameters, Meaning meaning) {
        add(name, parameters, false, meaning);
    }

    /** Its values are worked out only as it needs them, so that IF can guard a division. */
    private static void lazyFunction(String name, String parameters, Meaning meaning) {
        add(name, parameters, true, meaning);
    }

    private static void add(String name, String parameters, boolean lazy, Meaning meaning) {
        NamedFunction function = new NamedFunction(
                name + "(" + parameters + ")",
                Stream.of(parameters.split(", "))
                        .map(parameter -> FunctionParameterDefinition.builder()
                                .name(parameter)
                                .build())
                        .toList(),
                parameters.endsWith("..."),
                lazy,
                meaning);
        FUNCTIONS.put(name, function);
        FUNCTION_DICTIONARY.addFunction(name, function);
    }

    private record NamedFunction(
            String usage,
            List<FunctionParameterDefinition> parameters,
            boolean takesMore,
            boolean lazy,
            Meaning meaning)
            implements FunctionIfc {
        @Override
        public List<FunctionParameterDefinition> getFunctionParameterDefinitions() {
            return parameters;
        }

        @Override
        public boolean hasVarArgs() {
            return takesMore;
        }

        @Override
        public boolean isParameterLazy(int position) {
            return lazy;
        }

        @Override
        public void validatePreEvaluation(Token token, EvaluationValue... values) {
            // Each value is checked as it is used.
        }

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... values)
                throws EvaluationException {
            return meaning.of(new Arguments(expression, token, values));
        }
    }

    private record Sign(Binding binding, Meaning meaning) implements OperatorIfc {
        @Override
        public int getPrecedence() {
            return binding.compareTo(Binding.COMPARISON);
        }

        @Override
        public int getPrecedence(ExpressionConfiguration configuration) {
            return getPrecedence();
        }

        @Override
        public boolean isLeftAssociative() {
            return isInfix();
        }

        @Override
        public boolean isPrefix() {
            return binding == Binding.PREFIX;
        }

        @Override
        public boolean isPostfix() {
            return false;
        }

        @Override
        public boolean isInfix() {
            return !isPrefix();
        }

        @Override
        public boolean isOperandLazy() {
            return false;
        }

        @Override
        public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... values)
                throws EvaluationException {
            return meaning.of(new Arguments(expression, token, values));
        }
    }
}
