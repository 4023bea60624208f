package raworkbench.app.correction;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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

    public static ResultTable table(Corrections corrections) {
        List<Verdict> all = corrections.verdicts();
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

    /** The corrections with these numbers, which count from 1. */
    public static List<Correction> numbered(Corrections corrections, List<Integer> numbers) {
        List<Correction> all = corrections.list();
        for (int number : numbers) {
            if (number < 1 || number > all.size()) {
                throw new BadInputException("There is no correction " + number + ". The case has "
                        + Text.count(all.size(), "correction") + ".");
            }
        }
        return numbers.stream().distinct().map(number -> all.get(number - 1)).toList();
    }
}
