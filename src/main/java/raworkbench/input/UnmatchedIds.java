package raworkbench.input;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.partitioningBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Spelling;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.table.Problems;
import raworkbench.table.Spellings;

/** An outage, bid or substitution under an ID that has no showing does nothing, which a slip of the keyboard can cause. */
final class UnmatchedIds {
    private UnmatchedIds() {}

    static void report(List<ResourceRecords> resources, Set<String> asked, Problems problems) {
        Map<Boolean, List<ResourceRecords>> byShowing = resources.stream()
                .sorted(comparing(ResourceRecords::resourceId))
                .collect(partitioningBy(records ->
                        !records.showings().isEmpty() || !records.hourly().isEmpty()));
        List<ResourceRecords> shown = byShowing.getOrDefault(true, List.of());
        List<String> others = new ArrayList<>();
        for (ResourceRecords stray :
                shown.isEmpty() ? List.<ResourceRecords>of() : byShowing.getOrDefault(false, List.of())) {
            List<String> has = kindsOfRecord(stray);
            Optional<ResourceRecords> meant = has.isEmpty() || asked.contains(stray.resourceId())
                    ? Optional.empty()
                    : shown.stream().filter(other -> mayMean(stray, other)).findFirst();
            if (meant.isPresent()) {
                problems.ask(question(
                        meant.get().resourceId(),
                        stray.resourceId(),
                        "it is shown, while " + stray.resourceId() + " has " + String.join(" and ", has)
                                + " but no showing."));
            } else if (!has.isEmpty() && !isSubstitute(stray)) {
                others.add(stray.resourceId());
            }
        }
        if (!others.isEmpty()) {
            problems.notice(NoticeKind.NOT_SHOWN.of("With outages, bids or substitutions but no showing in the tables: "
                    + Text.count(others.size(), "resource") + " (" + Text.some(others, 3) + ")."));
        }
    }

    static Notice question(String meant, String stray, String fact) {
        return NoticeKind.UNMATCHED_ID
                .about(Subject.resource(meant), fact)
                .offering(new Remedy.Answer("id", stray, "separate", "They are two resources"))
                .advising("If they are one resource, correct the ID.");
    }

    private static List<String> kindsOfRecord(ResourceRecords records) {
        return Stream.of(
                        records.outages().isEmpty() ? "" : "outages",
                        records.bids().isEmpty() ? "" : "bids",
                        records.substitutions().isEmpty() ? "" : "substitutions")
                .filter(kind -> !kind.isEmpty())
                .toList();
    }

    private static boolean isSubstitute(ResourceRecords records) {
        return records.substitutions().stream()
                .anyMatch(moved -> moved.substituteId().equals(records.resourceId()));
    }

    /** A plant's units have nearly the same IDs, so two that are each known to exist are left alone. So are serial numbers, and IDs that differ only in a unit's number or last letter. */
    private static boolean mayMean(ResourceRecords stray, ResourceRecords shown) {
        String id = stray.resourceId();
        return Math.abs(id.length() - shown.resourceId().length()) <= 4
                && !(isListed(stray) && isListed(shown))
                && !id.chars().allMatch(Character::isDigit)
                && Spelling.nearlySame(id, shown.resourceId())
                && !Spellings.folded(id).equals(Spellings.folded(shown.resourceId()))
                && !isSibling(id, shown.resourceId())
                && stray.substitutions().stream().noneMatch(shown.substitutions()::contains);
    }

    /** Whether a resources table, the monthly capacity or one of CAISO's reports and lists names it. */
    private static boolean isListed(ResourceRecords records) {
        return records.resource() != null
                || records.capability() != null
                || !records.capacity().isEmpty()
                || records.outages().isRated();
    }

    private static boolean isSibling(String first, String second) {
        UnaryOperator<String> plant =
                id -> Text.key(id.replaceFirst("(?<=[\\W_\\d])\\p{L}$", "")).replaceAll("\\d+", "0");
        return !Text.key(first).equals(Text.key(second)) && plant.apply(first).equals(plant.apply(second));
    }
}
