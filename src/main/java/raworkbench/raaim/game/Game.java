package raworkbench.raaim.game;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Assessor;

/** The search on one resource-month. It tries each kind of move under the month's own rules, and knows no answer in advance. */
public final class Game {
    /** What every result of the search must carry. It restates the market monitor's warning of September 2017. */
    public static final Notice CAUTION = NoticeKind.REFERRAL.of(
            "A showing made in order to cut charges can be referred to FERC for investigation, even where the tariff allows it.");

    static final long LEAST_SAVING_CENTS = 100;

    /** Which outages the participant can schedule. */
    public enum Movable {
        PLANNED,
        ALL,
        NONE
    }

    /**
     * What the participant has to work with.
     *
     * @param partners the IDs of its other resources
     * @param mostMw the largest move, in millionths
     */
    public record Setting(Assessor assessor, List<String> partners, RoomToShow room, long mostMw, Movable movable) {
        Setting limitedTo(long mw) {
            return new Setting(assessor, partners, room, mw, movable);
        }

        Setting from(Assessor records) {
            return new Setting(records, partners, room, mostMw, movable);
        }

        /** With a month's rows of the searched resource and its partners unpacked, since a search builds them many times. */
        public Setting unpacked(ResourceInMonth searched) {
            Assessor unpacked = assessor;
            for (String id : Stream.concat(Stream.of(searched.resourceId()), partners.stream())
                    .toList()) {
                unpacked = unpacked.with(assessor.portfolio().get(id).unpacked(searched.month()));
            }
            return from(unpacked);
        }
    }

    private Game() {}

    /** Whether it has a charge to cut, or a published rate at which it could earn a payment. */
    public static boolean hasStake(Assessment month) {
        return !month.charge().isZero()
                || Arrays.stream(Product.values())
                        .anyMatch(
                                product -> month.rules().publishedRate(product).isPresent());
    }

    /** The single moves that save a dollar or more, the best first. */
    public static List<Move> search(Assessment base, Setting setting, Progress progress) {
        String doing = "Searching " + base.input().resourceId();
        AtomicInteger done = new AtomicInteger();
        List<MoveSearch> searches = new ArrayList<>();
        Runnable heartbeat = () -> progress.report(doing, (double) done.get() / searches.size());
        searches.addAll(
                Searches.of(base, setting, new MovesMade(setting.assessor()), Searches.Effort.THOROUGH, heartbeat));
        // Categories can come to the same thing, on days when a higher one is already shown.
        Set<List<Object>> seen = new HashSet<>();
        return searches.parallelStream()
                .map(search -> {
                    heartbeat.run();
                    List<Move> moves = search.moves().get();
                    done.incrementAndGet();
                    return moves;
                })
                .toList()
                .stream()
                .flatMap(List::stream)
                .filter(move -> move.saving().cents() >= LEAST_SAVING_CENTS)
                .filter(move ->
                        move.kind() != Move.Lever.SHOWING || seen.add(List.of(move.saving(), move.addedMwDays())))
                .sorted(comparing(Move::saving).reversed())
                .toList();
    }

    /**
     * The best move with those that add to it, if together they beat every single one. The limit on MW holds for them all.
     *
     * @param single what {@link #search} found in this setting
     */
    public static Optional<Move> combine(List<Move> single, Setting setting, Progress progress) {
        return single.stream()
                .filter(MovesMade::keepsSubstitutions)
                .findFirst()
                .map(first -> {
                    String doing = "Combining moves for " + first.subject().resourceId();
                    MovesMade made = new MovesMade(setting.assessor());
                    made.add(first);
                    List<Move> parts = new ArrayList<>(List.of(first));
                    parts.addAll(made.addBest(
                            ResourceInMonth.of(first.before().get(0)),
                            setting,
                            move -> true,
                            () -> progress.report(doing, Progress.UNKNOWN)));
                    return Move.combining(parts);
                })
                .filter(combined -> combined.saving().compareTo(single.get(0).saving()) > 0);
    }

    /** What a reader must know about moves that were found, besides {@link #CAUTION}. */
    public static List<Notice> notices(List<Move> moves) {
        List<Notice> notices = new ArrayList<>();
        moves.stream()
                .flatMap(move -> move.proviso().stream())
                .forEach(proviso -> notices.add(
                        NoticeKind.OUTAGE_MAY_BE_DENIED.of("A move reschedules a planned outage. " + proviso)));
        moves.stream()
                .flatMap(move -> OpenReading.behind(move.before(), move.after()))
                .distinct()
                .forEach(reading -> notices.add(
                        NoticeKind.SAVING_IN_DOUBT.of("A move's saving rests on an open reading: " + reading + ".")));
        if (moves.stream()
                .flatMap(move -> Stream.concat(Stream.of(move), move.parts().stream()))
                .anyMatch(move -> move.kind() == Move.Lever.SHOWING)) {
            notices.add(
                    NoticeKind.BID_TEST.of(
                            "Flexible showings are held to each resource's EFC by its technology, without the ten-day bid test."));
        }
        return notices;
    }
}
