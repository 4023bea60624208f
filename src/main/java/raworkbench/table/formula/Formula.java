package raworkbench.table.formula;

import com.ezylang.evalex.Expression;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.ParseException;
import com.ezylang.evalex.parser.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.table.Problems;

/**
 * A formula in a spreadsheet's manner, checked and parsed. The library knows no [Header], so each header, text and number
 * becomes a numbered variable before the library sees it.
 */
public final class Formula {
    public static final int MOST_CHARACTERS = 2000;
    public static final int MOST_NESTED = 30;

    private static final Pattern PIECE =
            Pattern.compile("\\[(?<header>(?:[^\\]]++|\\]\\])*+)\\]|\"(?<text>(?:[^\"]++|\"\")*+)\""
                    + "|(?<number>(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)"
                    + "|(?<word>[\\p{L}_][\\p{L}\\d_]*+)(?<call>\\s*\\()?|<=|>=|<>|[^\\s\\h]");

    /** A header, or else a text or number that the formula itself holds. */
    record Operand(String written, boolean isHeader, boolean isNumber) {}

    private final String written;
    private final List<Operand> operands = new ArrayList<>();
    private final ASTNode tree;

    private Formula(String written) {
        this.written = written;
        try {
            tree = new Expression(forLibrary(), FormulaLanguage.configuration().build()).getAbstractSyntaxTree();
        } catch (ParseException e) {
            throw new IllegalArgumentException(
                    FormulaLanguage.usage(e.getTokenString()).orElse("it is not a whole formula"), e);
        }
    }

    /** Throws {@link IllegalArgumentException} with what is wrong. */
    public static Formula parse(String written) {
        if (written.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException(
                    "it is over the limit of " + Text.number(MOST_CHARACTERS) + " characters");
        }
        return new Formula(written);
    }

    /** What is wrong with a formula on any sheet, as a clause. */
    public static Optional<String> fault(String written) {
        try {
            parse(written);
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.ofNullable(e.getMessage());
        }
    }

    /** The headers that a formula names, even if it is not sound. */
    public static List<String> headersIn(String written) {
        Set<String> headers = new LinkedHashSet<>();
        Matcher piece = PIECE.matcher(written.length() > MOST_CHARACTERS ? "" : written);
        while (piece.find()) {
            operand(piece).filter(Operand::isHeader).ifPresent(header -> headers.add(header.written()));
        }
        return List.copyOf(headers);
    }

    /** Its signs and functions, to list for the user. */
    public static String vocabulary() {
        return FormulaLanguage.SIGNS_LISTED + " and " + String.join(", ", FormulaLanguage.functionNames());
    }

    /** A header as a formula names it. */
    public static String naming(String header) {
        return "[" + header.replace("]", "]]") + "]";
    }

    private static Optional<Operand> operand(Matcher piece) {
        if (piece.group("header") != null) {
            return Optional.of(
                    new Operand(piece.group("header").replace("]]", "]").strip(), true, false));
        }
        if (piece.group("text") != null) {
            return Optional.of(new Operand(piece.group("text").replace("\"\"", "\""), false, false));
        }
        return Optional.ofNullable(piece.group("number")).map(number -> new Operand(number, false, true));
    }

    /** The library would pass over a missing comma, as in MAX(1 2), so values and signs must be seen to take turns. */
    private String forLibrary() {
        StringJoiner pieces = new StringJoiner(" ");
        Deque<Boolean> openCalls = new ArrayDeque<>();
        boolean afterValue = false;
        for (Matcher piece = PIECE.matcher(written.replaceFirst("^\\s*=", "")); piece.find(); ) {
            String text = piece.group();
            Optional<Operand> operand = operand(piece);
            boolean opens = text.equals("(") || piece.group("call") != null;
            if (operand.isEmpty()) {
                checkKnown(piece);
            }
            if (afterValue && (opens || operand.isPresent())) {
                throw new IllegalArgumentException("a sign or a comma is missing before " + Text.shortened(text, 40));
            }
            if (!afterValue && !opens && operand.isEmpty() && !text.equals("-") && !text.equals("+")) {
                throw new IllegalArgumentException("a value is missing before " + Problems.quoted(text));
            }
            if (opens) {
                openCalls.push(piece.group("call") != null);
            }
            if (openCalls.size() > MOST_NESTED) {
                throw new IllegalArgumentException("its brackets are nested more than " + MOST_NESTED + " deep");
            }
            if (text.equals(",") && !Boolean.TRUE.equals(openCalls.peek())) {
                throw new IllegalArgumentException("a comma is outside a function. Write numbers as 1234.5");
            }
            if (text.equals(")") && openCalls.poll() == null) {
                throw new IllegalArgumentException("a ) closes nothing");
            }
            pieces.add(operand.map(this::variable).orElse(text));
            afterValue = operand.isPresent() || text.equals(")");
        }
        if (!afterValue || !openCalls.isEmpty()) {
            throw new IllegalArgumentException(afterValue ? "a ( is never closed" : "a value is missing at its end");
        }
        return pieces.toString();
    }

    private static void checkKnown(Matcher piece) {
        String word = piece.group("word");
        String text = piece.group();
        if (word != null && piece.group("call") == null) {
            throw new IllegalArgumentException(Problems.quoted(word)
                    + " must be in square brackets if it is a header, or in quotes if it is text");
        }
        if (word != null && FormulaLanguage.usage(word).isEmpty()) {
            throw new IllegalArgumentException("there is no function " + Problems.quoted(word) + ". There are "
                    + String.join(", ", FormulaLanguage.functionNames()));
        }
        if (text.equals("[") || text.equals("\"")) {
            throw new IllegalArgumentException("a " + text + " is never closed");
        }
        if (word == null && !"(),".contains(text) && !FormulaLanguage.isSign(text)) {
            throw new IllegalArgumentException(
                    Problems.quoted(text) + " is no sign of a formula. There are " + FormulaLanguage.SIGNS_LISTED);
        }
    }

    private String variable(Operand operand) {
        if (!operands.contains(operand)) {
            operands.add(operand);
        }
        return "v" + operands.indexOf(operand);
    }

    /** The position among the operands of the one that a variable stands for. */
    static int position(String variable) {
        return Integer.parseInt(variable, 1, variable.length(), 10);
    }

    List<Operand> operands() {
        return operands;
    }

    ASTNode tree() {
        return tree;
    }

    /** The positions of the headers that a value of a function or sign is made from, or else of all the formula's headers. */
    List<Integer> headersUnder(Token token, int argument) {
        List<Integer> own = headers(nodes(tree)
                .filter(node -> node.getToken().getStartPosition() == token.getStartPosition())
                .map(node -> node.getParameters().get(argument)));
        return own.isEmpty() ? headers(Stream.of(tree)) : own;
    }

    private List<Integer> headers(Stream<ASTNode> parts) {
        return parts.flatMap(Formula::nodes)
                .filter(node -> node.getParameters().isEmpty())
                .map(node -> position(node.getToken().getValue()))
                .filter(at -> operands.get(at).isHeader())
                .distinct()
                .toList();
    }

    private static Stream<ASTNode> nodes(ASTNode top) {
        List<ASTNode> nodes = new ArrayList<>(List.of(top));
        for (int at = 0; at < nodes.size(); at++) {
            nodes.addAll(nodes.get(at).getParameters());
        }
        return nodes.stream()
                .sorted(Comparator.comparingInt(node -> node.getToken().getStartPosition()));
    }

    @Override
    public String toString() {
        return written;
    }
}
