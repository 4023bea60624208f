package raworkbench.ui.common;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.function.BooleanSupplier;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import raworkbench.core.Text;
import raworkbench.table.out.Format;
import raworkbench.table.out.ResultTable;

/** Copies a table's rows for a spreadsheet, and takes what is pasted on its cells. */
public record TableClipboard(PageContext context, TableView<?> table) {
    /** Takes text that is pasted on a cell. */
    @FunctionalInterface
    public interface Paste {
        /** Throws {@link IllegalArgumentException} with a message if the text is refused. */
        void into(int row, int column, String copied);
    }

    void copy(ResultTable rows) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, Format.separated(rows, '\t')));
        context.workspace().tasks().say("Copied " + Text.count(rows.rows().get().count(), "row") + ".");
    }

    /** {@code inOrder} says whether every row is showing, in the order of the result. */
    void onPaste(Paste paste, BooleanSupplier inOrder) {
        table.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            boolean asked = (event.isShortcutDown() && event.getCode() == KeyCode.V)
                    || (event.isShiftDown() && event.getCode() == KeyCode.INSERT);
            if (asked && table.getEditingCell() == null) {
                event.consume();
                try {
                    pasteAtFocus(paste, inOrder.getAsBoolean());
                } catch (IllegalArgumentException refused) {
                    context.dialogs().tell("Nothing was pasted", String.valueOf(refused.getMessage()));
                }
            }
        });
    }

    private void pasteAtFocus(Paste paste, boolean inOrder) {
        TablePosition<?, ?> focused = table.getFocusModel().getFocusedCell();
        if (!inOrder) {
            throw new IllegalArgumentException(
                    "The rows are sorted or filtered, so the values would not go where they seem to. Put the rows back in order first.");
        }
        if (focused.getRow() < 0 || focused.getColumn() < 0) {
            throw new IllegalArgumentException("Pick the cell at which the values start.");
        }
        paste.into(
                focused.getRow(),
                table.getColumns().indexOf(focused.getTableColumn()),
                requireNonNullElse(Clipboard.getSystemClipboard().getString(), ""));
    }
}
