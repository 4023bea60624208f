package raworkbench.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import raworkbench.app.backup.CaseFiles;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.close.Closes;
import raworkbench.app.importing.ImportFiles;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Answers;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.Sender;
import raworkbench.raaim.close.CloseScope;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.support.Scratch;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** Writes a store, a backup and a case file in today's format, for later releases to open. It never overwrites them. */
public final class StoreFixture {
    /** Edits with the columns that format 2 added. */
    static final List<Edit> MOVES = List.of(
            OutageEdit.Move.of("R0", "X1", LocalDate.of(2025, 7, 7), LocalDate.of(2025, 7, 11), -3),
            new Handover.Substitute(
                    Extent.ofDays("R0", LocalDate.of(2025, 7, 7), LocalDate.of(2025, 7, 8)), Capacity.FLEX1, 5, "R1"));

    static final Mapping PLAN = MappingJson.read("Plan", """
        {"table": "showings", "columns": {"resource_id": "Unit", "start_date": "From", "end_date": "To", "mw": "Shown"}, "constants": {"product": "generic"}}""");

    static final Filing FILING = new Filing(
            "00123456", LocalDate.of(2025, 8, 20), new Money(513_109), new Money(8_100_000), new Money(8_200_000));

    static final Review DISPUTE = Review.NONE
            .withNote("Private")
            .withFiling(FILING)
            .withStatus(Review.Status.INVESTIGATING, LocalDate.of(2025, 9, 1))
            .withStatus(Review.Status.DISPUTED, LocalDate.of(2025, 9, 2));
    static final Sender SENDER = new Sender("Made-up Power", "SC1", "Settlements desk");

    private StoreFixture() {}

    public static void main(String[] args) throws IOException {
        Path into = Files.createDirectory(Files.createDirectories(Path.of("src/test/resources/raworkbench/store"))
                .resolve("format-" + Schema.CURRENT.version()));
        try (Scratch scratch = new Scratch()) {
            try (Cases cases = new Cases(scratch.path("store"))) {
                // The samples change, so what every format holds comes from the one before.
                CaseFiles.restore(
                        cases,
                        into.resolveSibling("format-" + (Schema.CURRENT.version() - 1))
                                .resolve("store.rabackup"),
                        Progress.NONE);
                importWithAnswers(cases, scratch);
                disputeAndClose(cases, scratch);
                CaseFiles.save(cases, null, into.resolve("store.rabackup"), Progress.NONE);
                CaseFiles.save(cases, cases.named("Everything"), into.resolve("everything.racase"), Progress.NONE);
            }
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(into.resolve("store.mv.db.gz")))) {
                Files.copy(scratch.path("store.mv.db"), out);
            }
        }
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

    /** And a dispute, the sender, and two closes, of which the second is narrowed. */
    private static void disputeAndClose(Cases cases, Scratch scratch) throws IOException {
        Path files = scratch.tables(
                "closed",
                Map.of(
                        "resources", List.of("resource_id,pmax_mw,owner", "A,100,North"),
                        "showings",
                                List.of(
                                        "resource_id,product,start_date,end_date,mw,lse_id,contract_id",
                                        "A,generic,2025-07-01,2025-07-31,75,P,K1",
                                        "A,generic,2025-07-01,2025-07-31,25,Q,K2"),
                        "outages",
                                List.of(
                                        "resource_id,start,end,curtailment_mw",
                                        "A,2025-07-07 00:00,2025-07-12 00:00,100"),
                        "statement",
                                List.of(
                                        "resource_id,month,product,charge_code,amount_usd,version",
                                        "A,2025-07,generic,8830,80000,T+9B")));
        new ImportFiles(cases, "Closed", Progress.NONE).add(List.of(files), List.of());
        OpenedCase opened = OpenedCase.open(cases, "Closed", Progress.NONE);
        YearMonth july = YearMonth.of(2025, 7);
        cases.saveReview(opened.stored(), new LineKey("A", july, "generic", ChargeCode.RAAIM_CHARGE), DISPUTE);
        cases.saveSender(SENDER);
        Map<String, CloseScope> scopes = new TreeMap<>(
                Map.of("First", CloseScope.ALL, "Second", new CloseScope(Set.of("A"), Set.of(july), july)));
        scopes.forEach((name, scope) -> Closes.keep(
                cases,
                opened.stored(),
                new StudyCache(opened.study()),
                name,
                scope,
                LocalDate.of(2025, 9, 5),
                Progress.NONE));
    }
}
