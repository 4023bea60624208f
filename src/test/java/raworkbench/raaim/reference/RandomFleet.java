package raworkbench.raaim.reference;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import raworkbench.raaim.reference.Fleet.Outage;
import raworkbench.raaim.reference.Fleet.Resource;
import raworkbench.raaim.reference.Fleet.Showing;
import raworkbench.raaim.reference.Fleet.Substitution;
import raworkbench.raaim.reference.Fleet.Waiver;
import raworkbench.raaim.reference.RandomUnit.Kind;

/** Makes up a small fleet in which awkward records are common. Only its outages reach outside the month. */
public final class RandomFleet {
    /** Three have a clock change, and the first comes before hybrids became exempt and the long-start line moved. */
    private static final List<YearMonth> MONTHS = List.of(
            YearMonth.of(2021, 11),
            YearMonth.of(2024, 3),
            YearMonth.of(2024, 7),
            YearMonth.of(2025, 11),
            YearMonth.of(2026, 2));

    private static final List<String> PRODUCTS = List.of("generic", "flex1", "flex2", "flex3");
    private static final List<String> EXEMPT_NATURES = List.of(
            "AMBIENT_NOT_DUE_TO_TEMP",
            "TRANSMISSION_INDUCED",
            "UNIT_TESTING",
            "NEW_GENERATOR_TEST_ENERGY",
            "ANNUAL_USE_LIMIT_REACHED",
            "MONTHLY_USE_LIMIT_REACHED",
            "TRANSITIONAL_LIMITATION");
    private static final List<String> OTHER_NATURES =
            List.of("", "PLANT_TROUBLE", "PLANT_MAINTENANCE", "AMBIENT_DUE_TO_TEMP");
    private static final String THIRD_PARTY = "THIRD_PARTY";

    private final Dice dice;
    private final YearMonth month;
    private final List<RandomUnit> units = new ArrayList<>();
    private final List<Resource> resources = new ArrayList<>();
    private final List<Showing> showings = new ArrayList<>();
    private final List<Outage> outages = new ArrayList<>();
    private final List<Substitution> substitutions = new ArrayList<>();
    private final List<Waiver> waivers = new ArrayList<>();

    private RandomFleet(long seed) {
        dice = new Dice(seed);
        month = MONTHS.get(Math.floorMod(seed, MONTHS.size()));
    }

    /** Any forty seeds in a row meet each month with no bids, with one market's and with both. */
    public static Fleet of(long seed) {
        List<String> loaded = switch (Math.floorMod(seed, 8)) {
            case 3 -> List.of();
            case 5 -> List.of(Rules.DA);
            case 7 -> List.of(Rules.RT);
            default -> Rules.MARKETS;
        };
        return new RandomFleet(seed).build(loaded);
    }

    private Fleet build(List<String> loaded) {
        addUnits();
        RandomBids bids = new RandomBids(dice, month, loaded);
        for (int i = 0; i < units.size(); i++) {
            RandomUnit unit = units.get(i);
            // The first unit shows nothing, so it is assessed only as a substitute.
            if (i > 0) {
                addShowings(unit);
            }
            // Writing every third unit's two markets as one row keeps a fleet under 15,000 bids.
            bids.add(unit, i % 3 == 2);
            addOutages(unit);
            addWaivers(unit);
        }
        addSubstitutions();
        return new Fleet(month, resources, showings, bids.bids, bids.curveBids, outages, substitutions, waivers);
    }

    private void addUnits() {
        List<Kind> kinds = new ArrayList<>(List.of(Kind.values()));
        int coordinators = dice.between(2, 3);
        for (int left = dice.between(8, 12); left > 0; left--) {
            RandomUnit unit = RandomUnit.of(dice, kinds.remove(dice.between(0, kinds.size() - 1)));
            units.add(unit);
            if (unit.isListed()) {
                resources.add(unit.row(dice, "SC" + (1 + resources.size() % coordinators)));
            }
        }
    }

    private void addShowings(RandomUnit unit) {
        boolean generic = dice.percent(85);
        if (generic) {
            addShowing(unit, "generic", dice.percent(30) ? unit.pmax() : dice.part(unit.pmax(), 30, 100));
            if (dice.percent(35)) {
                addShowing(unit, dice.word("generic", "system", "local"), dice.part(unit.pmax(), 5, 30));
            }
        }
        int flexible = dice.between(generic ? 0 : 1, 3);
        double range = unit.pmax() + unit.chargingRange();
        for (int i = 0; i < flexible; i++) {
            addShowing(unit, dice.word("flex1", "flex2", "flex3"), dice.part(range / flexible, 15, 100));
        }
    }

    private void addShowing(RandomUnit unit, String product, double mw) {
        int first = dice.percent(65) ? 1 : dice.between(1, month.lengthOfMonth());
        int last = dice.percent(65) ? month.lengthOfMonth() : dice.between(first, month.lengthOfMonth());
        // CPM prices fall on both sides of the RAAIM price.
        Double cpmPrice = dice.percent(20) ? dice.between(250, 900) / 100.0 : null;
        showings.add(
                new Showing(unit.id(), product, month.atDay(first), month.atDay(last), mw, cpmPrice, dice.percent(10)));
    }

    private void addOutages(RandomUnit unit) {
        for (int left = dice.between(0, 4); left > 0; left--) {
            LocalDate day = dice.percent(10) ? month.atDay(1).minusDays(dice.between(1, 3)) : dice.day(month);
            Instant start = dice.timeOn(day);
            Instant end = dice.percent(7) ? null : dice.after(start, 8);
            boolean whole = dice.percent(35);
            double mw = whole ? unit.pmax() : dice.part(unit.pmax(), 5, 90);
            addOutage(unit, start, end, mw);
            if (!whole && dice.percent(25)) {
                // A second outage takes just what the first one left.
                Instant later = dice.after(start, 2);
                addOutage(unit, later, dice.after(later, 3), Dice.twoDecimals(unit.pmax() - mw));
            }
        }
    }

    private void addOutage(RandomUnit unit, Instant start, Instant end, double mw) {
        outages.add(new Outage(
                unit.id(),
                start,
                end,
                mw,
                "OUT" + (outages.size() + 1),
                dice.word("forced", "forced", "urgent", "planned", "opportunity", ""),
                dice.oneOf(dice.percent(20) ? EXEMPT_NATURES : OTHER_NATURES),
                dice.percent(80) ? "" : dice.word("yes", "no"),
                dice.noticeOf(start)));
        Outage first = outages.get(outages.size() - 1);
        if (end != null
                && end.getEpochSecond() % 7
                        < 3) { // The outage goes on in a second row, with fewer MW or the same. No die is cast, so the
            // rest of the fleet stays as it was.
            outages.add(new Outage(
                    unit.id(),
                    end,
                    end.plus(Duration.ofHours(30)),
                    end.getEpochSecond() % 7 == 0 ? Dice.twoDecimals(mw / 2) : mw,
                    first.id(),
                    "forced",
                    first.nature(),
                    first.exempt(),
                    null));
        }
    }

    private void addWaivers(RandomUnit unit) {
        if (dice.percent(unit.kind() == Kind.LONG_START ? 60 : 15)) {
            for (LocalDate date : TradeHour.daysOf(month)) {
                if (dice.percent(15)) {
                    waivers.add(new Waiver(unit.id(), date, dice.word(Rules.RT, Rules.RT, Rules.DA)));
                }
            }
        }
    }

    private void addSubstitutions() {
        for (int left = dice.between(3, 7); left > 0; left--) {
            Showing showing = dice.oneOf(showings);
            String original = showing.resourceId();
            String substitute = dice.percent(15) ? THIRD_PARTY : substituteFor(original);
            String product = dice.percent(70) ? showing.product() : dice.oneOf(PRODUCTS);
            double mw = dice.percent(30) ? showing.mw() : dice.part(showing.mw(), 20, 140);
            Instant start = substitutionStart(original);
            addSubstitution(original, substitute, product, start, mw);
            if (dice.percent(25)) {
                // The substitute passes some of it on.
                Instant passedOn = dice.percent(50) ? start : dice.timeOn(TradeHour.dateOf(start));
                addSubstitution(substitute, substituteFor(substitute), product, passedOn, dice.part(mw, 30, 120));
            }
        }
    }

    private String substituteFor(String original) {
        List<String> others = units.stream()
                .map(RandomUnit::id)
                .filter(id -> !id.equals(original))
                .toList();
        return dice.percent(25) ? others.get(0) : dice.oneOf(others);
    }

    /** Most start with an outage of the original or soon after, since that can decide when they were approved. */
    private Instant substitutionStart(String original) {
        List<Instant> outageStarts = outages.stream()
                .filter(outage -> outage.resourceId().equals(original))
                .map(Outage::start)
                .toList();
        if (!outageStarts.isEmpty() && dice.percent(70)) {
            Instant outageStart = dice.oneOf(outageStarts);
            Instant start = dice.percent(50) ? outageStart : dice.after(outageStart, 2);
            if (YearMonth.from(TradeHour.dateOf(start)).equals(month)) {
                return start;
            }
        }
        return dice.timeOn(dice.day(month));
    }

    private void addSubstitution(String original, String substitute, String product, Instant start, double mw) {
        Instant monthEnd = TradeHour.midnight(month.plusMonths(1).atDay(1));
        Instant end = dice.after(start, 6);
        substitutions.add(new Substitution(
                original,
                substitute,
                product,
                start,
                end.isAfter(monthEnd) ? monthEnd : end,
                mw,
                dice.percent(70) ? "" : dice.word("both", Rules.DA, Rules.RT),
                dice.percent(30) ? null : dice.noticeOf(start)));
    }
}
