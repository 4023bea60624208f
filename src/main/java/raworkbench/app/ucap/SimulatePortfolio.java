package raworkbench.app.ucap;

import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.core.Mw;
import raworkbench.core.Subject;
import raworkbench.core.load.ForecastLoad;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.portfolio.Simulation;
import raworkbench.ucap.portfolio.Zone;
import raworkbench.ucap.portfolio.ZoneBuilder;

/** {@code ucap portfolio}: how likely a shown portfolio is to fall short in a season. */
public final class SimulatePortfolio extends Operation {
    private static final Param<SeasonKind> SEASON =
            Param.choice("season", "Season", "The latest such season with showings is simulated.", SeasonKind.class);
    private static final Param<Double> IMPORTS = Param.number(
            "imports-mw", "Imports, MW", "Firm imports besides the interties that are shown.", "0", Mw.LARGEST);
    private static final Param<Double> TARGET = Param.number(
            "target",
            "Target, %",
            "The chance of an event in a season that is acceptable, in percent. The result gives the firm MW needed to reach it.",
            "10",
            100);
    private static final Param<Integer> RUNS =
            Param.whole("runs", "Runs", "How many seasons to simulate.", "2000", 10, 200_000);
    private static final Param<Integer> SEED =
            Param.whole("seed", "Seed", "The same seed gives the same result.", "1", 0, Integer.MAX_VALUE);

    public SimulatePortfolio() {
        super(Signature.of("ucap portfolio", "Portfolio", "The chance of a shortage, by simulation.")
                .giving(SimulationView.MEASURE, SimulationView.SENSITIVITY, SimulationView.RUN)
                .taking(SEASON, IMPORTS, TARGET, RUNS, SEED));
    }

    @Override
    public Outcome run(Request request) {
        FleetFactors factors = UcapLoader.factors(request);
        ZoneBuilder builder = new ZoneBuilder(factors);
        Zone zone =
                builder.build(request.get(SEASON), UcapLoader.cushions(request).load(), request.get(IMPORTS));
        Simulation simulation = Simulation.of(
                zone,
                Simulation.Change.sensitivities(factors.rules()),
                request.get(RUNS),
                request.get(SEED),
                request.progress());
        return SimulationView.of(
                simulation,
                request.get(TARGET) / 100,
                Stream.concat(
                                builder.notices().stream(),
                                ForecastLoad.marking(
                                        Subject.named("The simulation"),
                                        request.study().notices())
                                        .stream())
                        .toList());
    }
}
