package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.MonthFigure;

class MonthModelTest extends ModelTest {
    @BeforeEach
    void open() {
        openTwoUnits();
    }

    @Test
    void itOpensOnTheFirstShortHourOfTheWorstDayThatOfferedSomething() {
        assertThat(month().title()).isEqualTo("SHORT, April 2018");
        assertThat(month().position().date()).isEqualTo(DAY_HALF_OUT);
        assertThat(month().day().day().hourEnding(month().slot())).isEqualTo(14);
        assertThat(genericCharge()).isEqualTo(SHORT_UNITS_CHARGE);
    }

    @Test
    void theCalendarShadesEachDayByItsShareOfTheWorstLoss() {
        List<CalendarDay> days = month().calendar();
        CalendarDay sunday = days.get(0);
        CalendarDay fullyOffered = days.get(1);
        CalendarDay out = days.get(DAY_OUT.getDayOfMonth() - 1);
        CalendarDay halfOut = days.get(DAY_HALF_OUT.getDayOfMonth() - 1);
        assertThat(days).hasSize(30);
        assertThat(List.of(sunday, fullyOffered, out, halfOut))
                .extracting(CalendarDay::value, CalendarDay::heat)
                .containsExactly(tuple("", CalendarDay.IDLE), tuple("✓", 0.0), tuple("100", 1.0), tuple("50", 0.5));
    }

    @Test
    void anEditChangesTheChargeAndFlagsItsDayUntilItIsUndone() {
        // One of five hours gains 50 MW: 100 MW × (94.5 % − 19.6 ÷ 21) × $3,786.
        Money edited = new Money(441_700);
        offerAllInHour14();
        assertThat(genericCharge()).isEqualTo(edited);
        assertThat(month().whatIf().imported().charge()).isEqualTo(SHORT_UNITS_CHARGE);
        assertThat(month().calendar())
                .filteredOn(CalendarDay::flagged)
                .extracting(CalendarDay::date)
                .containsExactly(DAY_HALF_OUT);

        month().undo();
        assertThat(genericCharge()).isEqualTo(SHORT_UNITS_CHARGE);
        month().redo();
        assertThat(genericCharge()).isEqualTo(edited);
    }

    @Test
    void aHeadlineFigureLeadsToTheStepThatGivesIt() {
        month().show(Product.GENERIC, MonthFigure.CHARGE);
        assertThat(month().steps().get(month().stepIndex()).value())
                .isCloseTo(SHORT_UNITS_CHARGE.value(), within(0.005));
    }

    @Test
    void pickingADayFromAStepAboutTheMonthStartsTheStepsAgain() {
        month().show(Product.GENERIC, MonthFigure.CHARGE);
        month().pickDay(DAY_OUT);
        assertThat(month().position().date()).isEqualTo(DAY_OUT);
        assertThat(month().stepIndex()).isZero();
    }

    @Test
    void aProductWithNoObligationGivesWayToOneThatHas() {
        month().show(Product.FLEXIBLE);
        assertThat(month().product()).isEqualTo(Product.GENERIC);
    }

    @Test
    void typedMegawattsAreReadAsMillionthsAndABlankLimitIsNoLimit() {
        assertThat(MonthModel.parseMw("1,062.5", null)).isEqualTo(1_062_500_000L);
        assertThat(MonthModel.parseMw(" ", Quantity.ECONOMIC)).isZero();
        assertThat(MonthModel.parseMw("", Quantity.LIMIT)).isEqualTo(Quantity.NONE);
        for (String refused : List.of("", "-1", "many", "1000001")) {
            assertThatThrownBy(() -> MonthModel.parseMw(refused, null))
                    .hasMessageStartingWith("Enter MW from 0 to 1,000,000");
        }
    }
}
