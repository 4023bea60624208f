package raworkbench.app.study;

import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import raworkbench.core.BadInputException;
import raworkbench.core.Remedy;
import raworkbench.core.Spelling;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/** The resources and months that a command is narrowed to. Empty means all.
 *
 * @param named whether the user named each resource, so that one with nothing to show is a mistake
 */
public record Selection(Set<String> resources, Set<YearMonth> months, boolean named) {
    public static final Selection ALL = new Selection(Set.of(), Set.of());

    public Selection(Set<String> resources, Set<YearMonth> months) {
        this(resources, months, true);
    }

    /** The same resources in other months. */
    public Selection in(Set<YearMonth> others) {
        return new Selection(resources, others, named);
    }

    /** Its resources. Those that were not named are kept only if they are known, and one must be. */
    public Set<String> resourcesAmong(Collection<String> known) {
        if (named) {
            return resources;
        }
        Set<String> kept = known.stream().filter(resources::contains).collect(toSet());
        if (kept.isEmpty()) {
            throw new BadInputException(
                    "The filter leaves " + Text.some(new TreeSet<>(resources), 4)
                            + ", for which there is nothing to show here.",
                    new Remedy.SetParam("where"));
        }
        return kept;
    }

    public boolean has(String resourceId) {
        return resources.isEmpty() || resources.contains(resourceId);
    }

    public boolean has(YearMonth month) {
        return months.isEmpty() || months.contains(month);
    }

    /** Whether a notice about this bears on any of it. */
    public boolean has(Subject subject) {
        return (subject.resourceId().isEmpty() || has(subject.resourceId()))
                && (months.isEmpty() || months.stream().map(Subject::month).anyMatch(subject::overlaps));
    }

    /** Refuses a resource that is not one of these, naming the nearest. */
    public void requireResourcesAmong(Collection<String> known) {
        for (String resource : new TreeSet<>(resourcesAmong(known))) {
            if (!known.contains(resource)) {
                List<String> listed = List.of(resource.split("\\s*[,;]\\s*"));
                if (listed.size() > 1 && known.containsAll(listed)) {
                    throw new BadInputException(
                            "Name one resource at a time.", new Remedy.Pick(listed.subList(0, 2), null));
                }
                throw new BadInputException("There is no resource " + resource + "."
                        + Spelling.nearest(resource, new TreeSet<>(known))
                                .map(near -> " The nearest is " + near + ".")
                                .orElse(""));
            }
        }
    }

    /** Refuses if months are selected and none is one of these. */
    public void requireMonthsAmong(Collection<YearMonth> known, String what) {
        if (!months.isEmpty() && known.stream().noneMatch(months::contains)) {
            throw new BadInputException("There is no " + what + " in " + Text.some(new TreeSet<>(months), 12)
                    + ". There is in " + Text.some(new TreeSet<>(known), 24) + ".");
        }
    }
}
