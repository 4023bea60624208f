package raworkbench.flex.supply;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.rules.MonthRules;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.Need;

/** One month's showings against its allocation. Section 6 of the 2013 proposal. */
public record MonthShowings(
        MonthRules rules, List<LseShowing> lses, List<ResourceShowing> resources, List<Notice> notices) {
    public static MonthShowings of(
            List<Allocation> allocations, Portfolio portfolio, LseShowing.Ahead ahead, MonthRules rules) {
        EfcList list = EfcList.of(portfolio, id -> true, rules.month());
        Map<String, Efc> efc = list.resources().stream().collect(toMap(Efc::resourceId, each -> each));
        List<ResourceShowing> resources = portfolio.resources().stream()
                .map(records -> ResourceShowing.of(records, rules.month(), efc.get(records.resourceId())))
                .toList();
        List<LseShowing> lses = allocations.stream()
                .map(each -> LseShowing.of(each, ahead, rules, resources))
                .toList();
        List<String> known = lses.stream().map(LseShowing::lseId).toList();
        List<Notice> notices = new ArrayList<>(list.notices());
        for (ResourceShowing shown : resources) {
            Subject subject = Subject.resource(shown.resourceId(), rules.month());
            for (String lse : shown.lses()) {
                if (!known.contains(lse)) {
                    String fault = lse.isEmpty()
                            ? "it has flexible MW with no lse_id in the showings table"
                            : "it is shown by " + lse + ", which is not in the lse shares table";
                    notices.add(NoticeKind.SHOWING_UNCHECKED.about(subject, fault + ", so those MW count for nobody."));
                }
            }
            if (shown.days().stream()
                    .anyMatch(day -> day.flexibleMw() > day.bundledMw() + Backstop.NOISE_MW
                            && day.genericOf("") > day.flexibleOf(""))) {
                notices.add(
                        NoticeKind.SHOWING_UNCHECKED.about(
                                subject,
                                "it has generic MW with no lse_id in the showings table, and an LSE's flexible MW count only up to its own generic MW."));
            }
            if (shown.flexibleMw() > 0 && shown.efc() == null) {
                notices.add(NoticeKind.SHOWING_UNCHECKED.about(
                        subject, "it has no EFC, so its showing is not checked against one."));
            }
        }
        return new MonthShowings(rules, lses, resources, notices);
    }

    /** What an LSE's figures rest on: its allocation, its resources, and any whose MW count for nobody and may be its own. */
    public List<Subject> subjects(LseShowing lse) {
        List<String> known = lses.stream().map(LseShowing::lseId).toList();
        Need need = lse.allocation().need();
        return Stream.concat(
                        need.subjects(lse.lseId()).stream(),
                        resources.stream()
                                .filter(shown -> shown.lses().contains(lse.lseId()) || !known.containsAll(shown.lses()))
                                .map(ResourceShowing::subject))
                .toList();
    }
}
