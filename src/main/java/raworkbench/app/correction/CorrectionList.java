package raworkbench.app.correction;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.Verdict;
import raworkbench.table.out.ResultTable;

/** A case's corrections, for the window, the command line and the reports. */
public final class CorrectionList {
    public static final String SET_ASIDE = "No longer fits";
    public static final String DOUBTFUL = "May count twice";

    private CorrectionList() {}

    /** The oldest first. Messages number them from 1. */
    public static List<Verdict> of(Study study) {
        return study.corrections().verdicts();
    }

    public static ResultTable table(Study study) {
        List<Verdict> all = of(study);
        IntFunction<Correction> correction = at -> all.get(at).correction();
        return ResultTable.<Integer>of("corrections")
                .count("number", "No.", at -> at + 1)
                .text("status", "Status", at -> status(all.get(at)))
                .resource(at -> correction.apply(at).resourceId())
                .text("table", "Table", at -> correction.apply(at).table())
                .text(
                        "correction",
                        "Correction",
                        at -> Text.id(correction.apply(at).kind()))
                .text("record", "Record", at -> correction.apply(at).recordText())
                .text("as_imported", "As imported", at -> correction.apply(at).differences())
                .text("problem", "Problem", at -> all.get(at).why())
                .exportOnly()
                .text("made_at", "Made (Pacific)", at -> correction.apply(at).madeAt())
                .from(() -> IntStream.range(0, all.size()).boxed());
    }

    private static String status(Verdict verdict) {
        return switch (verdict.fit()) {
            case FITS -> "Counts";
            case DOUBTFUL -> DOUBTFUL;
            case SET_ASIDE -> SET_ASIDE;
        };
    }

    /** Undoes the corrections with these numbers. */
    public static RecordChange undo(Study study, List<Integer> numbers) {
        List<Verdict> all = of(study);
        return RecordChange.all(numbers.stream()
                .distinct()
                .map(number -> {
                    if (number < 1 || number > all.size()) {
                        throw new BadInputException("There is no correction " + number + ". The case has "
                                + Text.count(all.size(), "correction") + ".");
                    }
                    return RecordChange.undo(all.get(number - 1).correction());
                })
                .toList());
    }
}
