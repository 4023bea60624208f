package raworkbench.ui.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.importing.ImportSources;
import raworkbench.app.importing.Incoming;
import raworkbench.app.importing.PastedRows;
import raworkbench.app.mapping.MappingFiles;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.store.StoredImport;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;
import raworkbench.table.Column;
import raworkbench.table.FilePart;
import raworkbench.table.Problem;
import raworkbench.table.mapping.Mapping;
import raworkbench.ui.model.assistant.ImportAssistant;

/** All the sheets here are made up. */
class ImportAssistantTest extends ModelTest {
    private static final String PLAN = "Unit,Kind,From,To,Capacity MW,Status\n";
    private static final String SHOWINGS = "resource_id\tproduct\tstart_date\tend_date\tmw\r\n";

    @Test
    void nothingIsStoredUntilTheLastSheetIsAnswered() {
        importInto("Mine", file(PLAN + "A,System,2018-04-01,2018-04-30,100,Valid\n"), file(bids("A", 1)));
        assertThat(assistant().count()).isEqualTo(2);
        assistant().accept();
        finishWork();
        assistant().cancel();
        finishWork();
        assertNothingStored();
        assertThat(failures).isEmpty();
    }

    @Test
    void sheetsWithOneHeaderAreAskedAboutOnceAndASkippedFileIsLeftOut() {
        importInto(
                "Mine",
                file(bids("A", 1)),
                file(bids("B", 1)),
                file("Name,Phone\nAnn,555\n"),
                showings("A,generic,2018-04-01,2018-04-30,100\n"));
        assertThat(assistant().count()).isEqualTo(2);
        assertThat(assistant().sheet().advice()).contains("1 other sheet");
        assistant().accept();
        assertThat(assistant().sheet().draft().doubts().get(0).text()).contains("not much like");
        assistant().skip();
        finishWork();
        assertThat(imports()).hasSize(3);
        assertThat(saved()).extracting(Mapping::table).containsExactly("bids");
    }

    @Test
    void besideKnownTablesOnlyAPlausibleSheetIsAskedAbout() throws IOException {
        Path records = Files.createDirectory(folder.resolve("records"));
        Files.writeString(records.resolve("showings.tsv"), SHOWINGS + "A\tgeneric\t2018-04-01\t2018-04-30\t100\n");
        Files.writeString(records.resolve("phones.csv"), "Name,Phone\nAnn,555\n");
        importInto("Mine", records);
        assertThat(assistants).isEmpty();
        Files.writeString(records.resolve("bids.csv"), bids("A", 1));
        importInto("Mine", records);
        assertThat(assistant().count()).isEqualTo(1);
        assertThat(assistant().sheet().title()).isEqualTo("bids.csv");
    }

    @Test
    void skippingTheOnlySheetMakesNoCase() {
        importInto("Mine", file(bids("A", 1)));
        assistant().skip();
        finishWork();
        assertNothingStored();
        assertThat(workspace.tasks().status().text()).isEqualTo("Nothing was imported.");
    }

    @Test
    void aSkippedSheetIsNeverReadThroughAnothersMapping() throws IOException {
        Path records = Files.createDirectory(folder.resolve("records"));
        Files.writeString(records.resolve("a.csv"), bids("A", 1));
        Files.writeString(records.resolve("b.csv"), bids("B", 1).replace("\n", ",draft\n"));
        importInto("Mine", records);
        assistant().accept();
        assistant().skip();
        finishWork();
        assertThat(imports())
                .flatMap(StoredImport::parts)
                .singleElement()
                .extracting(part -> part.origin().file())
                .asString()
                .endsWith("a.csv");

        new ImportActions(workspace).reimport(imports().get(0), dialogs());
        finishWork();
        assertThat(asked).isEmpty();
        assertThat(workspace.loaded().orElseThrow().study().portfolio().find("B"))
                .isEmpty();
    }

    @Test
    void theProgramsOwnOutputBesideTheInputsIsNotAskedAbout() {
        Path records = new MadeUpRecords()
                .shown("A", "generic", 100)
                .bids("A", "0,100")
                .in(folder);
        Run.assess(records, "--by", "day", "--out", records.resolve("days.csv")).result();
        Run.assess(records, "--by", "hour", "--out", records.resolve("hours.csv"))
                .result();

        bringIn("Mine", new Incoming.OnDisk(List.of(records)), true);

        assertThat(assistant().count()).as("the showings and the bids").isEqualTo(2);
    }

    @Test
    void aSavedMappingKeepsTheColumnsThatItIgnoresWhenItIsCorrected() {
        new SavedMappings(workspace.cases()).save(MappingFiles.read(file("log.json", """
{"table": "outages", "ignore": ["Available MW"], "columns": {"resource_id": "Unit", "start": "From", "end": "To", "curtailment_mw": "Lost"}}""".getBytes(UTF_8))));
        Path log = file("Unit,From,To,Lost,Available MW\nA,2025-07-07 00:00,2025-07-12 00:00,100,0\n");

        bringIn("Mine", new Incoming.OnDisk(List.of(log)), true);
        assistant().accept();
        finishWork();

        assertThat(asked).isEmpty();
        assertThat(new SavedMappings(workspace.cases()).all()).singleElement().satisfies(saved -> {
            assertThat(saved.columns()).containsKey("curtailment_mw");
            assertThat(saved.ignore()).containsExactly("Available MW");
        });
    }

    @Test
    void aRefusalForRowsPastTheSampleKeepsTheChoices() {
        importInto(
                "Mine",
                file(bids("A", 2100)
                        + bids("Z", 1).lines().skip(1).findFirst().orElseThrow().replace("IFM", "Fwd")));
        assistant().sheet().rename("Desk bids");
        assertThat(assistant().preview().problems()).isEmpty();
        assistant().accept();
        finishWork();
        assertThat(assistant().refusal().orElseThrow().problems())
                .extracting(Problem::column, Problem::cell)
                .containsExactly(tuple("Mkt", "Fwd"));
        assertNothingStored();

        assistant().edit(draft -> draft.translate(column("market"), "Fwd", "DA"));
        assistant().accept();
        finishWork();
        assertThat(caseName()).isEqualTo("Mine");
        assertThat(saved()).extracting(Mapping::name).containsExactly("Desk bids");
    }

    @Test
    void aMappingCanBeBuiltFromNothingAndSaysWhatItLacks() {
        importInto(
                "Mine", file("a,b,c,d,e\nUNIT,2018-04-02,14,x,30\nUNIT,2018-04-02,14,y,20\nUNIT,2018-04-02,14,z,9\n"));
        assistant()
                .chooseTable(UnknownSheets.tables().stream()
                        .filter(table -> table.name().equals("bids"))
                        .findFirst()
                        .orElseThrow());
        finishWork();
        assistant().edit(draft -> {
            draft.spreadNothing();
            draft.table().columns().forEach(draft::leaveEmpty);
        });
        assertThat(assistant().canAccept()).isFalse();
        assertThat(assistant().preview().problems())
                .extracting(Problem::what)
                .contains("Choose where Trade date comes from.");

        assistant().edit(draft -> {
            draft.readFrom(column("resource_id"), "a");
            draft.readFrom(column("trade_date"), "b");
            draft.readFrom(column("hour_ending"), "c");
            draft.sendCellsBy("d");
            draft.takeCellsFrom("e");
            draft.sendWordTo("x", "economic_mw");
            draft.sendWordTo("y", "self_schedule_mw");
        });
        finishWork();
        assertThat(assistant().preview().problems()).extracting(Problem::cell).containsExactly("z");
        assistant().edit(draft -> draft.keep("d", "z", false));
        finishWork();
        assertThat(assistant().preview().problems()).isEmpty();
        assertThat(assistant().preview().rows().rows().get().toList())
                .singleElement()
                .satisfies(row -> assertThat(row).containsExactlyInAnyOrder("UNIT", "2018-04-02", "14", "30", "20"));
    }

    @Test
    void aKnownTableGoesThroughTheAssistantOnRequestAndItsMappingNeedNotBeSaved() {
        Path known = file(
                "resource_id,product,start_date,end_date,mw,Desk\nA,generic,2018-04-01,2018-04-30,100,West\nB,generic,2018-04-01,2018-04-30,40,East\n");
        bringIn("Mine", new Incoming.OnDisk(List.of(known)), true);
        assistant().edit(draft -> draft.keep("Desk", "East", false));
        assistant().sheet().remember(false);
        assistant().accept();
        finishWork();
        assertThat(workspace.loaded().orElseThrow().study().portfolio().resources())
                .hasSize(1);
        assertThat(saved()).isEmpty();
    }

    @Test
    void aTitleThatLooksLikeAHeaderCanBePassedOver() {
        importInto(
                "Mine",
                file("Report,Supply plan,Desk,West,Run,Final\n" + PLAN + "A,System,2018-04-01,2018-04-30,100,Valid\n"));
        assertThat(assistant().sheet().possibleHeaders()).hasSize(2);
        assistant().chooseHeader(1);
        finishWork();
        assertThat(assistant().sheet().draft().wordsUnder("Status")).containsExactly("Valid");
        assistant().accept();
        finishWork();
        assertThat(imports().get(0).parts())
                .extracting(FilePart::table, FilePart::rows)
                .containsExactly(tuple("showings", 1L));
    }

    @Test
    void anotherMappingsNameIsRefused() {
        importInto("Mine", file(bids("A", 1)));
        assistant().sheet().rename("Desk");
        assistant().accept();
        finishWork();
        importInto("Mine", file(PLAN + "A,System,2018-04-01,2018-04-30,100,Valid\n"));
        assistant().sheet().rename("desk");
        assertThat(assistant().nameFault()).isPresent();
        assertThat(assistant().canAccept()).isFalse();
    }

    @Test
    void eachPasteIsAnImportOfItsOwnWithNoFileToReadAgain() {
        PastedRows first = new PastedRows(SHOWINGS + "A\tgeneric\t4/1/2018\t4/30/2018\t100\r\n");
        bringIn("Mine", first, false);
        bringIn("Mine", new PastedRows(SHOWINGS + "B\tgeneric\t4/1/2018\t4/30/2018\t40\r\n"), false);
        bringIn("Mine", first, false);
        assertThat(imports()).extracting(StoredImport::source).containsExactly("pasted rows", "pasted rows 2");
        assertThat(imports()).noneMatch(new ImportSources(imports())::canBeReadAgain);

        actions.saveFile(workspace.loaded().orElseThrow().stored(), folder.resolve("mine.racase"));
        actions.export(folder.resolve("export"));
        actions.openFile(folder.resolve("mine.racase"));
        finishWork();
        assertThat(folder.resolve("export/showings.csv")).content().contains("A,generic", "B,generic");
        actions.remove(imports().get(0));
        finishWork();
        assertThat(failures).isEmpty();
        new ImportActions(workspace).reimport(imports().get(0), dialogs());
        finishWork();
        assertThat(failures)
                .singleElement()
                .satisfies(failure -> assertThat(failure.why()).contains("pasted rows 2", "no file to read again"));
        assertThat(workspace.loaded().orElseThrow().study().portfolio().resources())
                .hasSize(1);
    }

    /** Bids with the hours across, for some days from April 2018. */
    private static String bids(String unit, int days) {
        String hours =
                IntStream.rangeClosed(14, 18).mapToObj(hour -> ",HE" + hour).collect(Collectors.joining());
        return "Unit,Flow Date,Mkt,Type" + hours + "\n"
                + IntStream.range(0, days)
                        .mapToObj(day ->
                                unit + "," + APRIL.atDay(1).plusDays(day) + ",IFM,Economic" + ",100".repeat(5) + "\n")
                        .collect(Collectors.joining());
    }

    private ImportAssistant assistant() {
        return assistants.get(assistants.size() - 1);
    }

    private Column column(String name) {
        return assistant().sheet().draft().table().columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<StoredImport> imports() {
        return workspace.loaded().orElseThrow().opened().imports();
    }

    private List<Mapping> saved() {
        return new SavedMappings(workspace.cases()).all();
    }

    private void assertNothingStored() {
        assertThat(workspace.cases().all()).hasSize(1);
        assertThat(saved()).isEmpty();
    }
}
