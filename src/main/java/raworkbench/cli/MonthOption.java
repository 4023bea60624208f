package raworkbench.cli;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.table.value.Dates;

/** {@code --month}. */
final class MonthOption {
    /** What one use of the option names. */
    record Span(YearMonth first, YearMonth last) {
        /** A month, a year, or two months with two dots between them. */
        static Span parse(String text) {
            if (text.matches("(19|20)\\d\\d")) {
                return parse(text + "-01.." + text + "-12");
            }
            List<Optional<YearMonth>> ends =
                    Stream.of(text.split("\\.\\.", 2)).map(Dates::month).toList();
            YearMonth first = ends.get(0).orElse(null);
            YearMonth last = ends.get(ends.size() - 1).orElse(null);
            if (first == null || last == null || last.isBefore(first)) {
                throw new CommandLine.TypeConversionException("found " + text
                        + ", expected a month such as 2018-04, a year, or a span such as 2018-04..2018-09");
            }
            return new Span(first, last);
        }
    }

    private final Arg<List<Span>> spans;

    MonthOption(CommandSpec command) {
        spans = Arg.many(
                command,
                Span.class,
                Arg.option(
                                "--month",
                                "YYYY-MM",
                                10,
                                "Only this month. It also takes a year, or a span such as 2024-06..2024-09, and may be repeated.")
                        .converters(Span::parse));
    }

    Set<YearMonth> get() {
        return spans.or(List.of()).stream()
                .flatMap(span -> Stream.iterate(
                        span.first(), month -> !month.isAfter(span.last()), month -> month.plusMonths(1)))
                .collect(toUnmodifiableSet());
    }
}
