package raworkbench.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import raworkbench.app.cases.CaseFiles;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.ImportFiles;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.cases.Sample;
import raworkbench.app.correction.RecordChange;
import raworkbench.app.correction.RecordKind;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.raaim.edit.Edit;
import raworkbench.support.Scratch;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** Writes a store, a backup and a case file in today's format, for later releases to open. It never overwrites them. */
public final class StoreFixture {
    /** Edits with the columns that format 2 added. */
    static final List<Edit> MOVES = List.of(
            Edit.movingOutage("R0", "X1", LocalDate.of(2025, 7, 7), LocalDate.of(2025, 7, 11), -3),
            Edit.ofDays(
                            "R0",
                            Edit.Kind.SUBSTITUTE,
                            Quantity.FLEX1,
                            LocalDate.of(2025, 7, 7),
                            LocalDate.of(2025, 7, 8),
                            5)
                    .to("R1"));

    static final Mapping PLAN = MappingJson.read("Plan", """
        {"table": "showings", "columns": {"resource_id": "Unit", "start_date": "From", "end_date": "To", "mw": "Shown"}, "constants": {"product": "generic"}}""");

    private StoreFixture() {}

    public static void main(String[] args) throws IOException {
        Path into = Files.createDirectory(Files.createDirectories(Path.of("src/test/resources/raworkbench/store"))
                .resolve("format-" + Schema.CURRENT.version()));
        try (Scratch scratch = new Scratch()) {
            try (Cases cases = new Cases(scratch.path("store"))) {
                cases.create("Empty");
                cases.saveEdits(cases.create("Moves"), MOVES);
                Stream.of(Sample.FILING_EXAMPLE, Sample.PORTFOLIO, Sample.CHARGES)
                        .forEach(sample -> new ImportFiles(cases, "Everything", Progress.NONE).add(sample));
                StoredCase all = cases.named("Everything");
                cases.saveEdits(all, Victim.edits(1));
                cases.saveRules(all, List.of(RuleValue.set(RuleKeys.PRICE, "4", YearMonth.of(2025, 1), null, "")));
                cases.saveReview(
                        all,
                        new LineKey("DEMO_STEAM", YearMonth.of(2025, 11), "generic", ChargeCode.RAAIM_CHARGE),
                        new Review(Review.Status.DISPUTED, "Señor's note"));
                cases.saveScenario(new Scenario("Wider", List.of(RuleValue.set(RuleKeys.LOWER, "90", null, null, ""))));
                cases.saveSettings(all, Map.of("page", "STATEMENT", Cases.SCENARIO, "Wider"));
                correctThroughAMapping(cases, scratch.path("plan.csv"));
                importWithAnswers(cases, scratch);
                MadeUpReports.write(9, scratch.path("reports"));
                new ImportFiles(cases, "Reports", Progress.NONE)
                        .add(
                                List.of(scratch.path("reports")),
                                List.of(RuleValue.set(RuleKeys.SHOW_NQC, "true", null, null, "")));
                CaseFiles.save(cases, null, into.resolve("store.rabackup"), Progress.NONE);
                CaseFiles.save(cases, all, into.resolve("everything.racase"), Progress.NONE);
            }
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(into.resolve("store.mv.db.gz")))) {
                Files.copy(scratch.path("store.mv.db"), out);
            }
        }
    }

    /** Adds what format 3 holds: a saved mapping, an import read through it, and a correction of each kind. */
    private static void correctThroughAMapping(Cases cases, Path plan) throws IOException {
        Files.writeString(
                plan, "Unit,From,To,Shown\nMAPPED,2018-06-01,2018-06-30,60\nMAPPED,2018-06-01,2018-06-30,7\n");
        OpenedCase opened = new ImportFiles(cases, "Everything", Progress.NONE)
                .through(List.of(PLAN))
                .saving(List.of(PLAN))
                .add(List.of(plan), List.of());
        List<RecordRow> rows = RecordKind.SHOWING.rows(opened.study(), "MAPPED", null);
        Map<String, String> changed = new HashMap<>(rows.get(0).cells());
        changed.put("mw", "100");
        RecordChange.all(List.of(
                        RecordChange.change(rows.get(0), changed),
                        RecordChange.delete(rows.get(1)),
                        RecordChange.add(RecordKind.RESOURCE, Map.of("resource_id", "MAPPED", "pmax_mw", "80")),
                        RecordChange.add(
                                RecordKind.MADE_UP_BIDS,
                                Map.of("resource_id", "MAPPED", "month", "2018-06", "bidding", "economic"))))
                .saveTo(cases, opened, Progress.NONE);
    }

    /** Adds what format 5 holds: an import's notices, an answer about its reading, and one about the case's rows. */
    private static void importWithAnswers(Cases cases, Scratch scratch) throws IOException {
        String shown = "A,generic,2025-07-01,2025-07-31,100";
        Path files = scratch.tables(
                "answered",
                Map.of(
                        "showings",
                        List.of("resource_id,product,start_date,end_date,mw", shown, shown),
                        "outages",
                        List.of("resource_id,start,end,curtailment_mw", "A,2025-07-07,2025-07-11,100")));
        new ImportFiles(cases, "Answered", Progress.NONE)
                .answering(Answers.parse("equal-rows=once"))
                .add(List.of(files), List.of(RuleValue.set(RuleKeys.END_DATES, "inclusive", null, null, "")));
    }
}
