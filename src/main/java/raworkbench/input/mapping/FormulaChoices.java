package raworkbench.input.mapping;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.formula.Formula;
import raworkbench.table.mapping.FormulaChoice;
import raworkbench.table.mapping.SheetSample;
import raworkbench.table.value.Dates;

/** The formulas that may give one of our columns from a sheet. The guess picks among them, and the assistant offers them. */
public final class FormulaChoices {

    /** A formula that uses all that the sheet says wins over a column that says a part. */
    private static final double FULLER = 0.15;

    private static final Column PMAX = Column.number("pmax_mw");

    private final List<TheirColumn> theirs;
    private final Layout table;
    private final Column ours;

    private FormulaChoices(List<TheirColumn> theirs, Layout table, Column ours) {
        this.theirs = theirs;
        this.table = table;
        this.ours = ours;
    }

    /** The likeliest first. */
    public static List<FormulaChoice> of(SheetSample sample, Layout table, Column ours) {
        return sources(TheirColumn.of(sample), table, ours).stream()
                .map(source -> new FormulaChoice(source.words(), source.formula()))
                .toList();
    }

    static List<ColumnSource> sources(List<TheirColumn> theirs, Layout table, Column ours) {
        FormulaChoices choices = new FormulaChoices(theirs, table, ours);
        Stream<ColumnSource> own = switch (ours.name()) {
            case "curtailment_mw" -> choices.sizeLessAvailability();
            case "curve_low_mw" -> choices.endOfCurve("Lowest", "MIN");
            case "curve_high_mw" -> choices.endOfCurve("Highest", "MAX");
            case "trade_date" -> choices.partOfTime("The trade date of ", "TRADE_DATE");
            case MappingGuess.HOUR_ENDING -> choices.partOfTime("The hour that begins at ", "HOUR_ENDING");
            case "start_date", "end_date" -> choices.onlyDay();
            case "month", "date", "time_gmt" -> Stream.empty();
            default -> ours.dataType() == Column.DataType.DATE ? choices.datesWithTimes() : Stream.empty();
        };
        return Stream.concat(own, choices.otherUnits())
                .sorted(comparingDouble(ColumnSource::likeness).reversed())
                .toList();
    }

    private Stream<TheirColumn> holding(TheirColumn.Content content) {
        return theirs.stream().filter(each -> each.content() == content);
    }

    private static String cell(TheirColumn column) {
        return Formula.naming(column.header());
    }

    /** Empty if the header names a unit that cannot become MW. */
    private static Optional<String> toMw(TheirColumn column) {
        return column.unit() == HeaderUnit.MW || column.unit() == HeaderUnit.NONE
                ? Optional.of("")
                : HeaderUnit.MW.conversionsFromOthers().stream()
                        .filter(each -> each.from() == column.unit())
                        .map(HeaderUnit.Conversion::arithmetic)
                        .findFirst();
    }

    /** A header that names no unit is offered the commonest conversion, which is never guessed. */
    private Stream<ColumnSource> otherUnits() {
        List<HeaderUnit.Conversion> conversions =
                ours.isNumber() ? HeaderUnit.of(ours).conversionsFromOthers() : List.of();
        return holding(TheirColumn.Content.NUMBERS).flatMap(column -> {
            double likeness = column.likeness(ours);
            boolean unnamed = column.unit() == HeaderUnit.NONE
                    && likeness >= TradeWords.LEAST_LIKENESS
                    && !TradeWords.isOurName(column.header(), ours);
            return conversions.stream()
                    .filter(conversion ->
                            conversion.from() == column.unit() || (unnamed && conversion.equals(conversions.get(0))))
                    .map(conversion -> new ColumnSource(
                            column.header() + ", " + conversion.words(),
                            cell(column) + conversion.arithmetic(),
                            List.of(column),
                            unnamed ? 0 : likeness,
                            TradeWords.doubt(column.header(), ours),
                            false));
        });
    }

    private Stream<ColumnSource> sizeLessAvailability() {
        List<TheirColumn> figures = holding(TheirColumn.Content.NUMBERS)
                .filter(each -> toMw(each).isPresent())
                .toList();
        return figures.stream()
                .filter(left -> left.says("available"))
                .flatMap(left -> figures.stream()
                        .filter(size -> size.says("pmax", "mw", "nqc") && !size.says("available", "curtailment"))
                        .map(size -> less(size, left)));
    }

    private static ColumnSource less(TheirColumn size, TheirColumn left) {
        String doubt = !left.says("mw")
                ? left.quoted() + " does not say whether it is in MW or percent."
                : size.likeness(PMAX) < TradeWords.LEAST_LIKENESS
                        ? size.quoted() + " may not be the Pmax that " + left.quoted() + " is measured from."
                        : "";
        return new ColumnSource(
                size.header() + " less " + left.header(),
                cell(size) + toMw(size).orElseThrow() + " - " + cell(left)
                        + toMw(left).orElseThrow(),
                List.of(size, left),
                doubt.isEmpty() ? 0.75 : 0.6,
                doubt,
                false);
    }

    /** Numbered MW are a curve's points if numbered prices stand beside them, and if they rise. */
    private Stream<ColumnSource> endOfCurve(String end, String function) {
        List<List<TheirColumn>> series = TheirColumn.numbered(theirs).stream()
                .filter(each -> each.size() > 1 && each.size() < TheirColumn.FEWEST_HOURS_OF_A_DAY)
                .toList();
        boolean priced = series.stream().anyMatch(each -> each.get(0).says("price"));
        return series.stream()
                .filter(points -> !points.get(0).says("price")
                        && toMw(points.get(0)).isPresent()
                        && (series.size() > 1 || points.get(0).says("mw")))
                .map(points -> {
                    TheirColumn first = points.get(0);
                    String span = first.header() + " to "
                            + points.get(points.size() - 1).header();
                    String doubt = !priced || !first.says("mw", "self")
                            ? span + " may not be the points of a bid curve."
                            : first.says("block") || !rise(points)
                                    ? span + " may be the widths of a curve's steps, and not its points."
                                    : "";
                    return new ColumnSource(
                            end + " of " + span,
                            points.stream().map(FormulaChoices::cell).collect(joining(", ", function + "(", ")"))
                                    + toMw(first).orElseThrow(),
                            points,
                            doubt.isEmpty() ? 1 : 0.6,
                            doubt,
                            true);
                });
    }

    private static boolean rise(List<TheirColumn> points) {
        return IntStream.range(1, points.size())
                .allMatch(at -> IntStream.range(0, points.get(at).byRow().size())
                        .noneMatch(row ->
                                points.get(at).number(row) < points.get(at - 1).number(row)));
    }

    private Stream<ColumnSource> partOfTime(String words, String function) {
        boolean hourly = table.names().contains(MappingGuess.HOUR_ENDING);
        boolean hasHours = theirs.stream()
                .anyMatch(each ->
                        each.holdsHours() && (each.says("hour") || each.content() == TheirColumn.Content.TIMES));
        return holding(TheirColumn.Content.DATES)
                .filter(column -> hourly && column.hasTimes())
                .map(column -> new ColumnSource(
                        words + column.header(),
                        function + "(" + cell(column) + ")",
                        List.of(column),
                        hasHours || column.says("end") ? 0 : column.says("start") ? 0.7 : 0.6,
                        column.says("start")
                                ? ""
                                : column.quoted() + " does not say whether it is the start or the end of its hour.",
                        true));
    }

    /** A row with one date is for that day, unless the date stands for its month. */
    private Stream<ColumnSource> onlyDay() {
        List<TheirColumn> dates = holding(TheirColumn.Content.DATES).toList();
        return dates.stream()
                .filter(day -> dates.size() == 1 && !day.says("start", "end", "month") && !day.hasTimes())
                .map(day -> new ColumnSource(
                        day.header() + ", for that day alone",
                        cell(day),
                        List.of(day),
                        0.6,
                        day.cells().stream()
                                        .flatMap(text -> Dates.alone(text).stream())
                                        .allMatch(stamp -> stamp.date().getDayOfMonth() == 1)
                                ? day.quoted() + " may stand for a day or for a whole month."
                                : "",
                        true));
    }

    /** A time goes with the date whose header has the same other words, or with the only date. */
    private Stream<ColumnSource> datesWithTimes() {
        List<TheirColumn> dates = holding(TheirColumn.Content.DATES)
                .filter(date -> !date.showsTimes())
                .toList();
        return holding(TheirColumn.Content.TIMES)
                .flatMap(time -> dates.stream()
                        .filter(date -> date.subject().equals(time.subject()) || dates.size() == 1)
                        .map(date -> new ColumnSource(
                                date.header() + " with " + time.header(),
                                cell(date) + " & \" \" & " + cell(time),
                                List.of(date, time),
                                FULLER + Math.max(time.likeness(ours), date.likeness(ours)),
                                "",
                                !date.subject().equals(time.subject()))));
    }
}
