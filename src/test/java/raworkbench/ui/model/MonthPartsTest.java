package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.IntervalXYDataset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.chart.MarkedHours;
import raworkbench.chart.MonthChart;
import raworkbench.chart.MonthChart.Cell;
import raworkbench.chart.MonthChart.Standing;
import raworkbench.chart.Palette;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.support.MadeUpRecords;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.model.month.CostItem;
import raworkbench.ui.model.month.CostList;
import raworkbench.ui.model.month.StatementLines;
import raworkbench.ui.model.month.Timeline;
import raworkbench.ui.model.month.TimelineItem.Lane;
import raworkbench.ui.model.month.TimelineItem.Span;

/** The Month page's map, timeline, costs, statement and grid, on made-up units. */
class MonthPartsTest extends ModelTest {
    private static final YearMonth JULY = MadeUpRecords.JULY;
    private static final String OUTAGES = "resource_id,outage_id,start,end,curtailment_mw,type,nature_of_work";
    private static final String STATEMENT = "resource_id,month,product,charge_code,amount_usd,version";
    private static final int HE18 = 17;

    private static MadeUpRecords unit() {
        return new MadeUpRecords()
                .resource("A,100,0,100,10")
                .shown("A", "generic", 100)
                .bids("A", "0,100,0");
    }

    private void open(MadeUpRecords records) {
        importInto("Made up", records.in(folder));
        assertThat(failures).isEmpty();
        workspace.showResource("A");
    }

    private Timeline timeline() {
        return Timeline.of(month().whatIf().current().input());
    }

    private CostList costs() {
        return CostList.of(month(), timeline());
    }

    private static Instant july(int day, int hour, int minute) {
        return JULY.atDay(day).atTime(hour, minute).atZone(Pacific.ZONE).toInstant();
    }

    @Test
    void theMapShowsWhatIsOwedShortAndExemptInTheMarketThatCounted() {
        open(new MadeUpRecords()
                .resource("A,100,0,100,10")
                .shown("A", "generic", 100)
                .bids("A", "", 1, 8, "0,100,0")
                .bids("A", "DA", 9, 9, "0,70,0")
                .bids("A", "RT", 9, 9, "0,100,0")
                .bids("A", "", 10, 31, "0,100,0")
                .outage("A", "07 00:00", "08 00:00", "40,planned")
                .outage("A", "07 00:00", "08 00:00", "10,forced")
                .outage("A", "08 00:00", "09 00:00", "100,planned"));
        MonthChart map = month().monthChart(MarkedHours.NONE);

        assertThat(IntStream.of(1, 5, 7, 8, 9).mapToObj(day -> map.standing(new Cell(JULY.atDay(day), HE18))))
                .containsExactly(
                        new Standing(Mw.of(100), 0, 0),
                        new Standing(0, 0, 0),
                        new Standing(Mw.of(60), Mw.of(10), Mw.of(40)),
                        new Standing(0, 0, Mw.of(100)),
                        new Standing(Mw.of(100), Mw.of(30), 0));
        assertThat(map.standing(new Cell(JULY.atDay(8), 0)))
                .as("HE1 is not assessed")
                .isEqualTo(new Standing(0, 0, 0));
    }

    // In HE18 of the 9th, generic is worse day-ahead and flexible in real time. One line for both takes one market.
    @ParameterizedTest
    @CsvSource({"daily, 70", "hourly, 40", "dmm, 70"})
    void theMapOfAllProductsFollowsTheMethodsChoiceOfMarket(String method, int shortMw) {
        open(new MadeUpRecords()
                .resource("A,100,0,100,10")
                .shown("A", "generic", 9, 9, 100)
                .shown("A", "flex1", 9, 9, 40)
                .bids("A", "DA", 9, 9, "0,70,0")
                .bids("A", "RT", 9, 9, "100,0,0")
                .table("rules", "key,value", "method," + method));

        assertThat(new MonthChart(month().whatIf().current())
                        .standing(new Cell(JULY.atDay(9), HE18))
                        .shortfall())
                .isEqualTo(Mw.of(shortMw));
    }

    @ParameterizedTest
    @CsvSource({"2025-03-09, 23", "2025-03-10, 24", "2025-11-02, 25", "2025-11-03, 24"})
    void everyHourOfADayHasOneCellInTimeOrder(LocalDate date, int hours) {
        importInto("Clocks", file("resource_id,product,start_date,end_date,mw\nA,flex1," + date + "," + date + ",5\n"));
        MonthChart map = month().monthChart(MarkedHours.NONE);

        List<Cell> downTheColumn = IntStream.range(-10, 300)
                .mapToObj(tenths -> map.cellAt(date.getDayOfMonth() - 0.5, -tenths / 10.0))
                .flatMap(Optional::stream)
                .distinct()
                .toList();

        assertThat(downTheColumn)
                .isEqualTo(IntStream.range(0, hours)
                        .mapToObj(slot -> new Cell(date, slot))
                        .toList());
    }

    @Test
    void aBatterysBarsReachTheObligationThatItMeetsByCharging() {
        open(new MadeUpRecords()
                .resource("A,100,-100,100,0,storage")
                .shown("A", "flex1", 150)
                .bids("A", "0,100,100"));
        CombinedDomainXYPlot chart = (CombinedDomainXYPlot) month().dayChart(HourSet.NONE, MarkedHours.NONE)
                .draw(Palette.LIGHT)
                .chart()
                .getPlot();
        XYPlot bars = chart.getSubplots().get(0);

        assertThat(IntStream.range(0, bars.getDatasetCount())
                        .mapToObj(layer -> (IntervalXYDataset) bars.getDataset(layer)))
                .extracting(
                        series -> series.getSeriesKey(0).toString(),
                        series -> series.getStartYValue(0, 0),
                        series -> series.getEndYValue(0, 0))
                .contains(
                        tuple("Economic bid", 0.0, 100.0),
                        tuple("Met by charging", 100.0, 150.0),
                        tuple("Charging bid", -100.0, 0.0))
                .noneMatch(series -> series.toList().contains("Shortfall"));
    }

    @Test
    void rowsUnderOneIdAreOneOutageThatBreaksAtGapsAndAtTheMonthsEnds() {
        open(unit().table(
                        "outages",
                        OUTAGES,
                        "A,7,2025-06-28 00:00,2025-07-01 23:59,10,forced,PLANT_TROUBLE",
                        "A,7,2025-07-02 00:00,2025-07-02 12:00,30,forced,PLANT_TROUBLE",
                        "A,7,2025-07-30 06:00,2025-08-09 00:00,20,forced,PLANT_TROUBLE"));

        assertThat(timeline().items()).singleElement().satisfies(item -> {
            assertThat(item.spans())
                    .containsExactly(
                            new Span(Lane.OUTAGE, july(1, 0, 0), july(2, 12, 0), Mw.of(30)),
                            new Span(Lane.OUTAGE, july(30, 6, 0), Pacific.endOf(JULY), Mw.of(20)));
            assertThat(item.description())
                    .isEqualTo(
                            "Outage 7\nPlant trouble, 10 to 30 MW\n28 Jun 00:00 to 9 Aug 00:00, in 2 parts\nNot exempt");
        });
    }

    @Test
    void itemsShareALaneUnlessTheyOverlap() {
        open(unit().resource("B,100,0,100,10")
                .substitution("A", "B", "generic", "02 00:00", "03 00:00", 20)
                .table(
                        "outages",
                        OUTAGES,
                        "A,1,2025-07-01 00:00,2025-07-01 23:59,5,forced,",
                        "A,2,2025-07-02 00:00,2025-07-02 23:59,5,forced,",
                        "A,3,2025-07-01 12:00,2025-07-04 00:00,5,planned,"));

        assertThat(timeline().lanes().stream()
                        .map(lane -> lane.stream()
                                .map(item -> item.hours().name() + " "
                                        + item.spans().get(0).kind())
                                .toList()))
                .containsExactly(
                        List.of("Outage 1 OUTAGE", "Outage 2 OUTAGE"),
                        List.of("Outage 3 EXEMPT"),
                        List.of("Given to B SUBSTITUTION"));
    }

    @Test
    void aPickedOutageMarksItsHoursInTheMarketsThatKnewOfIt() {
        open(unit().outage("A", "07 22:30", "09 01:00", "50,forced"));
        month().pickDay(JULY.atDay(21));

        costs().marking().pick(timeline().items().get(0));

        // Day-ahead for the 9th closed at 10:00 on the 8th, and is the first to know.
        assertThat(costs().marking().hours().hours().stream()
                        .collect(Collectors.groupingBy(
                                at -> at.date().getDayOfMonth() + " " + at.market(), Collectors.counting())))
                .isEqualTo(Map.of("7 RT", 2L, "8 RT", 24L, "9 RT", 1L, "9 DA", 1L));
        assertThat(month().position().date()).as("its worst day").isEqualTo(JULY.atDay(8));
        costs().marking().toggle(timeline().items().get(0));
        assertThat(costs().marking().hours()).isEqualTo(MarkedHours.NONE);
    }

    @Test
    void aCostShowsItsStepsUntilADayIsPickedAndIsMarkedOnlyInItsOwnMonth() {
        openTwoUnits();
        assertThat(costs().items())
                .extracting(
                        CostItem::name, CostItem::detail, item -> item.cost().share())
                .containsExactly(tuple("Not offered", "10 Apr to 11 Apr", SHORT_UNITS_CHARGE));

        costs().explain(costs().items().get(0));
        assertThat(costs().steps().get(costs().stepIndex()))
                .extracting(Step::title, Step::value)
                .containsExactly("Share of the generic charge", SHORT_UNITS_CHARGE.value());
        month().pickDay(DAY_OUT);
        assertThat(costs().explained()).isEmpty();
        assertThat(costs().marking().hours().hours())
                .as("five hours on each of two days")
                .hasSize(10);

        workspace.showResource("SOUND");
        assertThat(costs().marking().picked()).isEmpty();
        assertThat(costs().whyEmpty()).isEqualTo("No generic MW were short this month.");
    }

    private List<String> statedAgainstTheFiling(String... lines) {
        importInto(
                "Stated",
                Path.of("sample-data/filing-example"),
                file(STATEMENT + "\n" + String.join("\n", lines) + "\n"));
        assertThat(failures).isEmpty();
        return StatementLines.of(month()).charges().stream()
                .map(each -> each.title() + " " + each.difference())
                .toList();
    }

    // The filing's charges are $77,801.48 and $34,431.41, or $112,232.89 together.
    @ParameterizedTest
    @ValueSource(strings = {"total", "combined"})
    void aTotalIsComparedWithTheSumAndOpensItsLine(String product) {
        assertThat(statedAgainstTheFiling(
                        "APPENDIX_A,2018-04," + product + ",8830,112233.89,", "AAA,2018-04,generic,8830,900000,"))
                .containsExactly("Total $1.00");

        StatementLines lines = StatementLines.of(month());
        lines.open(lines.charges().get(0));
        AnalysisModel page = new AnalysisModel(workspace, Page.STATEMENT);
        page.refresh();
        finishWork();
        assertThat(page.level().subject(page.row())).isEqualTo("APPENDIX_A, April 2018, total 8830");
    }

    @Test
    void onlyTheLatestChargesCountAndAPaymentIsNoCharge() {
        assertThat(statedAgainstTheFiling(
                        "APPENDIX_A,2018-04,generic,8830,77801.48,T+70B",
                        "APPENDIX_A,2018-04,generic,8830,5.00,T+9B",
                        "APPENDIX_A,2018-04,flexible,8830,34431.41,T+9B",
                        "APPENDIX_A,2018-04,flexible,8831,-10.00,T+70B"))
                .containsExactly("Generic $0.00", "Flexible −$34,431.41");
    }

    @Test
    void anotherMonthsStatementIsNotShown() {
        assertThat(statedAgainstTheFiling("APPENDIX_A,2018-05,generic,8830,5.00,"))
                .isEmpty();
    }

    @Test
    void theGridShowsEveryDigitAndNoPadding() {
        open(unit().outage("A", "07 00:00", "07 01:20", "100,forced"));
        month().pickDay(JULY.atDay(7));
        ResultTable grid = AssessmentTables.ofDay(month().day(), Market.RT, Product.GENERIC, month().emptyColumns());
        int limit = 1 + Quantity.HOURLY.indexOf(Quantity.LIMIT);

        assertThat(grid.rows()
                        .get()
                        .limit(3)
                        .map(row -> grid.fields().get(limit).shown(row.get(limit), 6)))
                .containsExactly("0", "66.666667", "");
        assertThat(grid.fields())
                .filteredOn(field -> !field.exportOnly())
                .extracting(Field::label)
                .containsExactly(
                        "HE",
                        "Generic shown",
                        "Self-schedule",
                        "Economic bid",
                        "Outage limit",
                        "Generic obligation",
                        "Generic available");
    }

    @Test
    void aPasteReachesAHiddenColumnOnlyByItsHeader() {
        open(unit());
        int economic = 1 + Quantity.HOURLY.indexOf(Quantity.ECONOMIC);

        assertThatThrownBy(() -> month().paste("50\t20", 0, economic, Market.RT, true, month().emptyColumns()))
                .hasMessageStartingWith("The block runs into Charging bid, which is hidden");
        assertThat(month().whatIf().isEdited()).isFalse();

        month().paste("economic_mw\tcharging_mw\n50\t20", 0, economic, Market.RT, true, month().emptyColumns());
        assertThat(month().emptyColumns()).doesNotContain(Quantity.CHARGING);
    }
}
