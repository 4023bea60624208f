package raworkbench.app.statement;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.raaim.WhatIf;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.report.RaaimWorkbook;
import raworkbench.table.out.Output;

/** {@code raaim export}: a resource-month as a workbook of live formulas. */
public final class ExportWorkbook {
    private ExportWorkbook() {}

    /** {@code more} are notices to put in it besides the month's own. */
    public static void save(WhatIf month, List<Notice> more, Path file) {
        if (!Output.isWorkbook(file)) {
            throw new BadInputException(file + ": a workbook's name must end in .xlsx.");
        }
        RaaimWorkbook.save(
                month.current(),
                Stream.concat(
                                month.edits().stream().map(edit -> "What-if applied: " + edit.describe()),
                                Stream.concat(more.stream(), month.notices().stream())
                                        .map(Notice::text))
                        .toList(),
                file);
    }
}
