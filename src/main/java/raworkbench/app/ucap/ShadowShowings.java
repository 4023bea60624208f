package raworkbench.app.ucap;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.input.own.UcapTables;
import raworkbench.ucap.value.FleetValuation;
import raworkbench.ucap.value.Requirement;
import raworkbench.ucap.value.ShowingTest;

/** {@code ucap showings}: each LSE's showing in NQC and in UCAP, as the shadow year would test it. */
public final class ShadowShowings extends Operation {

    public ShadowShowings() {
        super(Signature.of("ucap showings", "Showings", "Each LSE's showing, in NQC and in UCAP.")
                .giving(ShadowShowingsView.LSE)
                .with(SharedOption.MONTH)
                .taking(UcapLoader.YEAR)
                .picked(WindowHints.byMonth(ShadowShowings::months)));
    }

    private static List<YearMonth> months(StudyCache cache) {
        return cache.study().records().of(UcapTables.REQUIREMENTS).stream()
                .map(Requirement::month)
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        List<Requirement> needs = request.required(UcapTables.REQUIREMENTS);
        request.selection().requireMonthsAmong(months(request.cache()), "requirement");
        List<Requirement> selected = needs.stream()
                .filter(need -> request.selection().has(need.month()))
                .sorted(comparing(Requirement::lseId).thenComparing(Requirement::month))
                .toList();
        List<Notice> notices = new ArrayList<>();
        Map<YearMonth, FleetValuation> fleets =
                UcapLoader.valuations(request, selected.stream().map(Requirement::month), notices);
        List<ShowingTest> tests = selected.stream()
                .map(need -> ShowingTest.of(need, Objects.requireNonNull(fleets.get(need.month()))))
                .toList();
        notices.addAll(
                0,
                FleetValuation.notices(
                        UcapLoader.factors(request),
                        tests.stream()
                                .flatMap(test -> test.shown().stream())
                                .map(ShowingTest.ShownResource::value)
                                .toList()));
        tests.forEach(test -> notices.addAll(test.notices()));
        return ShadowShowingsView.of(tests, request.selection(), notices);
    }
}
