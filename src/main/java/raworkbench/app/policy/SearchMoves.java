package raworkbench.app.policy;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.game.Game;
import raworkbench.raaim.game.Move;
import raworkbench.raaim.game.MoveSteps;
import raworkbench.raaim.game.Partners;
import raworkbench.raaim.game.ResourceInMonth;
import raworkbench.raaim.method.Caveats;
import raworkbench.table.out.ResultTable;

/** {@code raaim game}: the moves that would lower a net charge, best first. */
public final class SearchMoves extends Operation {
    private enum Rank {
        SAVING,
        PER_MW
    }

    static final Param<Double> MAX_MW = Param.number(
                    "max-mw",
                    "Largest move, MW",
                    "The most MW that a move may show, withdraw, bid differently or shift. It holds for combined moves together. Default: no limit.",
                    "",
                    Mw.LARGEST)
            .whenBlank("no limit");
    static final Param<Game.Movable> MOVABLE = Param.choice(
            "movable", "Movable outages", "Which outages could be scheduled on other days.", Game.Movable.class);
    private static final Param<Rank> RANK = Param.choice(
                    "rank", "Rank by", "The saving, or the saving for each MW of added obligation.", Rank.class)
            .shownAs(value -> value.equals("per-mw") ? "Saving per MW" : Text.capitalized(value));

    private static final Param<Boolean> COMBINE =
            Param.flag("combine", "Combine moves", "Also give the best move together with those that add to it.");

    /** The moves of one resource-month. */
    private record Found(List<Move> moves, List<Notice> notices) {}

    private static final DetailLevel MOVE = new DetailLevel("move", "Moves");

    public SearchMoves() {
        super(Signature.ofRaaim(
                        "raaim game", "Gaming", "Moves that would cut the charge, with the plant no more available.")
                .giving(MOVE)
                .filtering()
                .taking(MAX_MW, MOVABLE, RANK, COMBINE)
                .picked(WindowHints.RESOURCE_MONTH));
    }

    @Override
    public Outcome run(Request request) {
        List<Assess.Key> keys = request.assess().selected(request.selection());
        Partners partners = new Partners(request.assess().assessor().portfolio());
        List<Found> found = IntStream.range(0, keys.size())
                .mapToObj(i -> search(
                        request,
                        keys.get(i),
                        partners,
                        request.progress().part((double) i / keys.size(), 1.0 / keys.size())))
                .toList();
        Comparator<Move> order = request.get(RANK) == Rank.PER_MW
                ? comparing(Move::savingPerMw, Comparator.nullsFirst(Comparator.<Money>naturalOrder()))
                : comparing(Move::saving);
        List<Move> moves = found.stream()
                .flatMap(each -> each.moves().stream())
                .sorted(order.reversed())
                .toList();
        List<Notice> notices = new ArrayList<>(List.of(Game.CAUTION));
        notices.addAll(request.assess().notices(keys));
        found.forEach(each -> notices.addAll(each.notices()));
        List<Outcome.Stat> stats = new ArrayList<>(List.of(Outcome.Stat.count("Moves that save", moves.size())));
        moves.stream()
                .max(comparing(Move::saving))
                .ifPresent(best -> stats.add(Outcome.Stat.of("Largest saving", MoveSteps.of(best))));
        moves.stream()
                .filter(move -> move.savingPerMw() != null)
                .max(comparing(Move::savingPerMw))
                .ifPresent(best -> stats.add(new Outcome.Stat(
                        "Largest saving per added MW", String.valueOf(best.savingPerMw()), MoveSteps.of(best))));
        return new Outcome(stats, List.of(level(moves)), notices);
    }

    static long mostMw(Request request) {
        return request.find(MAX_MW).map(Mw::of).orElse(Long.MAX_VALUE);
    }

    private static Found search(Request request, Assess.Key key, Partners partners, Progress progress) {
        Assessment base = request.assess().one(key);
        if (!Game.hasStake(base)) {
            return new Found(List.of(), List.of());
        }
        ResourceInMonth searched = new ResourceInMonth(key.resourceId(), key.month());
        Game.Setting setting = new Game.Setting(
                        request.assess().assessor(),
                        partners.of(searched),
                        Exposures.ROOM,
                        mostMw(request),
                        request.get(MOVABLE))
                .unpacked(searched);
        List<Move> moves = new ArrayList<>(Game.search(base, setting, progress));
        if (request.get(COMBINE)) {
            Game.combine(List.copyOf(moves), setting, progress).ifPresent(moves::add);
        }
        List<Notice> notices = new ArrayList<>(Caveats.of(base));
        partners.notice(searched).ifPresent(notices::add);
        notices.addAll(Game.notices(moves));
        moves.forEach(move -> notices.addAll(move.after().stream()
                .flatMap(month -> Caveats.marks(month).stream())
                .toList()));
        return new Found(moves, notices);
    }

    private static OutcomeTable<Move> level(List<Move> moves) {
        ResultTable.Builder<Move> columns = ResultTable.<Move>of("moves")
                .resource(move -> move.subject().resourceId())
                .exportOnly()
                .month(move -> move.subject().month())
                .exportOnly()
                .text("move", "Move", Move::description)
                .usd("baseline_usd", "Without ($)", Move::baseline)
                .exportOnly()
                .usd("with_move_usd", "With ($)", Move::withMove)
                .exportOnly()
                .usd("saving_usd", "Saving ($)", Move::saving)
                .decimal("added_mw", "Added (MW)", Move::addedMw)
                .decimal("added_mw_days", "Added (MW-days)", Move::addedMwDays)
                .exportOnly()
                .usd("saving_per_mw_usd", "Per MW ($)", Move::savingPerMw)
                .text("kind", "Kind", move -> Text.id(move.kind()))
                .exportOnly()
                .text("caution", "Caution", move -> "Can be referred to FERC")
                .exportOnly()
                .text("note", "Note", Move::note)
                .exportOnly();
        return new OutcomeTable<>(MOVE, moves, columns)
                .whenEmpty(
                        "No move lowers the charge. A month with no charge is searched only if a payment rate is set.")
                .explained(move -> move.subject().resourceId() + ": " + move.description(), MoveSteps::of)
                .pictured(SearchMoves::pictures)
                .linked(move -> List.of(Link.ToMonth.whatIf(
                        move.subject().resourceId(), move.subject().month(), Product.GENERIC, move.edits())));
    }

    private static List<Picture> pictures(Move move) {
        Picture charge = new Picture("Charge, without and with the move", () -> beforeAndAfter(move));
        return move.parts().isEmpty()
                ? List.of(charge)
                : List.of(new Picture("What each move adds", () -> added(move.parts())), charge);
    }

    private static Drawing added(List<Move> parts) {

        return Bars.ranking("$", parts, part -> (parts.indexOf(part) + 1) + ". " + part.action())
                .stacked("Added saving", Hue.BLUE, part -> part.saving().value());
    }

    private static Drawing beforeAndAfter(Move move) {
        Bars<Boolean> bars =
                Bars.ranking("Charge, $", List.of(false, true), made -> made ? "With the move" : "Without the move");
        for (Product product : Product.values()) {
            bars.stacked(
                    product.title(),
                    Hue.ofCharge(product),
                    made -> Money.sum(made ? move.after() : move.before(), month -> month.charge(product))
                            .value());
        }
        return bars;
    }
}
