package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.support.AsGiven;
import raworkbench.support.Scratch;

/** What the day-ahead market knew, on seeded fleets. */
class OutageKnowledgeTest {
    private static Assess assess(Fleet fleet) throws IOException {
        try (Scratch scratch = new Scratch()) {
            return new StudyCache(AsGiven.read(List.of(scratch.tables("fleet", fleet.tables())), List.of())).assess();
        }
    }

    private static Fleet with(Fleet fleet, List<Fleet.Outage> outages, List<Fleet.Substitution> substitutions) {
        return new Fleet(
                fleet.month(),
                fleet.resources(),
                fleet.showings(),
                fleet.bids(),
                fleet.curveBids(),
                outages,
                substitutions,
                fleet.waivers());
    }

    /** Each hour's generic and flexible obligation. */
    private static List<Long> owedDayAhead(DayHours day) {
        return day.day()
                .allHours()
                .slots()
                .boxed()
                .flatMap(slot -> Product.SHOWN.stream()
                        .map(product -> day.hour(Market.DA, slot)
                                .map(hour -> hour.obligation(product))
                                .orElse(0L)))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void nothingAfterItsCloseChangesTheDayAheadObligation(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Random random = new Random(seed);
        LocalDate date = fleet.month().atDay(5 + random.nextInt(20));
        Instant close = date.minusDays(1).atTime(10, 0).atZone(Pacific.ZONE).toInstant();
        List<Fleet.Outage> outages = new ArrayList<>(fleet.outages());
        List<Fleet.Substitution> substitutions = new ArrayList<>(fleet.substitutions());
        for (Fleet.Resource unit : fleet.resources()) {
            Instant start = close.plus(Duration.ofMinutes(random.nextInt(30 * 60)));
            Instant end = start.plus(Duration.ofHours(20 + random.nextInt(40)));
            outages.add(new Fleet.Outage(
                    unit.id(),
                    start,
                    end,
                    Math.ceil(unit.pmax() / 2),
                    "LATE_" + unit.id(),
                    "forced",
                    "TRANSMISSION_INDUCED",
                    "",
                    null));
            Fleet.Resource other =
                    fleet.resources().get(random.nextInt(fleet.resources().size()));
            if (!other.equals(unit)) {
                substitutions.add(new Fleet.Substitution(
                        unit.id(),
                        other.id(),
                        List.of("generic", "flex1", "flex2", "flex3").get(random.nextInt(4)),
                        start,
                        end,
                        5,
                        "",
                        start));
            }
        }
        Assess before = assess(fleet);
        Assess after = assess(with(fleet, outages, substitutions));
        int changedInRealTime = 0;
        for (Fleet.Resource unit : fleet.resources()) {
            DayHours was = before.one(unit.id(), fleet.month()).day(date);
            DayHours now = after.one(unit.id(), fleet.month()).day(date);
            assertThat(owedDayAhead(now)).as(unit.id()).isEqualTo(owedDayAhead(was));
            changedInRealTime += now.realTime().equals(was.realTime()) ? 0 : 1;
        }
        assertThat(changedInRealTime).isPositive();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void splittingAnOutageIntoRowsChangesNothing(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        Random random = new Random(seed);
        List<Fleet.Outage> rows = new ArrayList<>();
        for (Fleet.Outage whole : fleet.outages()) {
            Instant from = whole.start();
            for (int cuts = 0; cuts < 6; cuts++) {
                Instant to = from.plus(Duration.ofMinutes(15L * (1 + random.nextInt(130))));
                if (whole.end() == null || to.isBefore(whole.end())) {
                    rows.add(part(whole, from, to));
                    from = to;
                }
            }
            rows.add(part(whole, from, whole.end()));
        }
        Assess one = assess(fleet);
        Assess split = assess(with(fleet, rows, fleet.substitutions()));
        assertThat(rows).hasSizeGreaterThan(fleet.outages().size() + 5);
        for (Assess.Key key : one.keys(Selection.ALL)) {
            assertThat(split.one(key).dayLines())
                    .as("%s", key)
                    .isEqualTo(one.one(key).dayLines());
        }
    }

    /** Only the first row says when it was reported. */
    private static Fleet.Outage part(Fleet.Outage whole, Instant from, Instant to) {
        return new Fleet.Outage(
                whole.resourceId(),
                from,
                to,
                whole.mw(),
                whole.id(),
                whole.type(),
                whole.nature(),
                whole.exempt(),
                from.equals(whole.start()) ? whole.reportedAt() : null);
    }
}
