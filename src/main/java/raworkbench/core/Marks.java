package raworkbench.core;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The marks that notices put on the figures that they are about. */
public final class Marks {
    /** Under no ID are those about every resource. */
    private final Map<String, List<Notice>> byResource;

    /** The marks without their resources, for totals. A fleet's thousands come to a few. */
    private final Set<Map.Entry<Subject, RestsOn>> overall;

    public Marks(Collection<Notice> notices) {
        List<Notice> marking = notices.stream()
                .filter(notice -> notice.mark() != RestsOn.RECORDS)
                .toList();
        byResource =
                marking.stream().collect(groupingBy(notice -> notice.subject().resourceId()));
        overall = marking.stream()
                .map(notice -> Map.entry(
                        new Subject(
                                "",
                                "",
                                notice.subject().product(),
                                notice.subject().first(),
                                notice.subject().last()),
                        notice.mark()))
                .collect(toSet());
    }

    /** The weakest mark on any part of a figure. */
    public RestsOn on(Subject figure) {
        if (figure.resourceId().isEmpty()) {
            return RestsOn.weakest(overall, mark -> mark.getKey().overlaps(figure) ? mark.getValue() : RestsOn.RECORDS);
        }
        return RestsOn.weakest(
                List.of("", figure.resourceId()),
                id -> RestsOn.weakest(
                        byResource.getOrDefault(id, List.of()),
                        notice -> notice.subject().overlaps(figure) ? notice.mark() : RestsOn.RECORDS));
    }
}
