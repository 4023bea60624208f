package raworkbench.app.ucap;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.input.own.UcapTables;
import raworkbench.table.value.Dates;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.factor.FactorTables;
import raworkbench.ucap.factor.FleetFactors;
import raworkbench.ucap.value.FleetValuation;

/** Hands a request's records to the UCAP calculations, and keeps the slow results for the other UCAP operations. */
final class UcapLoader {

    static final Param<Integer> YEAR = Param.whole(
                    "year",
                    "RA year",
                    "The year to value, from the seasons that ended before it. Default: a month's own year, or for seasons the one after the latest factors.",
                    "",
                    Dates.FIRST_YEAR,
                    Dates.LAST_YEAR)
            .whenBlank("automatic");

    private UcapLoader() {}

    static SupplyCushions cushions(Request request) {
        return request.cache().remember(SupplyCushions.class, "", request.study()::cushions);
    }

    static FleetFactors factors(Request request) {
        FactorTables tables = new FactorTables(
                request.records(UcapTables.TIGHT_HOURS),
                request.records(UcapTables.FACTORS),
                request.records(UcapTables.STORAGE_HOURS),
                request.records(UcapTables.DISPATCHES),
                request.study().notices());
        return request.cache()
                .remember(
                        FleetFactors.class,
                        "",
                        () -> new FleetFactors(
                                request.study().portfolio(), tables, cushions(request), request.progress()));
    }

    static FleetValuation valuation(Request request) {
        FleetFactors factors = factors(request).orRefuse();
        return valuation(request, request.find(YEAR).orElseGet(() -> FleetValuation.nextYear(factors)));
    }

    /** The valuation of each month. Without a year they can differ, and {@code notices} hears of odd ones. */
    static Map<YearMonth, FleetValuation> valuations(Request request, Stream<YearMonth> months, List<Notice> notices) {
        factors(request).orRefuse();
        Map<YearMonth, FleetValuation> byMonth = new TreeMap<>();
        months.distinct()
                .forEach(month ->
                        byMonth.put(month, valuation(request, request.find(YEAR).orElse(month.getYear()))));
        if (request.find(YEAR).isEmpty()) {
            byMonth.forEach((month, fleet) -> fleet.yearNotice(month).ifPresent(notices::add));
        }
        return byMonth;
    }

    static FleetValuation valuation(Request request, int year) {
        return request.cache().remember(FleetValuation.class, year, () -> new FleetValuation(factors(request), year));
    }

    /** What a headline figure rests on, given the figures that it is made of, a result's notices and those on the input. */
    static RestsOn restsOn(Request request, List<Notice> notices, Stream<Subject> parts) {
        Marks marks = new Marks(Stream.concat(request.study().noticesOn(request.selection()).stream(), notices.stream())
                .toList());
        return RestsOn.weakest(parts.toList(), marks::on);
    }

    /** The resources asked for, or else all. Refuses one that is unknown. */
    static List<String> selected(Request request, FleetFactors factors) {
        request.selection().requireResourcesAmong(factors.resources());
        return factors.resources().stream().filter(request.selection()::has).toList();
    }
}
