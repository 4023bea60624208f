package raworkbench.ui.month;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.app.raaim.StatedCharge;
import raworkbench.core.Text;
import raworkbench.core.statement.StatementLine;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.month.StatementLines;

/** The statement's charges beside the computed ones. Each amount leads to its line on the Statement page. */
final class StatementCard extends VBox {
    StatementCard() {
        setId("card-statement");
        getStyleClass().addAll("panel", "headline", "statement");
        setMinWidth(USE_PREF_SIZE);
    }

    void show(StatementLines lines) {
        List<StatedCharge> charges = lines.charges();
        Label title = Widgets.fixed("Statement", "product");
        Label version = Widgets.withId("statement-version", Widgets.fixed(versions(charges), "caption"));
        if (charges.size() == 1) {
            StatedCharge only = charges.get(0);
            Label compared = Widgets.withId(
                    "statement-ours",
                    Widgets.fixed(lines.computed() + ", " + Text.lowered(only.title()) + ": " + ours(only), "minor"));
            Widgets.mark(compared, "edited", lines.edited());
            getChildren()
                    .setAll(
                            Widgets.row(
                                    8,
                                    title,
                                    version,
                                    Widgets.spacer(),
                                    Widgets.styled(link("statement-open", "Check it →", lines, only), "onward")),
                            Widgets.row(10, amount(lines, only, "big"), Widgets.spacer(), difference(only)),
                            compared);
        } else if (!charges.isEmpty()) {
            Label compared = Widgets.fixed("against " + Text.lowered(lines.computed()), "minor");
            Widgets.mark(compared, "edited", lines.edited());
            getChildren().setAll(Widgets.row(8, title, version, Widgets.spacer(), compared), table(lines));
        }
    }

    private static GridPane table(StatementLines lines) {
        GridPane table = new GridPane(10, 4);
        table.setAlignment(Pos.CENTER_LEFT);
        VBox.setVgrow(table, Priority.ALWAYS);
        for (int row = 0; row < lines.charges().size(); row++) {
            StatedCharge charge = lines.charges().get(row);
            Node amount = amount(lines, charge, "product");
            Node difference = difference(charge);
            GridPane.setHalignment(amount, HPos.RIGHT);
            GridPane.setHalignment(difference, HPos.RIGHT);
            GridPane.setHgrow(amount, Priority.ALWAYS);
            table.addRow(row, Widgets.fixed(charge.title(), "minor"), amount, difference);
        }
        return table;
    }

    private static String versions(List<StatedCharge> charges) {
        return Text.shortened(
                charges.stream()
                        .flatMap(charge -> Stream.ofNullable(charge.stated()))
                        .map(StatementLine::version)
                        .filter(version -> !version.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                14);
    }

    private static String ours(StatedCharge charge) {
        return Objects.toString(charge.ours(), "no such line");
    }

    private static Node amount(StatementLines lines, StatedCharge charge, String style) {
        StatementLine stated = charge.stated();
        return Widgets.styled(
                link(
                        "statement-" + Text.key(charge.title()),
                        stated == null ? "No charge" : stated.amount().toString(),
                        lines,
                        charge),
                style);
    }

    private static Hyperlink link(String id, String text, StatementLines lines, StatedCharge charge) {
        return Widgets.tip(
                Widgets.link(id, text, () -> lines.open(charge)),
                lines.computed() + ": " + ours(charge) + ". Open the line on the Statement page.");
    }

    private static Node difference(StatedCharge charge) {
        Label chip = Widgets.fixed(
                charge.difference().isZero() ? "Matches" : charge.difference().signed(), "chip");
        chip.setId("statement-" + Text.key(charge.title()) + "-difference");
        Widgets.mark(chip, "differs", !charge.difference().isZero());
        return Widgets.tip(chip, "The statement less the computed amount");
    }
}
