package raworkbench.raaim.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Text;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.reference.Fleet;
import raworkbench.raaim.reference.RandomFleet;
import raworkbench.support.AsGiven;
import raworkbench.support.Scratch;

/**
 * A random fleet, and the same fleet as another party has it: with one error of a kind in each resource.
 *
 * @param words by resource, what a cause must say to name its error
 */
record PlantedFleet(Fleet right, Fleet wrong, Map<String, String> words) {
    enum Kind {
        SHOWING_MW(Cause.SHOWING),
        SHOWING_DROPPED(Cause.SHOWING),
        SHOWING_START(Cause.SHOWING),
        SHOWING_END(Cause.SHOWING),
        OUTAGE_DROPPED(Cause.OUTAGE),
        OUTAGE_START(Cause.OUTAGE),
        OUTAGE_END(Cause.OUTAGE),
        PMAX(Cause.PMAX),
        BIDS_OF_A_DAY(Cause.BIDS),
        BIDS_OF_SOME_HOURS(Cause.BIDS);

        final Cause cause;

        Kind(Cause cause) {
            this.cause = cause;
        }
    }

    static PlantedFleet of(long seed, Kind kind) {
        Fleet right = RandomFleet.of(seed);
        Fleet wrong = new Fleet(
                right.month(),
                new ArrayList<>(right.resources()),
                new ArrayList<>(right.showings()),
                new ArrayList<>(right.bids()),
                right.curveBids(),
                new ArrayList<>(right.outages()),
                right.substitutions(),
                right.waivers());
        PlantedFleet fleet = new PlantedFleet(right, wrong, new TreeMap<>());
        Random random = new Random(seed * 100 + kind.ordinal());
        for (String id : right.showings().stream()
                .map(Fleet.Showing::resourceId)
                .distinct()
                .toList()) {
            switch (kind.cause) {
                case SHOWING ->
                    pick(wrong.showings(), row -> row.resourceId().equals(id) && !row.exempt(), random)
                            .ifPresent(row -> fleet.plant(row, kind, random));
                case OUTAGE ->
                    pick(
                                    wrong.outages(),
                                    row -> row.resourceId().equals(id) && row.end() != null && isWhole(row, right),
                                    random)
                            .ifPresent(row -> fleet.plant(row, kind, random));
                case PMAX ->
                    right.resource(id)
                            .filter(row -> row.nqc() != null && (row.pmin() == null || row.pmin() <= row.nqc()))
                            .ifPresent(fleet::plant);
                default -> fleet.plantInBids(id, kind, random);
            }
        }
        return fleet;
    }

    private static <T> Optional<T> pick(List<T> rows, Predicate<T> wanted, Random random) {
        List<T> some = rows.stream().filter(wanted).toList();
        return some.isEmpty() ? Optional.empty() : Optional.of(some.get(random.nextInt(some.size())));
    }

    private void plant(Fleet.Showing old, Kind kind, Random random) {
        int first = old.start().getDayOfMonth();
        int last = old.end().getDayOfMonth();
        LocalDate start =
                kind == Kind.SHOWING_START ? old.start().withDayOfMonth(1 + random.nextInt(last)) : old.start();
        LocalDate end = kind == Kind.SHOWING_END
                ? old.end().withDayOfMonth(first + random.nextInt(old.end().lengthOfMonth() - first + 1))
                : old.end();
        double mw = kind == Kind.SHOWING_MW ? Math.round(old.mw() * (50 + random.nextInt(100)) + 1) / 100.0 : old.mw();
        wrong.showings().remove(old);
        if (kind != Kind.SHOWING_DROPPED) {
            wrong.showings()
                    .add(new Fleet.Showing(old.resourceId(), old.product(), start, end, mw, old.cpmPrice(), false));
        }
        words.put(
                old.resourceId(),
                switch (kind) {
                    case SHOWING_MW -> "taken as " + Text.number(mw) + " MW";
                    case SHOWING_START -> start.toString();
                    case SHOWING_END -> end.toString();
                    default -> old.end() + " was not counted";
                });
    }

    private void plant(Fleet.Outage old, Kind kind, Random random) {
        long length = Duration.between(old.start(), old.end()).toHours();
        int longer = 1 + random.nextInt(random.nextBoolean() ? 30 : 168);
        Duration growth = Duration.ofHours(random.nextBoolean() && longer < length ? -longer : longer);
        wrong.outages().remove(old);
        if (kind != Kind.OUTAGE_DROPPED) {
            wrong.outages()
                    .add(new Fleet.Outage(
                            old.resourceId(),
                            kind == Kind.OUTAGE_START ? old.start().minus(growth) : old.start(),
                            kind == Kind.OUTAGE_END ? old.end().plus(growth) : old.end(),
                            old.mw(),
                            old.id(),
                            old.type(),
                            old.nature(),
                            old.exempt(),
                            old.reportedAt()));
        }
        words.put(
                old.resourceId(),
                old.id()
                        + (kind == Kind.OUTAGE_START
                                ? " started"
                                : kind == Kind.OUTAGE_END ? " ended" : " was not counted"));
    }

    private void plant(Fleet.Resource old) {
        wrong.resources().remove(old);
        wrong.resources()
                .add(new Fleet.Resource(
                        old.id(),
                        old.nqc(),
                        old.pmin(),
                        old.nqc(),
                        old.startUpMinutes(),
                        old.scId(),
                        old.assessedIn(),
                        old.exempt(),
                        old.technology(),
                        old.rampPerMinute(),
                        old.energyMwh()));
        words.put(old.id(), Text.number(old.nqc()) + " MW, was taken");
    }

    private void plantInBids(String id, Kind kind, Random random) {
        pick(wrong.bids(), row -> row.slot().resourceId().equals(id), random)
                .map(Fleet.Bid::slot)
                .ifPresent(any -> {
                    int first = kind == Kind.BIDS_OF_A_DAY ? 1 : 14 + random.nextInt(8);
                    int last = kind == Kind.BIDS_OF_A_DAY ? 25 : first + random.nextInt(4);
                    wrong.bids()
                            .replaceAll(row -> row.slot()
                                            .equals(new Fleet.Slot(
                                                    id,
                                                    any.date(),
                                                    Math.max(
                                                            first,
                                                            Math.min(
                                                                    last,
                                                                    row.slot().hourEnding())),
                                                    any.market()))
                                    ? new Fleet.Bid(row.slot(), 0, 0, 0, null, null)
                                    : row);
                    words.put(id, any.date().toString());
                });
    }

    static StudyCache read(Fleet fleet) {
        try (Scratch scratch = new Scratch()) {
            return new StudyCache(AsGiven.read(List.of(scratch.tables("fleet", fleet.tables())), List.of()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** To change one of an outage's rows would be another error than the one named. */
    private static boolean isWhole(Fleet.Outage row, Fleet fleet) {
        return fleet.outages().stream()
                        .filter(other -> other.id().equals(row.id()))
                        .count()
                == 1;
    }
}
