package raworkbench.ui.assistant;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.mapping.MappingPreview;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.Text;
import raworkbench.table.out.Field;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.ProblemsTable;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.assistant.SheetAnswer;

/** The form on the left, the user's rows and what they become on the right, and the way on beneath. */
public final class AssistantWindow {
    private static final double FORM_WIDTH = 540;
    private static final double FORM_SHARE = 0.39;
    private static final int MOST_DOUBTS = 3;

    private final PageContext context;
    private final ImportAssistant assistant;
    private final Stage stage;
    private final Label title = Widgets.withId("assistant-title", Widgets.label("", "heading"));
    private final Label step = Widgets.withId("assistant-step", Widgets.fixed("", "muted"));
    private final Label advice = Widgets.withId("assistant-advice", Widgets.paragraph("", "muted"));
    private final MappingForm form;
    private final DataTable theirs;
    private final DataTable ours;
    private final Label result = Widgets.withId("preview-title", Widgets.paragraph("", "panel-title"));
    private final HBox headerLine = Widgets.row(8);
    private final VBox doubts = Widgets.withId("doubts", new VBox(4));
    private final Label notes = Widgets.withId("preview-notes", Widgets.paragraph("", "caption"));
    private final ProblemsTable problems;
    private final VBox problemsPanel;
    private final CheckBox remember;
    private final TextField name = Widgets.withId("mapping-name", new TextField());
    private final Label complaint = Widgets.withId("complaint", Widgets.label("", "complaint"));
    private final Button back;
    private final Button skip;
    private final Button accept;
    private final BooleanProperty importAsked = new SimpleBooleanProperty();

    private AssistantWindow(PageContext context, ImportAssistant assistant) {
        this.context = context;
        this.assistant = assistant;
        form = new MappingForm(assistant, this::edited);
        theirs = new DataTable(context, "their-rows");
        theirs.hasUsersHeaders();
        ours = new DataTable(context, "preview");
        problems = new ProblemsTable(context);
        problemsPanel = Widgets.growing(Widgets.panel(Widgets.growing(problems)));
        problemsPanel.setPrefHeight(40);
        headerLine.setMinHeight(Region.USE_PREF_SIZE);
        headerLine.getStyleClass().add("header-line");
        back = Widgets.button("assistant-back", "Back", Feather.CHEVRON_LEFT, assistant::back);
        skip = Widgets.button("assistant-skip", "", null, assistant::skip);
        accept = Widgets.button("assistant-accept", "", null, assistant::accept);
        accept.getStyleClass().add(Styles.ACCENT);
        remember = Widgets.tick("remember", "Save for later files, as", on -> {
            assistant.sheet().remember(on);
            showButtons();
        });
        name.setPrefWidth(240);
        name.textProperty().addListener((property, before, typed) -> {
            assistant.sheet().rename(typed);
            showButtons();
        });
        stage = context.dialogs().cover("Import assistant", layOut());
        stage.setOnCloseRequest(event -> assistant.cancel());
    }

    public static void open(PageContext context, ImportAssistant assistant) {
        AssistantWindow window = new AssistantWindow(context, assistant);
        assistant.start(window::changed);
        window.stage.show();
    }

    private Parent layOut() {
        VBox left = Widgets.panel(Widgets.growing(form), doubts);
        left.setMinWidth(FORM_WIDTH);

        VBox right = new VBox(
                8,
                Widgets.growing(Widgets.panel(headerLine, theirs)),
                Widgets.growing(Widgets.panel(result, ours, notes)),
                problemsPanel);
        HBox body = Widgets.growing(new HBox(8, left, Widgets.growing(right)));
        left.prefWidthProperty().bind(body.widthProperty().multiply(FORM_SHARE));
        Label working = Widgets.fixed("Importing…", "muted");
        HBox naming = Widgets.row(8, remember, name, complaint);
        HBox onward = Widgets.row(8, back, skip, accept);
        BooleanBinding importing = importAsked.and(context.busy());
        working.visibleProperty().bind(importing);
        Stream.of(body, naming, onward).forEach(part -> part.disableProperty().bind(importing));
        Button cancel = Widgets.button("assistant-cancel", "Cancel", null, assistant::cancel);
        VBox root = Widgets.page(
                new VBox(2, Widgets.row(12, title, Widgets.spacer(), step), advice),
                body,
                Widgets.row(8, naming, Widgets.spacer(), working, cancel, onward));
        return Widgets.styled(root, "assistant");
    }

    private void changed(ImportAssistant.Change change) {
        switch (change) {
            case SHEET -> showSheet();
            case PREVIEW -> showPreview();
            case IMPORTING -> importAsked.set(true);
            case FINISHED -> stage.close();
        }
    }

    private void edited() {
        importAsked.set(false);
        showButtons();
    }

    private void showSheet() {
        SheetAnswer sheet = assistant.sheet();
        importAsked.set(false);
        title.setText("How should " + sheet.title() + " be read?");
        step.setText(assistant.count() == 1 ? "" : "Sheet " + (assistant.position() + 1) + " of " + assistant.count());

        theirs.show("Rows", sheet.firstRows(), -1, row -> {});
        remember.setSelected(sheet.isRemembered());
        name.setText(sheet.name());
        // Under another name, the saved mapping would stay and compete with its correction.
        name.setDisable(sheet.question().saved().isPresent());
        List<String> lines = sheet.possibleHeaders();
        ComboBox<String> header = Widgets.withId(
                "header-line",
                Widgets.choice(lines, lines.get(sheet.question().sample().headerAt()), line -> line));
        FormControls.onSettled(header, line -> assistant.chooseHeader(lines.indexOf(line)));
        headerLine
                .getChildren()
                .setAll(Widgets.title("Your first rows"), Widgets.spacer(), Widgets.fixed("Header", "caption"), header);
        form.render();
        showPreview();
    }

    private void showPreview() {
        MappingPreview preview = assistant.preview();
        boolean whole = assistant.sheet().question().sample().whole();
        result.setText(
                preview.rows().fields().isEmpty()
                        ? "What the sheet gives"
                        : (whole ? "The sheet gives " : "The start of the sheet gives ")
                                + Text.count(preview.count(), "row") + " of "
                                + assistant.sheet().draft().table().name());
        ours.show("Preview", preview.rows(), -1, row -> {});
        showNotices(assistant.notices());
        assistant
                .refusal()
                .ifPresentOrElse(
                        refusal -> problems.show("Nothing was imported: ", refusal.problems(), refusal.count()),
                        () -> problems.show(
                                "", preview.problems(), preview.problems().size()));
        Widgets.reveal(
                problemsPanel,
                assistant.refusal().isPresent() || !preview.problems().isEmpty());
        showButtons();
    }

    /** A warning may mean wrong figures, so the first few are shown in full beneath the form. */
    private void showNotices(List<Notice> all) {
        List<Notice> warnings =
                all.stream().filter(Notice::bearsOnFigures).limit(MOST_DOUBTS).toList();
        doubts.getChildren().clear();
        for (Notice warning : warnings) {
            Label doubt = Widgets.paragraph(warning.text(), "doubt");
            doubt.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
            doubt.setMaxWidth(Double.MAX_VALUE);
            doubts.getChildren().add(doubt);
        }
        Widgets.say(
                notes,
                NoticeGroup.of(all.stream()
                                .filter(notice -> !warnings.contains(notice))
                                .toList())
                        .stream()
                        .map(NoticeGroup::summary)
                        .collect(joining(" ")));
    }

    private void showButtons() {
        Widgets.reveal(back, assistant.position() > 0);
        skip.setText(assistant.sheet().question().known() ? "Read it as it is" : "Skip this sheet");
        accept.setText(assistant.isLast() ? "Import" : "Next sheet");
        accept.setDisable(!assistant.canAccept());
        List<String> open = assistant.sheet().draft().doubts().stream()
                .map(doubt -> doubt.column().isEmpty() ? "what the sheet holds" : Field.labelOf(doubt.column()))
                .distinct()
                .toList();
        complaint.setText(
                assistant.nameFault().orElse(open.isEmpty() ? "" : "Still in doubt: " + Text.some(open, 3) + "."));
        advice.setText(assistant.sheet().advice());
    }
}
