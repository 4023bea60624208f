package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.raaim.cost.Cost;
import raworkbench.raaim.cost.Costs;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.raaim.reference.ReferenceCharge;
import raworkbench.support.Arithmetic;
import raworkbench.support.AsGiven;
import raworkbench.support.Scratch;

/** The costs of seeded fleets that mix every kind of resource, outage and substitution. */
class CostsPropertiesTest {
    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("fleets", 24));
    }

    private static Assess read(Fleet fleet) throws IOException {
        try (Scratch scratch = new Scratch()) {
            return new StudyCache(AsGiven.read(List.of(scratch.tables("fleet", fleet.tables())), List.of())).assess();
        }
    }

    private static List<Assessment> assessed(Assess assess, Fleet fleet) {
        return assess.keys(new Selection(Set.of(), Set.of(fleet.month()))).stream()
                .map(assess::one)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theItemsAddUpToTheChargeAndToTheUnavailableMwDays(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Assess assess = read(fleet);
        List<Assessment> months = assessed(assess, fleet);
        assertThat(months).anyMatch(month -> !month.charge().isZero());
        for (Assessment month : months) {
            List<Cost> all = Costs.of(assess.assessor(), month);
            assertThat(all).extracting(Cost::share).isSortedAccordingTo(Comparator.reverseOrder());
            for (MonthLine line : month.lines()) {
                List<Cost> costs = all.stream()
                        .filter(cost -> cost.product() == line.product())
                        .toList();
                assertThat(Money.sum(costs, Cost::share)).isEqualTo(line.charge());
                assertThat(costs.stream().mapToDouble(Cost::lostMwDays).sum())
                        .isCloseTo(
                                month.dayLines(line.product()).stream()
                                        .mapToDouble(DayLine::unavailableMw)
                                        .sum(),
                                within(1e-6));
            }
            for (Cost cost : all) {
                assertThat(cost.lostMwDays()).isPositive();
                assertThat(cost.kind() == Cost.Origin.OUTAGE)
                        .as("%s has a record", cost.title())
                        .isEqualTo(cost.outage() != null);
                assertThat(cost.steps()).allMatch(Arithmetic::gives);
                assertThat(cost.avoidable()).isLessThanOrEqualTo(cost.line().charge());
            }
        }
    }

    /** Where every bid is made up, dropping the outage's row is the whole change, and the second implementation can price it. */
    @ParameterizedTest
    @ValueSource(longs = {3, 11, 19, 27})
    void whatAnOutageCouldHaveAvoidedIsWhatDroppingItsRowSaves(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Assess assess = read(fleet);
        List<Cost> outages = assessed(assess, fleet).stream()
                .flatMap(month -> Costs.of(assess.assessor(), month).stream())
                .filter(cost ->
                        cost.kind() == Cost.Origin.OUTAGE && !cost.share().isZero())
                .limit(5)
                .toList();
        assertThat(outages).isNotEmpty();
        for (Cost cost : outages) {
            Fleet without = new Fleet(
                    fleet.month(),
                    fleet.resources(),
                    fleet.showings(),
                    fleet.bids(),
                    fleet.curveBids(),
                    fleet.outages().stream()
                            .filter(row -> !row.id().equals(cost.reference()))
                            .toList(),
                    fleet.substitutions(),
                    fleet.waivers());
            Money left = cost.line().charge().minus(cost.avoidable());
            assertThat(read(without).one(cost.resourceId(), fleet.month()).charge(cost.product()))
                    .as(cost.title())
                    .isEqualTo(left);
            assertThat(ReferenceCharge.of(without)
                            .getOrDefault(
                                    cost.resourceId() + " " + cost.product().id(), 0.0))
                    .isCloseTo(left.value(), within(0.011));
        }
    }
}
