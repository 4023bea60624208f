package raworkbench.app.operation;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.app.study.Saved;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.YesNo;
import raworkbench.core.rules.RuleKey;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.Stamp;

/**
 * An operation's option, and its field in the window.
 *
 * @param name the option without its dashes
 * @param usual the default as it would be typed, or empty for none
 *
 * @param choices every allowed value, where they are few
 * @param parser throws {@link IllegalArgumentException} with what it expected
 */
public record Param<T>(
        String name,
        String label,
        String help,
        Form form,
        String usual,
        List<String> choices,
        Function<String, T> parser,
        FieldHints field) {
    public enum Form {
        FLAG,
        CHOICE,
        NUMBER,
        /** A percentage, which the window offers on a slider. */
        SLIDER,
        DAY,
        DATES,
        TEXT,
        /** The option may be repeated, and its values are joined by commas. */
        LIST
    }

    public Param(
            String name,
            String label,
            String help,
            Form form,
            String usual,
            List<String> choices,
            Function<String, T> parser) {
        this(
                name,
                label,
                help,
                form,
                usual,
                choices,
                parser,
                new FieldHints(
                        usual.isEmpty() ? "default" : usual,
                        (cache, saved) -> choices,
                        value -> choices.isEmpty() ? value : Text.capitalized(value.replace('-', ' ')),
                        List.of(),
                        false,
                        null));
    }

    public Param<T> whenBlank(String words) {
        return with(new FieldHints(
                words, field.suggestions(), field.shown(), field.clears(), field.asTyped(), field.rule()));
    }

    public Param<T> suggesting(BiFunction<StudyCache, Saved, List<String>> values) {
        return with(
                new FieldHints(field.blank(), values, field.shown(), field.clears(), field.asTyped(), field.rule()));
    }

    public Param<T> shownAs(UnaryOperator<String> words) {
        return with(new FieldHints(
                field.blank(), field.suggestions(), words, field.clears(), field.asTyped(), field.rule()));
    }

    public Param<T> whenBlank(RuleKey<?> rule) {
        return with(new FieldHints(
                field.blank(), field.suggestions(), field.shown(), field.clears(), field.asTyped(), rule));
    }

    public Param<T> asTyped() {
        return with(
                new FieldHints(field.blank(), field.suggestions(), field.shown(), field.clears(), true, field.rule()));
    }

    public Param<T> clearing(Param<?> stale) {
        return with(new FieldHints(
                field.blank(), field.suggestions(), field.shown(), List.of(stale), field.asTyped(), field.rule()));
    }

    private Param<T> with(FieldHints hints) {
        return new Param<>(name, label, help, form, usual, choices, parser, hints);
    }

    public static Param<Boolean> flag(String name, String label, String help) {
        return new Param<>(name, label, help, Form.FLAG, "false", List.of(), YesNo::parse);
    }

    public static Param<String> text(String name, String label, String help, String usual) {
        return new Param<>(name, label, help, Form.TEXT, usual, List.of(), text -> text);
    }

    public static Param<List<String>> list(String name, String label, String help, String usual) {
        return new Param<>(
                name,
                label,
                help,
                Form.LIST,
                usual,
                List.of(),
                text -> Arrays.stream(text.split(","))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .toList());
    }

    /** From 0 to {@code most}. */
    public static Param<Double> number(String name, String label, String help, String usual, double most) {
        return new Param<>(name, label, help, Form.NUMBER, usual, List.of(), text -> within(text, 0, most, "a number"));
    }

    public static Param<Double> slider(String name, String label, String help) {
        return new Param<>(
                name, label, help, Form.SLIDER, "0", List.of(), text -> within(text, -100, 10_000, "a percentage"));
    }

    public static Param<Integer> whole(String name, String label, String help, String usual, int least, int most) {
        return new Param<>(name, label, help, Form.NUMBER, usual, List.of(), text -> {
            double value = within(text, least, most, "a whole number");
            if (value != Math.rint(value)) {
                throw new IllegalArgumentException("a whole number");
            }
            return (int) value;
        });
    }

    /** The first constant is the default. */
    public static <E extends Enum<E>> Param<E> choice(String name, String label, String help, Class<E> type) {
        List<E> values = List.of(type.getEnumConstants());
        List<String> names = values.stream().map(Text::id).toList();
        return new Param<>(
                name,
                label,
                help,
                Form.CHOICE,
                names.get(0),
                names,
                text -> values.stream()
                        .filter(value -> Text.key(value.name()).equals(Text.key(text)))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException("one of " + String.join(", ", names))));
    }

    public static Param<LocalDate> date(String name, String label, String help) {
        return new Param<>(
                name,
                label,
                help,
                Form.DAY,
                "",
                List.of(),
                text -> Dates.parse(text, () -> false)
                        .map(Stamp::date)
                        .orElseThrow(() -> new IllegalArgumentException("a date, such as 2026-10-15")));
    }

    /** A date, or a day of whichever month it is used in. */
    public static Param<Function<YearMonth, LocalDate>> day(String name, String label, String help) {
        return new Param<>(name, label, help, Form.DAY, "", List.of(), text -> {
            Optional<LocalDate> date = Dates.parse(text, () -> false).map(Stamp::date);
            if (date.isEmpty() && !text.matches("\\d{1,2}")) {
                throw new IllegalArgumentException("a day, such as 2018-04-25 or 25");
            }
            return month -> {
                if (date.isPresent()
                        ? !YearMonth.from(date.get()).equals(month)
                        : !month.isValidDay(Integer.parseInt(text))) {
                    throw refusal(label, name, text + " is no day of " + Text.month(month) + ".");
                }
                return date.orElseGet(() -> month.atDay(Integer.parseInt(text)));
            };
        });
    }

    /** Two dates with two points between them, the earlier first. */
    public static Param<List<LocalDate>> dates(String name, String label, String help) {
        return new Param<>(name, label, help, Form.DATES, "", List.of(), text -> {
            List<LocalDate> ends = Stream.of(text.split("\\.\\.", -1))
                    .map(end -> Dates.parse(end.strip(), () -> false)
                            .map(Stamp::date)
                            .orElse(LocalDate.MAX))
                    .toList();
            if (ends.size() != 2 || ends.contains(LocalDate.MAX) || ends.get(1).isBefore(ends.get(0))) {
                throw new IllegalArgumentException("two dates, the earlier first, such as 2026-12-01..2027-01-31");
            }
            return ends;
        });
    }

    /** Whether the text is a value, or is blank. */
    public boolean accepts(String text) {
        try {
            return text.isBlank() || parser.apply(text.strip()) != null;
        } catch (IllegalArgumentException unfinished) {
            return false;
        }
    }

    public T parse(String text) {
        try {
            return parser.apply(text.strip());
        } catch (IllegalArgumentException e) {
            throw refusal("found " + text + ", expected " + e.getMessage() + ".");
        }
    }

    /** A refusal of its value. The fact follows its label and a colon. */
    public BadInputException refusal(String fact) {
        return refusal(label, name, fact);
    }

    private static BadInputException refusal(String label, String name, String fact) {
        return new BadInputException(
                NoticeKind.BAD_VALUE.about(Subject.named(label), fact).offering(new Remedy.SetParam(name)));
    }

    private static double within(String text, double least, double most, String what) {
        double value = Numbers.typed(text);
        if (!(value >= least && value <= most)) {
            throw new IllegalArgumentException(what + " from " + Text.number(least) + " to " + Text.number(most));
        }
        return value;
    }
}
