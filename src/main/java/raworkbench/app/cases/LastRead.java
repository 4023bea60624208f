package raworkbench.app.cases;

import java.lang.ref.SoftReference;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Answers;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;

/** The imports that were last read for a correction. Corrections come in runs, and reading a large case again is most of the wait. Thread-safe. */
final class LastRead {
    private record Read(List<StoredImport> imports, Answers answers, Dataset data, List<Notice> notices) {}

    /** It is given up when memory is short. */
    private SoftReference<@Nullable Read> last = new SoftReference<>(null);

    /** A case's joined imports, in a copy that the caller may correct. */
    synchronized Dataset copyOf(Cases cases, StoredCase owner, Problems problems, Progress progress) {
        List<StoredImport> imports = cases.imports(owner);
        Read read = last.get();
        if (read == null || !read.imports().equals(imports) || !read.answers().equals(problems.answers())) {
            Problems found = new Problems().answering(problems.answers());
            Dataset data = CaseReader.read(cases, imports, found, progress);
            data.reported(Tables.OUTAGE_REPORT, found);
            found.refuseIfAny();
            read = new Read(imports, problems.answers(), data, found.notices());
            last = new SoftReference<>(read);
        }
        read.notices().forEach(problems::notice);
        Dataset copy = Dataset.join(List.of(read.data()), problems);
        copy.replaceReported(read.data().reported(Tables.OUTAGE_REPORT, problems));
        return copy;
    }
}
