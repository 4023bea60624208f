package raworkbench.ui.month;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.SetValue;
import raworkbench.raaim.edit.ShowingEdit;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.MonthModel;

/** A what-if over a range of days and hours. */
final class EditForm extends VBox {
    private record Change(String label, BiFunction<Extent, Long, Edit> edit) {}

    private static final Change CLEAR =
            new Change("Remove all outages", (hours, mw) -> new OutageEdit.Clear(hours, false));

    private static final List<Change> CHANGES = Stream.of(
                    Stream.of(Quantity.ECONOMIC, Quantity.SELF_SCHEDULE, Quantity.CHARGING)
                            .map(EditForm::setting),
                    Stream.of(
                            new Change("Add a forced outage of", (hours, mw) -> new OutageEdit.Add(hours, mw, false)),
                            new Change("Add an exempt outage of", (hours, mw) -> new OutageEdit.Add(hours, mw, true)),
                            CLEAR,
                            new Change("Give a substitute", ShowingEdit.Substitute::new)),
                    Quantity.SHOWN.stream().map(EditForm::setting))
            .flatMap(changes -> changes)
            .toList();

    private final String resource;
    private final ComboBox<Change> change =
            Widgets.withId("edit-change", Widgets.choice(CHANGES, CHANGES.get(0), Change::label));
    private final TextField mw = Widgets.withId("edit-mw", new TextField());
    private final ComboBox<LocalDate> first;
    private final ComboBox<LocalDate> last;
    private final TextField hours = Widgets.withId("edit-hours", new TextField());
    private final ComboBox<List<Market>> markets = Widgets.choice(
            List.of(Market.BOTH, List.of(Market.DA), List.of(Market.RT)),
            Market.BOTH,
            chosen -> chosen.size() > 1 ? "Both markets" : chosen.get(0).title() + " only");

    EditForm(MonthModel month, HourWindow window) {
        resource = month.position().resource();
        List<LocalDate> dates = TradingDay.in(month.position().month()).stream()
                .map(TradingDay::date)
                .toList();
        first = Widgets.withId(
                "edit-first", Widgets.choice(dates, month.position().date(), Text::day));
        last = Widgets.withId(
                "edit-last", Widgets.choice(dates, month.position().date(), Text::day));
        first.valueProperty()
                .addListener(
                        (property, before, day) -> last.setValue(day.isAfter(last.getValue()) ? day : last.getValue()));
        hours.setText(window.toString());
        mw.disableProperty().bind(change.valueProperty().map(picked -> picked.equals(CLEAR)));

        // Whoever removes the outages means the whole month, unless they have said otherwise.
        change.valueProperty().addListener((property, before, picked) -> {
            LocalDate day = month.position().date();
            if (picked.equals(CLEAR)
                    && first.getValue().equals(day)
                    && last.getValue().equals(day)
                    && hours.getText().equals(window.toString())) {
                first.setValue(dates.get(0));
                last.setValue(dates.get(dates.size() - 1));
                hours.setText("1-24");
            }
        });
        setSpacing(10);
        getChildren()
                .addAll(
                        Widgets.form(
                                Widgets.captioned("Change", change),
                                        Widgets.captioned(
                                                "MW (Pmax is "
                                                        + Text.mw(month.whatIf()
                                                                .current()
                                                                .input()
                                                                .pmax()) + ")",
                                                mw),
                                Widgets.captioned("First day", first), Widgets.captioned("Last day", last),
                                Widgets.captioned("Hours ending, each day", hours),
                                        Widgets.captioned("Market", markets)),
                        Widgets.paragraph("The imported data is kept, and the change can be undone.", "caption"));
    }

    private static Change setting(Quantity quantity) {
        return new Change(
                "Set " + quantity.label().toLowerCase(Locale.ROOT) + " to",
                (hours, mw) -> new SetValue(hours, quantity, mw));
    }

    Node firstField() {
        return mw;
    }

    /** Throws {@link IllegalArgumentException} with what to correct. */
    Edit edit() {
        Change picked = change.getValue();
        long amount = picked.equals(CLEAR) ? 0 : MonthModel.parseMw(mw.getText(), null);
        if (last.getValue().isBefore(first.getValue())) {
            throw new IllegalArgumentException("The last day is before the first.");
        }
        try {
            Set<Integer> labels = Extent.hourEndings(HourWindow.parse(hours.getText()));
            Extent extent = new Extent(resource, first.getValue(), last.getValue(), labels, markets.getValue());
            return picked.edit().apply(extent, amount);
        } catch (IllegalArgumentException expected) {
            throw new IllegalArgumentException("Enter " + expected.getMessage() + ".", expected);
        }
    }
}
