package raworkbench.core;

import java.math.MathContext;
import java.util.Collection;
import java.util.function.Function;

/** What a figure rests on, from the firmest ground to the weakest. */
public enum RestsOn {
    RECORDS("Records", "Every figure comes from the records."),
    FORECAST("Forecast", "The last days are not loaded yet, and are taken to offer all that their outages leave."),
    PARTIAL("Partial data", "Some of the data is missing, and the figure leaves it out."),
    ESTIMATE("Estimate", "Something that is not loaded had to be assumed."),
    UNANSWERED("Open question", "The figure may change once the question on the Data page is answered.");

    /** Its column in every result. */
    public static final String COLUMN = "rests_on";

    private final String title;
    private final String meaning;

    RestsOn(String title, String meaning) {
        this.title = title;
        this.meaning = meaning;
    }

    public String title() {
        return title;
    }

    public String meaning() {
        return meaning;
    }

    /** As files hold it. */
    @Override
    public String toString() {
        return Text.id(this);
    }

    /** A total takes the weaker of its parts. */
    public RestsOn and(RestsOn other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public static <T> RestsOn weakest(Collection<T> parts, Function<T, RestsOn> ground) {
        return parts.stream().map(ground).reduce(RECORDS, RestsOn::and);
    }

    /** An amount as a headline gives it. An estimate's cents would claim more than is known. */
    public String headline(Money amount) {
        if (this != ESTIMATE || amount.isZero()) {
            return amount.toString();
        }
        double dollars = amount.abs().dollars().round(new MathContext(3)).doubleValue();
        String size = dollars >= 1e9
                ? Text.number(dollars / 1e9) + " billion"
                : dollars >= 1e6 ? Text.number(dollars / 1e6) + " million" : Text.number(dollars, 0);
        return "≈ " + (amount.cents() < 0 ? "−$" : "$") + size;
    }
}
