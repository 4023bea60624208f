package raworkbench.input.caiso;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static raworkbench.input.caiso.MadeUpDay.gmt;
import static raworkbench.input.caiso.MadeUpDay.lines;
import static raworkbench.input.caiso.MadeUpDay.local;
import static raworkbench.input.caiso.MadeUpDay.price;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import raworkbench.app.study.ReadFiles;
import raworkbench.core.Progress;
import raworkbench.core.price.Price;
import raworkbench.input.own.PriceTables;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** One made-up day's prices in each layout. A peaker with one start earns $26,200 from them. */
class PriceLayoutsTest extends FileTest {
    private static final String SP15 = "TH_SP15_GEN-APND";
    private static final String GRIDSTATUS =
            "Time,Interval Start,Interval End,Market,Location,Location Type,LMP,Energy,Congestion,Loss,GHG\n";

    private Path peakerAt(String node) {
        return file(
                "resource_id,node,pmin_mw,pmax_mw,start_cost_usd,min_load_cost_usd,energy_cost_usd,max_starts\nPEAKER,"
                        + node + ",20,100,2000,900,45,1");
    }

    private static String gridstatus(String market, String node, int more) {
        return lines(h -> local(h) + "," + local(h) + ",," + market + "," + node + ",Trading Hub," + (price(h) + more)
                + ",30,0,0,0");
    }

    /** Checks the profit by every route, and gives the notices. */
    private String givesTheProfit(String node, Path prices) {
        Run run = EveryRoute.of(folder, "flex opportunity-cost", peakerAt(node), prices);
        assertThat(run.row("PEAKER")).containsEntry("profit_usd", "26200.00");
        return run.err();
    }

    @Test
    void gridstatusLocationIsTheNode() {
        String other = gridstatus("DAY_AHEAD_HOURLY", "TH_NP15_GEN-APND", 25);
        assertThat(Run.of("flex", "opportunity-cost", peakerAt(SP15), file(GRIDSTATUS + other))
                        .refusal())
                .contains("The node " + SP15 + " has no prices");
        assertThat(givesTheProfit(SP15, file(GRIDSTATUS + other + gridstatus("DAY_AHEAD_HOURLY", SP15, 0))))
                .doesNotContain("not used", "no use for");
    }

    @Test
    void ofGridstatussMarketsTheOneNearestRealTimeCounts() {
        givesTheProfit(
                SP15,
                file(GRIDSTATUS + gridstatus("DAY_AHEAD_HOURLY", SP15, 25) + gridstatus("REAL_TIME_15_MIN", SP15, 0)));
    }

    @Test
    void gridstatusIoTimesAreUtcWithoutAnOffset() {
        Path prices = file("interval_start_utc,interval_end_utc,market,location,location_type,lmp\n"
                + lines(h -> gmt(h) + "," + gmt(h + 1) + ",DAY_AHEAD_HOURLY," + SP15 + ",Trading Hub," + price(h)));
        givesTheProfit(SP15, prices);
        assertThat(ReadFiles.read(List.of(prices), List.of(), Progress.NONE)
                        .records()
                        .of(PriceTables.PRICES))
                .startsWith(new Price(SP15, "DAM", Instant.parse("2024-04-09T07:00:00Z"), 30));
    }

    @Test
    void oasisPricesAsXml() {
        String node = "<RESOURCE_NAME>" + SP15 + "</RESOURCE_NAME>";
        String xml = MadeUpDay.xml(
                "PRC_LMP",
                "DAM",
                h -> MadeUpDay.xmlData("LMP_PRC", h, price(h), node) + MadeUpDay.xmlData("LMP_CONG_PRC", h, 1, node));
        assertThat(givesTheProfit(SP15, file("lmp.xml", xml.getBytes(UTF_8)))).doesNotContain("left out");
    }

    @Test
    void anotherOasisReportIsNotTakenForPrices() {
        String xml = MadeUpDay.xml(
                "PRC_AS", "DAM", h -> MadeUpDay.xmlData("SP_CLR_PRC", h, 5, "<RESOURCE_NAME>AS_CAISO</RESOURCE_NAME>"));
        assertThat(Run.of("flex", "opportunity-cost", peakerAt(""), file("as.xml", xml.getBytes(UTF_8)))
                        .refusal())
                .contains("Give OASIS prices");
    }

    @Test
    void aColumnThatMayNameTheNodeIsAskedAbout() {
        Map.of(
                        "where",
                        file("time,price,where\n" + lines(h -> local(h) + "," + price(h) + ",NP15")),
                        "NP15 price",
                        file("time,price,node,NP15 price\n"
                                + lines(h -> local(h) + "," + price(h) + "," + SP15 + ",1")))
                .forEach((header, prices) -> {
                    String answer = "column:" + header + "=ignore";
                    assertThat(Run.of("flex", "opportunity-cost", peakerAt(SP15), prices)
                                    .refusal())
                            .contains("\"" + header + "\" is not used", answer);
                    assertThat(EveryRoute.answering(
                                            List.of("--answer", answer),
                                            folder,
                                            "flex opportunity-cost",
                                            peakerAt(SP15),
                                            prices)
                                    .row("PEAKER"))
                            .containsEntry("profit_usd", "26200.00");
                });
    }

    @Test
    void pricesThatStandInForANodeAreNamed() {
        assertThat(givesTheProfit("", file(GRIDSTATUS + gridstatus("DAY_AHEAD_HOURLY", SP15, 0))))
                .contains("warning: PEAKER: it names no node, so the prices of " + SP15 + " are used");
        assertThat(givesTheProfit(SP15, file("time,price\n" + lines(h -> local(h) + "," + price(h)))))
                .contains("PEAKER: no prices name its node, " + SP15);
    }

    @Test
    void anEnergyIntervalThatTakesAStandInsPriceSaysSo() {
        Run run = Run.of(
                "energy",
                "rie",
                file(
                        "resource_id,interval_start,dispatch_mw,bid\nUNIT,2024-04-09 10:00,50,20\nUNIT,2024-04-09 10:05,40,20"),
                file(GRIDSTATUS + gridstatus("REAL_TIME_5_MIN", SP15, 0)));
        assertThat(run.err()).contains("UNIT: it names no node, so the prices of " + SP15 + " are used");
        assertThat(run.result()).contains("estimate");
    }
}
