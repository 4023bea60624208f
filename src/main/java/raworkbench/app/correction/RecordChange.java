package raworkbench.app.correction;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.study.Study;
import raworkbench.core.Progress;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.input.correction.Correctable;
import raworkbench.input.correction.Corrections;

/** Something the user does to a case's records. The window, the command line and any analysis correct a case through this. */
public final class RecordChange {
    private final UnaryOperator<Corrections> change;

    private RecordChange(UnaryOperator<Corrections> change) {
        this.change = change;
    }

    /** The cells are by column, as they would be in a file. */
    public static RecordChange add(RecordKind kind, Map<String, String> cells) {
        return add(Correctable.named(kind.table()), cells);
    }

    static RecordChange add(Correctable<?> kind, Map<String, String> cells) {
        return new RecordChange(all -> all.add(kind.name(), cells));
    }

    public static RecordChange change(RecordRow row, Map<String, String> cells) {
        return new RecordChange(all -> all.change(row, cells));
    }

    public static RecordChange delete(RecordRow row) {
        return new RecordChange(all -> all.delete(row));
    }

    public static RecordChange undo(Correction correction) {
        return new RecordChange(all -> all.undo(correction));
    }

    /** Confirms a correction that a later import has put in doubt. */
    public static RecordChange keep(Correction correction) {
        return new RecordChange(all -> all.keep(correction));
    }

    /** Makes all of them, or none. */
    public static RecordChange all(List<RecordChange> changes) {
        return new RecordChange(before -> {
            Corrections after = before;
            for (RecordChange each : changes) {
                after = each.change.apply(after);
            }
            return after;
        });
    }

    /** The corrections that a study would then have. It is quick, and throws {@link BadInputException} if the change is refused. */
    public List<Correction> tryOn(Study study) {
        return change.apply(study.corrections()).list();
    }

    /** Saves it, and gives the case as it then is. */
    public OpenedCase saveTo(Cases cases, OpenedCase opened, Progress progress) {
        List<Correction> corrections = tryOn(opened.study());
        return corrections.equals(opened.study().corrections().list())
                ? opened
                : opened.corrected(cases, corrections, progress);
    }
}
