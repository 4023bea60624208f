package raworkbench.app.policy;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.Assess;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.Rulebook;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.raaim.method.Caveats;

/** Assesses the selected resource-months at each point of a sweep. It keeps only totals, so that a fleet's year fits in memory. */
final class SweepRun {
    /** A charge, and that of the same resource-months with nothing varied. */
    record Charged(Money charge, Money unvaried) {
        Charged plus(Charged other) {
            return new Charged(charge.plus(other.charge), unvaried.plus(other.unvaried));
        }

        Money change() {
            return charge.minus(unvaried);
        }
    }

    /** {@code only} is the assessment, where there is just one. */
    record Point(
            Variants.Variant variant,
            String value,
            String against,
            Charged total,
            double eligibleMw,
            Map<YearMonth, Charged> months,
            Map<String, Charged> resources,
            @Nullable WhatIf only) {}

    private record Assessed(
            Money charge, double eligibleMw, @Nullable WhatIf whatIf) {}

    private final Request request;
    private final List<Assess.Key> keys;
    private final Axis x;
    private final Optional<Axis> y;
    private final Function<YearMonth, LocalDate> outageFrom;
    private final Set<Notice> notices = new LinkedHashSet<>();

    SweepRun(
            Request request,
            List<Assess.Key> keys,
            Axis x,
            Optional<Axis> y,
            Function<YearMonth, LocalDate> outageFrom) {
        this.request = request;
        this.keys = keys;
        this.x = x;
        this.y = y;
        this.outageFrom = outageFrom;
    }

    /** By variant, then by the second axis, then by the first. */
    List<Point> points(List<Variants.Variant> variants) {
        List<String> againsts = y.map(Axis::values).orElse(List.of(""));
        double share = 1.0 / (variants.size() * againsts.size() * x.values().size());
        List<Point> points = new ArrayList<>();
        for (Variants.Variant variant : variants) {
            List<Money> unvaried = unvaried(variant, request.progress().part(points.size() * share, 0));
            for (String against : againsts) {
                for (String value : x.values()) {
                    points.add(point(
                            variant,
                            value,
                            against,
                            unvaried,
                            request.progress().part(points.size() * share, share)));
                }
            }
        }
        return points;
    }

    /** The caveats of the resource-months as they stand, and of any tight hours that a point takes. */
    Set<Notice> notices() {
        return notices;
    }

    private List<Money> unvaried(Variants.Variant variant, Progress progress) {
        Assess assess = variant.cache().assess(request.selection());
        List<Map.Entry<Money, List<Notice>>> months = progress.map("Sweeping", keys, key -> {
            Assessment month = assess.one(key);
            Stream<Notice> tooLarge =
                    Stream.concat(Stream.of(x), y.stream()).flatMap(axis -> axis.beyond(month.input()).stream());
            return Map.entry(
                    month.charge(),
                    Stream.concat(Caveats.of(month).stream(), tooLarge).toList());
        });
        notices.addAll(assess.notices(keys));
        months.forEach(month -> notices.addAll(month.getValue()));
        return months.stream().map(Map.Entry::getKey).toList();
    }

    /** The resource-months that share each month or resource. */
    <K> Map<K, List<Subject>> parts(Function<Assess.Key, K> shared) {
        return keys.stream()
                .collect(groupingBy(shared, mapping(key -> Subject.resource(key.resourceId(), key.month()), toList())));
    }

    private Point point(
            Variants.Variant variant, String value, String against, List<Money> unvaried, Progress progress) {
        Rulebook rulebook = variant.cache().study().rulebook();
        Assessor assessor = variant.cache()
                .assess(request.selection())
                .assessor()
                .under(month -> {
                    MonthRules varied = x.applyTo(rulebook.in(month), value);
                    return y.map(axis -> axis.applyTo(varied, against)).orElse(varied);
                });
        List<Assessed> months = progress.map("Sweeping", keys, key -> assess(assessor, key, value, against));
        keys.stream()
                .map(Assess.Key::month)
                .distinct()
                .forEach(month -> notices.addAll(assessor.rules(month).tightNotices()));
        Charged total = new Charged(Money.ZERO, Money.ZERO);
        Map<YearMonth, Charged> byMonth = new TreeMap<>();
        Map<String, Charged> byResource = new TreeMap<>();
        for (int at = 0; at < keys.size(); at++) {
            Charged own = new Charged(months.get(at).charge(), unvaried.get(at));
            total = total.plus(own);
            byMonth.merge(keys.get(at).month(), own, Charged::plus);
            byResource.merge(keys.get(at).resourceId(), own, Charged::plus);
        }
        return new Point(
                variant,
                value,
                against,
                total,
                months.stream().mapToDouble(Assessed::eligibleMw).sum(),
                byMonth,
                byResource,
                months.get(0).whatIf());
    }

    private Assessed assess(Assessor assessor, Assess.Key key, String value, String against) {
        Assessment before = assessor.assess(key.resourceId(), key.month());
        ResourceMonth input = before.input();
        LocalDate from = outageFrom.apply(key.month());
        // The outage comes first, so that a showing is bid as far as that leaves.
        List<Edit> edits = Stream.concat(
                        x.edits(input, value, from).stream(),
                        y.stream().flatMap(axis -> axis.edits(input, against, from).stream()))
                .sorted(comparing(edit -> edit instanceof ShowingEdit))
                .toList();
        WhatIf edited = WhatIf.of(assessor, before, edits);
        return new Assessed(
                edited.current().charge(),
                edited.current().lines().stream()
                        .mapToDouble(MonthLine::eligibleMw)
                        .sum(),
                keys.size() == 1 ? edited : null);
    }
}
