package raworkbench.app.ucap;

import java.util.List;
import raworkbench.app.Study;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.input.own.UcapTables;
import raworkbench.table.value.Dates;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.factor.FactorTables;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.FleetValuation;

/** Hands a request's records to the UCAP calculations, and keeps the slow results for the other UCAP operations. */
final class UcapLoader {

    static final Param<Integer> YEAR = Param.whole(
                    "year",
                    "RA year",
                    "The year to value, from the three seasons before it. Default: the one after the latest factors.",
                    "",
                    Dates.FIRST_YEAR,
                    Dates.LAST_YEAR)
            .whenBlank("next");

    private UcapLoader() {}

    static SupplyCushions cushions(Request request) {
        Study study = request.study();
        return request.cache()
                .remember(
                        SupplyCushions.class,
                        "",
                        () -> SupplyCushions.of(
                                LoadHour.of(study.load()),
                                study.portfolio(),
                                request.records(UcapTables.SUPPLY),
                                study.rulebook()));
    }

    static FleetFactors factors(Request request) {
        FactorTables tables = new FactorTables(
                request.records(UcapTables.TIGHT_HOURS),
                request.records(UcapTables.FACTORS),
                request.records(UcapTables.STORAGE_HOURS),
                request.records(UcapTables.DISPATCHES));
        return request.cache()
                .remember(
                        FleetFactors.class,
                        "",
                        () -> new FleetFactors(
                                request.study().portfolio(), tables, cushions(request), request.progress()));
    }

    static FleetValuation valuation(Request request) {
        FleetFactors factors = factors(request).orRefuse();
        int year = request.find(YEAR).orElseGet(() -> FleetValuation.nextYear(factors));
        return request.cache().remember(FleetValuation.class, year, () -> new FleetValuation(factors, year));
    }

    /** The resources asked for, or else all. Refuses one that is unknown. */
    static List<String> selected(Request request, FleetFactors factors) {
        request.selection().requireResourcesAmong(factors.resources());
        return factors.resources().stream().filter(request.selection()::has).toList();
    }
}
