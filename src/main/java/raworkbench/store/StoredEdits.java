package raworkbench.store;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.Handover;
import raworkbench.raaim.edit.OutageEdit;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.edit.SetValue;
import raworkbench.raaim.edit.ShowingEdit;

/** A case's what-if edits, in the {@code edits} table. Released stores hold these names, so none may change. */
public final class StoredEdits {
    /** An edit to one record is of this kind, and has its own kind and the record's name in {@code other}. */
    private static final String TO_RECORD = "AMENDMENT";

    /** The columns besides the extent. {@code shift} is in days or in hours, as the kind has it. */
    private record Form(String kind, @Nullable Quantity quantity, String other, int shift) {
        Form(String kind) {
            this(kind, null, "", 0);
        }

        static Form toRecord(String kind, RecordEdit edit, int hours) {
            return new Form(TO_RECORD, null, kind + " " + edit.name(), hours);
        }

        static Form handover(String kind, Handover edit) {
            return new Form(kind, edit.capacity().shown(), edit.takerId(), 0);
        }

        Capacity capacity() {
            return Capacity.shownAs(requireNonNull(quantity));
        }
    }

    private static final List<Function<Edit, @Nullable Form>> WRITERS = List.of(
            form(SetValue.class, edit -> new Form("SET", edit.quantity(), "", 0)),
            form(BidEdit.Price.class, edit -> new Form("BID_ECONOMICALLY")),
            form(BidEdit.SelfSchedule.class, edit -> new Form("SELF_SCHEDULE")),
            form(
                    BidEdit.OfferMore.class,
                    edit -> new Form("OFFER_MORE", edit.capacity().shown(), "", 0)),
            form(BidEdit.OfferAll.class, edit -> new Form("OFFER_ALL")),
            form(BidEdit.Drop.class, edit -> new Form("DROP_BIDS")),
            form(OutageEdit.Add.class, edit -> new Form(edit.exempt() ? "EXEMPT_OUTAGE" : "FORCED_OUTAGE")),
            form(OutageEdit.Clear.class, edit -> new Form(edit.bidsBack() ? "END_OUTAGES" : "CLEAR_OUTAGES")),
            form(OutageEdit.Lift.class, edit -> new Form(edit.exempt() ? "LIFT_EXEMPT_OUTAGE" : "LIFT_OUTAGE")),
            form(OutageEdit.Forget.class, edit -> new Form("FORGET_OUTAGES")),
            form(OutageEdit.Perfect.class, edit -> new Form("PERFECT")),
            form(OutageEdit.Move.class, edit -> new Form("MOVE_OUTAGE", null, edit.name(), edit.days())),
            form(
                    ShowingEdit.Add.class,
                    edit -> new Form("ADD_SHOWING", edit.capacity().shown(), "", 0)),
            form(ShowingEdit.Substitute.class, edit -> new Form("SUBSTITUTE")),
            form(Handover.MoveShowing.class, edit -> Form.handover("MOVE_SHOWING", edit)),
            form(Handover.Substitute.class, edit -> Form.handover("SUBSTITUTE", edit)),
            form(Handover.Cover.class, edit -> Form.handover("COVER", edit)),
            form(RecordEdit.DropOutage.class, edit -> Form.toRecord("DROP_OUTAGE", edit, 0)),
            form(
                    RecordEdit.MoveOutageEdge.class,
                    edit -> Form.toRecord(edit.isEnd() ? "MOVE_OUTAGE_END" : "MOVE_OUTAGE_START", edit, edit.hours())),
            form(
                    RecordEdit.RuleOnOutage.class,
                    edit -> Form.toRecord(edit.exempt() ? "EXEMPT_OUTAGE" : "UNEXEMPT_OUTAGE", edit, 0)),
            form(
                    RecordEdit.ResizeShowing.class,
                    edit -> Form.toRecord(edit.mw() == 0 ? "CUT_SHOWING" : "RESIZE_SHOWING", edit, 0)),
            form(RecordEdit.ExtendShowing.class, edit -> Form.toRecord("EXTEND_SHOWING", edit, 0)),
            form(
                    RecordEdit.ShowAs.class,
                    edit -> Form.toRecord("SHOW_AS_" + edit.category().name(), edit, 0)),
            form(RecordEdit.DropSubstitution.class, edit -> Form.toRecord("DROP_SUBSTITUTION", edit, 0)),
            form(RecordEdit.WaiveMarket.class, edit -> Form.toRecord("WAIVE_MARKET", edit, 0)),
            form(RecordEdit.SetPmax.class, edit -> Form.toRecord("SET_PMAX", edit, 0)));

    private StoredEdits() {}

    /** The oldest first. */
    public static List<Edit> of(Sql sql, StoredCase owner) {
        return sql.list(
                "SELECT * FROM edits USE INDEX () WHERE case_id = ? ORDER BY position", StoredEdits::read, owner.id());
    }

    public static void save(Sql sql, StoredCase owner, List<Edit> edits) {
        sql.update("DELETE FROM edits WHERE case_id = ?", owner.id());
        sql.insertList("edits", owner.id(), edits, edit -> {
            Form form = formOf(edit);
            return Arrays.asList(
                    edit.resourceId(),
                    form.kind(),
                    form.quantity() == null ? null : form.quantity().name(),
                    edit.first(),
                    edit.last(),
                    edit.extent().hourEndings().stream()
                            .sorted()
                            .map(String::valueOf)
                            .collect(joining(",")),
                    edit.extent().markets().stream().map(Market::name).collect(joining(",")),
                    edit.mw(),
                    form.other(),
                    form.shift());
        });
    }

    private static Edit read(ResultSet row) throws SQLException {
        Extent extent = new Extent(
                row.getString("resource_id"),
                row.getObject("first_day", LocalDate.class),
                row.getObject("last_day", LocalDate.class),
                Arrays.stream(row.getString("hour_endings").split(","))
                        .map(Integer::valueOf)
                        .collect(toSet()),
                Arrays.stream(row.getString("markets").split(","))
                        .map(Market::valueOf)
                        .toList());
        String quantity = row.getString("quantity");
        Form form = new Form(
                row.getString("kind"),
                quantity == null ? null : Quantity.valueOf(quantity),
                row.getString("other"),
                row.getInt("moved_days"));
        return edit(form, extent, row.getLong("mw"));
    }

    private static Edit edit(Form form, Extent extent, long mw) {
        String kind = form.kind();
        return switch (kind) {
            case "SET" -> new SetValue(extent, requireNonNull(form.quantity()), mw);
            case "BID_ECONOMICALLY" -> new BidEdit.Price(extent, mw);
            case "SELF_SCHEDULE" -> new BidEdit.SelfSchedule(extent, mw);
            case "OFFER_MORE" -> new BidEdit.OfferMore(extent, form.capacity(), mw);
            case "OFFER_ALL" -> new BidEdit.OfferAll(extent);
            case "DROP_BIDS" -> new BidEdit.Drop(extent);
            case "FORCED_OUTAGE", "EXEMPT_OUTAGE" -> new OutageEdit.Add(extent, mw, kind.equals("EXEMPT_OUTAGE"));
            case "CLEAR_OUTAGES", "END_OUTAGES" -> new OutageEdit.Clear(extent, kind.equals("END_OUTAGES"));
            case "LIFT_OUTAGE", "LIFT_EXEMPT_OUTAGE" -> new OutageEdit.Lift(extent, mw, !kind.equals("LIFT_OUTAGE"));
            case "FORGET_OUTAGES" -> new OutageEdit.Forget(extent);
            case "PERFECT" -> new OutageEdit.Perfect(extent);
            case "MOVE_OUTAGE" -> new OutageEdit.Move(extent, form.other(), form.shift());
            case "ADD_SHOWING" -> new ShowingEdit.Add(extent, form.capacity(), mw);
            case "COVER" -> new Handover.Cover(extent, form.capacity(), mw, form.other());
            case "MOVE_SHOWING" -> new Handover.MoveShowing(extent, form.capacity(), mw, form.other());
            case "SUBSTITUTE" ->
                form.other().isEmpty()
                        ? new ShowingEdit.Substitute(extent, mw)
                        : new Handover.Substitute(extent, form.capacity(), mw, form.other());
            case TO_RECORD -> recordEdit(form, extent, mw);
            default -> throw new IllegalArgumentException("No edit is stored as " + kind);
        };
    }

    private static RecordEdit recordEdit(Form form, Extent extent, long mw) {
        String kind = form.other().substring(0, form.other().indexOf(' '));
        String name = form.other().substring(kind.length() + 1);
        return switch (kind) {
            case "DROP_OUTAGE" -> new RecordEdit.DropOutage(extent, name);
            case "MOVE_OUTAGE_START" -> new RecordEdit.MoveOutageEdge(extent, name, false, form.shift());
            case "MOVE_OUTAGE_END" -> new RecordEdit.MoveOutageEdge(extent, name, true, form.shift());
            case "EXEMPT_OUTAGE" -> new RecordEdit.RuleOnOutage(extent, name, true);
            case "UNEXEMPT_OUTAGE" -> new RecordEdit.RuleOnOutage(extent, name, false);
            case "RESIZE_SHOWING", "CUT_SHOWING" -> new RecordEdit.ResizeShowing(extent, name, mw);
            case "EXTEND_SHOWING" -> new RecordEdit.ExtendShowing(extent, name);
            case "SHOW_AS_FLEX1", "SHOW_AS_FLEX2", "SHOW_AS_FLEX3" ->
                new RecordEdit.ShowAs(extent, name, Capacity.valueOf(kind.replace("SHOW_AS_", "")));
            case "DROP_SUBSTITUTION" -> new RecordEdit.DropSubstitution(extent, name);
            case "WAIVE_MARKET" -> new RecordEdit.WaiveMarket(extent, Market.valueOf(name));
            case "SET_PMAX" -> new RecordEdit.SetPmax(extent, mw);
            default -> throw new IllegalArgumentException("No edit is stored as " + kind);
        };
    }

    private static Form formOf(Edit edit) {
        return WRITERS.stream()
                .flatMap(writer -> Stream.ofNullable(writer.apply(edit)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(edit.getClass() + " has no stored form"));
    }

    private static <E extends Edit> Function<Edit, @Nullable Form> form(Class<E> type, Function<E, Form> form) {
        return edit -> type.isInstance(edit) ? form.apply(type.cast(edit)) : null;
    }
}
