package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.check.Check;
import raworkbench.app.operation.Param;
import raworkbench.app.template.Templates;
import raworkbench.core.Notice;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.DataView;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.RecordsModel;
import raworkbench.ui.model.Workspace;

/** Makes a notice's remedies into buttons that carry them out. Answers are given in a {@link QuestionList}. */
public final class RemedyButtons {
    /** With more months than this to set a rule for, each is left to its own notice. */
    private static final int MOST_MONTHS = 2;

    private final PageContext context;
    private final Workspace workspace;

    public RemedyButtons(PageContext context) {
        this.context = context;
        workspace = context.workspace();
    }

    /** One button for each thing that can be done about these. */
    public List<Button> of(List<Notice> notices) {
        List<Remedy> remedies = notices.stream()
                .flatMap(notice -> notice.remedies().stream())
                .distinct()
                .toList();
        long months = remedies.stream()
                .filter(remedy -> remedy instanceof Remedy.SetRule rule && rule.month() != null)
                .count();
        Map<String, Button> byLabel = new LinkedHashMap<>();
        if (notices.stream().anyMatch(Notice::isQuestion)
                && workspace.position().page() != Page.DATA) {
            byLabel.put(
                    "",
                    Widgets.button(
                            "open-questions",
                            "Answer…",
                            Feather.HELP_CIRCLE,
                            () -> workspace.showData(DataView.QUESTIONS)));
        }
        remedies.stream()
                .filter(remedy ->
                        !(months > MOST_MONTHS && remedy instanceof Remedy.SetRule rule && rule.month() != null))
                .flatMap(remedy -> buttons(remedy, months > 1))
                .forEach(button -> byLabel.putIfAbsent(button.getText(), button));
        return List.copyOf(byLabel.values());
    }

    /** The same, made small for a line of text. */
    public List<Button> small(List<Notice> notices) {
        List<Button> buttons = of(notices);
        buttons.forEach(button -> button.getStyleClass().add(Styles.SMALL));
        return buttons;
    }

    private Stream<Button> buttons(Remedy remedy, boolean namesMonth) {
        if (remedy instanceof Remedy.SetRule rule) {
            return Stream.of(setRule(rule, namesMonth));
        }
        if (remedy instanceof Remedy.GiveTable table) {
            return Stream.concat(
                    Stream.of(EmptyState.importButton(context)),
                    Templates.find(table.table()).stream()
                            .map(template -> Widgets.button(
                                    "save-template",
                                    "Save a template of " + Templates.spoken(template) + "…",
                                    Feather.FILE_TEXT,
                                    () -> context.saveTemplate(template))));
        }
        if (remedy instanceof Remedy.SetParam param) {
            return workspace.position().operation().stream()
                    .flatMap(operation -> operation.params().stream())
                    .filter(each -> each.name().equals(param.name()))
                    .map(this::setParam);
        }
        return remedy instanceof Remedy.Action action ? Stream.ofNullable(button(action)) : Stream.empty();
    }

    private Button setRule(Remedy.SetRule rule, boolean namesMonth) {
        RuleKey<?> key = RuleKeys.named(rule.key());
        if (rule.value().isEmpty()) {
            return Widgets.button("open-rules", rule.label(), Feather.BOOK_OPEN, () -> workspace.showRule(key));
        }
        YearMonth month = rule.month();
        Button button = Widgets.button(
                key.equals(RuleKeys.SHOW_NQC) ? "show-nqc" : "set-" + Text.key(rule.key()),
                rule.label() + (namesMonth && month != null ? " in " + Text.shortMonth(month) : ""),
                Feather.SLIDERS,
                () -> context.actions().adopt(RuleValue.set(key, rule.value(), month, month, "")));
        Widgets.tip(
                button,
                rule.when() + ". This sets “" + key.label() + "” for "
                        + (month == null ? "every month" : Text.month(month))
                        + ", until you remove it on the Rules page.");
        return button;
    }

    /** A tick is made at once. Any other value is the user's to choose, so its field is given the keyboard. */
    private Button setParam(Param<?> param) {
        AnalysisModel model = new AnalysisModel(workspace, workspace.position().page());
        return Widgets.button(
                "set-param",
                param.form() == Param.Form.FLAG ? param.label() : "Set “" + param.label() + "”",
                Feather.SLIDERS,
                () -> {
                    if (param.form() == Param.Form.FLAG) {
                        model.set(param, model.arg(param).isEmpty() ? "true" : "");
                    } else {
                        context.dialogs().focus("param-" + param.name());
                    }
                });
    }

    private @Nullable Button button(Remedy.Action action) {
        return switch (action) {
            case REIMPORT ->
                Widgets.button(
                        "open-imports",
                        "Open the imports",
                        Feather.DATABASE,
                        () -> workspace.showData(DataView.IMPORTS));
            // The letter's own dialog asks for it.
            case GIVE_SENDER -> null;
            case OPEN_CASE_FILE ->
                Widgets.button(
                        "open-case-file", "Open a case file…", Feather.FOLDER, context.importPrompts()::importFiles);
            case RESTORE_BACKUP ->
                Widgets.button("restore", "Restore a backup…", Feather.ARCHIVE, context.casePrompts()::restore);
            case NAME_ONE_MAPPING ->
                Widgets.button(
                        "open-mappings", "Saved mappings…", Feather.COLUMNS, () -> SavedMappingsDialog.open(context));
            case APPLY_WHAT_IF ->
                Widgets.button("apply-edits", "Apply them", Feather.EDIT_2, () -> workspace.includeEdits(true));
            case SEE_CORRECTIONS ->
                Widgets.button(
                        "open-corrections",
                        "See the corrections",
                        Feather.EDIT_2,
                        () -> new RecordsModel(workspace).showCorrections());
            case SEE_RULES -> EmptyState.rulesButton(context);
            case SEE_ASSUMPTIONS ->
                Widgets.button(
                        "try-assumptions",
                        "Try them the other way",
                        Feather.HELP_CIRCLE,
                        () -> context.actions().tryAssumptions(this::showAssumptions));
            case SEE_DAYS ->
                Widgets.button(
                        "open-days",
                        "See the days",
                        Feather.CALENDAR,
                        () -> workspace.go(AnalysisModel.atRow(workspace.position(), new Check(), "day", "")));
            // An import offers the first two itself. The others are for files and stores that a command names.
            case REPLACE, NEXT_EXPORT, MAP_COLUMNS, NAME_THE_TABLE, NAME_THE_SHEET, USE_ANOTHER_STORE -> null;
        };
    }

    private void showAssumptions(List<Notice> found) {
        if (found.isEmpty()) {
            context.dialogs()
                    .tell(
                            "No assumed rule moves a charge",
                            "Each was tried the other way, and every charge stayed the same.");
        } else {
            NoticeTable.open(context, "Assumed rules that move a charge", found);
        }
    }
}
