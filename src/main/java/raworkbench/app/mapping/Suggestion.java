package raworkbench.app.mapping;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.app.template.Templates;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.SheetSample;

/** A guess at one file's mapping, with what the user should check before using it. */
public record Suggestion(Mapping mapping, List<Notice> notices) {

    /** With no sheet named, the first that is no known table, or else the first. */
    public static Suggestion of(Path file, @Nullable String sheet, @Nullable String table, Progress progress) {
        List<SheetSample> unknown = sheet == null ? UnknownSheets.in(List.of(file), progress) : List.of();
        List<SheetSample> samples = unknown.isEmpty() ? UnknownSheets.all(List.of(file), progress) : unknown;
        SheetSample sample = samples.stream()
                .filter(each -> sheet == null
                        || each.origin().sheet().equalsIgnoreCase(sheet)
                        || each.origin().file().endsWith(sheet))
                .max(Comparator.comparing(UnknownSheets::isPlausible))
                .orElseThrow(() -> new BadInputException(file + " has no sheet "
                        + (sheet == null ? "" : "named " + sheet + " ") + "with a header and rows."));
        Guess guess = table == null
                ? UnknownSheets.guess(sample)
                : UnknownSheets.guess(
                        sample, UnknownSheets.table(Templates.named(table).name()));
        Mapping mapping = guess.mapping();
        MappingPreview preview = MappingPreview.of(sample, mapping);

        List<Notice> notices = new ArrayList<>(List.of(NoticeKind.GUESSED_MAPPING.about(
                sample.origin().subject(), "this mapping is a guess. Check each line before you use it.")));
        for (GuessDoubt doubt : guess.doubts()) {
            notices.add(
                    doubt.column().isEmpty()
                            ? NoticeKind.GUESS_IN_DOUBT.of(doubt.text()).offering(Remedy.Action.NAME_THE_TABLE)
                            : NoticeKind.GUESS_IN_DOUBT.of(doubt.column() + " is in doubt. " + doubt.text()));
        }
        mapping.constants()
                .forEach((column, value) -> notices.add(NoticeKind.GUESSED_MAPPING.of(
                        "No header seems to give " + column + ", so it is taken to be " + value + " in every row.")));
        preview.problems().forEach(problem -> notices.add(NoticeKind.GUESSED_MAPPING.of(problem.toString())));
        notices.addAll(preview.notices());
        if (samples.size() > 1 && sheet == null) {
            notices.add(NoticeKind.HOW_READ
                    .of("There are " + samples.size() + " sheets to choose from.")
                    .offering(Remedy.Action.NAME_THE_SHEET));
        }
        return new Suggestion(mapping, notices);
    }
}
