package raworkbench.app.policy;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.OneMonthOperation;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.flex.supply.Efc;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.game.Game;
import raworkbench.raaim.game.Move;
import raworkbench.raaim.game.MoveSteps;
import raworkbench.raaim.game.Room;
import raworkbench.raaim.method.Caveats;
import raworkbench.table.out.ResultTable;

/** {@code raaim game}: the moves that would lower a net charge, best first. */
public final class SearchMoves extends OneMonthOperation {
    private enum Rank {
        SAVING,
        PER_MW
    }

    private static final Param<Double> MAX_MW = Param.number(
                    "max-mw",
                    "Largest move, MW",
                    "The most MW that a move may show, withdraw, bid differently or shift. Default: no limit.",
                    "",
                    0,
                    Mw.LARGEST)
            .whenBlank("no limit");
    private static final Param<Game.Movable> MOVABLE = Param.choice(
            "movable", "Movable outages", "Which outages could be scheduled on other days.", Game.Movable.class);
    private static final Param<Rank> RANK =
            Param.choice("rank", "Rank by", "The saving, or the saving for each MW of added obligation.", Rank.class);

    /** With no scheduling coordinators named, this many resources or fewer are taken to be one portfolio. */
    private static final int LARGEST_PORTFOLIO = 25;

    /** The moves of one resource-month. */
    private record Found(List<Move> moves, List<Notice> notices) {}

    private static final DetailLevel MOVE = new DetailLevel("move", "Moves");

    public SearchMoves() {
        super(
                "raaim game",
                "Gaming",
                "Moves that would cut the charge, with the plant no more available.",
                List.of(MOVE));
    }

    @Override
    public List<Param<?>> params() {
        return List.of(MAX_MW, MOVABLE, RANK);
    }

    @Override
    public String shown(Param<?> param, String value) {
        return value.equals("per-mw") ? "Saving per MW" : super.shown(param, value);
    }

    @Override
    public Outcome run(Request request) {
        long most = request.find(MAX_MW).map(Mw::of).orElse(Long.MAX_VALUE);
        List<Found> found = request.assess().selected(request.selection()).stream()
                .map(key -> search(request, key, most, request.get(MOVABLE)))
                .toList();
        Comparator<Move> order = request.get(RANK) == Rank.PER_MW
                ? comparing(Move::savingPerMw, Comparator.nullsFirst(Comparator.<Money>naturalOrder()))
                : comparing(Move::saving);
        List<Move> moves = found.stream()
                .flatMap(each -> each.moves().stream())
                .sorted(order.reversed())
                .toList();
        List<Notice> notices = new ArrayList<>(
                List.of(Notice.warning("a showing made to cut charges can be referred to FERC", Game.CAUTION)));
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

    private static Found search(Request request, Assess.Key key, long most, Game.Movable movable) {
        Assess assess = request.assess();
        Assessment base = assess.one(key);
        if (base.charge().isZero()
                && Arrays.stream(Product.values())
                        .allMatch(product -> base.rules().publishedRate(product).isEmpty())) {
            return new Found(List.of(), List.of());
        }
        Portfolio portfolio = assess.assessor().portfolio();
        String coordinator = portfolio.get(key.resourceId()).schedulingCoordinator();
        List<String> partners = portfolio.resources().stream()
                .filter(other -> !other.resourceId().equals(key.resourceId())
                        && other.schedulingCoordinator().equals(coordinator)
                        && !Portfolio.isThirdParty(other, key.month()))
                .map(ResourceRecords::resourceId)
                .toList();
        List<Notice> notices = new ArrayList<>(Caveats.of(base));
        if (partners.size() >= LARGEST_PORTFOLIO) {
            notices.add(Notice.note(
                    "portfolios",
                    coordinator.isEmpty()
                            ? "Moves between resources were not tried. Give sc_id in a resources table to say which belong together."
                            : "Moves within " + coordinator + " were tried with its first " + LARGEST_PORTFOLIO
                                    + " other resources only."));
            partners = partners.subList(0, coordinator.isEmpty() ? 0 : LARGEST_PORTFOLIO);
        }
        Assessor assessor = assess.assessor();
        for (String id :
                Stream.concat(Stream.of(key.resourceId()), partners.stream()).toList()) {
            assessor = assessor.with(portfolio.get(id).unpacked(key.month()));
        }
        Game.Setting setting = new Game.Setting(assessor, partners, new Room(Efc::mostToShow), most, movable);
        List<Move> moves = Game.search(base, setting, request.progress());
        moves.stream()
                .flatMap(move -> move.proviso().stream())
                .forEach(proviso -> notices.add(Notice.warning(
                        "planned outages without a substitute", "A move reschedules a planned outage. " + proviso)));
        if (moves.stream().anyMatch(move -> move.kind() == Move.Kind.SHOWING)) {
            notices.add(
                    Notice.note(
                            "the bid test",
                            "Flexible showings are held to each resource's EFC by its technology, without the ten-day bid test."));
        }
        return new Found(moves, notices);
    }

    private static OutcomeTable<Move> level(List<Move> moves) {
        ResultTable.Builder<Move> columns = ResultTable.<Move>of("moves")
                .text("resource_id", "Resource", move -> move.subject().resourceId())
                .exportOnly()
                .text("month", "Month", move -> move.subject().month())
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
                .text("note", "Note", move -> move.proviso().orElse(""))
                .exportOnly();
        return new OutcomeTable<>(MOVE, moves, columns)
                .whenEmpty(
                        "No move lowers the charge. A month with no charge is searched only if a payment rate is set.")
                .explained(move -> move.subject().resourceId() + ": " + move.description(), MoveSteps::of)
                .pictured(move -> List.of(new Picture("Charge, without and with the move", () -> beforeAndAfter(move))))
                .linked(move -> List.of(Link.ToMonth.whatIf(
                        move.subject().resourceId(), move.subject().month(), Product.GENERIC, move.edits())));
    }

    private static Bars beforeAndAfter(Move move) {
        Bars bars = Bars.ranking("$", List.of("Without", "With"));
        for (Product product : Product.values()) {
            bars.stacked(
                    product.title(),
                    Hue.nth(product.ordinal()),
                    Bars.values(
                            List.of(move.before(), move.after()),
                            months -> Money.sum(months, month -> month.charge(product))
                                    .value()));
        }
        return bars;
    }
}
