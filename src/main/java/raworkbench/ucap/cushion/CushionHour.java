package raworkbench.ucap.cushion;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.Instant;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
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
        if (!Double.isNaN(supply.reservesMw())) {
            return supply.reservesMw();
        }
        return Double.isNaN(load.loadMw()) ? leastReservesMw : Math.max(reserveShare * load.loadMw(), leastReservesMw);
    }

    public double mw() {
        return supply.shownMw() - supply.plannedMw() - supply.forcedMw() - load.netLoadMw() - reservesMw();
    }

    public List<Step> steps() {
        String when = ", " + Pacific.text(start());
        boolean given = !Double.isNaN(supply.reservesMw());
        return Stream.of(
                        Step.of(
                                "Reserves" + when,
                                given ? "as given for the day" : "larger of a share of load and a floor",
                                given || Double.isNaN(load.loadMw())
                                        ? ""
                                        : "max(" + Text.percent(reserveShare, 2) + " × " + number(load.loadMw(), 1)
                                                + ", " + number(leastReservesMw) + ")",
                                reservesMw(),
                                Unit.MW),
                        Step.of(
                                "Supply cushion" + when,
                                "shown RA − planned outages − forced outages − mean net load − reserves",
                                DoubleStream.of(
                                                supply.shownMw(),
                                                supply.plannedMw(),
                                                supply.forcedMw(),
                                                load.netLoadMw(),
                                                reservesMw())
                                        .mapToObj(mw -> number(mw, 2))
                                        .collect(joining(" − ")),
                                mw(),
                                Unit.MW))
                .map(step -> step.citing(UcapProposal.on("supply cushion")))
                .toList();
    }
}
