package raworkbench.ui.assistant;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.formula.Formula;
import raworkbench.table.mapping.FormulaChoice;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping.Measure;
import raworkbench.table.out.Field;
import raworkbench.ui.assistant.FormControls.Choice;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.assistant.ImportAssistant;
import raworkbench.ui.model.assistant.MappingDraft;

/** Every part of a mapping, in plain words: the table, what lies across, each column's source and words, and the rows to keep. */
final class MappingForm extends ScrollPane {
    private static final double LABEL_WIDTH = 150;
    private static final int LONG_WORD = 30;

    private final ImportAssistant assistant;
    private final FormControls controls;
    private final VBox lines = new VBox();
    /** The lists that the user has opened or closed, by their button's ID. */
    private final Set<String> toggled = new HashSet<>();

    MappingForm(ImportAssistant assistant, Runnable edited) {
        this.assistant = assistant;
        controls = new FormControls(
                correction -> {
                    assistant.edit(correction);
                    edited.run();
                },
                this::render);
        lines.getStyleClass().add("mapping-form");
        setContent(lines);
        setFitToWidth(true);
    }

    void render() {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        MappingDraft draft = assistant.sheet().draft();
        lines.getChildren().clear();
        ComboBox<Layout> table = Widgets.withId(
                "mapping-table",
                Widgets.choice(UnknownSheets.tables(), draft.table(), each -> Text.capitalized(each.name())));
        FormControls.onSettled(table, assistant::chooseTable);
        line(Widgets.label("The sheet holds", "panel-title"), FormControls.filling(table));
        addDoubts(draft, "", "Yes, it holds " + draft.table().name());
        addAcross(draft);
        addMeasure(draft);
        section("Where each column comes from", "* is required");
        draft.table().columns().forEach(column -> {
            addColumn(draft, column);
            boolean given = draft.isAcross(column)
                    || draft.isMeasured(column)
                    || draft.header(column).isPresent()
                    || draft.formula(column).isPresent();
            addDoubts(draft, column.name(), given ? "That is right" : draft.isRequired(column) ? "" : "Leave it empty");
        });
        addLabels(draft);
        addFilters(draft);
        if (focused != null && focused.getId() != null) {
            Optional.ofNullable(lines.lookup("#" + focused.getId())).ifPresent(again -> {
                again.requestFocus();
                if (focused instanceof TextField before && again instanceof TextField after) {
                    after.positionCaret(before.getCaretPosition());
                }
            });
        }
    }

    /** With no {@code answer}, only a source for the column settles it. */
    private void addDoubts(MappingDraft draft, String column, String answer) {
        String text = draft.doubts().stream()
                .filter(doubt -> doubt.column().equals(column))
                .map(GuessDoubt::text)
                .collect(Collectors.joining(" "));
        if (text.isEmpty()) {
            return;
        }
        String id = column.isEmpty() ? "table" : Text.key(column);
        Label words = Widgets.withId("doubt-" + id, Widgets.paragraph(text));
        words.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
        HBox line = Widgets.row(8, words, Widgets.spacer());
        if (!answer.isEmpty()) {
            line.getChildren().add(Widgets.smallButton("settle-" + id, answer, Feather.CHECK, () -> {
                controls.correct().accept(each -> each.settle(column));
                render();
            }));
        }
        line.getStyleClass().add("doubt");
        lines.getChildren().add(line);
    }

    private void addAcross(MappingDraft draft) {
        if (draft.numbers().isEmpty()) {
            return;
        }
        List<Choice> choices =
                new ArrayList<>(List.of(new Choice("Nothing", draft.across().isEmpty(), MappingDraft::spreadNothing)));
        draft.table().columns().stream()
                .filter(column -> (!column.isNumber() && !column.words().contains("yes")) || draft.isAcross(column))
                .forEach(column -> choices.add(new Choice(
                        "A column for each " + Text.lowered(label(column)),
                        draft.isAcross(column),
                        each -> each.spread(column))));
        HBox line = line(Widgets.label("Across the top"), controls.choice("across", "", choices));
        draft.table().columns().stream().filter(draft::isAcross).findFirst().ifPresent(key -> {
            Map<String, String> across = draft.headersAcross();
            if (isOpen(line, "across-headers", Text.count(across.size(), "header"), across.size() <= 6)) {
                Set<String> used = draft.mapping("").headers().keySet();
                draft.headers().stream()
                        .filter(header -> across.containsKey(header) || !used.contains(header))
                        .forEach(header -> word(
                                header,
                                controls.value(
                                        "across-" + Text.key(header),
                                        draft.meaningsAcross(key),
                                        across.getOrDefault(header, ""),
                                        "not across",
                                        (each, value) -> each.setAcross(header, value))));
            }
        });
    }

    private void addMeasure(MappingDraft draft) {
        boolean across = draft.across().isPresent();
        Optional<Measure.ByWord> byWord =
                draft.measure().filter(Measure.ByWord.class::isInstance).map(Measure.ByWord.class::cast);
        if (!across && byWord.isEmpty() && draft.numbers().size() < 2) {
            return;
        }
        List<Choice> choices = new ArrayList<>();
        if (across) {
            draft.numbers()
                    .forEach(column -> choices.add(new Choice(
                            "All are " + label(column),
                            byWord.isEmpty() && draft.isMeasured(column),
                            each -> each.sendCellsTo(column))));
        } else {
            choices.add(new Choice("Each kind has its own column", byWord.isEmpty(), MappingDraft::spreadNothing));
        }
        draft.headers().stream()
                .filter(header ->
                        draft.hasFewWords(header) && !draft.headersAcross().containsKey(header))
                .forEach(header -> choices.add(new Choice(
                        "The word under " + header + " says what they are",
                        byWord.filter(each -> Text.key(each.by()).equals(Text.key(header)))
                                .isPresent(),
                        each -> each.sendCellsBy(header))));
        line(Widgets.label("The numbers"), controls.choice("measure", "Choose…", choices));
        byWord.ifPresent(measure -> {
            draft.wordsUnder(measure.by()).forEach(word -> addMeasureWord(draft, measure, word));
            if (!across) {
                line(
                        Widgets.label("They are under"),
                        controls.choice(
                                "measure-from",
                                "Choose…",
                                draft.headers().stream()
                                        .map(header -> new Choice(
                                                header,
                                                Text.key(header).equals(Text.key(measure.from())),
                                                each -> each.takeCellsFrom(header)))
                                        .toList()));
            }
        });
    }

    private void addMeasureWord(MappingDraft draft, Measure.ByWord measure, String word) {
        boolean kept = draft.keeps(measure.by(), word);
        List<Choice> choices = new ArrayList<>();
        draft.numbers()
                .forEach(column -> choices.add(new Choice(
                        label(column),
                        kept && column.name().equals(measure.columns().get(word)),
                        each -> {
                            each.sendWordTo(word, column.name());
                            if (!kept) {
                                each.keep(measure.by(), word, true);
                            }
                        })));
        choices.add(new Choice("Leave these rows out", !kept, each -> {
            each.sendWordTo(word, "");
            each.keep(measure.by(), word, false);
        }));
        word(word, controls.choice("measure-" + Text.key(word), "Choose…", choices));
    }

    private void addColumn(MappingDraft draft, Column column) {
        String id = Text.key(column.name());
        boolean required = draft.isRequired(column);
        Label name = Widgets.withId("column-" + id, Widgets.paragraph(label(column) + (required ? " *" : "")));
        if (draft.isAcross(column) || draft.isMeasured(column)) {
            line(
                    name,
                    Widgets.label(
                            draft.isAcross(column) ? "The headers across the top" : "The numbers, as chosen above",
                            "muted",
                            "given"));
            return;
        }
        Optional<String> header = draft.header(column);
        Optional<String> constant = draft.constant(column);
        Optional<String> formula = draft.formula(column);
        boolean empty = !draft.hasSource(column);
        boolean offered = draft.formulaChoices(column).stream()
                .map(FormulaChoice::formula)
                .anyMatch(each -> formula.equals(Optional.of(each)));
        List<Choice> choices = new ArrayList<>(List.of(
                new Choice("Nothing", empty, each -> each.leaveEmpty(column)),
                new Choice("One value for all", constant.isPresent(), each -> each.fix(column, ""))));
        String start = formula.or(() -> header.map(Formula::naming)).orElse("");
        choices.add(new Choice(
                "A formula of my own", formula.isPresent() && !offered, each -> each.compute(column, start)));
        draft.formulaChoices(column)
                .forEach(offer -> choices.add(new Choice(
                        offer.words(),
                        formula.equals(Optional.of(offer.formula())),
                        each -> each.compute(column, offer.formula()))));
        draft.headers()
                .forEach(theirs -> choices.add(
                        new Choice(theirs, header.equals(Optional.of(theirs)), each -> each.readFrom(column, theirs))));
        ComboBox<Choice> source = controls.choice("source-" + id, "", choices);
        source.pseudoClassStateChanged(Styles.STATE_DANGER, required && empty);
        Widgets.mark(source, "unused", empty && !required);
        HBox line = line(name, source);
        formula.ifPresent(text -> addFormula(draft, column, text, offered));
        constant.ifPresent(value -> {
            Label assumed = Widgets.withId("assumed-" + id, Widgets.fixed("Assumed", "assumed"));
            Widgets.tip(assumed, "No header seems to give this. Check the value.");
            Widgets.reveal(assumed, draft.isAssumed(column));
            line.getChildren()
                    .addAll(
                            controls.value("constant-" + id, column.words(), value, "", (each, typed) -> {
                                each.fix(column, typed);
                                Widgets.reveal(assumed, false);
                            }),
                            assumed);
        });
        header.ifPresent(theirs -> {
            boolean hasWords =
                    !draft.words(column).isEmpty() || (!column.words().isEmpty() && draft.hasFewWords(theirs));
            if (isOpen(line, "words-" + id, "Words", hasWords)) {
                draft.wordsUnder(theirs)
                        .forEach(word -> word(
                                word,
                                controls.value(
                                        "word-" + id + "-" + Text.key(word),
                                        column.words(),
                                        draft.words(column).getOrDefault(word, ""),
                                        "as it is",
                                        (each, ours) -> each.translate(column, word, ours))));
            }
        });
    }

    /** The formula itself, to read or change, and under it what is wrong with it as it is typed. */
    private void addFormula(MappingDraft draft, Column column, String formula, boolean offered) {
        String id = Text.key(column.name());
        Label fault = Widgets.withId("formula-fault-" + id, Widgets.paragraph("", "formula-fault"));
        Runnable showFault = () -> Widgets.say(fault, draft.formulaFault(column).orElse(""));
        Control field = controls.value("formula-" + id, List.of(), formula, "[Header] * 60", (each, typed) -> {
            each.compute(column, typed);
            showFault.run();
            if (offered) {
                // The list above still names the formula that was picked.
                Platform.runLater(this::render);
            }
        });
        field.setAccessibleText("The formula for " + label(column));
        Widgets.tip(
                field, "Headers go in square brackets, and text in quotes. There are " + Formula.vocabulary() + ".");
        HBox line = Widgets.row(6, Widgets.fixed("=", "caption"), field);
        line.getStyleClass().add("word");
        lines.getChildren().addAll(line, fault);
        showFault.run();
    }

    private void addLabels(MappingDraft draft) {
        List<String> headers = draft.possibleLabels();
        if (headers.isEmpty()) {
            return;
        }
        section("Labels", "Ticked columns are kept as text");
        FlowPane ticks = new FlowPane(12, 6);
        headers.forEach(header -> ticks.getChildren()
                .add(controls.tick(
                        "label-" + Text.key(header),
                        shown(header),
                        draft.isLabel(header),
                        (each, kept) -> each.label(header, kept))));
        lines.getChildren().add(ticks);
    }

    private void addFilters(MappingDraft draft) {
        section("Rows to keep", draft.filters().isEmpty() ? "" : "In later files too");
        for (String header : draft.filters()) {
            FlowPane words = new FlowPane(12, 6);
            words.setPrefWrapLength(280);
            HBox.setHgrow(words, Priority.ALWAYS);
            draft.wordsUnder(header)
                    .forEach(word -> words.getChildren()
                            .add(controls.tick(
                                    "keep-" + Text.key(header) + "-" + Text.key(word),
                                    shown(word),
                                    draft.keeps(header, word),
                                    (each, kept) -> each.keep(header, word, kept))));
            // Long words, such as a statement's determinants, need the form's whole width.
            boolean beneath = draft.wordsUnder(header).stream().anyMatch(word -> word.length() > LONG_WORD);
            line(
                    Widgets.paragraph(header),
                    beneath ? Widgets.spacer() : words,
                    controls.remove(
                            "unfilter-" + Text.key(header),
                            "Keep rows whatever is under " + header,
                            each -> each.removeFilter(header)));
            if (beneath) {
                lines.getChildren().add(words);
            }
        }
        line(
                Widgets.label(draft.filters().isEmpty() ? "All are kept" : "", "muted"),
                controls.choice(
                        "add-filter",
                        "Leave some out, by the word under…",
                        draft.headers().stream()
                                .filter(header -> draft.hasFewWords(header)
                                        && !draft.filters().contains(header)
                                        && !draft.headersAcross().containsKey(header))
                                .map(header -> new Choice(header, false, each -> each.addFilter(header)))
                                .toList()));
    }

    /** Adds a button that opens and closes a list beneath the line, and says whether the list is open. */
    private boolean isOpen(HBox line, String id, String text, boolean atFirst) {
        String key = assistant.position() + id;
        boolean open = toggled.contains(key) != atFirst;
        Button button = Widgets.smallButton(id, text, open ? Feather.CHEVRON_UP : Feather.CHEVRON_DOWN, () -> {
            if (!toggled.remove(key)) {
                toggled.add(key);
            }
            render();
        });
        button.getStyleClass().add(Styles.FLAT);
        line.getChildren().add(button);
        return open;
    }

    private void section(String title, String note) {
        HBox line = Widgets.row(8, Widgets.title(title), Widgets.spacer(), Widgets.label(note, "caption"));
        line.getStyleClass().add("section");
        lines.getChildren().add(line);
    }

    private HBox line(Label label, Node... fields) {
        label.setMinWidth(LABEL_WIDTH);
        label.setPrefWidth(LABEL_WIDTH);
        label.setLabelFor(fields[0]);
        HBox line = Widgets.row(6, label);
        line.getChildren().addAll(fields);
        lines.getChildren().add(line);
        return line;
    }

    /** One of their words, and what it means. */
    private void word(String theirs, Control ours) {
        HBox line = line(Widgets.paragraph(shown(theirs)), ours);
        line.getStyleClass().add("word");
        line.getChildren().add(1, Widgets.fixed("means", "caption"));
    }

    private static String shown(String word) {
        return word.isEmpty() ? "(blank)" : Text.shortened(word, 80);
    }

    private static String label(Column column) {
        return Field.labelOf(column.name());
    }
}
