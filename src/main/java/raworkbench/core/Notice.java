package raworkbench.core;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something the user should know about a result that was still computed.
 *
 * @param topic shared by notices of one kind, so that a fleet's worth can be folded
 * @param item the part of the text that may be listed with others, or null
 */
public record Notice(
        Level level, String topic, String text, @Nullable Item item) {
    /** Notices that differ only in their {@code words} are folded into one, which lists them. */
    public record Item(String before, String words, String after) {}

    public Notice(Level level, String topic, String text) {
        this(level, topic, text, null);
    }

    public static Notice of(Level level, String topic, Item item) {
        return new Notice(level, topic, item.before() + item.words() + item.after(), item);
    }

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

    /** Drops repeats, joins items, and puts the gravest first. After {@code most} notices of one topic, the rest are only counted. */
    public static List<Notice> folded(Collection<Notice> notices, int most) {
        Map<String, List<Notice>> topics = joined(notices)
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

    private static Stream<Notice> joined(Collection<Notice> notices) {
        Map<Notice, Notice> byFrame = new LinkedHashMap<>();
        notices.stream()
                .distinct()
                .forEach(notice -> byFrame.merge(
                        notice.listing(""),
                        notice,
                        (first, next) -> first.listing(first.words() + "; " + next.words())));
        return byFrame.values().stream();
    }

    private String words() {
        return item == null ? "" : item.words();
    }

    private Notice listing(String words) {
        return item == null ? this : of(level, topic, new Item(item.before(), words, item.after()));
    }
}
