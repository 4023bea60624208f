package raworkbench.app.export;

import static java.util.Comparator.comparing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import raworkbench.app.cases.CaseReader;
import raworkbench.app.cases.Cases;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.RecordTable;
import raworkbench.store.StoredCase;
import raworkbench.table.Problems;
import raworkbench.table.out.Format;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

/** Writes a case back to tables that import to the same results. Corrections are made in them. What-if edits are not data, and are left out. */
public final class ExportCase {
    private ExportCase() {}

    /** To a workbook if the name ends in .xlsx, else to CSV files in a folder. Returns the files written. */
    public static List<Path> export(Cases cases, StoredCase stored, Path target, Output.Mark mark, Progress progress) {
        Targets.NONE.check(target, List.of("xlsx"), cases);
        List<ResultTable> tables = tables(cases, stored, progress);
        if (tables.isEmpty()) {
            throw new BadInputException("The case " + stored.name() + " holds nothing to export.");
        }
        if (Output.isWorkbook(target)) {
            progress.report("Writing " + target, Progress.UNKNOWN);
            Output.saveWorkbook(tables, target);
            return List.of(target);
        }
        List<Path> files =
                Output.newFiles(target, tables.stream().map(ResultTable::name).toList());
        for (int i = 0; i < files.size(); i++) {
            progress.report("Writing " + files.get(i), (double) i / files.size());
            Output.save(tables.get(i), files.get(i), Format.CSV, mark);
        }
        return files;
    }

    private static List<ResultTable> tables(Cases cases, StoredCase stored, Progress progress) {
        Problems problems = cases.problemsOf(stored);
        Dataset data = CaseReader.read(cases, cases.imports(stored), problems, progress);
        Study study = Study.ofCase(data, cases.corrections(stored), problems).withCaseRules(cases.rules(stored));
        Collection<ResourceRecords> resources = study.portfolio().resources();

        List<ResultTable> tables = new ArrayList<>();
        tables.add(Tables.HOURLY.write(resources, records -> records.hourly().days()));
        tables.add(Tables.BIDS.write(resources, records -> records.bids().days()));
        Tables.records().stream()
                .filter(table -> !table.equals(Tables.RULES))
                .forEach(table -> tables.add(table.equals(Tables.OUTAGE_REPORT) ? reported(data) : rows(table, data)));
        // Exported hours and dates are in the usual form, however they were read when they came in.
        tables.add(Tables.RULES.write(study.rulebook().changes().stream()
                .filter(rule -> !rule.key().readsFiles())
                .toList()));
        tables.removeIf(table -> table.rows().get().findAny().isEmpty());
        return tables;
    }

    private static <T> ResultTable rows(RecordTable<T> table, Dataset data) {
        return table.write(data.resolved(table, new Problems()).stream()
                .sorted(comparing(table::owner))
                .toList());
    }

    private static ResultTable reported(Dataset data) {
        return Tables.OUTAGE_REPORT.write(new TreeMap<>(data.reported(Tables.OUTAGE_REPORT, new Problems()))
                .values().stream().flatMap(own -> own.rows().stream()).toList());
    }
}
