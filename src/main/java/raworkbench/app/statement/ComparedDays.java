package raworkbench.app.statement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.Determinant;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.check.DayDifference;
import raworkbench.raaim.check.Determinants;
import raworkbench.raaim.method.Caveats;

/** CAISO's determinants of the selected resource-months, and the rows among them that differ from ours. */
public record ComparedDays(
        Map<Assess.Key, Determinants> byMonth, List<DayDifference> differences, List<Notice> notices) {
    static ComparedDays of(StudyCache cache, Selection selection, Progress progress) {
        Map<Assess.Key, List<Determinant>> rows = cache.study().records().of(Tables.DETERMINANTS).stream()
                .filter(row -> selection.has(row.resourceId()) && selection.has(row.month()))
                .sorted(comparing(Determinant::resourceId).thenComparing(Determinant::month))
                .collect(
                        groupingBy(row -> new Assess.Key(row.resourceId(), row.month()), LinkedHashMap::new, toList()));
        Assess assess = cache.assess(new Selection(
                Set.of(), rows.keySet().stream().map(Assess.Key::month).collect(toSet())));
        Map<Assess.Key, Determinants> byMonth = new LinkedHashMap<>();
        List<Notice> notices = new ArrayList<>();
        rows.forEach((key, own) -> {
            if (assess.monthsOf(key.resourceId()).contains(key.month())) {
                byMonth.put(key, new Determinants(own));
            } else {
                notices.add(NoticeKind.DETERMINANTS_UNUSED.about(
                        Subject.resource(key.resourceId(), key.month()),
                        "it has determinants but no showing, so they are not compared."));
            }
        });
        List<DayDifference> differences = new ArrayList<>();
        for (Compared each : progress.map(
                "Comparing the determinants",
                List.copyOf(byMonth.entrySet()),
                entry -> compare(assess, entry.getKey(), entry.getValue()))) {
            differences.addAll(each.differences());
            notices.addAll(each.caveats());
        }
        return new ComparedDays(byMonth, differences, notices);
    }

    private record Compared(List<DayDifference> differences, List<Notice> caveats) {}

    private static Compared compare(Assess assess, Assess.Key key, Determinants determinants) {
        Assessment month = assess.one(key);
        return new Compared(
                determinants.differences(month, assess.assessor().portfolio().get(key.resourceId())),
                Stream.concat(assess.notices(key.month()).stream(), Caveats.of(month).stream())
                        .toList());
    }

    /** The determinants of a line's resource-month, which may have no rows. */
    public Determinants of(LineKey line) {
        return byMonth.getOrDefault(new Assess.Key(line.resourceId(), line.month()), Determinants.NONE);
    }

    /** The rows that differ in a line's resource, month and product. */
    public List<DayDifference> differences(LineKey line) {
        return differences.stream()
                .filter(each -> {
                    Determinant row = each.theirs();
                    return line.code().isRaaim()
                            && row.resourceId().equals(line.resourceId())
                            && row.month().equals(line.month())
                            && (line.coversAllProducts() || row.product().includes(Product.named(line.product())));
                })
                .toList();
    }

    /** With the days that differ named in a line's detail, if no cause explains it. */
    Finding named(Finding finding) {
        Finding.Candidate first = finding.candidates().get(0);
        if (!first.is(Cause.UNEXPLAINED)
                || !finding.key().code().isRaaim()
                || of(finding.key()).rows().isEmpty()) {
            return finding;
        }
        List<DayDifference> own = differences(finding.key());
        List<LocalDate> dates =
                own.stream().map(each -> each.theirs().date()).distinct().toList();
        Money effect = Money.sum(own, each -> requireNonNullElse(each.effect(), Money.ZERO));
        return finding.with(List.of(first.noting(
                dates.isEmpty()
                        ? "CAISO's determinants agree with the computed figures wherever they are given."
                        : "CAISO's determinants differ on " + Text.count(dates.size(), "day") + " ("
                                + Text.some(dates, dates.size()) + "), which moves the charge by " + effect.signed()
                                + ".")));
    }
}
