package raworkbench.core;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The notices of one kind, which the user is told of once. The instance that moves the most dollars comes first. */
public record NoticeGroup(List<Notice> instances) {
    private static final int MOST_SUBJECTS = 3;
    private static final int LONG_ENOUGH = 220;

    private static final Comparator<Notice> LARGEST_FIRST = Comparator.comparingLong(
            notice -> notice.effect() == null ? 0 : -notice.effect().abs().cents());

    /** Questions come first, then what moves the most dollars, then the gravest. */
    public static List<NoticeGroup> of(Collection<Notice> notices) {
        List<Notice> sorted = notices.stream()
                .distinct()
                .sorted(comparing((Notice notice) -> !notice.isQuestion())
                        .thenComparing(LARGEST_FIRST)
                        .thenComparing(Notice::level))
                .toList();
        return Groups.by(sorted, notice -> List.of(notice.kind(), notice.level())).values().stream()
                .map(NoticeGroup::new)
                .toList();
    }

    public Notice first() {
        return instances.get(0);
    }

    public String title() {
        return first().kind().title() + (instances.size() > 1 ? " (" + Text.number(instances.size()) + ")" : "");
    }

    /** The first few instances in words. Those with the same fact share a sentence. */
    public String summary() {
        StringBuilder words = new StringBuilder();
        int told = 0;
        for (List<Notice> alike : Groups.by(instances, Notice::fact).values()) {
            if (words.length() > LONG_ENOUGH) {
                break;
            }
            List<String> subjects = alike.stream()
                    .map(each -> each.subject().words())
                    .filter(name -> !name.isEmpty())
                    .distinct()
                    .toList();
            String some = subjects.stream().limit(MOST_SUBJECTS).collect(joining("; "))
                    + (subjects.size() > MOST_SUBJECTS
                            ? " and " + Text.number(subjects.size() - MOST_SUBJECTS) + " more"
                            : "");
            words.append(told == 0 ? "" : " ")
                    .append(alike.get(0).about(Subject.named(some)).text());
            told += alike.size();
        }
        return words
                + (told < instances.size()
                        ? " And " + Text.number(instances.size() - told) + " more of this kind."
                        : "");
    }

    /** The summary of a kind with several instances begins with what they have in common. */
    public String text() {
        return instances.size() == 1 ? first().text() : title() + ". " + summary();
    }
}
