package raworkbench.flex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static raworkbench.flex.MadeUpFleet.FAST_START;
import static raworkbench.flex.MadeUpFleet.JUNE;
import static raworkbench.flex.MadeUpFleet.LONG_START;
import static raworkbench.flex.MadeUpFleet.RULES;
import static raworkbench.flex.MadeUpFleet.backstop;
import static raworkbench.flex.MadeUpFleet.fleet;
import static raworkbench.flex.MadeUpFleet.need;
import static raworkbench.flex.MadeUpFleet.shown;
import static raworkbench.flex.MadeUpFleet.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Variable;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.flex.supply.Backstop;
import raworkbench.flex.supply.Designation;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.flex.supply.Payer;

@PropertyDefaults(tries = 120, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
class JointBackstopTest {
    private static final double ADDER = 30.10 * 1000 / 12;
    private static final double CPM = 67.50 * 1000 / 12;

    /** A unit's MW can be bought above what it shows. Its flexible range is then open only once its Pmin is covered. */
    @Property(seed = "28")
    void theCostIsThatOfAnExactSolver(@ForAll long seed) {
        Random random = new Random(seed);
        ExpressionsBasedModel model = OpportunityCostTest.exactModel();
        Expression flexible = model.addExpression();
        Expression generic = model.addExpression();
        List<ResourceRecords> units = new ArrayList<>();
        int shownMw = 0;
        int roomMw = 0;
        int flexibleRoomMw = 0;
        for (int i = 1 + random.nextInt(6); i >= 0; i--) {
            int pmin = random.nextInt(4) * random.nextInt(50);
            int range = 10 + random.nextInt(200);
            // A unit that is partly RA shows less than its Pmin.
            int shown = random.nextInt(3) == 0 ? pmin + range : 0;
            int partly = shown == 0 && random.nextBoolean() ? Math.min(pmin, range) / 2 : 0;
            units.add(shown(unit("R" + i, pmin, pmin + range, LONG_START), "LSE1", shown + partly, 0));
            shownMw += shown + partly;
            roomMw += pmin + range - shown - partly;
            flexibleRoomMw += range;
            // Flexible MW up to a unit's generic showing cost the adder alone.
            flexible.set(
                    model.addVariable()
                            .lower(0)
                            .upper(Math.min(range, shown + partly))
                            .weight(ADDER),
                    1);
            if (shown == 0) {
                Variable taken = model.addVariable().binary();
                Variable flexibleMw = model.addVariable().lower(0).weight(ADDER);
                Variable genericMw = model.addVariable()
                        .lower(0)
                        .upper(pmin + range - partly)
                        .weight(CPM);
                model.addExpression().upper(0).set(flexibleMw, 1).set(taken, partly - range);
                model.addExpression()
                        .upper(0)
                        .set(flexibleMw, 1)
                        .set(taken, pmin - partly)
                        .set(genericMw, -1);
                flexible.set(flexibleMw, 1);
                generic.set(genericMw, 1);
            }
        }
        Assume.that(roomMw > 0);
        int flexibleShort = 1 + random.nextInt(flexibleRoomMw);
        int genericShort = 1 + random.nextInt(1 + roomMw / 2);
        flexible.lower(flexibleShort);
        generic.lower(genericShort);

        Backstop backstop = Backstop.of(
                MonthShowings.of(
                        need(flexibleShort, 100),
                        fleet(units.toArray(ResourceRecords[]::new)),
                        LseShowing.Ahead.MONTH,
                        RULES),
                Map.of("LSE1", (double) shownMw + genericShort),
                List.of());
        assertThat(backstop.cost().value()).isCloseTo(model.minimise().getValue(), within(0.1));
        assertThat(backstop.procuredMw()).isCloseTo(flexibleShort, within(1e-6));
        assertThat(backstop.bought().genericMw()).isGreaterThan(genericShort - 1e-6);
        assertThat(backstop.bought().proven()).isTrue();
        assertThat(Money.sum(backstop.payers(), Payer::cost).value())
                .isEqualTo(backstop.cost().value());
    }

    @Test
    void whatIsFreeOnlyOnTheWorstDayDoesNotCureAnother() {
        // The LSE has nothing until the 15th, and then all of LATE's 60 MW. Only OTHER can fill the 40 MW that are
        // left.
        ResourceRecords late = shown(unit("LATE", 0, 60, FAST_START), "LSE1", 60, 60);
        late = late.withShowings(List.of(
                late.showings().get(0), late.showings().get(1).part(JUNE.atDay(16), JUNE.atEndOfMonth(), Mw.of(60))));
        assertThat(backstop(need(100, 100), late, unit("OTHER", 0, 500, FAST_START))
                        .designations())
                .extracting(Designation::resourceId, Designation::flexibleMw)
                .containsExactly(tuple("LATE", 60.0), tuple("OTHER", 40.0));

        // Each of these is free only while the other is shown, so neither cures both halves of the month.
        ResourceRecords early = shown(unit("EARLY", 0, 60, FAST_START), "LSE1", 60, 60);
        early = early.withShowings(List.of(
                early.showings().get(0), early.showings().get(1).part(JUNE.atDay(1), JUNE.atDay(15), Mw.of(60))));
        Backstop both = backstop(need(100, 100), early, late, unit("OTHER", 0, 500, FAST_START));
        assertThat(both.designations())
                .extracting(Designation::resourceId, Designation::flexibleMw)
                .containsExactly(tuple("OTHER", 40.0));
        assertThat(both.notices()).extracting(Notice::kind).contains(NoticeKind.NOT_PROVEN_BEST);
    }
}
