package raworkbench.app.statement;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.raaim.Assessment;
import raworkbench.report.RaaimWorkbook;
import raworkbench.table.out.Output;

/** {@code raaim export}: a resource-month as a workbook of live formulas. */
public final class ExportWorkbook extends Operation {
    public ExportWorkbook() {
        super(Signature.ofDocument(
                "raaim export", "Export", "A resource-month as an .xlsx workbook of live formulas."));
    }

    @Override
    protected Outcome run(Request request) {
        WhatIf month =
                WhatIf.of(request.cache(), request.selection(), request.assess().only(request.selection()));
        List<Notice> ofEdits = WhatIfNotices.of(
                request.cache(), request.selection(), request.saved().edits());
        return Outcome.of(
                new Link.ToFile(title(), name(), List.of("xlsx"), file -> save(request.cache(), month, ofEdits, file)),
                month.notices());
    }

    /** {@code more} are notices to put in it besides the month's own. */
    public static void save(StudyCache cache, WhatIf month, List<Notice> more, Path file) {
        if (!Output.isWorkbook(file)) {
            throw new BadInputException(file + ": a workbook's name must end in .xlsx.");
        }
        Assessment current = month.current();
        Selection own = new Selection(
                Set.of(current.input().resourceId()), Set.of(current.input().month()));
        Stream<Notice> questions = cache.study().noticesOn(own).stream().filter(Notice::isQuestion);
        RaaimWorkbook.save(
                current,
                cache.assess(own).footing(current, Product.COMBINED).restsOn(),
                Payments.of(cache, current.input().month(), Progress.NONE),
                Stream.concat(
                                month.edits().stream().map(edit -> "What-if applied: " + edit.describe()),
                                Stream.of(questions, more.stream(), month.notices().stream())
                                        .flatMap(some -> some)
                                        .map(Notice::text))
                        .toList(),
                file);
    }
}
