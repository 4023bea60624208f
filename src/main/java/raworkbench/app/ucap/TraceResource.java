package raworkbench.app.ucap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.input.own.UcapTables;
import raworkbench.ucap.Season;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.factor.GivenFactor;
import raworkbench.ucap.value.FleetValuation;

/** {@code ucap resource}: from one resource's UCAP down to the seasons, outages and hours that cost it most. */
public final class TraceResource extends Operation {
    static final Param<String> SEASON = Param.text(
                    "season", "Only the season", "For outages and hours, such as \"peak 2024\". Default: all.", "")
            .whenBlank("all");

    public TraceResource() {
        super(Signature.of("ucap resource", "One resource", "The seasons, outages and hours that cost it most.")
                .giving(ResourceView.SEASON, ResourceView.OUTAGE, ResourceView.HOUR)
                .with(SharedOption.RESOURCE)
                .taking(UcapLoader.YEAR, SEASON)
                .picked(WindowHints.NONE.byResource(TraceResource::resources)));
    }

    private static List<String> resources(StudyCache cache) {
        return Stream.concat(
                        cache.study().portfolio().resources().stream().map(ResourceRecords::resourceId),
                        cache.study().records().of(UcapTables.FACTORS).stream().map(GivenFactor::resourceId))
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        FleetValuation fleet = UcapLoader.valuation(request);
        List<String> ids = UcapLoader.selected(request, fleet.factors());
        if (ids.size() > 1) {
            throw new BadInputException("This is for one resource.", new Remedy.Pick(List.of(ids.get(0)), null));
        }
        String id = ids.get(0);
        Optional<Season> only = request.find(SEASON).map(name -> season(name, fleet.factors()));
        List<Factor> traced = fleet.factors().of(id).stream()
                .filter(factor -> only.map(factor.season()::equals).orElse(true))
                .toList();
        return ResourceView.of(request, fleet, id, traced);
    }

    private static Season season(String name, FleetFactors factors) {
        List<Season> known =
                factors.all().stream().map(Factor::season).sorted().distinct().toList();
        return known.stream()
                .filter(season -> Text.key(season.toString()).equals(Text.key(name)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "There is no season " + name + ". There is " + Text.some(known, 12) + ".",
                        new Remedy.SetParam(SEASON.name())));
    }
}
