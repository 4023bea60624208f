package raworkbench.table;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import raworkbench.core.Money;
import raworkbench.core.Rounding;
import raworkbench.table.cell.Cells;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;

@PropertyDefaults(tries = 20_000, shrinking = ShrinkingMode.OFF)
class ParserFuzzTest {
    private static final List<String> PIECES = List.of(
            "0",
            "1",
            "12",
            "13",
            "24",
            "25",
            "31",
            "60",
            "2018",
            "43195",
            "99999999999",
            "-",
            "/",
            ".",
            ",",
            ":",
            " ",
            "T",
            "Z",
            "+",
            "(",
            ")",
            "$",
            "e",
            "E9",
            "Apr",
            "sept",
            "Mon",
            "pm",
            "PDT",
            "HE",
            "'",
            "=\"",
            "\"",
            "\u00a0",
            "−",
            "٣",
            "İ",
            "2018-04-05",
            " 14:30");

    @Property(seed = "12")
    void anyCellGivesAValueInRangeOrNone(@ForAll long seed) {
        Random random = new Random(seed);
        String cell = Cells.fromText(random.ints(1 + random.nextInt(7), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining()));
        boolean either = random.nextBoolean();
        Dates.parse(cell, () -> either)
                .ifPresent(stamp -> assertThat(stamp.instant())
                        .isBetween(Instant.parse("1989-12-30T00:00:00Z"), Instant.parse("2101-01-03T00:00:00Z")));
        Dates.month(cell).ifPresent(month -> assertThat(month.getYear()).isBetween(1990, 2100));
        assertThat(Dates.timeOfDay(cell)).isBetween(-1, 86_400);
        assertThat(Dates.hourEnding(cell)).isBetween(-1, 99);
        assertThat(Dates.order(cell)).isNotNull();
        assertThat(Double.isInfinite(Numbers.parse(cell, either, random::nextBoolean)))
                .isFalse();
        assertThat(Cells.fromText(Cells.guarded(cell))).isIn(cell, Cells.fromText(cell));
    }

    @Property(seed = "13")
    void quickRoundingIsTheRoundingOfThePrintedNumber(@ForAll long seed) {
        Random random = new Random(seed);
        BigDecimal printed = BigDecimal.valueOf(random.nextLong(-9_999_999_999L, 9_999_999_999L), random.nextInt(8));
        assertThat(Rounding.halfUp(printed.doubleValue(), 6)).isEqualTo(printed.setScale(6, RoundingMode.HALF_UP));
        assertThat(Money.of(printed.doubleValue()).dollars()).isEqualTo(printed.setScale(2, RoundingMode.HALF_UP));
    }
}
