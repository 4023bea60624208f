package raworkbench.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.table.cell.Place;

/** Collects everything wrong with an import, so that it can be reported together. Notices and questions gather here too. */
public final class Problems {
    private static final int MOST_LISTED = 1000;
    private static final int MOST_QUOTED = 60;

    private final List<Problem> listed = new ArrayList<>();
    /** By what they say, since a stored import's notice may be found again in its rows. */
    private final Map<List<Object>, Notice> notices = new LinkedHashMap<>();
    /** The cells reported in the line being read. A mapping can give one cell to many rows, and it counts once. */
    private final Set<Problem> inLine = new HashSet<>();

    private final Set<Remedy> remedies = new LinkedHashSet<>();

    private Answers answers = Answers.NONE;
    private Answers used = Answers.NONE;
    private Consumer<Notice> listener = notice -> {};
    private @Nullable Place line;
    private long count;
    private long noticeCount;

    public void add(Object where, String what) {
        list(new Problem(where.toString(), "", "", what));
    }

    /** Adds a failure that stopped one file from being read, so that the other files are still checked. */
    public void add(BadInputException located) {
        for (Notice reason : located.reasons()) {
            add("", reason.textWithAdvice());
            reason.remedies().stream()
                    .filter(remedy -> !(remedy instanceof Remedy.Advice))
                    .forEach(this::offer);
        }
    }

    private void list(Problem problem) {
        if (count++ < MOST_LISTED) {
            listed.add(problem);
        }
    }

    public long count() {
        return count;
    }

    public void add(Place place, String column, String found, String expected) {
        if (!place.equals(line)) {
            line = place;
            inLine.clear();
        }
        Problem problem = new Problem(place.toString(), column, found, expected);
        if (inLine.add(problem)) {
            list(problem);
        }
    }

    public void notice(Notice notice) {
        noticeCount++;
        notices.put(List.of(notice.kind(), notice.level(), notice.subject().resourceId(), notice.text()), notice);
        listener.accept(notice);
    }

    /** The problems and notices that have been added, repeats included. */
    long remarks() {
        return count + noticeCount;
    }

    public List<Notice> notices() {
        return List.copyOf(notices.values());
    }

    /** The first thousand. */
    public List<Problem> listed() {
        return List.copyOf(listed);
    }

    /** Adds a remedy to the refusal, if it comes to one. */
    public void offer(Remedy remedy) {
        remedies.add(remedy);
    }

    /** Sets the answers to the questions that are asked from now on. */
    public Problems answering(Answers given) {
        answers = given;
        return this;
    }

    public Answers answers() {
        return answers;
    }

    /** The answers that questions have taken since the last call, each for just what was asked about. */
    public Answers takeUsed() {
        Answers taken = used;
        used = Answers.NONE;
        return taken;
    }

    /** Also gives the notices from now on to this. */
    public void tell(Consumer<Notice> other) {
        listener = other;
    }

    /** Asks about a column that is not read, and that could change the answer. The first reason to ask is enough. */
    public void askAboutColumn(Subject where, String header, String fact) {
        if (notices.values().stream()
                .noneMatch(
                        open -> open.subject().equals(where) && open.remedies().contains(ignoring(header)))) {
            ask(NoticeKind.DOUBTFUL_COLUMN.about(where, fact).offering(ignoring(header), Remedy.Action.MAP_COLUMNS));
        }
    }

    /** Asks about a column that is read, but perhaps not as what it holds. */
    public void askAboutReading(Subject where, String header, String fact) {
        ask(NoticeKind.DOUBTFUL_COLUMN
                .about(where, fact)
                .offering(new Remedy.Answer("column", header, "as-read", "Read it so"), Remedy.Action.MAP_COLUMNS));
    }

    public static Remedy.Answer ignoring(String header) {
        return new Remedy.Answer("column", header, "ignore", "Leave the column out");
    }

    /** Returns the user's choice among a question's answers. Without one the question is kept, and the caller goes on as it likes. */
    public Optional<String> ask(Notice question) {
        Optional<Remedy.Answer> given = question.remedies(Remedy.Answer.class).stream()
                .filter(answers::has)
                .findFirst();
        given.ifPresent(answer -> {
            if (!used.has(answer)) {
                used = used.and(Answers.of(answer));
            }
        });
        notice(given.map(answer -> question.settled("Answered: " + Text.lowered(answer.label()) + "."))
                .orElse(question));
        return given.map(Remedy.Answer::choice);
    }

    /** Refuses if there is a problem. The questions go with it, since one may be the cause. */
    public void refuseIfAny() {
        if (count > 0) {
            throw new ProblemsException(listed(), count, List.copyOf(remedies), open(notices.values()));
        }
    }

    /** Refuses if any of these is a question that an import can answer. */
    public static void refuseIfUnanswered(Collection<Notice> notices) {
        List<Notice> open = open(notices);
        if (!open.isEmpty()) {
            throw new BadInputException(open, null);
        }
    }

    /** The questions among these that an import can answer. */
    public static List<Notice> open(Collection<Notice> notices) {
        return notices.stream()
                .filter(notice -> notice.isQuestion()
                        && !notice.remedies(Remedy.Answer.class).isEmpty())
                .toList();
    }

    public static String quoted(String text) {
        String shown = text.length() > MOST_QUOTED ? text.substring(0, MOST_QUOTED) + "..." : text;
        return text.isEmpty() ? "nothing" : '"' + shown.replaceAll("\\p{Cntrl}", " ") + '"';
    }
}
