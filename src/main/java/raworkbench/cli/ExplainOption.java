package raworkbench.cli;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.core.BadInputException;
import raworkbench.table.value.Dates;

/** {@code --explain [DAY]}. */
final class ExplainOption {
    private static final String NO_DAY = "month";
    private static final Pattern DAY = Pattern.compile("\\d{1,2}|\\d{4}-\\d{1,2}-\\d{1,2}|\\d{1,2}/\\d{1,2}/\\d{2,4}");

    private final Arg<String> option;

    ExplainOption(CommandSpec command) {
        option = Arg.one(
                command,
                String.class,
                Arg.option(
                                "--explain",
                                "DAY",
                                13,
                                "Print the steps instead. With a DAY (2018-04-25, or 25), start from that day.")
                        .arity("0..1")
                        .preprocessor(new OnlyADay()));
    }

    /** Keeps an input that follows the option from being taken for its day. */
    static final class OnlyADay implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> args, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && (args.isEmpty() || !DAY.matcher(args.peek()).matches())) {
                args.push(NO_DAY);
            }
            return false;
        }
    }

    boolean isGiven() {
        return option.given().isPresent();
    }

    Optional<String> day() {
        return option.given().filter(day -> !day.equals(NO_DAY));
    }

    /** The months to look at: that of the day, if it was given in full. */
    Set<YearMonth> narrow(Set<YearMonth> months) {
        String day = option.or(NO_DAY);
        if (day.equals(NO_DAY) || isDayOfMonth(day)) {
            return months;
        }
        YearMonth month = YearMonth.from(date(day));
        if (!months.isEmpty() && !months.contains(month)) {
            throw new BadInputException("--explain " + day + " is not in the month that --month gives.");
        }
        return Set.of(month);
    }

    private static boolean isDayOfMonth(String text) {
        return text.matches("\\d{1,2}");
    }

    private static LocalDate date(String text) {
        return Dates.parse(text, () -> false)
                .orElseThrow(() ->
                        new BadInputException("--explain: found " + text + ", expected a day such as 2018-04-25."))
                .date();
    }
}
