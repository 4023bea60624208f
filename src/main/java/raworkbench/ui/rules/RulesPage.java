package raworkbench.ui.rules;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.ListRules;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.Workspace;

/** Every rule value with its dates, source and status, and a form to set one for the case. */
public final class RulesPage implements PageView {
    private enum Scope {
        ALL,
        IN_FORCE
    }

    private final PageContext context;
    private final VBox root;
    private final DataTable table;
    private final Switcher<Scope> scope;
    private final RuleForm form;
    private @Nullable RuleValue picked;
    private List<RuleValue> listed = List.of();

    public RulesPage(PageContext context) {
        this.context = context;
        table = new DataTable(context, "rules");
        table.stress("Assumed", "Carried on", "Set by you");
        form = new RuleForm(context);
        scope = new Switcher<>("scope", List.of(Scope.values()), each -> "Every value", each -> render());
        Label legend = Widgets.label("Assumed values are not confirmed by CAISO. Set your own below.", "caption");
        root = Widgets.page(
                Widgets.growing(Widgets.panel(Widgets.row(12, scope, legend, Widgets.spacer(), table.tools()), table)),
                form);
    }

    @Override
    public Node render() {
        Workspace workspace = context.workspace();
        Rulebook rulebook = workspace.study().rulebook();
        YearMonth month = workspace.months().isEmpty()
                ? YearMonth.now(Pacific.ZONE)
                : workspace.position().month();
        scope.rename(Scope.IN_FORCE, "In force in " + Text.month(month));
        List<RuleValue> inForce = ListRules.inForce(rulebook, month);
        List<RuleValue> values = scope.selected() == Scope.ALL ? ListRules.all(rulebook) : inForce;

        // After a change the same rule stays picked, at the value just set if there is one.
        String sentTo = workspace.position().choice(Position.RULE);
        RuleValue before = values.stream()
                .filter(value -> value.key().name().equals(sentTo)
                        && (picked == null || !picked.key().equals(value.key())))
                .max(Comparator.comparing(inForce::contains))
                .orElse(picked);
        List<RuleValue> known = listed;
        RuleValue now = values.stream()
                .filter(value -> value.key().equals(before == null ? RuleKeys.METHOD : before.key()))
                .max(Comparator.<RuleValue, Boolean>comparing(
                                value -> value.status() == RuleValue.Status.SET && !known.contains(value))
                        .thenComparing(value -> value.equals(before))
                        .thenComparing(inForce::contains))
                .orElse(values.get(0));
        picked = now;
        listed = rulebook.changes();
        table.show("Rules", readable(values, inForce, month), values.indexOf(now), row -> {
            picked = values.get(row);
            workspace.go(workspace.position().choosing(Position.RULE, ""));
            render();
        });
        boolean ofCase = workspace.loaded().stream()
                .anyMatch(loaded -> loaded.opened().rules().contains(now));
        boolean ofScenario = workspace.editedScenario().stream()
                .anyMatch(own -> own.changes().contains(now));
        form.show(now, ofCase || ofScenario);
        return root;
    }

    private static ResultTable readable(List<RuleValue> values, List<RuleValue> inForce, YearMonth month) {
        return ResultTable.<RuleValue>of("rules")
                .text("rule", "Rule", value -> value.key().label())
                .text("key", "Key", value -> value.key().name())
                .text("value", "Value", RuleValue::value)
                .text("applies", "Applies", RuleValue::spanText)
                .text("in_force", "In force", inForce::contains)
                .text(
                        "status",
                        "Status",
                        value -> inForce.contains(value) && !value.holdsIn(month)
                                ? "Carried on"
                                : RuleForm.status(value))
                .text("source", "Source", RuleValue::source)
                .from(values::stream);
    }
}
