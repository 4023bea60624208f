package raworkbench.ui.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.Remedy;
import raworkbench.core.Text;

/** Open questions, and the answers that the user has picked so far. */
public final class Questions {
    /** One answer to each of several questions. */
    public record ForAll(String label, List<Remedy.Answer> answers) {}

    private final List<Notice> asked;
    private final Set<Remedy.Answer> picked = new HashSet<>();

    /** Takes the questions among these. */
    public Questions(List<Notice> notices) {
        asked = notices.stream().filter(Notice::isQuestion).distinct().toList();
    }

    public List<Notice> asked() {
        return asked;
    }

    /** The answers that suit every question of a kind, if it has several. */
    public static List<ForAll> forAll(NoticeGroup kind) {
        return kind.instances().stream()
                .flatMap(question -> offered(question).stream())
                .collect(groupingBy(answer -> answer.question() + " " + answer.choice(), LinkedHashMap::new, toList()))
                .entrySet()
                .stream()
                .filter(alike -> alike.getValue().size() > 1)
                .map(alike -> new ForAll(
                        alike.getValue().stream()
                                                .map(Remedy.Answer::label)
                                                .distinct()
                                                .count()
                                        == 1
                                ? alike.getValue().get(0).label()
                                : Text.capitalized(alike.getKey().replace('-', ' ')),
                        alike.getValue()))
                .toList();
    }

    /** Each takes the place of any other answer to a question that offers it. */
    public void pick(List<Remedy.Answer> answers) {
        Set<String> keys = answers.stream().map(Remedy.Answer::key).collect(toSet());
        Set<List<String>> wanted = answers.stream()
                .map(answer -> List.of(answer.key(), answer.choice()))
                .collect(toSet());
        for (Notice question : asked) {
            if (offered(question).stream().anyMatch(answer -> keys.contains(answer.key()))) {
                offered(question).forEach(picked::remove);
                offered(question).stream()
                        .filter(answer -> wanted.contains(List.of(answer.key(), answer.choice())))
                        .forEach(picked::add);
            }
        }
    }

    public boolean isPicked(List<Remedy.Answer> answers) {
        return picked.containsAll(answers);
    }

    /** How many still want one of their answers. */
    public long unanswered() {
        return asked.stream()
                .map(Questions::offered)
                .filter(answers -> !answers.isEmpty() && Collections.disjoint(answers, picked))
                .count();
    }

    public Answers answers() {
        return new Answers(
                picked.stream().collect(toMap(Remedy.Answer::key, Remedy.Answer::choice, (first, again) -> first)));
    }

    public static List<Remedy.Answer> offered(Notice question) {
        return question.remedies(Remedy.Answer.class);
    }
}
