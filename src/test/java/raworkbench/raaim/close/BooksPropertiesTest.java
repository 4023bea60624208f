package raworkbench.raaim.close;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.support.Arithmetic;

/** Seeded histories of a made-up fleet, whose amounts, statements and showings change between closes. */
class BooksPropertiesTest {
    private static final List<String> RESOURCES = List.of("A", "B", "C", "D");
    private static final List<YearMonth> MONTHS =
            List.of(YearMonth.of(2025, 6), YearMonth.of(2025, 7), YearMonth.of(2025, 8));
    private static final List<ChargeCode> CODES = List.of(ChargeCode.RAAIM_CHARGE, ChargeCode.RAAIM_PAYMENT);

    private static final int HISTORIES = 300;

    /** A fleet as it stands at one time. It has one version of a statement, so that a plain sum says what is billed. */
    private record Fleet(
            List<Books.Due> due, List<StatementLine> stated, Set<StatementLine> typed, Map<LineKey, Holders> holders) {
        static Fleet of(Random random) {
            Fleet fleet = new Fleet(new ArrayList<>(), new ArrayList<>(), new HashSet<>(), new HashMap<>());
            for (YearMonth month : MONTHS) {
                boolean imported = random.nextBoolean();
                RESOURCES.forEach(id -> CODES.forEach(
                        code -> fleet.add(new LineKey(id, month, LineKey.TOTAL, code), imported, random)));
            }
            return fleet;
        }

        private void add(LineKey key, boolean imported, Random random) {
            int sign = key.code() == ChargeCode.RAAIM_CHARGE ? 1 : -1;
            Supplier<Money> amount =
                    () -> new Money(sign * (random.nextInt(4) == 0 ? random.nextLong(3) : random.nextLong(50_000_000)));
            for (Product product : Product.SHOWN) {
                if (random.nextInt(4) > 0) {
                    due.add(new Books.Due(
                            key, product, sign < 0 && random.nextInt(4) == 0 ? null : amount.get(), RestsOn.RECORDS));
                }
            }
            List<List<String>> forms = List.of(
                    List.of(),
                    List.of(),
                    List.of("total"),
                    List.of("generic"),
                    List.of("generic", "flexible"),
                    List.of("total", "flexible"));
            for (String product : forms.get(random.nextInt(forms.size()))) {
                StatementLine line = new StatementLine(key.ofProduct(product), amount.get(), "T+9B", null, null, null);
                stated.add(line);
                if (!imported) {
                    typed.add(line);
                }
            }
            Supplier<String> group = () -> List.of("", "P", "Q", "R").get(random.nextInt(4));
            holders.put(
                    key,
                    new Holders(
                            Stream.generate(() -> new Holders.Held(
                                            Product.SHOWN.get(random.nextInt(2)),
                                            group.get(),
                                            group.get(),
                                            1 + random.nextLong(9_000_000_000L)))
                                    .limit(random.nextInt(6))
                                    .toList(),
                            Map.of("owner", group.get())));
        }

        List<BookLine> lines(List<Close> closes, CloseScope scope) {
            return new Books(
                            due,
                            new Billing(stated, typed, BooksPropertiesTest::coordinator),
                            Map.of(),
                            closes,
                            holders::get,
                            key -> RestsOn.RECORDS)
                    .lines(scope);
        }

        /** Billed plus accrued, worked out apart from the books. */
        long owed(LineKey key) {
            Map<String, Long> own = stated.stream()
                    .filter(line -> line.key().ofProduct("total").equals(key))
                    .collect(toMap(
                            line -> line.key().product(), line -> line.amount().cents()));
            if (own.containsKey("total")) {
                return own.get("total");
            }
            boolean inFile = stated.stream()
                    .anyMatch(line -> !typed.contains(line)
                            && line.key().month().equals(key.month())
                            && line.key().code() == key.code()
                            && coordinator(line.key().resourceId()).equals(coordinator(key.resourceId())));
            List<Books.Due> open = due.stream()
                    .filter(each -> !inFile
                            && each.total().equals(key)
                            && !own.containsKey(each.product().id()))
                    .toList();
            long accrued = open.stream().anyMatch(each -> each.amount() == null)
                    ? 0
                    : open.stream().mapToLong(each -> each.amount().cents()).sum();
            return own.values().stream().mapToLong(cents -> cents).sum() + accrued;
        }
    }

    @Test
    void sharesAddUpToTheCent() {
        for (int seed = 0; seed < HISTORIES; seed++) {
            List<BookLine> lines = Fleet.of(new Random(seed)).lines(List.of(), CloseScope.ALL);
            for (Sharing sharing : List.of(Sharing.BY_LSE, Sharing.BY_CONTRACT, Sharing.byLabel("owner"))) {
                List<Sharing.Share> shares = sharing.shares(lines);
                for (BookMonth month : BookMonth.of(lines)) {
                    List<Sharing.Share> own = shares.stream()
                            .filter(share -> share.month().equals(month.month()) && share.code() == month.code())
                            .toList();
                    assertThat(cents(own, Sharing.Share::computed))
                            .as("seed %d", seed)
                            .isEqualTo(cents(month.lines(), BookLine::computed));
                    assertThat(cents(own, Sharing.Share::billed))
                            .as("seed %d", seed)
                            .isEqualTo(cents(month.lines(), BookLine::billed));
                }
                assertThat(shares.stream()
                                .flatMap(share -> BookSteps.of(share).stream())
                                .flatMap(step -> Stream.concat(Stream.of(step), step.restsOn().stream()))
                                .filter(step -> step.title().contains("share,")))
                        .as("seed %d", seed)
                        .allMatch(Arithmetic::gives);
            }
        }
    }

    @Test
    void theFirstCloseAndTheTrueUpsAddUpToWhatIsBilledAndAccruedInTheEnd() {
        for (int seed = 0; seed < HISTORIES; seed++) {
            Random random = new Random(seed);
            List<Close> closes = new ArrayList<>();
            Map<LineKey, Long> booked = new HashMap<>();
            Fleet fleet = Fleet.of(random);
            for (int left = 1 + random.nextInt(5); left >= 0; left--) {
                fleet = random.nextInt(4) == 0 ? fleet : Fleet.of(random);
                CloseScope scope = left == 0 ? CloseScope.ALL : anyScope(random);
                List<BookLine> lines = fleet.lines(closes, scope);
                assertThat(lines).allMatch(line -> (line.trueUp() == null) == closes.isEmpty());
                lines.forEach(line -> booked.merge(
                        line.key(),
                        closes.isEmpty()
                                ? cents(List.of(line), BookLine::billed) + cents(List.of(line), BookLine::accrual)
                                : line.trueUp().cents(),
                        Long::sum));
                closes.add(new Close("close " + left, LocalDate.of(2025, 9, 1), scope, lines));
            }
            for (LineKey key : fleet.holders().keySet()) {
                assertThat(booked.getOrDefault(key, 0L))
                        .as("seed %d, %s", seed, key)
                        .isEqualTo(fleet.owed(key));
            }
        }
    }

    private static String coordinator(String id) {
        return id.equals("D") ? "SC2" : "SC1";
    }

    private static CloseScope anyScope(Random random) {
        YearMonth month = MONTHS.get(random.nextInt(MONTHS.size()));
        return List.of(
                        CloseScope.ALL,
                        new CloseScope(Set.of("A", "D"), Set.of(), null),
                        new CloseScope(Set.of(), Set.of(month), null),
                        new CloseScope(Set.of(), Set.of(), month))
                .get(random.nextInt(4));
    }

    private static <T> long cents(List<T> items, Function<T, Money> amount) {
        return items.stream()
                .map(amount)
                .filter(Objects::nonNull)
                .mapToLong(Money::cents)
                .sum();
    }
}
