package raworkbench.raaim.check;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Product;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;

/** The search for one line's causes. It fits no free parameter: every amount comes from a named change. */
final class Search {
    /** With more changes than this that matter, only those with the largest effect are paired. */
    private static final int MOST_PAIRED = 120;

    /** Pairs are withheld if so many land within this many cents that one would fit an arbitrary amount by chance. */
    private static final long NEAR_CENTS = 2500;

    private static final double MOST_CHANCE = 0.01;

    private final StatementLine stated;
    private final Product product;
    private final Mistake.Trial base;
    private final List<Pricing> pricings;
    private final List<Tried> tried;
    private final Set<Long> near = new HashSet<>();

    private record Tried(Mistake mistake, Mistake.Trial trial) {}

    Search(StatementLine stated, Product product, Mistake.Trial base, List<Mistake> mistakes, List<Pricing> pricings) {
        this.stated = stated;
        this.product = product;
        this.base = base;
        this.pricings = pricings;
        tried = mistakes.stream()
                .map(mistake -> new Tried(mistake, mistake.make().apply(base)))
                .toList();
    }

    List<Finding.Candidate> singles() {
        List<Finding.Candidate> found = new ArrayList<>();
        repricings(base).forEach(reason -> found.add(new Finding.Candidate(List.of(reason))));
        tried.stream()
                .filter(each -> fits(each.trial(), pricings.get(0)))
                .forEach(each ->
                        found.add(new Finding.Candidate(List.of(each.mistake().reason()))));
        found.sort(comparing(candidate -> candidate.reasons().get(0).cause()));
        return found;
    }

    /** The pairs that fit, or else how large the unexplained difference is. */
    List<Finding.Candidate> pairs(Money computed, Progress progress) {
        // Many pairs come to nothing, so a line of nothing is no evidence for any.
        List<List<Tried>> kinds = stated.amount().isZero() ? List.of() : kinds();
        List<List<Tried>> paired = largest(kinds);
        List<Finding.Candidate> found = new ArrayList<>();
        for (int i = 0; i < paired.size(); i++) {
            progress.report("Trying pairs of causes for " + stated.key().resourceId(), Progress.UNKNOWN);
            List<Tried> first = paired.get(i);
            Tried one = first.get(0);
            repricings(one.trial())
                    .forEach(reason -> found.add(new Finding.Candidate(List.of(reason, standingFor(one, first)))));
            for (List<Tried> second : paired.subList(i, paired.size())) {
                second.stream()
                        .filter(other ->
                                !other.mistake().subject().equals(one.mistake().subject()))
                        .findFirst()
                        .filter(other -> fits(other.mistake().make().apply(one.trial()), pricings.get(0)))
                        .ifPresent(other -> found.add(
                                new Finding.Candidate(List.of(standingFor(one, first), standingFor(other, second)))));
            }
        }
        if (!found.isEmpty() && near.size() <= MOST_CHANCE * 2 * NEAR_CENTS) {
            return found;
        }
        String limits = (found.isEmpty()
                        ? ""
                        : " A pair fits, but so many come close that it is likely chance. "
                                + found.get(0).detail())
                + (paired.size() < kinds.size() ? " Only the " + MOST_PAIRED + " largest changes were paired." : "");
        return List.of(Finding.Candidate.of(Cause.UNEXPLAINED, size(computed) + limits));
    }

    /** The mistakes that change the line, with days that have the same effect taken as one. In the order to apply them. */
    private List<List<Tried>> kinds() {
        Map<List<Object>, List<Tried>> kinds = new LinkedHashMap<>();
        for (Tried each : tried) {
            List<Long> effect = effect(each.trial());
            if (!effect.equals(effect(base))) {
                kinds.computeIfAbsent(List.of(each.mistake().likeness(), effect), unused -> new ArrayList<>())
                        .add(each);
            }
        }
        return List.copyOf(kinds.values());
    }

    private List<List<Tried>> largest(List<List<Tried>> kinds) {
        double right = dollars(base, pricings.get(0));
        return IntStream.range(0, kinds.size())
                .boxed()
                .sorted(comparingDouble(
                        i -> -Math.abs(dollars(kinds.get(i).get(0).trial(), pricings.get(0)) - right)))
                .limit(MOST_PAIRED)
                .sorted()
                .map(kinds::get)
                .toList();
    }

    private List<Long> effect(Mistake.Trial trial) {
        return line(trial)
                .map(line -> List.of(Mw.of(line.owed()), Mw.of(line.met()), Mw.of(line.obligationMw())))
                .orElse(List.of());
    }

    private static Reason standingFor(Tried one, List<Tried> kind) {
        Reason reason = one.mistake().reason();
        List<String> others = kind.stream()
                .filter(other -> !other.mistake().reason().equals(reason))
                .flatMap(other -> Stream.ofNullable(other.mistake().reason().day()))
                .map(day -> Integer.toString(day.getDayOfMonth()))
                .toList();
        return others.isEmpty()
                ? reason
                : new Reason(
                        reason.cause(),
                        reason.detail() + " (Or, with the same effect, day " + String.join(", ", others) + ".)",
                        reason.day());
    }

    private List<Reason> repricings(Mistake.Trial trial) {
        double right = dollars(trial, pricings.get(0));
        return pricings.stream()
                .filter(pricing -> dollars(trial, pricing) != right && fits(trial, pricing))
                .flatMap(pricing -> Stream.ofNullable(pricing.reason()))
                .toList();
    }

    private boolean fits(Mistake.Trial trial, Pricing pricing) {
        double dollars = dollars(trial, pricing);
        double off = Math.abs(dollars - stated.amount().value());
        if (off * 100 > NEAR_CENTS) {
            return false;
        }
        Money amount = Money.of(dollars);
        near.add(amount.cents());
        return amount.equals(stated.amount())
                || (pricing.dropsCents()
                        && trial.records().equals(base.records())
                        && stated.amount().cents() % 100 == 0
                        && off < 1);
    }

    private double dollars(Mistake.Trial trial, Pricing pricing) {
        Optional<MonthLine> line = line(trial);
        return line.isPresent() ? pricing.dollars().applyAsDouble(line.get()) : 0;
    }

    /** Under the other method the products differ, and a statement may have put its one line under either name. */
    private Optional<MonthLine> line(Mistake.Trial trial) {
        Assessment month = trial.assessment();
        return month.line(product)
                .or(() -> product == Product.COMBINED
                        ? month.lines().stream()
                                .findFirst()
                                .filter(only -> month.lines().size() == 1)
                        : month.line(Product.COMBINED));
    }

    private String size(Money computed) {
        MonthLine line = line(base).orElseThrow();
        double mwDays = base.assessment().dayLines(line.product()).stream()
                .mapToDouble(DayLine::obligationMw)
                .sum();
        // What one more MW-day lost would add, were the month beyond the threshold.
        MonthLine beyond = new MonthLine(
                line.product(),
                1,
                stated.key().code() == ChargeCode.RAAIM_PAYMENT ? 1 : 0,
                line.unit(),
                line.obligationMw(),
                line.cpmMw(),
                line.rules());
        double perMwDay = Math.abs(pricings.get(0).dollars().applyAsDouble(beyond))
                / (beyond.shortfallMw() + beyond.eligibleMw())
                * line.obligationMw()
                / mwDays;
        double difference = stated.amount().minus(computed).value();
        StringBuilder text = new StringBuilder("No listed change or pair of them fits.");
        if (perMwDay > 0) {
            // Inside the dead band, the room to the threshold has to be used up first.
            double room = !computed.isZero()
                    ? 0
                    : mwDays
                            * (stated.key().code() == ChargeCode.RAAIM_PAYMENT
                                    ? Math.max(0, line.rules().upper() - line.availability())
                                    : Math.max(
                                            0,
                                            line.availability() - line.rules().lower()));
            text.append(" The difference amounts to ")
                    .append(Unit.MW_DAYS.format(Math.abs(difference) / perMwDay + room, 2))
                    .append(difference > 0 ? " less" : " more")
                    .append(" available.");
        }
        if (stated.availabilityPct() != null) {
            text.append(" Availability: ")
                    .append(Text.number(stated.availabilityPct()))
                    .append(" % stated, ")
                    .append(Text.percent(line.availability(), 4))
                    .append(" computed.");
        }
        if (stated.obligationMw() != null) {
            text.append(" Obligation: ")
                    .append(Text.number(stated.obligationMw()))
                    .append(" MW stated, ")
                    .append(Text.number(line.obligationMw()))
                    .append(" MW computed.");
        }
        return text.toString();
    }
}
