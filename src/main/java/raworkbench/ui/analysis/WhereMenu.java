package raworkbench.ui.analysis;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.Where;
import raworkbench.app.study.StudyCache;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.LoadedCase;
import raworkbench.ui.model.Workspace;

/** Ticks the labels' values that a view of the fleet is narrowed to, or leaves out. */
public final class WhereMenu extends MenuButton {
    private final Workspace workspace;
    private final AnalysisModel model;
    private final Drawn drawn = new Drawn();

    public WhereMenu(Workspace workspace, AnalysisModel model) {
        this.workspace = workspace;
        this.model = model;
        setId("param-where");
        setMnemonicParsing(false);
        setMaxWidth(260);
        setTooltip(Widgets.tooltip("Show only some resources. Pools and rates stay those of the whole fleet."));
    }

    public void render() {
        String text = model.arg(Where.PARAM);
        List<Where> tests = text.isEmpty() ? List.of() : Where.PARAM.parse(text);
        setText(
                tests.isEmpty()
                        ? "Whole fleet"
                        : "Only " + tests.stream().map(Where::words).collect(joining(", ")));
        workspace
                .loaded()
                .map(LoadedCase::cache)
                .filter(cache -> drawn.isStale(cache, tests))
                .ifPresent(cache -> {
                    getItems().setAll(Widgets.item("Whole fleet", null, () -> model.set(Where.PARAM, "")));
                    for (Grouping grouping : Grouping.offered(cache)) {
                        getItems().addAll(values(grouping, true, tests, cache), values(grouping, false, tests, cache));
                    }
                });
    }

    private Menu values(Grouping grouping, boolean equal, List<Where> tests, StudyCache cache) {
        Menu menu = new Menu(grouping.title() + (equal ? " is" : " is not"));
        menu.setMnemonicParsing(false);
        for (String value : grouping.valuesIn(cache)) {
            Where test = new Where(grouping.column(), equal, value);
            CheckMenuItem item = new CheckMenuItem(grouping.group(value).title());
            item.setMnemonicParsing(false);
            item.setSelected(tests.contains(test));
            item.setOnAction(event -> model.set(
                    Where.PARAM,
                    Where.text((tests.contains(test)
                                    ? tests.stream().filter(other -> !other.equals(test))
                                    : Stream.concat(tests.stream(), Stream.of(test)))
                            .toList())));
            menu.getItems().add(item);
        }
        return menu;
    }
}
