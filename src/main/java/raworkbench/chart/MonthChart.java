package raworkbench.chart;

import java.awt.Color;
import java.awt.Font;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.ChargePeriod;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Hour;

/**
 * A month as a map, with days across and hours down. Each day shows the market that counted.
 *
 * @param product what is mapped; {@link Product#COMBINED} adds the products up
 */
public record MonthChart(
        Assessment month, Product product, @Nullable Cell picked, MarkedHours marked) {
    /** About how many pixels lie to the left of the days, so that a timeline beneath can line up with them. */
    public static final int LEFT_MARGIN = 38;

    public static final int RIGHT_MARGIN = 12;

    private static final int MOST_SHADES = 5;
    private static final double COLUMN_GAP = 0.04;
    private static final double ROW_GAP = 0.035;
    private static final Font CELL_FONT = Palette.FONT.deriveFont(10f);

    /** With more assessed hours than this, a cell is too low to write in. */
    private static final int MOST_ROWS_WITH_TEXT = 8;

    /** The share of a cell that shows that some of its MW are exempt, when the rest are still owed. */
    private static final double EXEMPT_EDGE = 0.26;

    public record Cell(LocalDate date, int slot) {}

    /** An hour's MW, in millionths. All are 0 outside the assessment hours. */
    public record Standing(long obligation, long shortfall, long exempt) {}

    /** Maps all the month's products, with nothing picked. */
    public MonthChart(Assessment month) {
        this(month, Product.COMBINED, null, MarkedHours.NONE);
    }

    /** The hour at a point, unless that day lacks it. */
    public Optional<Cell> cellAt(double x, double y) {
        MapRows rows = MapRows.of(month, product);
        return cell((int) Math.floor(x), rows.rowAt(y), rows);
    }

    private Optional<Cell> cell(int column, int row, MapRows rows) {
        if (column < 0 || column >= month.days().size()) {
            return Optional.empty();
        }
        TradingDay day = month.days().get(column).day();
        int slot = rows.slotOf(day, row);
        return slot < 0 ? Optional.empty() : Optional.of(new Cell(day.date(), slot));
    }

    public Standing standing(Cell cell) {
        DayHours day = month.day(cell.date());
        long obligation = 0;
        long shortfall = 0;
        long exempt = 0;
        for (Product each : choosingAMarket(day)) {
            Market market = day.marketShown(each);
            Optional<Hour> hour = day.hour(market, cell.slot());
            if (hour.isPresent()) {
                obligation += hour.get().obligation(each);
                shortfall += hour.get().shortfall(each);
                exempt = Math.max(exempt, HourBars.exempt(day, market, cell.slot(), each));
            }
        }
        return new Standing(obligation, shortfall, exempt);
    }

    /** Products that are settled apart, or merely added, each have a market of their own. */
    private List<Product> choosingAMarket(DayHours day) {
        boolean asOne = day.overlapOnce() && month.line(Product.COMBINED).isPresent();
        return product == Product.COMBINED && !asOne ? Product.SHOWN : List.of(product);
    }

    public Figure draw(Palette palette) {
        MapRows rows = MapRows.of(month, product);
        int columns = month.days().size();
        Panel panel = new Panel(rows.axis(), palette);
        panel.hideGrid();
        panel.nameAlways();
        paintCells(panel, rows, palette);
        if (month.rules().period() == ChargePeriod.WEEK && !product.isTier()) {
            XYSeries weeks = Panel.points("Start of a week");
            month.days().stream()
                    .map(DayHours::date)
                    .filter(date -> date.getDayOfWeek() == DayOfWeek.MONDAY && date.getDayOfMonth() > 1)
                    .forEach(date ->
                            edge(weeks, date.getDayOfMonth() - 1, 0, date.getDayOfMonth() - 1, rows.top(rows.count())));
            panel.line(weeks, palette.economic(), Palette.DASHED);
        }
        if (picked != null && palette.showsSelection()) {
            int column = picked.date().getDayOfMonth() - 1;
            int row = rows.rowOf(TradingDay.of(picked.date()), picked.slot());
            panel.line(
                    outline("Picked", rows, (x, y) -> x == column && y >= 0 && y < rows.count()),
                    palette.text(),
                    Palette.THIN);
            panel.line(outline("Picked", rows, (x, y) -> x == column && y == row), palette.text(), Palette.LINE);
        }
        if (palette.showsSelection()) {
            panel.line(outline(marked.name(), rows, (x, y) -> isMarked(x, y, rows)), palette.marked(), Palette.LINE);
        }

        List<LabelAxis.Label> days =
                LabelAxis.labels(columns, column -> column + 0.5, column -> Integer.toString(column + 1));
        LabelAxis axis = new LabelAxis(
                "Day of " + Text.month(month.input().month()) + ", each in the market that counted", 0, columns, days);
        JFreeChart chart = panel.over(axis);

        chart.getXYPlot().setInsets(new RectangleInsets(4, 0, 0, RIGHT_MARGIN));
        return new Figure(
                chart,
                (x, y) -> cellAt(x, y).map(this::readout).orElse(""),
                month.input().month());
    }

    /** An hour that the day lacks goes with its neighbours, so that it does not cut an outage in two. */
    private boolean isMarked(int column, int row, MapRows rows) {
        Predicate<Cell> isMarked = at -> marked.inEitherMarket(at.date(), at.slot());
        return cell(column, row, rows)
                .map(isMarked::test)
                .orElseGet(() -> cell(column, row - 1, rows).filter(isMarked).isPresent()
                        && cell(column, row + 1, rows).filter(isMarked).isPresent());
    }

    private void paintCells(Panel panel, MapRows rows, Palette palette) {
        long worst = month.days().stream()
                .flatMap(day -> day.day().allHours().slots().mapToObj(slot -> standing(new Cell(day.date(), slot))))
                .mapToLong(Standing::shortfall)
                .max()
                .orElse(0);
        long band = bandWidth(worst);
        List<XYIntervalSeries> shades = IntStream.range(0, (int) ((worst + band - 1) / band))
                .mapToObj(shade -> Panel.blocks((shade == 0 ? "Short up to " : "Short " + Text.mw(shade * band) + "–")
                        + Text.mw((shade + 1) * band) + " MW"))
                .toList();
        XYIntervalSeries idle = Panel.blocks("No obligation");
        XYIntervalSeries met = Panel.blocks("Met");
        XYIntervalSeries exempt = Panel.blocks("Exempt");
        XYSeries assumed = Panel.points("Assumed: bids not loaded");
        for (int column = 0; column < month.days().size(); column++) {
            for (int row = 0; row < rows.count(); row++) {
                Standing hour = cell(column, row, rows).map(this::standing).orElse(null);
                if (hour == null) {
                    continue;
                }
                double left = column + COLUMN_GAP;
                double right = column + 1 - COLUMN_GAP;
                double gap = ROW_GAP * (rows.top(row) - rows.top(row + 1));
                double low = rows.top(row + 1) + gap;
                double high = rows.top(row) - gap;
                if (hour.obligation() > 0
                        && cell(column, row, rows).filter(this::isAssumed).isPresent()) {
                    edge(assumed, left, low, right, high);
                }
                if (hour.exempt() > 0) {
                    double edge = hour.obligation() == 0 ? right : left + EXEMPT_EDGE;
                    Panel.block(exempt, left, edge, low, high);
                    left = edge;
                }
                if (left < right) {
                    int shade = (int) ((hour.shortfall() - 1) / band);
                    XYIntervalSeries kind =
                            hour.shortfall() > 0 ? shades.get(shade) : hour.obligation() > 0 ? met : idle;
                    Panel.block(kind, left, right, low, high);
                    if (hour.shortfall() > 0 && rows.assessed().count() <= MOST_ROWS_WITH_TEXT) {
                        // The strongest orange is light enough for dark text in either theme.
                        Color ink = shade == shades.size() - 1 ? Palette.LIGHT.text() : palette.text();
                        panel.text(
                                (left + right) / 2,
                                rows.middle(row),
                                Text.brief(Mw.value(hour.shortfall())),
                                CELL_FONT,
                                ink,
                                TextAnchor.CENTER);
                    }
                }
            }
        }
        panel.bars(idle, Palette.faded(palette.grid(), 0.55));
        panel.bars(met, palette.selfSchedule());
        panel.bars(exempt, palette.charging());
        for (int shade = 0; shade < shades.size(); shade++) {
            double strength = shades.size() == 1 ? 1 : 0.38 + 0.62 * shade / (shades.size() - 1);
            panel.bars(shades.get(shade), Palette.faded(palette.shortfall(), strength));
        }
        if (!assumed.isEmpty()) {
            panel.line(assumed, Palette.faded(palette.muted(), 0.55), Palette.THIN);
        }
    }

    private boolean isAssumed(Cell cell) {
        return month.day(cell.date()).input().basis().notLoaded().values().stream()
                .anyMatch(hours -> hours.has(cell.slot()));
    }

    /** The least round number of MW, in millionths, whose multiples cover the worst shortfall in a few shades. */
    private static long bandWidth(long worst) {
        for (long power = Mw.of(0.001); ; power *= 10) {
            for (int leading : List.of(1, 2, 5)) {
                if (leading * power * MOST_SHADES >= worst) {
                    return leading * power;
                }
            }
        }
    }

    /** A line along every edge between a cell that is inside and one that is not. */
    private XYSeries outline(String name, MapRows rows, BiPredicate<Integer, Integer> inside) {
        XYSeries line = Panel.points(name);
        for (int column = 0; column <= month.days().size(); column++) {
            for (int row = 0; row <= rows.count(); row++) {
                boolean here = inside.test(column, row);
                if (here != inside.test(column - 1, row)) {
                    edge(line, column, rows.top(row), column, rows.top(row + 1));
                }
                if (here != inside.test(column, row - 1)) {
                    edge(line, column, rows.top(row), column + 1, rows.top(row));
                }
            }
        }
        return line;
    }

    private static void edge(XYSeries line, double fromX, double fromY, double toX, double toY) {
        line.add(fromX, fromY, false);
        line.add(toX, toY, false);
        line.add(toX, Double.NaN, false);
    }

    private String readout(Cell cell) {
        DayHours day = month.day(cell.date());
        return choosingAMarket(day).stream()
                .map(day::marketShown)
                .distinct()
                .map(market -> HourBars.readout(day, market, cell.slot()))
                .collect(Collectors.joining("\n\n"));
    }
}
