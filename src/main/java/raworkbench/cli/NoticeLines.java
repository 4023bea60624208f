package raworkbench.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;

/** Puts notices and refusals into lines, with each remedy as an option or a command. */
final class NoticeLines {
    private static final int MOST_REASONS = 10;

    /** The case whose stored rows a question is about, or empty if it is about files that are being read. */
    private final String storedCase;

    NoticeLines(String storedCase) {
        this.storedCase = storedCase;
    }

    /** A line for each kind, or with {@code all} for each instance. */
    List<String> of(Collection<Notice> notices, boolean all) {
        return NoticeGroup.of(notices).stream()
                .flatMap(group ->
                        all ? group.instances().stream().map(each -> new NoticeGroup(List.of(each))) : Stream.of(group))
                .map(group -> Text.id(group.first().level()) + ": " + group.text() + remedies(group))
                .toList();
    }

    /** Every reason needs mending, so several of a kind are listed. */
    List<String> ofRefusal(List<Notice> reasons, boolean all) {
        List<String> lines = new ArrayList<>();
        for (NoticeGroup group : NoticeGroup.of(reasons)) {
            List<Notice> instances = group.instances();
            instances.stream()
                    .limit(all ? Long.MAX_VALUE : MOST_REASONS)
                    .forEach(reason -> lines.add(reason.text() + remedies(reason.remedies(), "")));
            if (!all && instances.size() > MOST_REASONS) {
                lines.add("... and " + Text.number(instances.size() - MOST_REASONS)
                        + " more of this kind, which --verbose lists.");
            }
            if (instances.size() > 1) {
                forAll(group.first())
                        .ifPresent(option ->
                                lines.add("To answer all of this kind alike, leave out what is asked about, as in "
                                        + option + "."));
            }
        }
        return lines;
    }

    private static Optional<String> forAll(Notice question) {
        return question.remedies(Remedy.Answer.class).stream()
                .filter(answer -> !answer.about().isEmpty()
                        && !answer.question().equals(Answers.SKIP)
                        && !answer.question().equals(Answers.LATER))
                .findFirst()
                .map(answer -> "--answer " + answer.question() + "=" + answer.choice());
    }

    /** Only what suits every instance is offered for a group, but a question's first answers show the way. */
    private String remedies(NoticeGroup group) {
        Notice first = group.first();
        return remedies(
                first.remedies().stream()
                        .filter(remedy -> first.isQuestion()
                                || group.instances().stream()
                                        .allMatch(other -> other.remedies().stream()
                                                .anyMatch(its -> words(its).equals(words(remedy)))))
                        .toList(),
                storedCase);
    }

    private static String remedies(List<Remedy> remedies, String storedCase) {
        String answers = remedies.stream()
                .filter(Remedy.Answer.class::isInstance)
                .map(Remedy.Answer.class::cast)
                .map(answer -> (storedCase.isEmpty()
                                ? option(answer)
                                : "store answer --case " + quoted(storedCase) + " " + assignment(answer))
                        + " (" + Text.lowered(answer.label()) + ")")
                .collect(joining(", or "));
        return (answers.isEmpty() ? "" : " Answer with " + answers + ".")
                + remedies.stream()
                        .filter(remedy -> !(remedy instanceof Remedy.Answer))
                        .map(remedy -> " " + words(remedy))
                        .collect(joining());
    }

    private static String option(Remedy.Answer answer) {
        if (answer.question().equals(Answers.SKIP)) {
            return "--skip " + quoted(answer.about());
        }
        if (answer.question().equals(Answers.LATER)) {
            return "--" + answer.choice();
        }
        return (Answers.isAskedByRule(answer) ? "--set " : "--answer ") + assignment(answer);
    }

    private static String assignment(Remedy.Answer answer) {
        return quoted(answer.key() + "=" + answer.choice());
    }

    private static String words(Remedy remedy) {
        if (remedy instanceof Remedy.Advice advice) {
            return advice.words();
        }
        if (remedy instanceof Remedy.SetRule rule) {
            return rule.when() + ", add "
                    + (rule.key().equals(RuleKeys.SHOW_NQC.name())
                            ? "--show-nqc"
                            : "--set " + quoted(rule.key() + "=" + (rule.value().isEmpty() ? "VALUE" : rule.value())))
                    + ".";
        }
        if (remedy instanceof Remedy.GiveTable give) {
            return "Give the " + give.table() + " table (see template "
                    + give.table().replace(' ', '-') + ").";
        }
        if (remedy instanceof Remedy.Pick pick) {
            return "Pick as in"
                    + pick.resourceIds().stream()
                            .map(id -> " --resource " + quoted(id))
                            .collect(joining()) + (pick.month() == null ? "" : " --month " + pick.month()) + ".";
        }
        if (remedy instanceof Remedy.SetParam param) {
            return "See --" + param.name() + ".";
        }
        return remedy instanceof Remedy.Action action ? words(action) : "";
    }

    private static String words(Remedy.Action action) {
        return switch (action) {
            case REPLACE -> "To go ahead, add --replace.";
            case NEXT_EXPORT -> "If it is the next export, and the earlier one still counts, add --next.";
            case REIMPORT -> "To mend it, run store reimport.";
            case MAP_COLUMNS -> "To read it another way, give --mapping FILE; mapping suggest writes a first one.";
            case NAME_ONE_MAPPING -> "Name one with --mapping.";
            case NAME_THE_TABLE -> "Name the table with --table.";
            case NAME_THE_SHEET -> "Name the sheet with --sheet.";
            case GIVE_SENDER -> "Give the details once: store sender --company NAME --coordinator ID --contact TEXT";
            case OPEN_CASE_FILE -> "Add its cases to the store with store open, and then use --case.";
            case RESTORE_BACKUP -> "To restore a backup, run store restore FILE.";
            case USE_ANOTHER_STORE -> "To use another store, add --db.";
            case APPLY_WHAT_IF -> "Add --what-if to apply them.";
            case SEE_CORRECTIONS -> "See store corrections.";
            case SEE_RULES -> "See the rules command.";
            case SEE_ASSUMPTIONS -> "For the dollars, see raaim assess --by assumption.";
            case SEE_DAYS -> "See --by day.";
        };
    }

    /** So that it can be pasted into a shell. */
    private static String quoted(String word) {
        return word.matches("[\\w.,:/=%+-]+")
                ? word
                : word.matches(".*[\"$`!].*") ? "'" + word.replace("'", "'\\''") + "'" : '"' + word + '"';
    }
}
