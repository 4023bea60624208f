package raworkbench.energy.meaf;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.energy.CostAndRevenue;
import raworkbench.energy.EnergyRule;

/** The day-ahead metered energy adjustment factor, and the test that decided it. Tariff 11.8.2.5. */
public record Meaf(MeteredInterval of, EnergyRule rule, Test decidedBy, double factor) {

    /** The tariff's steps, by the names it gives them. */
    public enum Test {
        STEP_1("1", "Effective schedule at least minimum load, and above 0?"),
        STEP_2("2", "Meter below minimum load less tolerance, or at most 0?"),
        STEP_3("3", "Meter within the band around the effective schedule?"),
        STEP_4("4", "Effective schedule equal to minimum load?"),
        STEP_5("5", "The share delivered above minimum load"),
        STEP_6("6", "Effective schedule between 0 and minimum load?"),
        STEP_7("7", "Scheduled, but told to be off, and off?"),
        PUMP_1("pump 1", "Scheduled and expected to pump?"),
        PUMP_2("pump 2", "Scheduled to pump, but told not to, and did not?"),
        NON_GENERATOR("not applied", "A non-generator resource?"),
        OLD_BAND("band", "Meter within the band around the effective schedule?"),
        OLD_ZERO("zero", "Effective schedule equal to minimum load?"),
        OLD_RATIO("ratio", "The share delivered above minimum load, without its sign");

        private final String id;
        private final String question;

        Test(String id, String question) {
            this.id = id;
            this.question = question;
        }

        public String id() {
            return id;
        }

        public String question() {
            return question;
        }

        public String title() {
            return id.matches("\\d") ? "Step " + id : Text.capitalized(id);
        }
    }

    private record Decision(Test test, double factor) {}

    public static Meaf of(MeteredInterval interval, EnergyRule rule) {
        Decision decision = rule == EnergyRule.BEFORE ? before(interval) : after(interval);
        return new Meaf(interval, rule, decision.test, decision.factor);
    }

    public Meaf under(EnergyRule other) {
        return of(of, other);
    }

    /** The pump's steps are for a schedule to pump, so a pumped-storage unit that generates takes the generator's. */
    private static Decision after(MeteredInterval of) {
        if (of.kind() == MeteredInterval.ResourceKind.NON_GENERATOR) {
            return new Decision(Test.NON_GENERATOR, 1);
        }
        return of.scheduled() < 0 ? pump(of) : generator(of);
    }

    private static Decision generator(MeteredInterval of) {
        if (of.effective() < of.minLoad() || of.effective() <= 0) {
            return of.effective() > 0
                    ? new Decision(Test.STEP_6, 1)
                    : new Decision(Test.STEP_7, of.scheduled() > 0 && of.expected() <= 0 && of.metered() <= 0 ? 1 : 0);
        }
        if (of.failedToRun()) {
            return new Decision(Test.STEP_2, 0);
        }
        if (of.isInBand()) {
            return new Decision(Test.STEP_3, 1);
        }
        return of.effective() == of.minLoad()
                ? new Decision(Test.STEP_4, 1)
                : new Decision(Test.STEP_5, heldTo0And1(ratio(of)));
    }

    private static Decision pump(MeteredInterval of) {
        return of.expected() < 0
                ? new Decision(Test.PUMP_1, heldTo0And1((double) of.metered() / of.expected()))
                : new Decision(Test.PUMP_2, of.metered() >= 0 ? 1 : 0);
    }

    /** The earlier rule has one formula for every kind of resource, and is not applied inside the band. */
    private static Decision before(MeteredInterval of) {
        if (of.isInBand()) {
            return new Decision(Test.OLD_BAND, 1);
        }
        // The ratio would divide by 0. The meter is outside the band here, so the factor is 0.
        return of.effective() == of.minLoad()
                ? new Decision(Test.OLD_ZERO, 0)
                : new Decision(Test.OLD_RATIO, heldTo0And1(Math.abs(ratio(of))));
    }

    private static double ratio(MeteredInterval of) {
        return (double) (of.delivered() - of.minLoad()) / (of.effective() - of.minLoad());
    }

    private static double heldTo0And1(double share) {
        return Math.min(1, Math.max(0, share));
    }

    public CostAndRevenue adjusted() {
        return of.amounts().adjustedBy(factor);
    }

    /** Lists all the tests of the procedure that applied. */
    public List<Test> tests() {
        return List.copyOf(
                switch (decidedBy) {
                    case OLD_BAND, OLD_ZERO, OLD_RATIO -> EnumSet.range(Test.OLD_BAND, Test.OLD_RATIO);
                    case PUMP_1, PUMP_2 -> EnumSet.of(Test.PUMP_1, Test.PUMP_2);
                    case NON_GENERATOR -> EnumSet.of(Test.NON_GENERATOR);
                    default -> EnumSet.range(Test.STEP_1, Test.STEP_7);
                });
    }

    /** Lists the tests that the interval went through. A no at step 1 leads to step 6. */
    public List<Test> path() {
        boolean jumped = decidedBy == Test.STEP_6 || decidedBy == Test.STEP_7;
        return tests().stream()
                .filter(test -> test.compareTo(decidedBy) <= 0
                        && !(jumped && EnumSet.range(Test.STEP_2, Test.STEP_5).contains(test)))
                .toList();
    }

    /** Says how a test on its path came out, with the numbers that it compared. */
    public String answer(Test test) {
        String numbers = switch (test) {
            case STEP_1, STEP_4, STEP_6, OLD_ZERO -> Text.mw(of.effective()) + " against " + Text.mw(of.minLoad());
            case STEP_2 ->
                Text.mw(of.delivered()) + " against " + Text.mw(of.minLoad()) + " − " + Text.mw(of.tolerance());
            case STEP_3, OLD_BAND ->
                Text.mw(of.delivered()) + " against " + Text.mw(of.effective()) + " ± "
                        + Text.mw(of.performanceTolerance());
            case STEP_5, OLD_RATIO ->
                "(" + Text.mw(of.delivered()) + " − " + Text.mw(of.minLoad()) + ") ÷ (" + Text.mw(of.effective())
                        + " − " + Text.mw(of.minLoad()) + "), held to 0 to 1";
            case STEP_7, PUMP_1, PUMP_2 ->
                "scheduled " + Text.mw(of.scheduled()) + ", expected " + Text.mw(of.expected()) + ", metered "
                        + Text.mw(of.metered());
            case NON_GENERATOR -> "the factor is not applied";
        };
        boolean yes = switch (test) {
            case STEP_1 -> path().contains(Test.STEP_2);
            case STEP_7, PUMP_2 -> factor == 1;
            default -> test == decidedBy;
        };
        return test.question().endsWith("?") ? (yes ? "Yes: " : "No: ") + numbers : numbers;
    }

    public List<Step> steps() {
        String smaller = "smaller of expected and day-ahead scheduled energy";
        String min = "min(" + Text.mw(of.expected()) + ", " + Text.mw(of.scheduled()) + ")";
        String less = Text.mw(of.metered()) + " − " + Text.mw(of.regulation());
        double delivered = Mw.value(of.delivered());
        String decision = decidedBy.title() + ": " + Text.lowered(decidedBy.question()) + " " + answer(decidedBy);
        String source = rule == EnergyRule.BEFORE ? "Tariff 11.8.2.5, before October 2016" : "Tariff 11.8.2.5.1";
        return List.of(
                Step.of("Effective schedule", smaller, min, Mw.value(of.effective()), Unit.MWH)
                        .citing("Tariff appendix A"),
                Step.of("Meter less regulation", "metered − regulation energy", less, delivered, Unit.MWH),
                Step.given("Adjustment factor", decision, factor, Unit.FACTOR)
                        .citing(source)
                        .noting("Path: " + path().stream().map(Test::id).collect(joining(" → ")) + "."),
                of.amounts().adjustmentStep(factor));
    }
}
