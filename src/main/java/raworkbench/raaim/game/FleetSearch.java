package raworkbench.raaim.game;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.method.Caveats;

/** Makes every resource's best moves, to find a rule's {@link Exposure}. Portfolios share nothing, so they are searched side by side. */
public final class FleetSearch {
    /** The share of the work that is taken to go on finding the charges. */
    private static final double ASSESSING = 0.03;

    private static final Notice SUBSTITUTION = NoticeKind.SEARCH.of(
            "The exposure includes substitution, an ordinary remedy, and takes a partner's spare MW to be free. The split by kind of move shows its part.");

    /** A resource-month before any move. */
    private record Standing(ResourceInMonth of, Money charge, boolean hasStake, List<Notice> caveats) {}

    private record Found(List<Exposure.Made> moves, Set<Notice> notices) {}

    private final Game.Setting setting;
    private final Partners partners;
    private final Set<ResourceInMonth> selected;
    private final Progress progress;
    private final int toSearch;
    private final AtomicInteger searched = new AtomicInteger();

    private FleetSearch(Game.Setting setting, Set<ResourceInMonth> selected, int toSearch, Progress progress) {
        this.setting = setting;
        this.selected = selected;
        this.toSearch = toSearch;
        this.progress = progress;
        partners = new Partners(setting.assessor().portfolio());
    }

    /** Searches these resource-months. {@code mostMw} limits the moves that touch each one, together, in millionths. */
    public static Exposure run(
            Assessor assessor,
            List<ResourceInMonth> months,
            RoomToShow room,
            long mostMw,
            Game.Movable movable,
            Progress progress) {
        List<Standing> standings = progress.part(0, ASSESSING).map("Assessing", months, each -> {
            Assessment month = assessor.assess(each.resourceId(), each.month());
            return new Standing(each, month.charge(), Game.hasStake(month), Caveats.of(month));
        });
        // Within a month the largest charge has the first call on its partners' spare MW.
        List<ResourceInMonth> atStake = standings.stream()
                .filter(Standing::hasStake)
                .sorted(comparing((Standing each) -> each.of().month())
                        .thenComparing(each -> each.charge().negated()))
                .map(Standing::of)
                .toList();
        FleetSearch search = new FleetSearch(
                new Game.Setting(assessor, List.of(), room, mostMw, movable),
                Set.copyOf(months),
                atStake.size(),
                progress.part(ASSESSING, 1 - ASSESSING));
        List<Found> found =
                search.portfolios(atStake).parallelStream().map(search::search).toList();

        Set<Notice> notices = new LinkedHashSet<>(List.of(NoticeKind.SEARCH.of(Exposure.LOWER_BOUND), Game.CAUTION));
        found.forEach(each -> notices.addAll(each.notices()));
        Map<ResourceInMonth, Money> charged = new LinkedHashMap<>();
        for (Standing standing : standings) {
            charged.put(standing.of(), standing.charge());
            notices.addAll(standing.caveats());
        }
        return new Exposure(
                charged, found.stream().flatMap(each -> each.moves().stream()).toList(), List.copyOf(notices));
    }

    /** The resource-months by coordinator, or by resource where there are no partners. Each keeps its order. */
    private List<List<ResourceInMonth>> portfolios(List<ResourceInMonth> months) {
        Set<String> sharing = months.stream()
                .filter(month -> !partners.of(month).isEmpty())
                .map(partners::coordinator)
                .collect(toSet());
        Function<ResourceInMonth, List<String>> owner = month -> List.of(
                partners.coordinator(month), sharing.contains(partners.coordinator(month)) ? "" : month.resourceId());
        return List.copyOf(Groups.by(months, owner).values());
    }

    private Found search(List<ResourceInMonth> portfolio) {
        MovesMade made = new MovesMade(setting.assessor());
        Found found = new Found(new ArrayList<>(), new LinkedHashSet<>());
        for (ResourceInMonth month : portfolio) {
            Game.Setting own = new Game.Setting(
                    setting.assessor(), partners.of(month), setting.room(), setting.mostMw(), setting.movable());
            List<Move> moves = made.addBest(month, own, this::savesOnlyOnSelected, this::report);
            moves.forEach(move -> found.moves().add(kept(move, made)));
            partners.notice(month).ifPresent(found.notices()::add);
            found.notices().addAll(Game.notices(moves));
            if (moves.stream().anyMatch(move -> move.kind() == Move.Lever.SUBSTITUTION)) {
                found.notices().add(SUBSTITUTION);
            }
            searched.incrementAndGet();
            report();
        }
        return found;
    }

    /** A cost outside the selection is counted. A saving there would be no part of the selection's charges. */
    private boolean savesOnlyOnSelected(Move move) {
        return IntStream.range(0, move.before().size())
                .allMatch(i -> selected.contains(
                                ResourceInMonth.of(move.before().get(i)))
                        || Move.net(move.after().get(i))
                                        .compareTo(Move.net(move.before().get(i)))
                                >= 0);
    }

    private static Exposure.Made kept(Move move, MovesMade made) {
        List<Exposure.Change> changes = IntStream.range(0, move.before().size())
                .mapToObj(i -> {
                    ResourceInMonth month = ResourceInMonth.of(move.before().get(i));
                    return new Exposure.Change(
                            month,
                            Move.net(move.before().get(i)),
                            Move.net(move.after().get(i)),
                            made.supposes(month));
                })
                .toList();
        return new Exposure.Made(move.kind(), move.description(), move.edits(), changes, MoveSteps.of(move));
    }

    /** One thread reports at a time, so that the share never goes back. */
    private synchronized void report() {
        progress.report("Searching for moves", (double) searched.get() / toSearch);
    }
}
