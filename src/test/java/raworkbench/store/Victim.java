package raworkbench.store;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import raworkbench.app.cases.Cases;
import raworkbench.app.importing.ImportFiles;
import raworkbench.core.Market;
import raworkbench.core.Progress;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.SetValue;

/** Imports and edits, numbered from its third argument up to its fourth, and says when each is done. */
public final class Victim {

    private Victim() {}

    /** A number's worth of edits, each of that many MW. */
    static List<Edit> edits(int number) {
        LocalDate day = LocalDate.of(2024, 7, 1);
        return Collections.nCopies(
                1 + number % 40,
                new SetValue(new Extent("R0", day, day, Set.of(18), Market.BOTH), Quantity.ECONOMIC, number));
    }

    public static void main(String[] args) {
        try (Cases cases = new Cases(Path.of(args[0]))) {
            StoredCase edited = cases.named("edited");
            for (int number = Integer.parseInt(args[2]); number < Integer.parseInt(args[3]); number++) {
                cases.saveEdits(edited, edits(number));
                System.out.println("edited " + number);
                new ImportFiles(cases, "case " + number, Progress.NONE).add(List.of(Path.of(args[1])), List.of());
                System.out.println("imported " + number);
            }
        }
    }
}
