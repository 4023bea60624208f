package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.app.cases.Cases;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.StudyCache;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.SetValue;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** A case's what-if edits, on the command line. The figures are those of {@link RealResourcesTest}. */
class StoredEditsTest extends FileTest {
    private static final YearMonth JULY = MadeUpRecords.JULY;
    private static final String FIVE_DAYS = "75868.91";
    private static final Extent WEEK = Extent.ofDays("A", JULY.atDay(7), JULY.atDay(11));
    private static final Edit OUTAGE = new OutageEdit.Add(WEEK, Mw.of(100), false);

    private final MadeUpRecords records = new MadeUpRecords()
            .resource("A,100,0,100,10,,10")
            .resource("B,100,0,100,10,,10")
            .shown("A", "generic", 100)
            .bids("A", "0,100,0")
            .bids("B", "0,100,0")
            .table(
                    "statement",
                    "resource_id,month,product,charge_code,amount_usd",
                    "A,2025-07,generic,8830," + FIVE_DAYS);

    private void store(Edit... edits) {
        Run.of("store", "import", "--db", folder, "--case", "c", records.in(folder))
                .result();
        try (Cases cases = new Cases(folder)) {
            cases.saveEdits(cases.named("c"), List.of(edits));
            assertThat(cases.saved(cases.named("c")).edits()).containsExactly(edits);
        }
    }

    private Run run(String command, Object... args) {
        return Run.of(List.of(command.split(" ", -1)), "--db", folder, "--case", "c", Run.flat(args))
                .whatever();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assess",
                "settle",
                "outlook",
                "compare",
                "side-by-side",
                "sweep --vary flex1_mw --range 0;1",
                "game",
                "check --by line"
            })
    void everyCommandAppliesThemWhenAskedAndSaysWhichItDid(String command) {
        store(OUTAGE);
        // The statement's own amount is in every check, and the computed one follows it.
        String charge = command.startsWith("check") ? FIVE_DAYS + "," + FIVE_DAYS : FIVE_DAYS;
        Run without = run("raaim " + command, "--format", "csv");
        assertThat(without.result()).doesNotContain(charge);
        assertThat(without.err()).contains("1 what-if edit in the case not applied. Add --what-if");
        Run with = run("raaim " + command, "--format", "csv", "--what-if");
        assertThat(with.result()).contains(charge);
        assertThat(with.err()).contains("1 what-if edit applied, to A").doesNotContain("not applied");
    }

    @Test
    void theScreenAndTheVersionsTakeThemToo() {
        store(OUTAGE, new ShowingEdit.Add(WEEK.between(JULY.atDay(1), JULY.atEndOfMonth()), Capacity.FLEX1, Mw.of(1)));
        assertThat(run("raaim screen", "--format", "csv").rows()).isEmpty();
        assertThat(run("raaim screen", "--format", "csv", "--what-if").column("pattern"))
                .contains("token_flexible");
        assertThat(run("raaim versions", "--what-if").status()).isZero();
    }

    @Test
    void documentsSayWhetherTheyIncludeThem() throws IOException {
        store(OUTAGE);
        Path page = folder.resolve("page.html");
        run("raaim settle", "--out", page).result();
        assertThat(Files.readString(page)).contains("1 what-if edit in the case not applied");
        run("raaim settle", "--out", page, "--what-if").result();
        assertThat(Files.readString(page)).contains("1 what-if edit applied");
        // A letter to CAISO has no edits in it, and does not speak of them.
        assertThat(run("raaim report", "--out", page).err()).contains("not applied");
        assertThat(Files.readString(page)).contains("Sincerely").doesNotContain("what-if");
        assertThat(run("raaim report", "--out", page, "--what-if").refusal()).contains("what-if edits");
        assertThat(run("raaim export", "--out", folder.resolve("month.xlsx")).err())
                .contains("not applied");
        assertThat(run("flex efc").err()).contains("not applied. They reach RAAIM only.");
    }

    @Test
    void aSubstitutionReachesTheSubstitute() {
        store(OUTAGE, new Handover.Substitute(WEEK, Capacity.GENERIC, Mw.of(100), "B"));
        // 100 MW on five of 22 days.
        assertThat(run("raaim assess", "--format", "csv", "--what-if", "--resource", "B")
                        .column("obligation_mw"))
                .containsExactly("22.727273");
        assertThat(run("raaim assess", "--format", "csv", "--what-if", "--resource", "A")
                        .column("charge_usd"))
                .containsExactly("0.00");
    }

    @Test
    void aMovedOutageIsStoredAndOneThatIsGoneIsReported() {
        records.table(
                "outages",
                "resource_id,start,end,curtailment_mw,outage_id",
                "A,2025-07-07 00:00,2025-07-12 00:00,100,X1");
        store(
                OutageEdit.Move.of("A", "X1", JULY.atDay(7), JULY.atDay(11), -4),
                OutageEdit.Move.of("A", "X2", JULY.atDay(7), JULY.atDay(11), 1));
        Run run = run("raaim assess", "--format", "csv", "--what-if");
        // From Thursday the 3rd, over the holiday and the weekend: two days of 22 are lost.
        assertThat(run.column("availability_pct")).containsExactly("90.909091");
        assertThat(run.err()).contains("no longer has, and does nothing: Outage X2 1 day later");
    }

    /** The hourly table has no records to change, so this holds the two ways of making an edit to one result. */
    @ParameterizedTest
    @ValueSource(strings = {"A,100,0,100,10", "A,100,40,100,240", "A,100,-100"})
    void anEditToRecordsGivesWhatItGivesByTheHour(String resource) {
        MadeUpRecords unit = new MadeUpRecords().resource(resource);
        Path standing = unit.in(folder);
        unit.shown("A", "generic", 90)
                .shown("A", "flex2", 30)
                .bids("A", resource.contains("-") ? "0,100,100" : "55,45,0")
                .outage("A", "09 14:20", "13 19:00", 35);
        Path fromRecords = unit.in(folder);
        Assessor byRecords = assessor(fromRecords);
        Assessor byHour =
                assessor(standing, file(Run.assess(fromRecords, "--by", "hour").result()));

        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            List<Edit> edits = Stream.generate(() -> any(random))
                    .limit(1 + random.nextInt(3))
                    .toList();
            assertThat(byRecords.after(edits).assess("A", JULY).dayLines())
                    .as("%s", edits.stream().map(Edit::describe).toList())
                    .isEqualTo(byHour.after(edits).assess("A", JULY).dayLines());
        }
    }

    private static Assessor assessor(Path... files) {
        return new StudyCache(ReadFiles.read(List.of(files), List.of(), Progress.NONE))
                .assess()
                .assessor();
    }

    /** Any edit that the first release could store. */
    private static Edit any(Random random) {
        int kind = random.nextInt(11);
        List<Quantity> quantities =
                List.of(Quantity.GENERIC, Quantity.FLEX2, Quantity.SELF_SCHEDULE, Quantity.ECONOMIC, Quantity.LIMIT);
        boolean shows = kind == 6;
        Quantity quantity = quantities.get(kind == 0 ? random.nextInt(5) : shows ? random.nextInt(2) : 0);
        LocalDate first = JULY.atDay(5 + random.nextInt(8));
        HourWindow hours = random.nextBoolean() ? HourWindow.ALL_DAY : new HourWindow(15 + random.nextInt(4), 20);
        List<Market> markets = List.of(Market.BOTH, Market.BOTH, List.of(Market.DA), List.of(Market.RT))
                .get(random.nextInt(4));
        long mw = Mw.of(1 + random.nextInt(28)) * (shows && random.nextBoolean() ? -1 : 1);
        Extent extent = new Extent("A", first, first.plusDays(random.nextInt(5)), Extent.hourEndings(hours), markets);
        return switch (kind) {
            case 0 -> new SetValue(extent, quantity, mw);
            case 1, 2 -> new OutageEdit.Add(extent, mw, kind == 2);
            case 3 -> new OutageEdit.Clear(extent, false);
            case 4 -> new OutageEdit.Perfect(extent);
            case 5 -> new ShowingEdit.Substitute(extent, mw);
            case 6 -> new ShowingEdit.Add(extent, Capacity.shownAs(quantity), mw);
            case 7, 8 -> new OutageEdit.Lift(extent, mw, kind == 8);
            case 9 -> new BidEdit.Price(extent, mw);
            default -> new BidEdit.SelfSchedule(extent, mw);
        };
    }
}
