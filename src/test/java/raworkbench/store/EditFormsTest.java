package raworkbench.store;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import raworkbench.app.cases.Cases;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.edit.SetValue;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Every kind of edit comes back from the store as it went in. */
class EditFormsTest {
    private static final List<String> NAMES = List.of("X1", "two words", " it's; \"odd\" ", "Ñ,1");

    @Test
    void everyPermittedRecordHasAStoredForm(@TempDir Path folder) throws ReflectiveOperationException {
        Random random = new Random(1);
        List<Edit> edits = new ArrayList<>();
        for (Class<?> type : records(Edit.class).toList()) {
            for (int i = 0; i < 12; i++) {
                Constructor<?> make = type.getDeclaredConstructors()[0];
                edits.add((Edit) make.newInstance(Arrays.stream(type.getRecordComponents())
                        .map(part -> any(part, random))
                        .toArray()));
            }
        }
        assertThat(edits)
                .hasAtLeastOneElementOfType(SetValue.class)
                .hasAtLeastOneElementOfType(RecordEdit.ShowAs.class);
        Collections.shuffle(edits, random);
        Run.of(
                        "store",
                        "import",
                        "--db",
                        folder,
                        "--case",
                        "c",
                        new MadeUpRecords().resource("A,100,0,100,10,,10").in(folder))
                .result();
        try (Cases cases = new Cases(folder)) {
            cases.saveEdits(cases.named("c"), edits);
        }
        try (Cases cases = new Cases(folder)) {
            assertThat(cases.saved(cases.named("c")).edits()).isEqualTo(edits);
        }
    }

    private static Stream<Class<?>> records(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(EditFormsTest::records)
                : Stream.of(type);
    }

    private static Object any(RecordComponent part, Random random) {
        LocalDate first = LocalDate.of(2025, 1, 1).plusDays(random.nextInt(365));
        Extent extent = new Extent(
                pick(NAMES, random),
                first,
                first.plusDays(random.nextInt(40)),
                Extent.hourEndings(new HourWindow(1 + random.nextInt(3), 3 + random.nextInt(22))),
                pick(List.of(Market.BOTH, List.of(Market.DA), List.of(Market.RT)), random));
        Map<Class<?>, List<?>> values = Map.of(
                Extent.class, List.of(extent),
                String.class, NAMES,
                long.class, List.of(0L, Quantity.NONE, random.nextLong()),
                int.class, List.of(random.nextInt(-200, 200)),
                boolean.class, List.of(true, false),
                Market.class, Market.BOTH,
                Quantity.class, List.of(Quantity.values()),
                Capacity.class, part.getName().equals("category") ? Capacity.FLEXIBLE : List.of(Capacity.values()));
        return pick(requireNonNull(values.get(part.getType())), random);
    }

    private static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
