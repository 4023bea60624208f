package raworkbench.raaim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.RandomCase;
import raworkbench.support.Run;

/** A resource that is out all month pays 94.5 % of its MW at the price: $3,780 a MW at $4. */
class GroupsTest extends FileTest {
    private Path fleet() {
        return new MadeUpRecords()
                .table(
                        "resources",
                        "resource_id,pmax_mw,technology,owner",
                        "A,100,hydro,\"Acme, LLC\"",
                        "B,50,thermal,\"Acme, LLC\"",
                        "C,10,thermal,Zed",
                        "D,40,thermal,",
                        "IDLE,5,thermal,Zed",
                        "SPARE,5,wind,Nobody")
                .shown("A", "generic", 100)
                .shown("B", "generic", 50)
                .shown("C", "generic", 10)
                .shown("D", "generic", 40)
                .table(
                        "outages",
                        "resource_id,start,end,curtailment_mw",
                        "B,2025-07-01 00:00,2025-08-01 00:00,50",
                        "C,2025-07-01 00:00,2025-08-01 00:00,10")
                .table("rules", "key,value", "price,4")
                .table("scenarios", "scenario,key,value", "strict,price,5", "strict,lower,100", "strict,upper,100")
                .in(folder);
    }

    private Run run(String command, Object... more) {
        return Run.of("raaim", command, fleet(), "--format", "csv", Run.flat(more));
    }

    @Test
    void aGroupAddsItsDollarsAndMwAndWeighsItsAvailability() {
        Run owners = run("assess", "--group-by", "Owner");
        assertThat(owners.column("owner")).containsExactly("(no owner)", "Acme, LLC", "Zed");
        assertThat(owners.row("Acme, LLC"))
                .containsEntry("month", "2025-07")
                .containsEntry("product", "generic")
                .containsEntry("obligation_mw", "150.000000")
                .containsEntry("availability_pct", "66.666667")
                .containsEntry("charge_usd", "189000.00")
                .containsEntry("resources", "2")
                .containsEntry("rests_on", "estimate")
                .doesNotContainKey("assumed_days");
        assertThat(run("settle", "--group-by", "owner", "--explain").result()).contains("Acme, LLC", "189000");
        assertThat(run("costs", "--group-by", "owner", "--by", "item").row("Zed"))
                .containsEntry("share_usd", "37800.00")
                .doesNotContainKey("avoidable_usd");
    }

    @Test
    void aFilterNarrowsWhatIsShownAndLeavesTheMarketWhole() {
        Run acme = run("settle", "--where", "owner=acme, llc", "--where", "technology!=thermal");
        assertThat(acme.rows()).containsExactly(run("settle").row("A"));
        assertThat(run("settle", "--where", "owner=Zed", "--by", "pool").rows())
                .isEqualTo(run("settle", "--by", "pool").rows());
        assertThat(run("assess", "--where", "owner=Zed", "--where", "owner=").column("resource_id"))
                .containsExactly("C", "D");
        assertThat(run("compare", "--scenario", "strict", "--where", "owner=Zed", "--by", "total")
                        .numbers("charge_usd"))
                .containsExactly(37_800.0, 50_000.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assess",
                "settle",
                "compare",
                "sweep",
                "costs",
                "overview",
                "screen",
                "exposure",
                "substitute",
                "outlook",
                "incentive",
                "close"
            })
    void everyFleetCommandTakesBoth(String command) {
        assertThat(run(command, "--group-by", "owner", "--where", "owner=Zed").column("owner"))
                .allMatch("Zed"::equals);
        assertThat(run(command, "--group-by", "zone").refusal()).contains("--group-by", "owner, sc_id, technology");
    }

    @Test
    void aSlipIsRefused() {
        assertThat(run("settle", "--where", "owner!=Zde").refusal()).contains("owner=Zde", "Zed");
        assertThat(run("settle", "--where", "owner").refusal()).contains("COLUMN=VALUE");
        assertThat(run("settle", "--where", "owner=Nobody").refusal()).contains("SPARE", "nothing to show");
        assertThat(run("settle", "--where", "owner=Zed", "--where", "technology=hydro")
                        .refusal())
                .contains("no resource has");
        assertThat(run("settle", "--group-by", "owner", "--by", "pool").refusal())
                .contains("--by resource");
    }

    /** The lower threshold cannot pass the upper, so it counts with the value after it. */
    @Test
    void aScenariosValuesArePutInOneAtATime() {
        Run rules = run("compare", "--scenario", "strict", "--by", "rule");
        assertThat(rules.column("key")).containsExactly("price", "lower", "upper");
        assertThat(rules.numbers("change_usd")).containsExactly(60 * 945.0, 0.0, 60 * 275.0);
        assertThat(run("compare", "--scenario", "strict", "--by", "span").row("B", "strict"))
                .containsOnlyKeys("resource_id", "scenario", "charge_usd", "payment_usd", "change_usd", "rests_on")
                .containsEntry("change_usd", "61000.00");
    }

    private static BigDecimal sum(Run run, String scenario, String column) {
        return run.rows().stream()
                .filter(row -> row.get("scenario").equals(scenario))
                .map(row -> new BigDecimal(row.get(column)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void theChangesByRuleAndByGroupAddUpToTheWhole(long seed) {
        Random random = new Random(seed);
        List<String> values = new ArrayList<>(List.of(
                "price," + (2 + random.nextInt(900) / 100.0),
                "lower,97",
                "upper,97",
                "period,week",
                "tier2.hours,17-20",
                "tier2.price,33.33",
                "tier2.buffer,7",
                "tier3.hours,19-19",
                "tier3.price,101"));
        Collections.shuffle(values, random);
        List<Object> input = new ArrayList<>(Run.flat(
                AsGiven.OPTIONS,
                file("scenario,key,value\n"
                        + values.stream().map(value -> "own," + value + "\n").collect(joining())),
                file("resource_id,label,value\n"
                        + IntStream.range(0, 5)
                                .mapToObj(at -> "R" + at + ",zone,Z" + random.nextInt(3) + "\n")
                                .collect(joining()))));
        new RandomCase(seed, 6).tables().values().forEach(lines -> input.add(file(String.join("\n", lines) + "\n")));
        String baseline = seed % 2 == 0 ? "in-force" : "hourly";
        Function<String, Run> by = rest -> Run.of(
                "raaim",
                "compare",
                input,
                "--method",
                baseline,
                "--scenario",
                "own",
                "--format",
                "csv",
                "--by",
                List.of(rest.split(" ")));

        Run total = by.apply("total");
        assertThat(sum(by.apply("rule"), "own", "change_usd"))
                .isNotZero()
                .isEqualTo(sum(total, "own", "charge_usd").subtract(sum(total, baseline, "charge_usd")));
        for (Run parts :
                List.of(by.apply("span"), by.apply("span --group-by zone"), by.apply("resource --group-by zone"))) {
            for (String column : List.of("charge_usd", "payment_usd", "change_usd")) {
                assertThat(sum(parts, "own", column)).isEqualTo(sum(total, "own", column));
            }
        }
        Run settled = Run.of("raaim", "settle", input, "--scenario", "own", "--group-by", "zone", "--format", "csv");
        assertThat(settled.column("product")).contains("generic", "tier2", "tier3");
        assertThat(settled.column("charge_usd").stream().map(BigDecimal::new).reduce(BigDecimal::add))
                .contains(sum(total, "own", "charge_usd"));
    }

    @Test
    void theHeadlineSaysHowMuchSolarIsLeftOut() {
        Path brief = folder.resolve("brief.html");
        Path records = new MadeUpRecords()
                .resource("SUN,80,0,80,,solar")
                .resource("GAS,50")
                .shown("SUN", "generic", 70)
                .shown("GAS", "generic", 50)
                .in(folder);
        Run.of(
                        "raaim",
                        "compare",
                        records,
                        "--scenario",
                        file("scenario,key,value\nall,exempt.technologies,none\n"),
                        "--out",
                        brief)
                .result();
        assertThat(brief).content(UTF_8).contains("Left out, all", "70 MW").doesNotContain("Left out, in-force");
    }

    /** In CAISO's report a resource's Pmax and NQC differ from month to month. */
    @Test
    void aLabelChangesNothingElseOfAResourceThatHasNoRow() {
        Path report = file("""
            OUTAGE MRID,RESOURCE NAME,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW
            1,Made-up One,ONE,FORCED,PLANT_TROUBLE,2025-06-01 00:00,2025-06-20 00:00,60,100,90
            2,Made-up One,ONE,FORCED,PLANT_TROUBLE,2025-07-10 00:00,2025-08-01 00:00,60,120,70
            3,Made-up Two BESS,TWO,FORCED,PLANT_TROUBLE,2025-06-01 00:00,2025-08-01 00:00,10,50,50
            """);
        List<Object> stored = List.of("--db", folder.resolve("store"), "--case", "fleet");
        Run.of("store", "import", stored, report).result();
        Supplier<Run> assess = () -> Run.assess(stored, "--show-nqc");
        Run before = assess.get();
        assertThat(before.numbers("obligation_mw")).containsExactly(90.0, 70.0, 50.0, 50.0);

        Run.of("store", "label", stored, "--resource", "ONE", "--resource", "TWO", "Local Area=North")
                .result();
        Run.of("store", "label", stored, "--where", "technology=", "technology=hydro")
                .result();
        assertThat(assess.get().rows()).isEqualTo(before.rows());
        assertThat(Run.assess(stored, "--show-nqc", "--where", "local_area=North", "--group-by", "technology")
                        .column("technology"))
                .containsExactly("hydro", "hydro", "storage", "storage");

        Run.of("store", "label", stored, "--where", "technology=storage", "exempt=yes")
                .result();
        assertThat(assess.get().rows()).isEqualTo(before.rows().subList(0, 2));
        Path exported = folder.resolve("exported.xlsx");
        Run.of("store", "export", stored, "--out", exported).result();
        assertThat(Run.assess(exported, "--show-nqc").rows())
                .isEqualTo(before.rows().subList(0, 2));
        Run.of("store", "label", stored, "--resource", "TWO", "exempt=").result();
        assertThat(assess.get().rows()).isEqualTo(before.rows());

        assertThat(Run.of("store", "label", stored, "--resource", "ONE", "pmax_mw=5")
                        .refusal())
                .contains("pmax_mw");
        assertThat(Run.of("store", "label", stored, "--resource", "ONE", "technology=warp")
                        .refusal())
                .contains("warp");
        assertThat(Run.of("store", "label", stored, "--resource", "ONF", "zone=1")
                        .refusal())
                .contains("no resource ONF");
    }
}
