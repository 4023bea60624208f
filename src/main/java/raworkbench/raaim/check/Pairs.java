package raworkbench.raaim.check;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.check.mistake.Mistake;

/** Tries two changes together. Changes of one cause that have the same effect are tried once, as a family. */
final class Pairs {
    /** With more families than this, only those with the largest effect are paired. */
    private static final int MOST_WHOLE = 120;

    private static final int MOST_MOVED = 40;
    private static final int MOST_LISTED = 5;

    /** {@code days} is how many days its first change alters. */
    private record Family(List<Judge.Tried> members, int days, boolean changesObligation) {
        Judge.Tried first() {
            return members.get(0);
        }

        List<Judge.Tried> those(Predicate<Judge.Tried> wanted) {
            return members.stream().filter(wanted).toList();
        }
    }

    /** Changes with one effect, and the size of that effect in cents. */
    private record Alike(List<Mistake> mistakes, long cents) {}

    private final Judge judge;
    private final Evidence evidence;
    private final Progress progress;
    private List<Family> whole = List.of();
    private boolean leftSomeOut;

    Pairs(Judge judge, Progress progress) {
        this.judge = judge;
        evidence = judge.evidence();
        this.progress = progress;
    }

    /** Each of these with each other, and with each other price. */
    List<Finding.Candidate> among(Stream<Mistake> mistakes) {
        whole = families(mistakes.map(judge::tried), MOST_WHOLE);
        return IntStream.range(0, whole.size())
                .boxed()
                .flatMap(at -> with(whole.get(at), whole.subList(at, whole.size())))
                .toList();
    }

    /** Each of these with each change given to {@link #among}. A move that alters the obligation must give CAISO's by itself. */
    List<Finding.Candidate> withOneOf(Stream<Mistake> mistakes) {
        Stream<Judge.Tried> possible = mistakes.map(judge::tried)
                .filter(each -> !changesObligation(each)
                        || (evidence.obligationMiss(each.month()).isPresent() && evidence.hasObligation(each.month())));
        return families(possible, MOST_MOVED).stream()
                .flatMap(family -> with(family, whole))
                .toList();
    }

    /** A sentence, after a space, if some changes were not paired. */
    String limits() {
        return leftSomeOut ? " Only the largest changes were paired." : "";
    }

    /** The first few. Two changes that pull the same way are likelier than two that partly cancel. */
    static List<Finding.Candidate> likeliest(List<Finding.Candidate> found) {
        List<Finding.Candidate> sorted = found.stream()
                .sorted(comparingLong((Finding.Candidate pair) -> pair.reasons().stream()
                                .mapToLong(reason ->
                                        requireNonNull(reason.part()).abs().cents())
                                .sum())
                        .thenComparing(pair -> pair.reasons().get(0).cause())
                        .thenComparing(pair -> pair.reasons().get(1).cause()))
                .toList();
        // The best pair of each two causes is listed before a second pair of any.
        Map<String, Integer> seen = new HashMap<>();
        IdentityHashMap<Finding.Candidate, Integer> rank = new IdentityHashMap<>();
        sorted.forEach(pair -> rank.put(pair, seen.merge(pair.causes(), 1, Integer::sum)));
        List<Finding.Candidate> listed = new ArrayList<>(sorted.stream()
                .sorted(comparing(pair -> requireNonNull(rank.get(pair))))
                .limit(MOST_LISTED)
                .toList());
        if (sorted.size() > MOST_LISTED) {
            Finding.Candidate last = listed.remove(MOST_LISTED - 1);
            listed.add(last.noting(Text.count(sorted.size() - MOST_LISTED, "more pair") + " would fit too."));
        }
        return listed;
    }

    private List<Family> families(Stream<Judge.Tried> tried, int most) {
        List<Long> unchanged = evidence.effect(evidence.ours());
        Map<List<Object>, Alike> families = new LinkedHashMap<>();
        tried.forEachOrdered(each -> {
            List<Long> effect = evidence.effect(each.month());
            if (!effect.equals(unchanged)) {
                families.computeIfAbsent(
                                List.of(each.mistake().cause(), effect),
                                unused -> new Alike(
                                        new ArrayList<>(1),
                                        judge.effectOf(each.trial()).abs().cents()))
                        .mistakes()
                        .add(each.mistake());
            }
        });
        leftSomeOut |= families.size() > most;
        return families.values().stream()
                .sorted(comparingLong(alike -> -alike.cents()))
                .limit(most)
                .map(alike -> family(alike.mistakes()))
                .toList();
    }

    /** Only the first change's month is kept, since the others are needed only if it fits. */
    private Family family(List<Mistake> alike) {
        Judge.Tried first = judge.tried(alike.get(0));
        return new Family(
                Stream.concat(Stream.of(first), alike.stream().skip(1).map(judge::unkept))
                        .toList(),
                first.trial().daysChangedFrom(judge.base()).size(),
                changesObligation(first));
    }

    private boolean changesObligation(Judge.Tried tried) {
        return Math.abs(evidence.obligationMw(tried.month()) - evidence.obligationMw(evidence.ours())) > 1e-9;
    }

    private Stream<Finding.Candidate> with(Family one, List<Family> others) {
        progress.report("Trying pairs of causes for " + evidence.stated().key().resourceId(), Progress.UNKNOWN);
        Stream<Finding.Candidate> repriced = judge.repricings(one.first().trial()).stream()
                .map(price ->
                        pair(one.those(each -> !judge.repricings(each.trial()).isEmpty()), price));
        boolean needsObligation = !evidence.hasObligation(evidence.ours());
        // The change that alters fewer days is made second, since only its days are built again.
        Stream<Finding.Candidate> paired = others.stream()
                .filter(other -> !needsObligation || one.changesObligation() || other.changesObligation())
                .flatMap(other -> (one.days() < other.days() ? together(other, one) : together(one, other)).stream());
        return Stream.concat(repriced, paired);
    }

    private Optional<Finding.Candidate> together(Family one, Family other) {
        return firstToTry(one, other)
                .flatMap(first -> partner(first, other.members())
                        .filter(second -> fit(first, second))
                        .map(second -> pair(
                                one.those(each -> fit(each, second)),
                                judge.reason(other.those(each -> fit(first, each))))));
    }

    /** A change that has a partner about something else. */
    private static Optional<Judge.Tried> firstToTry(Family one, Family other) {
        return one.members().stream()
                .filter(each -> partner(each, other.members()).isPresent())
                .findFirst();
    }

    /** One that concerns other days if there is one, so that the two do not hide each other. */
    private static Optional<Judge.Tried> partner(Judge.Tried one, List<Judge.Tried> others) {
        Predicate<Judge.Tried> apart =
                other -> !other.mistake().subject().equals(one.mistake().subject());
        return others.stream()
                .filter(apart)
                .filter(other -> !other.mistake().overlaps(one.mistake()))
                .findFirst()
                .or(() -> others.stream().filter(apart).findFirst());
    }

    private boolean fit(Judge.Tried first, Judge.Tried second) {
        return !first.mistake().subject().equals(second.mistake().subject())
                && judge.fits(first.trial().with(second.mistake()));
    }

    /** The first change takes its own effect as its part of the difference, and the second the rest. */
    private Finding.Candidate pair(List<Judge.Tried> first, Reason second) {
        Money part = judge.effectOf(first.get(0).trial());
        Money difference =
                evidence.stated().amount().minus(Money.of(evidence.dollars(evidence.ours(), evidence.right())));
        return new Finding.Candidate(Stream.of(judge.reason(first).asPart(part), second.asPart(difference.minus(part)))
                .sorted(comparing(Reason::cause))
                .toList());
    }
}
