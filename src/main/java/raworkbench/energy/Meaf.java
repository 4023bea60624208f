package raworkbench.energy;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/** The day-ahead metered energy adjustment factor, and the test that decided it. Tariff 11.8.2.5. */
public record Meaf(Metered of, Test decidedBy, double factor) {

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

    public static Meaf of(Metered interval, Terms.Rule rule) {
        if (rule == Terms.Rule.BEFORE) {
            return before(interval);
        }
        return switch (interval.kind()) {
            case GENERATOR -> generator(interval);
            case PUMP -> pump(interval);
            case NON_GENERATOR -> new Meaf(interval, Test.NON_GENERATOR, 1);
        };
    }

    private static Meaf generator(Metered of) {
        if (of.effective() < of.minLoad() || of.effective() <= 0) {
            return of.effective() > 0
                    ? new Meaf(of, Test.STEP_6, 1)
                    : new Meaf(of, Test.STEP_7, of.scheduled() > 0 && of.expected() <= 0 && of.metered() <= 0 ? 1 : 0);
        }
        if (of.delivered() < of.minLoad() - of.tolerance() || of.delivered() <= 0) {
            return new Meaf(of, Test.STEP_2, 0);
        }
        if (of.isInBand()) {
            return new Meaf(of, Test.STEP_3, 1);
        }
        return of.effective() == of.minLoad()
                ? new Meaf(of, Test.STEP_4, 1)
                : new Meaf(of, Test.STEP_5, held(ratio(of)));
    }

    private static Meaf pump(Metered of) {
        return of.scheduled() < 0 && of.expected() < 0
                ? new Meaf(of, Test.PUMP_1, held((double) of.metered() / of.expected()))
                : new Meaf(of, Test.PUMP_2, of.scheduled() < 0 && of.metered() >= 0 ? 1 : 0);
    }

    /** One formula for every kind of resource, not applied inside the band. */
    private static Meaf before(Metered of) {
        if (of.isInBand()) {
            return new Meaf(of, Test.OLD_BAND, 1);
        }
        // With nothing delivered above minimum load either, it would have been inside the band.
        return of.effective() == of.minLoad()
                ? new Meaf(of, Test.OLD_ZERO, 0)
                : new Meaf(of, Test.OLD_RATIO, held(Math.abs(ratio(of))));
    }

    private static double ratio(Metered of) {
        return (double) (of.delivered() - of.minLoad()) / (of.effective() - of.minLoad());
    }

    private static double held(double share) {
        return Math.min(1, Math.max(0, share));
    }

    public Recovery adjusted() {
        return of.amounts().adjustedBy(factor);
    }

    /** All the tests of its rule and kind of resource. */
    public List<Test> tests() {
        return List.copyOf(
                decidedBy.compareTo(Test.OLD_BAND) >= 0
                        ? EnumSet.range(Test.OLD_BAND, Test.OLD_RATIO)
                        : switch (of.kind()) {
                            case GENERATOR -> EnumSet.range(Test.STEP_1, Test.STEP_7);
                            case PUMP -> EnumSet.of(Test.PUMP_1, Test.PUMP_2);
                            case NON_GENERATOR -> EnumSet.of(Test.NON_GENERATOR);
                        });
    }

    /** Those it went through. From step 1, a no leads to step 6. */
    public List<Test> path() {
        boolean jumped = decidedBy == Test.STEP_6 || decidedBy == Test.STEP_7;
        return tests().stream()
                .filter(test -> test.compareTo(decidedBy) <= 0
                        && !(jumped && EnumSet.range(Test.STEP_2, Test.STEP_5).contains(test)))
                .toList();
    }

    /** How a test on its path came out, with the numbers that it compared. */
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
        Recovery given = of.amounts();
        return List.of(
                Step.of(
                                "Effective schedule",
                                "smaller of expected and day-ahead scheduled energy",
                                "min(" + Text.mw(of.expected()) + ", " + Text.mw(of.scheduled()) + ")",
                                Mw.value(of.effective()),
                                Unit.MWH)
                        .citing("Tariff appendix A"),
                Step.of(
                        "Meter less regulation",
                        "metered − regulation energy",
                        Text.mw(of.metered()) + " − " + Text.mw(of.regulation()),
                        Mw.value(of.delivered()),
                        Unit.MWH),
                Step.given(
                                "Adjustment factor",
                                decidedBy.title() + ": " + Text.lowered(decidedBy.question()) + " " + answer(decidedBy),
                                factor,
                                Unit.FACTOR)
                        .citing(
                                decidedBy.compareTo(Test.OLD_BAND) >= 0
                                        ? "Tariff 11.8.2.5, before October 2016"
                                        : "Tariff 11.8.2.5.1")
                        .noting("Path: " + path().stream().map(Test::id).collect(joining(" → ")) + "."),
                Step.of(
                                "Net of bid cost",
                                "revenue − bid cost; the factor scales a cost of 0 or more, and a revenue below 0",
                                Money.of(adjusted().revenue()) + " − "
                                        + Money.of(adjusted().bidCost()),
                                Money.of(adjusted().net()))
                        .citing("Tariff 11.8.2.5.2." + given.signCase())
                        .noting("Without the factor: " + Money.of(given.revenue()) + " − " + Money.of(given.bidCost())
                                + "."));
    }
}
