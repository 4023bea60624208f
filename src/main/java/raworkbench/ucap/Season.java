package raworkbench.ucap;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import raworkbench.core.Pacific;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/** The peak or the off-peak months of a year, in order. Off-peak months may lie on both sides of the peak. */
public record Season(SeasonKind kind, int year, List<YearMonth> months) implements Comparable<Season> {

    public YearMonth first() {
        return months.get(0);
    }

    public YearMonth last() {
        return months.get(months.size() - 1);
    }

    public Instant start() {
        return Pacific.startOf(first());
    }

    public Instant end() {
        return Pacific.endOf(last());
    }

    public boolean endsBefore(int raYear) {
        return last().getYear() < raYear;
    }

    public int hours() {
        return months.stream()
                .mapToInt(month -> slotOf(Pacific.endOf(month)) - slotOf(Pacific.startOf(month)))
                .sum();
    }

    /** The hours from its start to its end, with those of any peak that lies between. */
    public int slots() {
        return slotOf(end());
    }

    /** An hour's place in the season, from 0. */
    public int slotOf(Instant time) {
        return (int) Duration.between(start(), time).toHours();
    }

    public Instant startOf(int slot) {
        return start().plus(Duration.ofHours(slot));
    }

    /** Its kind stands in the place of a product, since one season's dates may lie on both sides of another's. */
    public Subject subject() {
        return subject("").called(Text.capitalized(toString()));
    }

    /** One resource's hours in it. */
    public Subject subject(String resourceId) {
        return Subject.resource(resourceId)
                .ofProduct(Text.id(kind))
                .between(first().atDay(1), last().atEndOfMonth())
                .called(resourceId);
    }

    @Override
    public int compareTo(Season other) {
        return first().compareTo(other.first());
    }

    @Override
    public String toString() {
        return Text.id(kind) + " " + year;
    }
}
