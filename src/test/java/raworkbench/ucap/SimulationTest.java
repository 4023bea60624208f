package raworkbench.ucap;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.core.Progress;
import raworkbench.ucap.portfolio.Plant;
import raworkbench.ucap.portfolio.Simulation;
import raworkbench.ucap.portfolio.Zone;

class SimulationTest {
    private static final List<Simulation.Change> AS_SHOWN = List.of(Simulation.Change.NONE);

    private static List<LoadHour> day(IntToDoubleFunction mw) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> new LoadHour(Instant.EPOCH, mw.applyAsDouble(hour), mw.applyAsDouble(hour)))
                .toList();
    }

    private static Zone june(List<List<LoadHour>> days, List<Plant> plants) {
        return new Zone(List.of(YearMonth.of(2024, 6)), List.of(days), plants, 0, 0.06, 0.03, 0.5);
    }

    private static Zone small() {
        return june(
                List.of(day(hour -> 200 + 10 * hour), day(hour -> 305)),
                List.of(
                        new Plant(List.of(200.0), 0, 0.05, 30),
                        new Plant(List.of(150.0), 0, 0.1, 8),
                        new Plant(List.of(100.0), 0, 0.02, 100),
                        new Plant(List.of(70.0), 0, 0.6, 2)));
    }

    @Test
    void itAgreesWithExactConvolution() {
        Zone zone = small();
        double hours = 0;
        double mwh = 0;
        for (int state = 0; state < 16; state++) {
            double chance = 1;
            double available = 0;
            for (int unit = 0; unit < 4; unit++) {
                Plant plant = zone.plants().get(unit);
                boolean up = (state >> unit & 1) == 1;
                chance *= up ? 1 - plant.outageRate() : plant.outageRate();
                available += up ? plant.mw().get(0) : 0;
            }
            for (LoadHour hour :
                    zone.history().get(0).stream().flatMap(List::stream).toList()) {
                // Each of the two days is drawn for half of June.
                hours += hour.loadMw() > available ? 15 * chance : 0;
                mwh += 15 * chance * Math.max(0, hour.loadMw() - available);
            }
        }
        Simulation.Case result =
                Simulation.of(zone, AS_SHOWN, 8000, 1, Progress.NONE).base();
        assertThat(hours).isBetween(result.lossHours().low(), result.lossHours().high());
        assertThat(mwh)
                .isBetween(result.unservedMwh().low(), result.unservedMwh().high());
        assertThat(result.lossHours().high() - result.lossHours().low()).isLessThan(hours * 0.04);
    }

    @Test
    void aSeedGivesOneResultOnAnyNumberOfThreads() {
        List<Simulation> results = Stream.of(1, 2, 7)
                .map(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    Simulation result = pool.submit(() -> Simulation.of(small(), AS_SHOWN, 200, 5, Progress.NONE))
                            .join();
                    pool.shutdown();
                    return result;
                })
                .toList();
        assertThat(results)
                .containsOnly(results.get(0))
                .doesNotContain(Simulation.of(small(), AS_SHOWN, 200, 6, Progress.NONE));
    }

    @Test
    void storageGivesNoMoreThanItHolds() {
        // Three hours a day are 30 MW short, and the battery holds 60 MWh.
        Zone zone = june(
                List.of(day(hour -> hour >= 18 && hour < 21 ? 130 : 50)),
                List.of(new Plant(List.of(100.0), 0, 0, 1), new Plant(List.of(40.0), 60, 0, 1)));
        Simulation result = Simulation.of(zone, AS_SHOWN, 10, 1, Progress.NONE);
        assertThat(result.base().lossHours().value()).isEqualTo(30);
        assertThat(result.base().unservedMwh().value()).isEqualTo(900);
        assertThat(result.base().trials().get(0).lowestHour()).isEqualTo(20);
        assertThat(result.firmMwFor(Zone.Event.UNSERVED, 0.1).value()).isEqualTo(10);
    }

    @Test
    void theFirmMwMeetTheTargetAndOneFewerDoesNot() {
        double firm = Simulation.of(small(), AS_SHOWN, 200, 3, Progress.NONE)
                .firmMwFor(Zone.Event.STAGE_3, 0.1)
                .value();
        List<Simulation.Case> cases = Simulation.of(
                        small(),
                        List.of(new Simulation.Change("", firm, 0), new Simulation.Change("", firm - 1, 0)),
                        200,
                        3,
                        Progress.NONE)
                .cases();
        assertThat(cases.get(0).runsWith(Zone.Event.STAGE_3)).isLessThanOrEqualTo(20);
        assertThat(cases.get(1).runsWith(Zone.Event.STAGE_3)).isGreaterThan(20);
    }
}
