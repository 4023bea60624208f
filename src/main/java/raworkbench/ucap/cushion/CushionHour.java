package raworkbench.ucap.cushion;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.UcapProposal;

/** The shown RA that is left in an hour. */
public record CushionHour(LoadHour load, DailySupply supply, double reserveShare, double leastReservesMw) {

    public Instant start() {
        return load.start();
    }

    public double reservesMw() {
        if (supply.reservesMw() != null) {
            return supply.reservesMw();
        }
        return load.loadMw() == null ? leastReservesMw : Math.max(reserveShare * load.loadMw(), leastReservesMw);
    }

    public double mw() {
        return supply.shownMw() - supply.plannedMw() - supply.forcedMw() - load.netLoadMw() - reservesMw();
    }

    public List<Step> steps() {
        return List.of(reservesStep(), step());
    }

    Step reservesStep() {
        boolean given = supply.reservesMw() != null;
        return Step.of(
                        "Reserves, " + Pacific.text(start()),
                        given ? "as given for the day" : "larger of a share of load and a floor",
                        given || load.loadMw() == null
                                ? ""
                                : "max(" + Text.percent(reserveShare, 2) + " × " + number(load.loadMw()) + ", "
                                        + number(leastReservesMw) + ")",
                        reservesMw(),
                        Unit.MW)
                .citing(UcapProposal.on("supply cushion"));
    }

    Step step() {
        String formula = "shown RA − planned outages − forced outages − mean net load − reserves";
        String numbers = DoubleStream.of(
                        supply.shownMw(), supply.plannedMw(), supply.forcedMw(), load.netLoadMw(), reservesMw())
                .mapToObj(Text::number)
                .collect(joining(" − "));
        return Step.of("Supply cushion, " + Pacific.text(start()), formula, numbers, mw(), Unit.MW)
                .citing(UcapProposal.on("supply cushion"));
    }
}
