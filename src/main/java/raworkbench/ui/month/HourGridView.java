package raworkbench.ui.month;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.DayHours;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.MonthModel;

/** The picked day's hours in one market, where typing over a value makes a what-if edit. */
final class HourGridView extends VBox implements DataTable.Editor {
    private final DataTable table;
    private final Switcher<Market> market;
    private final CheckBox both = Widgets.tick("edit-both", "Edit both markets", on -> {});
    private final CheckBox allColumns =
            Widgets.tick("all-columns", "All columns", on -> show(requireNonNull(this.model)));
    private final Label hint = Widgets.label("", "caption");
    private @Nullable MonthModel model;

    HourGridView(PageContext context) {
        super(4);
        table = new DataTable(context, "hours");
        table.setEditor(this);
        table.onPaste(this::paste);
        market = new Switcher<>("market", Market.BOTH, Market::title, picked -> show(requireNonNull(model)));

        both.setSelected(true);

        Widgets.tip(allColumns, "Also show the columns that are empty all day");

        getChildren().addAll(table, Widgets.row(12, market, both, allColumns, Widgets.spacer(), hint));
    }

    Node tools() {
        return table.tools();
    }

    List<Integer> selectedSlots() {
        return table.selectedRows();
    }

    void show(MonthModel month) {
        if (model == null
                || !model.position().date().equals(month.position().date())
                || !model.title().equals(month.title())) {
            market.select(month.marketUsed());
        }
        model = month;
        LocalDate date = month.position().date();
        hint.setText(
                month.day().input().in(market.selected()) == null
                        ? "Not assessed in this market on " + Text.shortDay(date)
                        : month.notLoaded(market.selected()).isEmpty()
                                ? "MW. Type over a value, or paste a block."
                                : "Bids are not loaded, so the offers are assumed. Type over any.");
        table.show(
                month.position().resource() + " " + date + " " + market.selected(),
                AssessmentTables.ofDay(month.day(), market.selected(), month.product(), hidden(month)),
                month.slot(),
                slot -> requireNonNull(model).pickHour(date, slot));
    }

    private Set<Quantity> hidden(MonthModel month) {
        return allColumns.isSelected() ? Set.of() : month.emptyColumns();
    }

    @Override
    public boolean canEdit(int column) {
        return column >= 1 && column <= Quantity.HOURLY.size();
    }

    @Override
    public String original(int slot, int column) {
        if (model == null || !canEdit(column) || !model.whatIf().isEdited()) {
            return "";
        }
        Quantity quantity = Quantity.HOURLY.get(column - 1);
        long was = value(model.whatIf().imported().day(model.position().date()), quantity, slot);
        if (was == value(model.day(), quantity, slot)) {
            return "";
        }
        return was == Quantity.NONE ? "no limit" : Text.mw(was) + " MW";
    }

    private long value(DayHours day, Quantity quantity, int slot) {
        MarketDay hours = day.input().in(market.selected());
        return hours == null ? quantity.absent() : hours.get(quantity, slot);
    }

    @Override
    public void edit(int slot, int column, String typed) {
        Quantity quantity = Quantity.HOURLY.get(column - 1);
        requireNonNull(model)
                .set(
                        quantity,
                        slot,
                        both.isSelected() ? Market.BOTH : List.of(market.selected()),
                        MonthModel.parseMw(typed, quantity));
    }

    private void paste(int slot, int column, String copied) {
        requireNonNull(model).paste(copied, slot, column, market.selected(), both.isSelected(), hidden(model));
    }
}
