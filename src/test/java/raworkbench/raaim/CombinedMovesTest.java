package raworkbench.raaim;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.operation.Request;
import raworkbench.app.policy.SearchMoves;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.game.Exposure;
import raworkbench.raaim.game.FleetSearch;
import raworkbench.raaim.game.Game;
import raworkbench.raaim.game.Move;
import raworkbench.raaim.game.ResourceInMonth;
import raworkbench.raaim.game.RoomToShow;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.support.Scratch;

/** Moves made one after another: for one resource, and for a fleet's exposure. */
class CombinedMovesTest extends FileTest {
    private static final List<String> METHODS = List.of("daily", "hourly", "dmm", "sdge");

    /** Slow units whose Pmin is their Pmax can show nothing flexible, which leaves only the moves under test. */
    private static final String RESOURCES = "resource_id,pmax_mw,pmin_mw,start_up_minutes\n";

    private static final String OUTAGES = "resource_id,start,end,curtailment_mw\n";

    private static Run raaim(String command, Object... args) {
        return Run.of("raaim", command, "--format", "csv", Run.flat(args));
    }

    /** Each of these 100 MW units is out for five of April's 21 days, and owes $69,319.86. */
    private List<Path> outForFiveDays(List<String> ids, String spares) {
        return List.of(
                showings(ids.stream()
                        .map(id -> id + ",generic,2018-04-01,2018-04-30,100\n")
                        .collect(joining())),
                file(OUTAGES
                        + ids.stream()
                                .map(id -> id + ",2018-04-02 00:00,2018-04-07 00:00,100\n")
                                .collect(joining())),
                file(RESOURCES + ids.stream().map(id -> id + ",100,100,600\n").collect(joining()) + spares));
    }

    @Test
    void twoSubstitutesAddUpAndTheLimitHoldsForBoth() {
        List<Path> files = outForFiveDays(List.of("A"), "S1,40,40,600\nS2,30,30,600");
        // With x MW substituted the charge is $3,786 × (5 × (100 − x) − 5.5 % × (2,100 − 5x)) ÷ 21, so each MW saves
        // $851.85.
        assertThat(raaim("game", files, "--combine").column("saving_usd"))
                .containsExactly("59629.50", "34074.00", "25555.50");
        assertThat(raaim("game", files, "--combine", "--explain").result()).contains("Move 1 saves", "Move 2 adds");
        assertThat(raaim("game", files, "--combine", "--max-mw", "50").row("combined"))
                .containsEntry("saving_usd", "42592.50");
        assertThat(raaim("game", files).column("kind")).doesNotContain("combined");
    }

    @Test
    void aPartnersSpareMwAreUsedOnce() {
        List<Path> files = outForFiveDays(List.of("A", "B"), "SPARE,40,40,600");
        assertThat(raaim("game", files).column("saving_usd")).containsExactly("34074.00", "34074.00");
        // The one MW that is a small move is the spare's too.
        assertThat(raaim("exposure", files, "--by", "total").row("138639.72"))
                .containsEntry("exposure_usd", "34074.00")
                .containsEntry("small_exposure_usd", "851.85");
    }

    @ParameterizedTest
    @CsvSource({"2018-05-31, 2018-04", "2018-05-31, '2018-04,2018-05'", "2018-04-30, 2018-04"})
    void anOutageMovedOverTheMonthsEndCountsInBothMonths(String shownUntil, String months) {
        Run run = raaim(
                "exposure",
                showings("A,generic,2018-04-01," + shownUntil + ",100"),
                file(OUTAGES + "A,2018-04-23 00:00,2018-04-28 00:00,100"),
                file(RESOURCES + "A,100,100,600"),
                "--movable",
                "all",
                Stream.of(months.split(",")).map(month -> "--month=" + month).toList());
        // One day of April is within the dead band. Two of May's 22 cost (2 ÷ 22 − 5.5 %) × $378,600.
        assertThat(run.column("exposure_usd")).containsExactly("69319.86", "-13595.18");
        assertThat(run.err()).contains("lower bound", "referred to FERC");
        // A month that was not searched may well have charges, so it must not be said to have none.
        boolean maySearched = months.contains("2018-05");
        assertThat(run.column("charge_usd")).containsExactly("69319.86", maySearched ? "0.00" : "");
        assertThat(run.err().contains("May 2018 was not searched")).isNotEqualTo(maySearched);
    }

    @Test
    void aTokenTellsTheRuleOf2016FromTodays() {
        List<Object> args = List.of("sample-data/five-day-outage", "--resource", "RESOURCE_A", "--by", "total");
        // The filing's own figures for one flexible MW, shown all month.
        assertThat(raaim("exposure", args, "--method", "hourly")
                        .numbers("small_exposure_usd")
                        .get(0))
                .isGreaterThanOrEqualTo(54_768);
        assertThat(raaim("exposure", args).numbers("small_exposure_usd").get(0)).isBetween(270.43, 1000.0);
    }

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Long.getLong("fleets", 4));
    }

    /** Unless more are asked for, one fleet with bids and one without. */
    static LongStream fewSeeds() {
        return seeds().skip(2);
    }

    private static RuleValue method(long seed) {
        return RuleValue.set(RuleKeys.METHOD, METHODS.get((int) (seed + seed / 8) % METHODS.size()), null, null, "");
    }

    /** Most fleets have a limit that their moves reach. Without one, a single move often leaves nothing to save. */
    private static long mostMw(long seed) {
        return seed % 4 == 1 ? Mw.of(10_000) : Mw.of(25);
    }

    private static StudyCache read(Fleet fleet, long seed) throws IOException {
        try (Scratch scratch = new Scratch()) {
            return new StudyCache(
                    AsGiven.read(List.of(scratch.tables("fleet", fleet.tables())), List.of(method(seed))));
        }
    }

    private static Assess afresh(Assessor changed, Fleet fleet, long seed) throws IOException {
        return new StudyCache(WrittenFleet.readBack(changed.portfolio(), fleet, method(seed))).assess();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCombinedMoveWrittenOutAsTablesGivesTheCentThatItClaimed(long seed) throws IOException {
        Fleet fleet = RandomFleet.of(seed);
        StudyCache study = read(fleet, seed);
        Assess assess = study.assess();
        Set<String> charged = assess.keys(new Selection(Set.of(), Set.of(fleet.month()))).stream()
                .map(assess::one)
                .sorted(comparing((Assessment month) -> month.charge()).reversed())
                .limit(2)
                .map(month -> month.input().resourceId())
                .collect(toSet());
        Map<String, String> args = Map.of("movable", "all", "combine", "true", "max-mw", "" + Mw.value(mostMw(seed)));
        List<Move> combined = new SearchMoves()
                        .answer(new Request(
                                study,
                                new Selection(charged, Set.of(fleet.month())),
                                args,
                                Saved.NOTHING,
                                Progress.NONE))
                        .level("move")
                        .items()
                        .stream()
                        .map(Move.class::cast)
                        .filter(move -> move.kind() == Move.Lever.COMBINED)
                        .toList();
        assertThat(combined).isNotEmpty();
        for (Move move : combined) {
            Assess afresh = afresh(move.to(), fleet, seed);
            assertThat(Money.sum(
                            move.before(),
                            month -> afresh.assessor().again(month).charge()))
                    .as(move.description())
                    .isEqualTo(move.withMove());
            assertThat(Money.sum(move.parts(), Move::saving)).isEqualTo(move.saving());
            assertThat(assess.after(move.edits())
                            .assessor()
                            .again(move.before().get(0))
                            .charge())
                    .as("as a what-if")
                    .isEqualTo(move.after().get(0).charge());
            assertFeasible(assess, afresh, move.edits(), List.of(fleet.month()), mostMw(seed));
        }
    }

    @ParameterizedTest
    @MethodSource("fewSeeds")
    void aFleetsExposureWrittenOutAsTablesGivesTheCentThatItClaimed(long seed) throws IOException {
        Fleet fleet = intoNextMonth(RandomFleet.of(seed));
        List<YearMonth> months = List.of(fleet.month(), fleet.month().plusMonths(1));
        Assess assess = read(fleet, seed).assess();
        Exposure exposure = exposure(
                assess,
                assess.keys(new Selection(Set.of(), Set.copyOf(months))),
                mostMw(seed),
                Game.Movable.ALL,
                Progress.NONE);
        List<Edit> edits =
                exposure.moves().stream().flatMap(move -> move.edits().stream()).toList();
        Assess afresh = afresh(assess.after(edits).assessor(), fleet, seed);

        // A month that was taken to be perfect is in no table, so its cost is known only from the search.
        Map<YearMonth, Money> supposed = exposure.moves().stream()
                .flatMap(move -> move.changes().stream())
                .filter(Exposure.Change::supposed)
                .collect(toMap(change -> change.of().month(), Exposure.Change::saving, Money::plus));
        for (YearMonth month : months) {
            assertThat(exposure.byMonth().get(month).saving().minus(supposed.getOrDefault(month, Money.ZERO)))
                    .as("%s", month)
                    .isEqualTo(charges(assess, month).minus(charges(afresh, month)));
        }
        assertThat(exposure.total()).isGreaterThan(Money.ZERO).isLessThanOrEqualTo(exposure.charges());
        assertThat(List.of(exposure.byMonth(), exposure.byKind(), exposure.byResource()))
                .allSatisfy(split -> assertThat(Money.sum(split.values(), Exposure.Share::saving))
                        .isEqualTo(exposure.total()));
        for (Exposure.Made move : exposure.moves()) {
            assertThat(assess.after(exposure.editsThrough(move))
                            .one(move.subject().resourceId(), move.subject().month())
                            .charge())
                    .as("as a what-if: %s", move.description())
                    .isEqualTo(move.changes().get(0).after());
        }
        assertFeasible(assess, afresh, edits, months, mostMw(seed));
    }

    /** The showings that last to the month's end run on through the next, which has no bids. */
    private static Fleet intoNextMonth(Fleet fleet) {
        List<Fleet.Showing> showings = fleet.showings().stream()
                .map(row -> row.end().equals(fleet.month().atEndOfMonth())
                        ? new Fleet.Showing(
                                row.resourceId(),
                                row.product(),
                                row.start(),
                                fleet.month().plusMonths(1).atEndOfMonth(),
                                row.mw(),
                                row.cpmPrice(),
                                row.exempt())
                        : row)
                .toList();
        return new Fleet(
                fleet.month(),
                fleet.resources(),
                showings,
                fleet.bids(),
                fleet.curveBids(),
                fleet.outages(),
                fleet.substitutions(),
                fleet.waivers());
    }

    private static Money charges(Assess assess, YearMonth month) {
        return Money.sum(
                assess.keys(new Selection(Set.of(), Set.of(month))),
                key -> assess.one(key).charge());
    }

    /** Judges the tables that were written, by the records alone. A fleet may be over a limit to begin with. */
    private static void assertFeasible(
            Assess before, Assess after, List<Edit> edits, List<YearMonth> months, long mostMw) {
        assertThat(edits.stream()
                        .filter(OutageEdit.Move.class::isInstance)
                        .map(edit -> ((OutageEdit.Move) edit).name()))
                .doesNotHaveDuplicates();
        for (ResourceRecords was : before.assessor().portfolio().resources()) {
            ResourceRecords is = after.assessor().portfolio().get(was.resourceId());
            assertThat(outages(is)).containsExactlyInAnyOrderElementsOf(outages(was));
            for (YearMonth month :
                    months.stream().filter(was.months()::contains).toList()) {
                OperatingRange range =
                        before.one(was.resourceId(), month).input().range();
                Map<Product, Long> most = Map.of(
                        Product.GENERIC, was.nqc(month).orElse(range.pmax()),
                        Product.FLEXIBLE,
                                Math.min(
                                        range.pricedRange(),
                                        Efc.mostToShow(was, month).orElse(Long.MAX_VALUE)));
                for (TradingDay day : TradingDay.in(month)) {
                    most.forEach((product, limit) -> {
                        long held = shown(was, product, day);
                        assertThat(shown(is, product, day))
                                .as("%s %s %s", was.resourceId(), product, day.date())
                                .isBetween(held - mostMw, Math.min(held + mostMw, Math.max(held, limit)));
                    });
                }
            }
        }
    }

    private static List<String> outages(ResourceRecords records) {
        return records.outages().all().stream()
                .map(outage -> outage.outageId() + " " + outage.curtailment() + " "
                        + (outage.end() == null ? outage.start() : Duration.between(outage.start(), outage.end())))
                .toList();
    }

    private static long shown(ResourceRecords records, Product product, TradingDay day) {
        return records.showings().stream()
                .filter(showing -> showing.capacity().product() == product && showing.covers(day.date()))
                .mapToLong(Showing::mw)
                .sum();
    }

    @Test
    void theShareDoneOnlyRisesAndACancelStopsTheSearch() {
        Assess assess =
                new StudyCache(AsGiven.read(List.of(Path.of("sample-data/five-day-outage")), List.of())).assess();
        List<Assess.Key> keys = assess.keys(Selection.ALL);
        List<Double> shares = Collections.synchronizedList(new ArrayList<>());
        exposure(assess, keys, Long.MAX_VALUE, Game.Movable.ALL, (doing, share) -> {
            if (doing.startsWith("Searching")) {
                shares.add(share);
            }
        });
        // Each place that an outage is tried in is a chance to cancel, and each of the two outages has over 30.
        assertThat(shares).isSorted().hasSizeGreaterThan(60).endsWith(1.0);

        AtomicInteger heard = new AtomicInteger();
        List<Double> afterCancel = Collections.synchronizedList(new ArrayList<>());
        assertThatThrownBy(() -> exposure(assess, keys, Long.MAX_VALUE, Game.Movable.ALL, (doing, share) -> {
                    if (heard.incrementAndGet() > 20) {
                        afterCancel.add(share);
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(List.copyOf(afterCancel))
                .as("no resource-month was finished")
                .containsOnly(shares.get(0));
    }

    private static Exposure exposure(
            Assess assess, List<Assess.Key> keys, long mostMw, Game.Movable movable, Progress progress) {
        return FleetSearch.run(
                assess.assessor(),
                keys.stream()
                        .map(key -> new ResourceInMonth(key.resourceId(), key.month()))
                        .toList(),
                new RoomToShow(Efc::mostToShow),
                mostMw,
                movable,
                progress);
    }
}
