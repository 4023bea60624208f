package raworkbench.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NoSuchElementException;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import raworkbench.core.Step;
import raworkbench.core.Unit;

/** Works out a formula as a step prints it, ignoring its units. */
public final class Arithmetic {
    private final Deque<String> tokens;

    private Arithmetic(String formula) {
        tokens = Pattern.compile("\\d+(?:,\\d{3})*(?:\\.\\d+)?(?: %)?|max|min|roundup|[()+−×÷,]")
                .matcher(formula)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    public static double of(String formula) {
        Arithmetic arithmetic = new Arithmetic(formula);
        double value = arithmetic.sum();
        assertThat(arithmetic.tokens).as(formula).isEmpty();
        return value;
    }

    /** Whether a step's numbers give its value, as nearly as their rounding allows. A step that prints no sum passes. */
    public static boolean gives(Step step) {
        if (!step.numbers().matches(".*\\d.*")
                || step.numbers().startsWith("the sum of ")
                || step.numbers().matches("rule .*|\\d{4}-\\d\\d-.*")) {
            return true;
        }
        try {
            double worked = of(step.numbers().replace(", …", "")) * (step.unit() == Unit.PERCENT ? 100 : 1);
            // Shares of an amount, and differences of rounded amounts, can be a cent out.
            return Math.abs(worked - step.value()) <= (step.unit() == Unit.USD ? 0.0101 : 0.002);
        } catch (AssertionError | NoSuchElementException unreadable) {
            return false;
        }
    }

    private double sum() {
        double value = product();
        while ("+".equals(tokens.peek()) || "−".equals(tokens.peek())) {
            value += tokens.pop().equals("+") ? product() : -product();
        }
        return value;
    }

    private double product() {
        double value = term();
        while ("×".equals(tokens.peek()) || "÷".equals(tokens.peek())) {
            value = tokens.pop().equals("×") ? value * term() : value / term();
        }
        return value;
    }

    private double term() {
        String token = tokens.pop();
        if (Character.isDigit(token.charAt(0))) {
            return Double.parseDouble(token.replaceAll("[, %]", "")) / (token.endsWith("%") ? 100 : 1);
        }
        if (token.equals("−")) {
            return -term();
        }
        if (!token.equals("(")) {
            tokens.pop();
        }
        double value = sum();
        while (tokens.pop().equals(",")) {
            value = token.equals("max") ? Math.max(value, sum()) : Math.min(value, sum());
        }
        return token.equals("roundup") ? Math.ceil(value - 1e-9) : value;
    }
}
