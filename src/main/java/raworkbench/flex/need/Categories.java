package raworkbench.flex.need;

import static java.util.Comparator.comparingDouble;
import static raworkbench.core.Text.number;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.DaysLeftOut;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Ramp;

/**
 * A month's need in its three categories. This follows CAISO's later practice, which is assumed.
 *
 * @param measured the month's largest secondary ramp, or null if it was given or no day has one
 */
public record Categories(
        Need need, double secondaryMw, @Nullable Ramp measured, double thirdShare) {
    public static final List<Integer> NUMBERS = List.of(1, 2, 3);

    private static final String PART = "categories";
    private static final String ASSUMED = "Assumed from CAISO's later practice. It is not in the 2013 proposal.";

    /** Returns nothing for a given ramp that has no secondary ramp beside it. */
    public static Optional<Categories> of(Need need, NeedAssessment assessment) {
        double third = assessment.rulebook().in(need.month()).get(RuleKeys.FLEX_CATEGORY3) / 100;
        if (need.ramp().measured() == null) {
            return Optional.ofNullable(need.ramp().secondaryMw()).map(mw -> new Categories(need, mw, null, third));
        }
        DaysLeftOut leftOut = assessment.leftOut();
        Ramp largest = assessment.ramps().ranked(need.month()).stream()
                .flatMap(day -> assessment.ramps().secondary(day, assessment.rulebook(), leftOut.dates()).stream())
                .filter(ramp -> !leftOut.suspect() || !ramp.isSuspect())
                .max(comparingDouble(Ramp::mw))
                .orElse(null);
        return Optional.of(new Categories(need, largest == null ? 0 : Math.max(0, largest.mw()), largest, third));
    }

    public double share(int category) {
        double first = secondaryMw == 0
                ? 0
                : Math.min(1 - thirdShare, secondaryMw / Math.max(0, need.ramp().mw()));
        return switch (category) {
            case 1 -> first;
            case 2 -> 1 - thirdShare - first;
            default -> thirdShare;
        };
    }

    public double mw(int category) {
        return need.mw() * share(category);
    }

    private Subject subject() {
        return Subject.month(need.month()).ofProduct(PART);
    }

    /** Category 3 does not rest on the secondary ramp. */
    public List<Subject> subjects(int category) {
        return Stream.concat(
                        need.subjects("system").stream(), Stream.of(subject()).filter(own -> category != 3))
                .toList();
    }

    public static Notice basis() {
        return NoticeKind.METHOD.of("The need by category follows CAISO's later practice, which is assumed.");
    }

    public Optional<Notice> notice() {
        return Optional.ofNullable(measured)
                .filter(Ramp::isSuspect)
                .map(ramp -> NoticeKind.SUSPECT_RAMP
                        .about(
                                subject(),
                                "the secondary ramp of " + number(ramp.mw(), 0) + " MW on " + ramp.date()
                                        + " rests on a suspect jump.")
                        .offering(RuleKeys.FLEX_LEAVE_OUT.toChange("To leave the day out")));
    }

    public List<Step> steps(int category) {
        Step first = Step.of(
                        "Category 1's share",
                        "largest secondary ramp ÷ largest ramp, up to what category 3 leaves",
                        "min(" + number(secondaryMw) + " ÷ "
                                + number(need.ramp().mw()) + ", " + Text.percent(1 - thirdShare, 2) + ")",
                        share(1) * 100,
                        Unit.PERCENT)
                .noting(ASSUMED);
        Step second = Step.of(
                "Category 2's share",
                "what the other two leave",
                "100 % − " + Text.percent(share(1), 6) + " − " + Text.percent(thirdShare, 2),
                share(2) * 100,
                Unit.PERCENT);
        Step third = Step.given("Category 3's share", "from the rules", thirdShare * 100, Unit.PERCENT);
        List<Step> shares = switch (category) {
            case 1 -> List.of(secondary(), first);
            case 2 -> List.of(secondary(), first, second);
            default -> List.of(third);
        };
        Step mw = Step.of(
                        "Need, category " + category,
                        "need × its share",
                        number(need.mw()) + " × " + Text.percent(share(category), 6),
                        mw(category),
                        Unit.MW)
                .noting(ASSUMED);
        return Stream.of(need.steps(), shares, List.of(mw))
                .flatMap(List::stream)
                .toList();
    }

    private Step secondary() {
        String title = "Largest secondary ramp";
        if (measured == null) {
            return Step.given(
                    title,
                    need.ramp().measured() == null
                            ? "from the flexible needs table"
                            : "no day has a second ramp that can be measured",
                    secondaryMw,
                    Unit.MW);
        }
        String formula = "the largest rise over three hours that does not overlap its day's largest";
        return Step.excess(
                        title,
                        formula,
                        measured.end().netLoad(),
                        measured.start().netLoad(),
                        secondaryMw)
                .noting("It starts on " + Text.day(measured.date()) + " at "
                        + Text.clock(measured.start().time()) + ".");
    }
}
