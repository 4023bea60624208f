package raworkbench.ui.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.Edit;
import raworkbench.table.out.Format;

class PasteTest extends ModelTest {
    private static final int SELF_SCHEDULE = 7;
    private static final int ECONOMIC = 8;
    private static final int LIMIT = 10;

    @BeforeEach
    void open() {
        openTwoUnits();
    }

    private void paste(String copied, int slot, int column) {
        month().paste(copied, slot, column, Market.RT, true, Set.of());
    }

    private List<Double> hours(Market market, Quantity quantity) {
        MarketDay day = requireNonNull(month().day().input().in(market));
        return IntStream.range(0, day.day().hours())
                .mapToObj(slot -> Mw.value(day.get(quantity, slot)))
                .toList();
    }

    private static String numbers(int last, String between) {
        return IntStream.rangeClosed(1, last).mapToObj(Integer::toString).collect(joining(between));
    }

    private static List<Double> oneTo(int last) {
        return IntStream.rangeClosed(1, last).mapToObj(each -> (double) each).toList();
    }

    private void assertRefused(String copied, int slot, int column, String message) {
        List<Edit> before = workspace.history().edits();
        assertThatThrownBy(() -> paste(copied, slot, column))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message);
        assertThat(workspace.history().edits()).isEqualTo(before);
    }

    @Test
    void aBlockGoesDownAndAcrossAndIsOneChange() {
        offerAllInHour14();
        Money typed = genericCharge();
        paste("1,000\t-\r\n60\t40\r\n\t100\r\n100\t0.5\r\n", 14, SELF_SCHEDULE);

        assertThat(hours(Market.DA, Quantity.SELF_SCHEDULE).subList(13, 19))
                .containsExactly(100.0, 1000.0, 60.0, 0.0, 100.0, 50.0);
        assertThat(hours(Market.RT, Quantity.ECONOMIC).subList(14, 18)).containsExactly(0.0, 40.0, 100.0, 0.5);
        // The day is now whole, so 20 of 21 days are offered, which is above 94.5 %.
        assertThat(genericCharge()).isEqualTo(new Money(0));
        assertThat(workspace.tasks().status().text()).contains("8 values", "HE15 to HE18", "1 blank cell");
        assertThat(month().changes()).hasSize(2);
        month().undo();
        assertThat(genericCharge()).isEqualTo(typed);
        month().undo();
        month().redo();
        assertThat(genericCharge()).isEqualTo(typed);
        month().redo();
        assertThat(genericCharge()).isEqualTo(new Money(0));
        assertThat(month().canRedo()).isFalse();
    }

    @Test
    void aWholeDayStartsAtItsFirstHourInAnyShape() {
        String labels = "HE" + numbers(24, "\tHE");
        for (String copied : List.of(
                numbers(24, "\t") + "\r\n",
                numbers(24, "\n") + "\n\n",
                "My bid\n" + numbers(24, "\n"),
                "economic_mw\n" + numbers(24, "\n"),
                labels + "\n" + numbers(24, "\t"),
                numbers(24, "\n").replaceAll("\\d+", "$0\t$0"))) {
            paste(copied, 13, ECONOMIC);

            assertThat(hours(Market.RT, Quantity.ECONOMIC)).as(copied).isEqualTo(oneTo(24));
            month().undo();
            assertThat(workspace.history().edits()).isEmpty();
        }
    }

    @Test
    void oneMarketAloneCanBeChanged() {
        month().paste("7", 0, ECONOMIC, Market.DA, false, Set.of());

        assertThat(hours(Market.DA, Quantity.ECONOMIC)).startsWith(7.0, 0.0);
        assertThat(hours(Market.RT, Quantity.ECONOMIC)).containsOnly(0.0);
    }

    @Test
    void theGridsOwnCopyComesBackByItsHeadersAndHours() {
        String copied = Format.separated(
                AssessmentTables.ofDay(month().day(), Market.RT, Product.GENERIC, Set.of(Quantity.FLEX1)), '\t');
        paste(copied, 5, 0);
        assertThat(workspace.history().edits()).isEmpty();

        paste("HE\tOutage limit\tGeneric available\n16\t20\t99\n", 0, 1);
        assertThat(workspace.history().edits())
                .singleElement()
                .extracting(Edit::describe)
                .isEqualTo("Outage limit 20 MW, Wed 11 Apr, HE16");
    }

    @Test
    void whatCannotBePlacedIsRefusedAndChangesNothing() {
        assertRefused("1\t2\n3\tout", 13, SELF_SCHEDULE, "Economic bid in HE15 would be \"out\"");
        assertRefused("#N/A\n" + numbers(23, "\n"), 0, ECONOMIC, "HE1 would be \"#N/A\"");
        assertRefused("MW\n1\n2", 0, ECONOMIC, "HE1 would be \"MW\"");
        assertRefused("62,5", 0, ECONOMIC, "HE1 would be \"62,5\"");
        assertRefused("5\n-5", 0, ECONOMIC, "HE2 would be \"-5\"");
        assertRefused("1\n2\n3", 22, ECONOMIC, "from HE23 the day has only 2 hours left");
        assertRefused(numbers(25, "\t"), 0, ECONOMIC, "25 rows");
        assertRefused("1\t2", 0, LIMIT, "runs past Outage limit");
        assertRefused("1", 2, LIMIT + 1, "HE3's result cannot be changed");
        assertRefused("1", 2, 0, "HE3's label cannot be changed");
        assertRefused("HE\tPrice\n1\t2", 0, ECONOMIC, "\"Price\" is no column");
        assertRefused("HE\teconomic_mw\n1\t2\n1\t3", 0, ECONOMIC, "\"1\" comes twice");
        assertRefused("economic_mw\n", 0, ECONOMIC, "no numbers");
        assertRefused("\r\n", 0, ECONOMIC, "no numbers");
    }

    @Test
    void aClockChangeDayTakesItsOwnNumberOfHours() {
        importInto(
                "Clocks",
                showings("A,generic,2024-03-01,2024-11-30,100"),
                file("resource_id,pmax_mw,assessed_in\nA,100,RT"));
        month().pickDay(LocalDate.of(2024, 3, 10));
        assertRefused(numbers(24, "\t"), 0, ECONOMIC, "has no HE3");
        paste(numbers(23, "\t"), 9, ECONOMIC);
        assertThat(hours(Market.RT, Quantity.ECONOMIC)).isEqualTo(oneTo(23));

        month().pickDay(LocalDate.of(2024, 11, 3));
        assertRefused(numbers(24, "\n") + "\n\n", 0, ECONOMIC, "HE25, after HE2");
        assertRefused(numbers(25, "\t") + "\n" + numbers(25, "\t"), 0, ECONOMIC, "runs HE1, HE2, HE25, HE3");
        paste(numbers(25, "\n"), 9, ECONOMIC);
        assertThat(hours(Market.RT, Quantity.ECONOMIC)).isEqualTo(oneTo(25));
        assertThatThrownBy(() -> month().paste("5", 0, ECONOMIC, Market.DA, true, Set.of()))
                .hasMessageContaining("day-ahead market is not assessed");
    }
}
