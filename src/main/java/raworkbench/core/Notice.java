package raworkbench.core;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Something the user should know about a result that was still computed.
 *
 * @param topic shared by notices of one kind, so that a fleet's worth can be folded
 */
public record Notice(Level level, String topic, String text) {
    public enum Level {
        WARNING,
        ASSUMED,
        NOTE
    }

    public static Notice warning(String topic, String text) {
        return new Notice(Level.WARNING, topic, text);
    }

    public static Notice note(String topic, String text) {
        return new Notice(Level.NOTE, topic, text);
    }

    /** Drops repeats and puts the gravest first. After {@code most} notices of one topic, the rest are only counted. */
    public static List<Notice> folded(Collection<Notice> notices, int most) {
        Map<String, List<Notice>> topics = notices.stream()
                .distinct()
                .sorted(comparing(Notice::level))
                .collect(groupingBy(Notice::topic, LinkedHashMap::new, Collectors.toList()));
        List<Notice> folded = new ArrayList<>();
        topics.forEach((topic, all) -> {
            int shown = all.size() - 1 <= most ? all.size() : most;
            folded.addAll(all.subList(0, shown));
            if (shown < all.size()) {
                String rest = "... and " + Text.number(all.size() - shown) + " more about " + topic + ".";
                folded.add(new Notice(all.get(0).level(), topic, rest));
            }
        });
        return folded;
    }
}
