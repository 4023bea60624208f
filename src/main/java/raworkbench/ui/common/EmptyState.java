package raworkbench.ui.common;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.importing.Sample;
import raworkbench.app.template.Templates;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.table.out.Template;
import raworkbench.ui.model.Page;

/** What a page shows when it has nothing to show: why, and what to do next. */
public final class EmptyState extends VBox {
    public EmptyState(PageContext context, Ikon icon, String title, String advice, Button... actions) {
        setId("empty");
        getStyleClass().add("empty-state");
        if (context.workspace().loaded().isEmpty()
                && context.workspace().tasks().status().busy()) {
            getChildren().add(Widgets.label("Opening…", "heading", "muted"));
            return;
        }
        Label text = Widgets.paragraph(advice, "muted");
        text.setMaxWidth(620);
        text.setTextAlignment(TextAlignment.CENTER);
        actions[0].getStyleClass().add(Styles.ACCENT);
        HBox buttons = new HBox(10, actions);
        buttons.setAlignment(Pos.CENTER);
        buttons.disableProperty().bind(context.busy());
        StackPane picture = new StackPane(new FontIcon(icon));
        picture.getStyleClass().add("picture");
        getChildren().addAll(picture, Widgets.label(title, "heading"), text, buttons);
    }

    /** Shows that the store could not be opened. */
    public static EmptyState ofStore(PageContext context) {
        return new EmptyState(
                context,
                Feather.ALERT_TRIANGLE,
                "The store is not open",
                context.workspace().storePath() + " could not be opened, and was left as it was.",
                Widgets.button("try-again", "Try again", Feather.REFRESH_CW, context.workspace()::start),
                Widgets.button("restore", "Restore a backup…", Feather.ARCHIVE, context.casePrompts()::restore));
    }

    public static Button importButton(PageContext context) {
        return Widgets.button("Import files…", Feather.UPLOAD, context.importPrompts()::importFiles);
    }

    public static Button pasteButton(PageContext context) {
        return Widgets.tip(
                Widgets.button("paste-rows", "Paste rows", Feather.CLIPBOARD, context.importPrompts()::paste),
                "Import rows copied from a spreadsheet, with their header (Ctrl+V)");
    }

    public static Button nqcButton(PageContext context) {
        return Widgets.button("show-nqc", "Estimate at NQC", Feather.ZAP, context.actions()::showAtNqc);
    }

    public static Button sampleButton(PageContext context, Sample sample, Page page) {
        return Widgets.button(
                "open-sample",
                "Open a sample",
                Feather.PLAY,
                () -> context.actions().open(sample, page));
    }

    /** Shows a refusal, with a button for each of its remedies and then for each of {@code others} that does something else. */
    public static EmptyState ofRefusal(PageContext context, List<Notice> reasons, Button... others) {
        Map<String, Button> buttons = new LinkedHashMap<>();
        Stream.concat(context.remedies().of(reasons).stream(), Stream.of(others))
                .forEach(button -> buttons.putIfAbsent(button.getText(), button));
        Notice first = reasons.get(0);
        // A list of column names helps on the command line. Here the template is a click away, and explains them.
        Optional<Template> absent = first.remedies(Remedy.GiveTable.class).stream()
                .filter(table -> first.kind() == NoticeKind.MISSING_TABLE)
                .findFirst()
                .flatMap(table -> Templates.find(table.table()));
        return new EmptyState(
                context,
                first.kind() == NoticeKind.MISSING_TABLE || first.kind() == NoticeKind.BAD_INPUT
                        ? Feather.INBOX
                        : Feather.ALERT_TRIANGLE,
                absent.map(template -> "This needs the " + Templates.spoken(template) + " table")
                        .orElse(first.kind().title()),
                absent.map(template ->
                                template.purpose() + " Import it, or save a template, which explains each column.")
                        .orElseGet(() ->
                                reasons.stream().map(Notice::textWithAdvice).collect(joining("\n"))),
                buttons.values().toArray(Button[]::new));
    }

    public static Button rulesButton(PageContext context) {
        return Widgets.button(
                "open-rules",
                "Open the rules",
                Feather.BOOK_OPEN,
                () -> context.workspace().show(Page.RULES));
    }
}
