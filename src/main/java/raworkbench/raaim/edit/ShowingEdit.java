package raworkbench.raaim.edit;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.ResourceDay;

/** A change to what one resource is shown for. Exempt showings are left alone. */
public sealed interface ShowingEdit extends HourEdit {
    /** More of a showing at the RAAIM price, or less if the MW are below zero. Added flexible MW are bid economically. */
    record Add(Extent extent, Capacity capacity, long mw) implements ShowingEdit {
        @Override
        public String describe() {
            return extent.describe(
                    (mw < 0 ? "Withdraw " : "Show ") + Text.mw(Math.abs(mw)) + " MW of " + capacity.label());
        }

        /** Added flexible MW are bid as far as outages allow. */
        @Override
        public Set<Target> targets() {
            return capacity != Capacity.GENERIC && mw > 0 ? EnumSet.allOf(Target.class) : Set.of(Target.SHOWINGS);
        }

        @Override
        public HourEdit over(Extent other) {
            return new Add(other, capacity, mw);
        }

        @Override
        public Optional<ResourceRecords> onRecords(EditedMonth month) {
            if (!extent.isWholeDays()) {
                return Optional.empty();
            }
            ResourceRecords records = month.records();
            if (mw < 0) {
                return Optional.of(records.withShowings(
                        Withdrawal.of(records.showings(), extent, capacity, -mw).kept()));
            }
            Showing added = Showing.of(resourceId(), capacity, first(), last(), mw);
            return Optional.of(
                    month.with(records.withMoreShowings(List.of(added))).covering(capacity, mw));
        }

        @Override
        public void onHour(EditedHour hour) {
            hour.show(capacity, mw);
        }
    }

    /** Up to this many MW of each product go to a substitute that is not in the case. */
    record Substitute(Extent extent, long mw) implements ShowingEdit {
        @Override
        public String describe() {
            return extent.describe("Substitution of " + Text.mw(mw) + " MW");
        }

        @Override
        public Set<Target> targets() {
            return Set.of(Target.SHOWINGS);
        }

        @Override
        public HourEdit over(Extent other) {
            return new Substitute(other, mw);
        }

        /** A substitution names one capacity, so there is one of generic and one of the highest category that is shown. */
        @Override
        public Optional<ResourceRecords> onRecords(EditedMonth month) {
            List<ResourceDay> days = month.days();
            Stream<Capacity> highest = days.stream()
                    .flatMap(day -> Stream.ofNullable(day.highestCategory()))
                    .sorted()
                    .limit(1);
            List<Substitution> moved = Stream.concat(Stream.of(Capacity.GENERIC), highest)
                    .flatMap(capacity -> month.substitutions(days, "", capacity, mw).stream())
                    .toList();
            return Optional.of(month.records().withMoreSubstitutions(moved));
        }

        @Override
        public void onHour(EditedHour hour) {
            hour.show(Capacity.GENERIC, -mw);
            long left = mw;
            for (Capacity category : Capacity.FLEXIBLE) {
                long moved = Math.min(left, hour.get(category.shown()));
                hour.show(category, -moved);
                left -= moved;
            }
        }
    }
}
